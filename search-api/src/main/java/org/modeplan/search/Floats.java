package org.modeplan.search;

import java.util.List;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Slack;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.aim.Bottleneck;
import org.modeplan.search.aim.Lexicographic;
import org.modeplan.search.slack.Absences;
import org.modeplan.search.slack.Holds;

/** The floats of any valid schedule. For a solver's own, {@link Result#floats} has them. */
public final class Floats {
  private Floats() {}

  /**
   * Each activity's float and what holds it, in the schedule's order. The objective tells whether
   * waiting pays, and which peak or worst lateness no slip may raise.
   *
   * @throws IllegalArgumentException if the schedule is not valid
   */
  public static List<Slack> of(Project project, Objective objective, Schedule schedule) {
    List<String> violations = ScheduleChecker.violations(project, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalArgumentException("Only a valid schedule has floats: " + violations.get(0));
    }
    return ofValid(project, objective, schedule);
  }

  static List<Slack> ofValid(Project project, Objective objective, Schedule schedule) {
    if (project.hasNeeds()) {
      return ofValid(project.staffedAs(schedule), objective, schedule);
    }
    if (Lowering.isNeeded(project)) {
      return InPieces.floats(project, objective, schedule);
    }
    List<Objective> steps = Lexicographic.stepsOf(objective);
    Project capped = project;
    for (Objective step : steps) {
      if (step instanceof Bottleneck worst) {
        capped = worst.capped(capped, worst.level(project, schedule));
      }
    }
    // An earlier step may hold a task back, but like the last it takes no float away.
    Project limited = capped;
    for (Objective step : steps.subList(0, steps.size() - 1)) {
      if (!(step instanceof NonAdditive) && step.quantity() != Objective.Quantity.COMPLETION) {
        limited = Lexicographic.keeping(limited, step, schedule);
      }
    }
    List<Slack> holds = Holds.withFloats(capped, limited, steps.get(steps.size() - 1), schedule);
    return Absences.addTo(holds, project, schedule);
  }
}
