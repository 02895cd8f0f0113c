package org.modeplan.cli.terminal;

import java.util.Comparator;
import java.util.List;
import org.modeplan.analysis.Forecast;
import org.modeplan.app.RiskAnswer;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Text;
import org.modeplan.report.text.Units;

/** A forecast for people: its sentences, its percentiles, and the tasks that drive them. */
public final class RiskText {
  private static final int MOST_DRIVERS = 10;
  private static final int MOST_NAME = 40;

  private RiskText() {}

  public static String of(Terminal terminal, RiskAnswer answer) {
    if (answer.forecast().isEmpty()) {
      return ResultText.of(terminal, answer.plan());
    }
    Project project = answer.plan().job().project();
    Forecast forecast = answer.forecast().get();
    StringBuilder text = new StringBuilder();
    answer.sentences().forEach(sentence -> text.append(Text.oneLine(sentence)).append('\n'));
    text.append('\n').append(percentiles(project, forecast)).append(drivers(project, forecast));
    return text + ResultText.notes(answer.notes());
  }

  private static TextTable percentiles(Project project, Forecast forecast) {
    Objective money = forecast.money().orElse(null);
    TextTable table = new TextTable("<>>>");
    String unit = new Units(project).unit();
    table.row(
        "",
        project.timeline().isDated() ? "Finish" : "",
        Character.toUpperCase(unit.charAt(0)) + unit.substring(1) + "s",
        money == null ? "" : money.name());
    int planned = forecast.schedule().completion();
    table.row(
        "Plan",
        date(project, planned),
        Numbers.amount(project.span(planned)),
        money == null
            ? ""
            : Numbers.fixed(Valuation.of(project, money).value(forecast.schedule()), 0));
    table.row(
        "Mean",
        date(project, (int) Math.round(forecast.meanCompletion())),
        Numbers.fixed(forecast.meanSpan(), 1),
        money == null ? "" : Numbers.fixed(forecast.meanValue(), 0));
    for (int percent : RiskAnswer.PERCENTILES) {
      int completion = forecast.completionAt(percent / 100.0);
      table.row(
          "P" + percent,
          date(project, completion),
          Numbers.amount(project.span(completion)),
          money == null ? "" : Numbers.fixed(forecast.valueAt(percent / 100.0), 0));
    }
    return table;
  }

  private static String date(Project project, int completion) {
    return project.timeline().isDated()
        ? project.timeline().asFinish(completion).toString().replace('T', ' ')
        : "";
  }

  private static String drivers(Project project, Forecast forecast) {
    List<Forecast.Driver> first =
        forecast.drivers().stream()
            .filter(driver -> driver.criticality() > 0 && driver.sensitivity() > 0)
            .sorted(Comparator.comparingDouble(Forecast.Driver::sensitivity).reversed())
            .limit(MOST_DRIVERS)
            .toList();
    TextTable table = new TextTable("<<>>").row("Driven by", "", "Sensitivity", "Critical in");
    for (Forecast.Driver driver : first) {
      table.row(
          driver.activity(),
          project
              .activity(driver.activity())
              .flatMap(Activity::name)
              .filter(name -> !name.equals(driver.activity()))
              .orElse(""),
          Numbers.fixed(driver.sensitivity(), 2),
          Math.round(100 * driver.criticality()) + "%");
    }
    return first.isEmpty() ? "" : "\n" + table.narrow(1, MOST_NAME);
  }
}
