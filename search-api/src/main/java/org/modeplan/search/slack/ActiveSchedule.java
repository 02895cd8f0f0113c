package org.modeplan.search.slack;

import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;

/**
 * Recognises a plan that {@link Tidying} has no left shift for. Most plans are such, and tidying
 * one would take a fifth of a small solve.
 */
public final class ActiveSchedule {
  /** With more periods times renewables, a table by period is no quicker than tidying. */
  private static final int MOST_CELLS = 4096;

  /** Costs in a problem's tables may be rounded by far less than this. */
  private static final double ROUNDING = 1e-6;

  private final Problem problem;
  private final int renewables;

  /** By period and renewable. */
  private final int[] load;

  private ActiveSchedule(Problem problem, Plan plan) {
    this.problem = problem;
    renewables = problem.renewableCount();
    load = new int[(plan.lastFinish() + 1) * renewables];
    for (int activity = 0; activity < problem.sink(); activity++) {
      int mode = plan.mode(activity);
      int begin = plan.start(activity) * renewables;
      int end = problem.finish(mode, plan.start(activity)) * renewables;
      for (int renewable = 0; renewable < renewables; renewable++) {
        load[begin + renewable] += problem.renewableUse(mode, renewable);
        load[end + renewable] -= problem.renewableUse(mode, renewable);
      }
    }
    for (int at = renewables; at < load.length; at++) {
      load[at] += load[at - renewables];
    }
  }

  /** True only if no activity can start earlier at no loss. False may also mean "cannot tell". */
  public static boolean isCertain(Problem problem, Plan plan) {
    if (!problem.features().isEmpty()
        || plan.lastFinish() * (1L + problem.renewableCount()) > MOST_CELLS) {
      return false;
    }
    ActiveSchedule check = new ActiveSchedule(problem, plan);
    for (int activity = 0; activity < problem.sink(); activity++) {
      int ready = problem.earliestStart(activity);
      for (int before : problem.predecessors(activity)) {
        ready = Math.max(ready, problem.finish(plan.mode(before), plan.start(before)));
      }
      if (check.canShift(plan.mode(activity), ready, plan.start(activity))) {
        return false;
      }
    }
    return true;
  }

  /** Goes back from the start, where the mode is known to fit. */
  private boolean canShift(int mode, int ready, int start) {
    double most = problem.cost(mode, start);
    most += ROUNDING * (1 + Math.abs(most));
    int fitsUntil = Integer.MAX_VALUE;
    for (int period = start - 1; period >= ready; period--) {
      fitsUntil = fits(mode, period) ? fitsUntil : period;
      if (problem.finish(mode, period) <= fitsUntil && problem.cost(mode, period) <= most) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(int mode, int period) {
    for (int renewable = 0; renewable < renewables; renewable++) {
      int free = problem.renewableCapacity(renewable) - load[period * renewables + renewable];
      if (problem.renewableUse(mode, renewable) > free) {
        return false;
      }
    }
    return true;
  }
}
