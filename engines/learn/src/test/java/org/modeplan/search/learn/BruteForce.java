package org.modeplan.search.learn;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;

/** Lists every valid plan of a problem, by trying every mode and start. */
final class BruteForce {
  private final Problem problem;
  private final int most;
  private final int[] modes;
  private final int[] starts;
  private final List<Plan> plans = new ArrayList<>();

  private BruteForce(Problem problem, int most) {
    this.most = most;
    this.problem = problem;
    modes = new int[problem.activityCount()];
    starts = new int[problem.activityCount()];
  }

  /** None if there are more than {@code most}. */
  static List<Plan> plans(Problem problem, int most) {
    BruteForce force = new BruteForce(problem, most);
    force.place(0);
    return force.plans.size() > most ? List.of() : force.plans;
  }

  private void place(int activity) {
    if (plans.size() > most) {
      return;
    }
    if (activity == problem.sink()) {
      Plan plan = problem.plan(modes, starts);
      if (problem.stockCount() == 0 || isValid(plan)) {
        plans.add(plan);
      }
      return;
    }
    int earliest = problem.earliestStart(activity);
    for (int predecessor : problem.predecessors(activity)) {
      earliest = Math.max(earliest, end(predecessor, true));
    }
    for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
      modes[activity] = mode;
      int latest = problem.lastStart(mode);
      for (int start = earliest; start <= latest && withinBudgets(activity); start++) {
        starts[activity] = start;
        if (problem.canStart(mode, start) && meetsLags(activity) && withinCapacities(activity)) {
          place(activity + 1);
        }
      }
    }
  }

  private boolean isValid(Plan plan) {
    Project project = ProblemTables.of(problem).whole.project;
    return ScheduleChecker.violations(project, problem.toSchedule(plan)).isEmpty();
  }

  private int end(int activity, boolean finish) {
    return finish ? problem.finish(modes[activity], starts[activity]) : starts[activity];
  }

  private boolean meetsLags(int last) {
    return problem.lags().stream()
        .filter(lag -> Math.max(lag.from(), lag.to()) == last)
        .allMatch(
            lag ->
                end(lag.to(), lag.toFinish()) >= lag.earliest(end(lag.from(), lag.fromFinish())));
  }

  private boolean withinBudgets(int last) {
    for (int budget = 0; budget < problem.budgetCount(); budget++) {
      long used = 0;
      for (int activity = 0; activity <= last; activity++) {
        used += problem.budgetUse(modes[activity], budget);
      }
      if (used > problem.budgetCapacity(budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean withinCapacities(int last) {
    for (int time = starts[last]; time < end(last, true); time++) {
      for (int renewable = 0; renewable < problem.renewableCount(); renewable++) {
        long used = 0;
        for (int activity = 0; activity <= last; activity++) {
          if (time >= starts[activity]
              && time < end(activity, true)
              && problem.workingTime(modes[activity]).works(time)) {
            used += problem.renewableUse(modes[activity], renewable);
          }
        }
        if (used > problem.renewableCapacityAt(renewable, time)) {
          return false;
        }
      }
    }
    return true;
  }
}
