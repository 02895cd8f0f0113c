package org.modeplan.analysis.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;

/** A project in which tasks take other times than planned, and the way back from its plans. */
public final class Padding {
  private final Project given;
  private final Project padded;

  /**
   * Draws the durations.
   *
   * @param quantiles gives each activity in turn a share under 1 of its draws that are shorter
   */
  public Padding(Project project, Uncertainty uncertainty, DoubleSupplier quantiles) {
    given = project;
    Dice dice = new Dice(0);
    List<Activity> activities =
        project.activities().stream()
            .map(activity -> padded(activity, uncertainty, dice, quantiles.getAsDouble()))
            .toList();
    // Longer tasks may keep no deadline or limit. The way back checks both.
    padded = project.toBuilder().noDeadline().limits(List.of()).activities(activities).build();
  }

  private static Activity padded(
      Activity activity, Uncertainty uncertainty, Dice dice, double quantile) {
    if (activity.started().isPresent()) {
      return activity;
    }
    int position = (int) (quantile * Durations.POSITIONS);
    List<Mode> modes =
        activity.modes().stream().map(mode -> padded(mode, uncertainty, dice, position)).toList();
    return activity.toBuilder().modes(modes).build();
  }

  private static Mode padded(Mode mode, Uncertainty uncertainty, Dice dice, int position) {
    return uncertainty
        .estimateOf(mode)
        .filter(estimate -> mode.duration() > 0)
        .map(estimate -> mode.lasting(Math.max(1, dice.tableOf(estimate).at(position))))
        .orElse(mode);
  }

  public Project project() {
    return padded;
  }

  /** The given project's plan with the same modes, people and orders, if that is valid. */
  public Optional<Schedule> unpadded(Schedule schedule) {
    Playbook book = new Playbook(padded, schedule, Uncertainty.DEFAULT);
    Run run = new Run(book);
    Mode[] modes = new Mode[book.steps.length];
    for (Step step : book.steps) {
      modes[step.number] = given.asRun(schedule, step.entry);
      run.periods[step.number] = modes[step.number].duration() - step.done;
    }
    run.play();
    Schedule.Builder plan = Schedule.builder();
    for (Step step : book.steps) {
      int start = run.starts[step.number];
      int finish = step.hasStarted ? run.finishes[step.number] : modes[step.number].finish(start);
      plan.add(step.entry.activity(), step.entry.mode(), start, finish);
      plan.assign(step.entry.activity(), schedule.assigned(step.entry.activity()));
    }
    return Optional.of(plan.build())
        .filter(own -> ScheduleChecker.violations(given, own).isEmpty());
  }
}
