package org.modeplan.search.local.neighbourhood;

import org.modeplan.search.kernel.Profile;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.WorkingSchedule;

/** Puts the activities that a {@link Revision} has lifted back into the schedule, greedily. */
final class Reinsertion extends Component {
  /** The share of moves that pack against one side: this opens room, but may not be cheapest. */
  private static final int TIGHT_PERCENT = 30;

  /**
   * The share of the other moves that may change any lifted activity's mode, which takes longer.
   */
  private static final int ANY_MODE_PERCENT = 75;

  private final WorkingSchedule schedule;
  private final Revision revision;
  private final Budgets budgets;
  private final BudgetPenalty penalty;
  private final int[] modes;

  Reinsertion(Context context, Revision revision, BudgetPenalty penalty) {
    super(context);
    this.revision = revision;
    this.penalty = penalty;
    schedule = revision.schedule;
    budgets = revision.budgets;
    modes = schedule.modes;
  }

  /**
   * Puts all back, to finish by {@code end} if they can, and says whether that worked without
   * pushing more than {@code reach} others.
   */
  boolean run(int end, int reach) {
    boolean tight = random.percent(TIGHT_PERCENT);
    boolean anyMode = random.percent(ANY_MODE_PERCENT);
    for (int puts = revision.liftedCount + reach; revision.liftedCount > 0; puts--) {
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
            revision.backward
                ? schedule.profile.latest(mode, instance.firstStart[mode], to)
                : schedule.profile.earliest(mode, from, instance.lastStart[mode]);
      }
      if (start == Profile.NONE || puts == 0 || meter.isOver()) {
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
            : problem.cost(given, start) + penalty.fine();
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      double fine = penalty.fineAfter(modes[activity], mode);
      if (mode != given && problem.leastCost(mode) + fine < least) {
        int fit =
            schedule.cheapestFit(
                mode, schedule.firstStart(activity, mode), schedule.lastStart(activity, mode, end));
        if (fit != Profile.NONE && problem.cost(mode, fit) + fine < least) {
          least = problem.cost(mode, fit) + fine;
          start = fit;
          budgets.change(modes, activity, mode);
        }
      }
    }
    return start;
  }
}
