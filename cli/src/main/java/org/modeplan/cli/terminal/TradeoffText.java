package org.modeplan.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.modeplan.app.Job;
import org.modeplan.app.TradeoffAnswer;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.cash.Money;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Text;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;

/** A trade-off for people. */
public final class TradeoffText {
  public static final String INCOMPLETE =
      "A limit ended the search: points may be missing, and a feasible one may not be the best for its completion or capacity.";

  private TradeoffText() {}

  /** The trade-off must have points. */
  public static String of(TradeoffAnswer answer) {
    Job best = answer.best().job();
    StringBuilder text = new StringBuilder();
    ResultText.field(text, "Project", Text.oneLine(best.project().name().orElse(best.name())));
    ResultText.field(text, "Objective", ResultText.objective(best.objective()));
    if (answer.skill().isPresent()) {
      ResultText.field(text, "Skill", Text.oneLine(answer.skill().get()));
    } else if (answer.over().isPresent()) {
      Resource resource = answer.over().get();
      String now = resource.describeCapacity(resource.capacity());
      ResultText.field(text, "Resource", Text.oneLine(resource.id()) + " (now " + now + ")");
    } else if (answer.isOverOverdraft() && best.project().overdraft().isPresent()) {
      ResultText.field(
          text, "Overdraft", "now " + Money.text(best.project().overdraft().getAsDouble()));
    }
    text.append('\n').append(table(answer));
    if (answer.skill().isPresent() && answer.tradeoff().isComplete()) {
      text.append(
          answer.tradeoff().capacities().equals(List.of(0))
              ? "\nA hire gains nothing.\n"
              : "\nFurther hires gain nothing.\n");
    }
    text.append(answer.tradeoff().isComplete() ? "" : "\n" + INCOMPLETE + "\n");
    return text + ResultText.notes(answer.best().result().notes());
  }

  /**
   * Over time, each point is set against the best; otherwise against the one before. With several
   * steps the last may get worse as the first gets better, so their values stand in place of that.
   */
  private static TextTable table(TradeoffAnswer answer) {
    Project project = answer.best().job().project();
    Units units = new Units(project);
    List<Result> points = answer.points();
    double[] values = new double[points.size()];
    int decimals = 0;
    for (int point = 0; point < values.length; point++) {
      double value = points.get(point).value().orElseThrow();
      values[point] = units.inOwnUnit(answer.best().job().objective(), value);
      decimals = values[point] == Math.rint(values[point]) ? decimals : 2;
    }
    boolean overTime = answer.over().isEmpty() && !answer.isOverOverdraft();
    boolean dated = project.start().isPresent();
    TextTable table = new TextTable(">>>>>><>");
    List<Objective> steps = answer.best().result().objectives();
    List<Objective> earlier = steps.subList(0, steps.size() - 1);
    table.row(
        overTime ? "" : limitName(answer),
        "Completion",
        dated ? "Date" : "",
        earlier.stream().map(Objective::name).collect(joining(" / ")),
        "Value",
        !earlier.isEmpty() ? "" : overTime ? "Given up" : "Gain",
        "Status",
        "Gap");
    for (int point = 0; point < values.length; point++) {
      Result result = points.get(point);
      int completion = result.schedule().orElseThrow().completion();
      int other = overTime ? values.length - 1 : point - 1;
      table.row(
          overTime ? "" : limit(answer, point),
          units.number(0, completion),
          dated ? units.finish(result.schedule().orElseThrow()) : "",
          IntStream.range(0, earlier.size())
              .mapToObj(step -> units.value(earlier.get(step), result.values().get(step)))
              .collect(joining(" / ")),
          Numbers.fixed(values[point], decimals),
          other < 0 || !earlier.isEmpty()
              ? ""
              : Numbers.fixed(Math.abs(values[other] - values[point]), decimals),
          Text.word(result.status()),
          Numbers.percent(result.gap()));
    }
    return table;
  }

  private static String limitName(TradeoffAnswer answer) {
    if (answer.isOverOverdraft()) {
      return "Overdraft";
    }
    return answer.skill().isPresent() ? "Hires" : "Capacity";
  }

  private static String limit(TradeoffAnswer answer, int point) {
    return answer.isOverOverdraft()
        ? Numbers.fixed(Money.roundedUp(answer.tradeoff().overdrafts().get(point)), 2)
        : answer.over().orElseThrow().describeCapacity(answer.tradeoff().capacities().get(point));
  }
}
