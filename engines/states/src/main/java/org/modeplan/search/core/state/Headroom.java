package org.modeplan.search.core.state;

import java.util.Arrays;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.kernel.Instance;

/**
 * What a state leaves of each row of the overdraft and the limits. It counts no more than the rest
 * can still use: credit that was not drawn before a payment is worth nothing after it. So the rows
 * of the past drop out of the estimate and of dominance alike.
 */
public final class Headroom {
  static final double[] NO_ROWS = {};

  /** More than a long sum's rounding, as a share of its largest part. */
  private static final double ROUNDING = 1e-13;

  private final Goal goal;
  private final Instance instance;
  private final SumTable sums;
  private final CostToGo costToGo;
  private final int count;

  /** By activity and time: each row's least amount from then on, and then each row's most. */
  private final double[] extremes;

  /** By row: kept beyond what the rest can use, so that rounding refuses no schedule. */
  private final double[] cushion;

  /** By row: a state with this much less still counts as having as much. */
  private final double[] noise;

  Headroom(Goal goal, SumTable sums, CostToGo costToGo) {
    this.goal = goal;
    this.sums = sums;
    this.costToGo = costToGo;
    instance = goal.instance;
    count = sums.count;
    extremes = goal.newTable(2 * count * instance.activities);
    cushion = new double[count];
    noise = new double[count];
    for (int row = 0; row < count; row++) {
      noise[row] = sums.leeway(row) / (4.0 * instance.activities);
      cushion[row] = sums.leeway(row);
      for (int activity = 0; activity < instance.activities; activity++) {
        cushion[row] +=
            ROUNDING * Math.max(sums.extreme(row, activity, 1), -sums.extreme(row, activity, -1));
      }
    }
  }

  /** Takes the domain whose windows the estimates now have. */
  void load(Domain domain) {
    for (int activity = 0; activity < instance.activities; activity++) {
      goal.checkpoint();
      int last = costToGo.windows.latestStart[activity];
      int at = place(activity, last);
      Arrays.fill(extremes, at, at + count, Double.POSITIVE_INFINITY);
      Arrays.fill(extremes, at + count, at + 2 * count, Double.NEGATIVE_INFINITY);
      for (int start = last; start >= costToGo.windows.earliestStart[activity]; start--) {
        System.arraycopy(extremes, at, extremes, place(activity, start), 2 * count);
        at = place(activity, start);
        for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
          if (domain.has(mode, start)) {
            widen(at, sums.cell(mode, start));
          }
        }
      }
    }
  }

  private void widen(int at, int cell) {
    for (int row = 0; row < count; row++) {
      double amount = sums.use[row][cell];
      extremes[at + row] = amount < extremes[at + row] ? amount : extremes[at + row];
      int most = at + count + row;
      extremes[most] = amount > extremes[most] ? amount : extremes[most];
    }
  }

  private int place(int activity, int time) {
    return (activity * instance.span + time) * 2 * count;
  }

  /** With nothing scheduled. */
  double[] whole() {
    double[] room = new double[count];
    for (int row = 0; row < count; row++) {
      room[row] = sums.capacity(row);
    }
    return room;
  }

  /** About what a set keeps of {@link #rest}. */
  long bytesPerSet() {
    return 4L * instance.span + 8 * (16 + 16L * count);
  }

  double worth(double[] room) {
    double worth = 0;
    for (int row = 0; row < count; row++) {
      worth += costToGo.sumPrice[row] * room[row];
    }
    return worth;
  }

  /**
   * What a move adds to the estimate by leaving room that the rest cannot use; infinite if it
   * leaves too little.
   */
  public double waste(double[] room, ScheduledSet reached, int mode, int start) {
    double[] rest = rest(reached, start);
    int cell = sums.cell(mode, start);
    double waste = 0;
    for (int row = 0; row < count; row++) {
      double left = room[row] - sums.use[row][cell];
      if (left < rest[row]) {
        return Double.POSITIVE_INFINITY;
      }
      double unusable = left - rest[count + row];
      waste += unusable > 0 ? costToGo.sumPrice[row] * unusable : 0;
    }
    return waste;
  }

  /**
   * Writes over {@code room} what a move leaves, and says whether there was as much in each row.
   */
  boolean take(double[] before, ScheduledSet reached, int mode, int start, double[] room) {
    double[] rest = rest(reached, start);
    int cell = sums.cell(mode, start);
    boolean isNoMore = true;
    for (int row = 0; row < count; row++) {
      double left = before[row] - sums.use[row][cell];
      left = left < rest[count + row] ? left : rest[count + row];
      isNoMore &= left <= room[row] + noise[row];
      room[row] = left;
    }
    return isNoMore;
  }

  /** Gives up what the rest cannot use from a time on; false if it needs more than there is. */
  public boolean settle(double[] room, ScheduledSet set, int time) {
    double[] rest = rest(set, time);
    for (int row = 0; row < count; row++) {
      if (room[row] < rest[row]) {
        return false;
      }
      room[row] = room[row] < rest[count + row] ? room[row] : rest[count + row];
    }
    return true;
  }

  /** Whether one state has as much as another in every row. */
  public boolean covers(double[] room, double[] other) {
    for (int row = 0; row < count; row++) {
      if (room[row] + noise[row] < other[row]) {
        return false;
      }
    }
    return true;
  }

  /** Whether a mode takes less of some row at one start than at another. */
  boolean eases(int mode, int start, int other) {
    int origin = sums.origin[mode];
    for (int row = 0; row < count; row++) {
      if (sums.use[row][origin + start] + noise[row] < sums.use[row][origin + other]) {
        return true;
      }
    }
    return false;
  }

  /** The sum of the {@link #extremes} of the activities outside a set, with the cushions. */
  private double[] rest(ScheduledSet set, int time) {
    double[] rest = set.rest[time];
    if (rest == null) {
      rest = new double[2 * count];
      System.arraycopy(cushion, 0, rest, count, count);
      for (int activity = 0; activity < instance.activities; activity++) {
        if (!ScheduledSet.contains(set.members, activity)) {
          addFrom(activity, time, rest);
        }
      }
      set.rest[time] = rest;
    }
    return rest;
  }

  private void addFrom(int activity, int time, double[] rest) {
    if (time > costToGo.windows.latestStart[activity]) {
      rest[0] = Double.POSITIVE_INFINITY;
      return;
    }
    int at = place(activity, Math.max(time, costToGo.windows.earliestStart[activity]));
    for (int i = 0; i < rest.length; i++) {
      rest[i] += extremes[at + i];
    }
  }
}
