package org.modeplan.search.core.state;

import java.util.Arrays;
import org.modeplan.network.Precedence;
import org.modeplan.network.WorkTable;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.kernel.Instance;

/**
 * A few amounts of a state, packed into lanes, none of which is larger in a state that dominates.
 * One subtraction compares all the lanes of a word, and so rejects nearly every pair.
 */
public final class Signature {
  private static final long WIDE_GUARDS = 0x8000_8000_8000_8000L;
  private static final long NARROW_GUARDS = 0x8080_8080_8080_8080L;
  private static final int WIDE_MOST = 0x7FFF;
  private static final int NARROW_MOST = 0x7F;
  private static final long EACH_NARROW_LANE = 0x0101_0101_0101_0101L;

  private final Goal goal;
  private final Instance instance;
  private final int timeShift;

  /** By activity and finish: the lanes of the successors that it then holds up. */
  private final long[] heldLanes;

  private int[] allSpare = {};
  private final Windows windows;

  Signature(Goal goal, Windows windows) {
    this.goal = goal;
    instance = goal.instance;
    this.windows = windows;
    timeShift = shiftToFit(instance.span, NARROW_MOST);
    heldLanes = new long[instance.activities * instance.span];
  }

  void load(Spending spending) {
    allSpare = spending.spare;
    for (int activity = 0; activity < instance.activities; activity++) {
      goal.checkpoint();
      int row = activity * instance.span;
      int first = windows.earliestFinish[activity];
      int last = windows.latestFinish[activity];
      Arrays.fill(heldLanes, row + first, row + last + 1, 0);
      for (int after : instance.successors[activity]) {
        for (int finish = Math.max(first, windows.earliestStart[after] + 1);
            finish <= last;
            finish++) {
          heldLanes[row + finish] |= 0xFFL << ((after & 7) << 3);
        }
      }
    }
  }

  public static boolean mayBeat(long amounts, long times, long otherAmounts, long otherTimes) {
    return ((~((otherAmounts | WIDE_GUARDS) - amounts) & WIDE_GUARDS)
            | (~((otherTimes | NARROW_GUARDS) - times) & NARROW_GUARDS))
        == 0;
  }

  /** For two budgets, what is no longer spare; for two renewables, the capacity gone or taken. */
  public long amounts(PartialSchedule partial) {
    long lanes = 0;
    for (int account = 0; account < Math.min(2, instance.budgets); account++) {
      int all = allSpare[account];
      lanes = (lanes << 16) | ((all - partial.spare[account]) >> shiftToFit(all, WIDE_MOST));
    }
    for (int renewable = 0; renewable < Math.min(2, instance.renewables); renewable++) {
      long capacity = instance.capacity[renewable];
      long area = capacity * partial.time;
      for (int i = partial.from; i < partial.count; i++) {
        area += (long) instance.use(partial.mode[i], renewable) * workLeft(partial, i);
      }
      lanes = (lanes << 16) | (area >> shiftToFit(capacity * instance.span, WIDE_MOST));
    }
    return lanes;
  }

  /** For eight classes of activities, the latest time at which a running one holds a member up. */
  public long times(PartialSchedule partial) {
    long lanes = (partial.time >> timeShift) * EACH_NARROW_LANE;
    for (int i = partial.from; i < partial.count; i++) {
      int finish = partial.finish[i];
      long held = heldLanes[instance.activityOf[partial.mode[i]] * instance.span + finish];
      lanes = (lanes & ~held) | (((finish >> timeShift) * EACH_NARROW_LANE) & held);
    }
    for (Precedence lag : partial.lags.forward()) {
      int limit = partial.lags.limit(lag);
      int shift = (lag.to & 7) << 3;
      long more = (limit >> timeShift) - ((lanes >> shift) & NARROW_MOST);
      lanes += more > 0 && limit > windows.earliest(lag.to, lag.toFinish) ? more << shift : 0;
    }
    return lanes;
  }

  private int workLeft(PartialSchedule partial, int running) {
    if (!instance.hasPauses) {
      return partial.finish[running] - partial.time;
    }
    WorkTable calendar = instance.calendar[partial.mode[running]];
    return calendar.workedBefore(partial.finish[running]) - calendar.workedBefore(partial.time);
  }

  private static int shiftToFit(long largest, int most) {
    return Math.max(0, Long.numberOfLeadingZeros(most) - Long.numberOfLeadingZeros(largest));
  }
}
