package org.modeplan.cli.terminal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.app.Answer;
import org.modeplan.app.Judgement;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Text;
import org.modeplan.report.text.Units;
import org.modeplan.search.Floats;
import org.modeplan.search.Result;
import org.modeplan.search.Statistics;
import org.modeplan.search.Status;

/** A result for people. */
public final class ResultText {
  private ResultText() {}

  public static String of(Terminal terminal, Answer answer) {
    Result result = answer.result();
    StringBuilder text = new StringBuilder();
    field(text, "Project", Text.oneLine(answer.job().project().name().orElse(answer.job().name())));
    field(text, "Status", status(terminal, result.status()));
    field(text, "Objective", objective(answer.job().objective()));
    for (String constraint : answer.job().constraints()) {
      field(text, "Constraint", Text.oneLine(constraint));
    }
    Units units = new Units(answer.job().project());
    List<Result.Step> steps = result.steps();
    for (int step = 0; steps.size() > 1 && step < steps.size(); step++) {
      field(
          text, "Step " + (step + 1), step(units, result.objectives().get(step), steps.get(step)));
    }
    Objective measure = answer.job().objective();
    if (result.value().isPresent()) {
      field(text, "Value", units.value(measure, result.value().getAsDouble()));
    }
    if (result.bound().isPresent() && result.status() != Status.OPTIMAL) {
      field(text, "Bound", units.value(measure, result.bound().getAsDouble()));
    }
    if (result.gap().isPresent()) {
      field(text, "Gap", Numbers.percent(result.gap()));
    }
    if (result.schedule().isPresent()) {
      completion(text, units, result.schedule().get());
    }
    field(
        text,
        "Search",
        Text.oneLine(result.strategy()) + ", " + Numbers.fixed(answer.seconds(), 3) + " s");
    paragraph(text, answer.money());
    paragraph(text, answer.comparison());
    for (String sentence : answer.changes()) {
      text.append(Text.oneLine(sentence)).append('\n');
    }
    text.append(answer.explanation().isEmpty() ? "" : "\n");
    for (String sentence : answer.explanation()) {
      text.append(Text.oneLine(sentence)).append('\n');
    }
    if (result.schedule().isPresent()) {
      text.append('\n');
      text.append(
          new ScheduleTable(
              terminal,
              answer.job().project(),
              answer.job().objective(),
              result.schedule().get(),
              result.floats(),
              answer.moves(),
              answer.job().window()));
    }
    return text + PlansText.of(answer) + notes(result.notes());
  }

  public static String of(Terminal terminal, Judgement judgement) {
    StringBuilder text = new StringBuilder();
    Project project = judgement.job().project();
    Units units = new Units(project);
    if (judgement.isValid()) {
      Objective objective = judgement.job().objective();
      field(text, "Schedule", terminal.styled(Terminal.Style.GREEN, "valid"));
      field(text, "Objective", objective(objective));
      field(text, "Value", units.value(objective, judgement.value().orElseThrow()));
      completion(text, units, judgement.schedule());
      paragraph(text, judgement.money());
      text.append('\n')
          .append(
              new ScheduleTable(
                  terminal,
                  project,
                  objective,
                  judgement.schedule(),
                  Floats.of(project, objective, judgement.schedule()),
                  Map.of(),
                  Optional.empty()));
    } else {
      List<String> violations = judgement.sentences();
      String count = violations.size() == 1 ? "1 rule" : violations.size() + " rules";
      field(
          text,
          "Schedule",
          terminal.styled(Terminal.Style.RED, "invalid") + " (it breaks " + count + ")");
      completion(text, units, judgement.schedule());
      text.append('\n').append(list(violations));
    }
    return text + notes(project.notes());
  }

  private static void paragraph(StringBuilder text, Optional<String> sentences) {
    if (sentences.isPresent()) {
      text.append('\n').append(Text.oneLine(sentences.get())).append('\n');
    }
  }

  private static String step(Units units, Objective objective, Result.Step step) {
    String proof = "proved";
    if (step.status() != Status.OPTIMAL) {
      proof =
          step.bound().isPresent()
              ? "bound " + units.value(objective, step.bound().getAsDouble())
              : "not proved";
    }
    return Text.oneLine(step.objective())
        + " "
        + units.value(objective, step.value())
        + " ("
        + proof
        + ")";
  }

  private static void completion(StringBuilder text, Units units, Schedule schedule) {
    if (units.differFromPeriods()) {
      field(text, "Finish", units.completion(schedule));
    }
  }

  /** What stands under a table; nothing if there are no notes. */
  public static String notes(List<String> notes) {
    return notes.isEmpty() ? "" : "\nNotes\n" + list(notes);
  }

  private static String list(List<String> sentences) {
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      text.append("- ").append(Text.oneLine(sentence)).append('\n');
    }
    return text.toString();
  }

  /** The status and its explanation, in one paragraph. */
  public static String verdict(Answer answer) {
    return "Status: "
        + Text.word(answer.result().status())
        + ". "
        + String.join(" ", answer.explanation());
  }

  /** Adds a line of the heading. The value is already safe for a terminal. */
  static void field(StringBuilder text, String label, String value) {
    text.append(label).append(" ".repeat("Objective  ".length() - label.length()));
    text.append(value).append('\n');
  }

  static String objective(Objective objective) {
    boolean highest = objective.direction() == Objective.Direction.MAXIMIZE;
    return Text.oneLine(objective.name()) + (highest ? " (highest)" : " (lowest)");
  }

  private static String status(Terminal terminal, Status status) {
    return switch (status) {
      case OPTIMAL -> terminal.styled(Terminal.Style.GREEN, "optimal") + " (proved)";
      case FEASIBLE ->
          terminal.styled(Terminal.Style.YELLOW, "feasible") + " (valid, but not proved best)";
      case INFEASIBLE ->
          terminal.styled(Terminal.Style.RED, "infeasible") + " (no schedule exists)";
      case UNKNOWN ->
          terminal.styled(Terminal.Style.YELLOW, "unknown")
              + " (no schedule found, none ruled out)";
    };
  }

  public static String statistics(Statistics statistics) {
    TextTable table = new TextTable("<>");
    if (!statistics.counts().isEmpty()) {
      table.row("Counted", "Number");
      statistics.counts().forEach((name, count) -> table.row(name, count.toString()));
      table.row();
    }
    table.row("Phase", "Seconds");
    statistics.seconds().forEach((phase, seconds) -> table.row(phase, Numbers.fixed(seconds, 3)));
    return table.toString();
  }
}
