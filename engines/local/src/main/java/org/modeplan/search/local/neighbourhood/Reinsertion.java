package org.modeplan.search.local.neighbourhood;

import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Profile;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.Landscape;
import org.modeplan.search.local.construct.WorkingSchedule;

/** Puts the activities that a {@link Revision} has lifted back into the schedule, greedily. */
final class Reinsertion {
  /** The share of moves that pack against one side: this opens room, but may not be cheapest. */
  private static final int TIGHT_PERCENT = 30;

  /**
   * The share of the other moves that may change any lifted activity's mode, which takes longer.
   */
  private static final int ANY_MODE_PERCENT = 75;

  private final Context context;
  private final Landscape landscape;
  private final Instance instance;
  private final WorkingSchedule schedule;
  private final Revision revision;
  private final Budgets budgets;
  private final BudgetPenalty penalty;
  private final int[] modes;

  Reinsertion(
      Context context,
      WorkingSchedule schedule,
      Revision revision,
      Budgets budgets,
      BudgetPenalty penalty) {
    this.context = context;
    this.schedule = schedule;
    this.revision = revision;
    this.budgets = budgets;
    this.penalty = penalty;
    landscape = context.landscape;
    instance = context.instance;
    modes = schedule.modes;
  }

  /**
   * Puts all back, to finish by {@code end} if they can, and says whether that worked without
   * pushing more than {@code reach} others.
   */
  boolean run(int end, int reach) {
    boolean tight = context.random.percent(TIGHT_PERCENT);
    boolean anyMode = context.random.percent(ANY_MODE_PERCENT);
    for (int puts = revision.liftedCount() + reach; revision.liftedCount() > 0; puts--) {
      int activity = revision.next();
      int mode = modes[activity];
      int from = schedule.firstStart(activity, mode);
      int to = schedule.lastStart(activity, mode, end);
      int start = tight ? Profile.NONE : schedule.cheapestFit(mode, from, to);
      if (!tight && anyMode && instance.modeCount(activity) > 1) {
        start = cheapestMode(activity, start, end);
      }
      if (start == Profile.NONE) {
        // The first fit in the revision's direction, even if that pushes what comes next.
        start =
            revision.isBackward()
                ? schedule.profile.latest(mode, instance.firstStart[mode], to)
                : schedule.profile.earliest(mode, from, instance.lastStart[mode]);
      }
      if (start == Profile.NONE || puts == 0 || context.meter.isOver()) {
        return false;
      }
      revision.put(activity, start);
    }
    revision.settle(end, 2 * reach);
    return true;
  }

  /** Changes to the mode that is cheapest where it fits, and returns its start. */
  private int cheapestMode(int activity, int givenStart, int end) {
    int given = modes[activity];
    int start = givenStart;
    double least =
        start == Profile.NONE
            ? Double.POSITIVE_INFINITY
            : landscape.problem.cost(given, start) + penalty.fine();
    for (int mode = instance.firstMode[activity]; mode < instance.firstMode[activity + 1]; mode++) {
      double fine = penalty.fineAfter(modes[activity], mode);
      if (mode != given && landscape.problem.leastCost(mode) + fine < least) {
        int fit =
            schedule.cheapestFit(
                mode, schedule.firstStart(activity, mode), schedule.lastStart(activity, mode, end));
        if (fit != Profile.NONE && landscape.problem.cost(mode, fit) + fine < least) {
          least = landscape.problem.cost(mode, fit) + fine;
          start = fit;
          budgets.change(modes, activity, mode);
        }
      }
    }
    return start;
  }
}
