package org.modeplan.search.core.meeting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;

/** The cut-sets of one unpacked state, at any time from its last start on; see {@link Side}. */
final class CutSet {
  private final Side side;
  private final PartialSchedule partial;
  private final int span;
  private final @Nullable CrossingLags lags;

  /** By time: the part of the potential that all states of the set share, or NaN until asked. */
  private final double[] common;

  /** The rows of the unscheduled activities in the opposite side's tables. */
  private final int[] restRows;

  private int restCount;
  private double[] base = {};
  private double potentialShift;
  private double excessShift;
  private long setHash;

  CutSet(Side side, PartialSchedule partial) {
    this.side = side;
    this.partial = partial;
    span = side.instance.span;
    lags = side.instance.lags.length == 0 ? null : new CrossingLags(side, partial);
    common = new double[span];
    restRows = new int[side.shared];
  }

  /** Turns to the states of a set. */
  void enter(ScheduledSet set) {
    base = set.base;
    Arrays.fill(common, Double.NaN);
    restCount = 0;
    potentialShift = side.spareWorth;
    excessShift = side.spareWorth;
    setHash = 0;
    for (int activity = 0; activity < side.shared; activity++) {
      boolean isScheduled = ScheduledSet.contains(set.members, activity);
      if (isScheduled) {
        potentialShift += side.potentialShift[activity];
        excessShift += side.excessShift[activity];
      } else {
        restRows[restCount++] = side.mirror.activity(activity) * span;
      }
      setHash += isScheduled != side.instance.isImage() ? side.activityHash[activity] : 0;
    }
  }

  /** The first of the state's running modes that finishes after a time. */
  int firstRunning(int time) {
    int first = partial.count;
    while (first > 0 && partial.finish[first - 1] > time) {
      first--;
    }
    return first;
  }

  /** No more than the potential at a time, where the modes from entry {@code first} on run. */
  double potential(double settled, int time, int first) {
    double total = common[time];
    if (Double.isNaN(total)) {
      total = findCommon(time);
    }
    for (int i = first; i < partial.count; i++) {
      int row = partial.mode[i] * span;
      total += side.atFinish[row + partial.finish[i]] + side.atTime[row + time];
    }
    return 2 * settled + (lags == null ? total : total + lags.potential(time, first));
  }

  long hash(int time, int first) {
    long hash = setHash + side.timeHash[time];
    for (int i = first; i < partial.count; i++) {
      hash += side.runningHash[cell(i)];
    }
    return hash;
  }

  /** The {@link Side#excess} of all that is scheduled. */
  double excess(double settled) {
    return settled + excessShift;
  }

  /** A running entry's place in the tables by mode and finish. */
  int cell(int running) {
    return partial.mode[running] * span + partial.finish[running];
  }

  private double findCommon(int time) {
    CostToGo other = side.opposite.costToGo;
    int mirrored = side.mirror.time(time);
    double total = potentialShift + base[time] - other.rootBase[mirrored];
    for (int i = 0; i < restCount; i++) {
      total -= other.baseChange[restRows[i] + mirrored];
    }
    common[time] = total;
    return total;
  }
}
