package org.modeplan.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Forecast;
import org.modeplan.analysis.RobustChoice;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;

/** A forecast in sentences. */
final class RiskWords {
  private final Job job;
  private final Project project;
  private final Forecast forecast;
  private final Units units;

  RiskWords(Job job, Forecast forecast) {
    this.job = job;
    this.forecast = forecast;
    project = job.project();
    units = new Units(project);
  }

  List<String> sentences(Optional<RobustChoice> choice) {
    int planned = forecast.schedule().completion();
    double share = forecast.shareBy(planned);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The planned finish, "
            + time(planned)
            + ", is met in "
            + percent(share)
            + " of runs; "
            + time(forecast.completionAt(RobustChoice.SAFE))
            + " is 80% safe.");
    forecast
        .breaches()
        .forEach(
            (breach, broken) ->
                sentences.add(words(breach) + " in " + percent(broken) + " of runs."));
    choice.map(this::words).ifPresent(sentences::add);
    sentences.add(
        "With "
            + Numbers.count(forecast.runs(), "run", "runs")
            + ", the chance of the planned finish is within "
            + Numbers.fixed(100 * forecast.errorOf(share), 1)
            + " points, at 95% confidence.");
    return sentences;
  }

  private String words(Forecast.Breach breach) {
    return switch (breach) {
      case DEADLINE -> "The deadline, " + time(project.deadline().orElseThrow()) + ", is missed";
      case TASK_DATES -> "A task misses its own deadline or latest start";
      case LAGS -> "A maximum lag or another link is broken";
      case OVERDRAFT -> "The overdraft is exceeded";
      case CAPACITY -> "Work needs a resource after it has gone for good";
    };
  }

  private String words(RobustChoice choice) {
    if (!choice.isNew()) {
      return choice.tried() == 1
          ? "No other plan was found to compare, which does not prove that none is safer."
          : "Of "
              + choice.tried()
              + " plans tried, none is safer on fresh draws, which does not prove that none could be.";
    }
    Forecast given = choice.given();
    Objective aim = job.objective();
    Valuation valuation = Valuation.of(project, aim);
    String before = units.value(aim, valuation.value(given.schedule()));
    String after = units.value(aim, valuation.value(forecast.schedule()));
    return "This is the safest of "
        + choice.tried()
        + " plans tried, and not proved the safest of all: on fresh draws its P80 is "
        + units.length(
            forecast.completionAt(RobustChoice.SAFE), given.completionAt(RobustChoice.SAFE))
        + " earlier than the first plan's. "
        + (before.equals(after)
            ? "It gives up nothing in " + aim.name() + "."
            : "In return its " + aim.name() + " is " + after + ", not " + before + ".");
  }

  private String time(int completion) {
    return project.timeline().isDated()
        ? project.timeline().asFinish(completion).toString().replace('T', ' ')
        : units.length(0, completion);
  }

  /** Whole percent, but never 0% or 100% for what is only nearly so. */
  private static String percent(double share) {
    long whole = Math.round(100 * share);
    return whole == 0 && share > 0
        ? "under 1%"
        : whole == 100 && share < 1 ? "over 99%" : whole + "%";
  }
}
