package org.modeplan.network.constraint.sum;

import java.util.Arrays;

/** The sums of a whole schedule, from which modes are taken out and to which they are put back. */
public final class Tally {
  /** Stands for no mode. */
  public static final int NONE = -1;

  /** What {@link #broken} says if every row holds. */
  static final int KEPT = -1;

  final Sums sums;
  final double[] totals;
  final Balance balance;

  /** Starts with no mode. */
  public Tally(Sums sums) {
    this.sums = sums;
    totals = new double[sums.limits];
    balance = new Balance(sums, sums.hasOverdraft ? most(sums.limits) : 0);
  }

  public void clear() {
    Arrays.fill(totals, 0);
    balance.clear();
  }

  /** Counts a mode with a sign of 1, and takes it out with -1. */
  public void add(int mode, int start, int sign) {
    for (int limit = 0; limit < totals.length; limit++) {
      totals[limit] += sign * sums.value(limit, mode, start);
    }
    if (sums.hasOverdraft) {
      balance.add(mode, start, sign);
    }
  }

  /** Whether every row holds with a completion, and with one more mode unless it is none. */
  public boolean keeps(int mode, int start, int completion) {
    return broken(mode, start, completion) == KEPT;
  }

  /** Whether the overdraft is passed before a completion, and so with every later one too. */
  public boolean failsBefore(int completion) {
    if (!sums.hasOverdraft) {
      return false;
    }
    balance.complete(completion);
    int row = balance.firstBroken();
    return row != Balance.NO_ROW && sums.time(row) < completion;
  }

  /** The first row that does not hold, or {@link #KEPT}. */
  int broken(int mode, int start, int completion) {
    for (int limit = 0; limit < totals.length; limit++) {
      if (spare(limit, completion) < (mode == NONE ? 0 : sums.value(limit, mode, start))) {
        return limit;
      }
    }
    if (!sums.hasOverdraft) {
      return KEPT;
    }
    balance.complete(completion);
    int row = mode == NONE ? balance.firstBroken() : balance.firstBroken(mode, start);
    return row == Balance.NO_ROW ? KEPT : sums.limits + row;
  }

  double spare(int limit, int completion) {
    return most(limit) - totals[limit] - sums.value(limit, sums.completion, completion);
  }

  private double most(int row) {
    return sums.capacity(row) + sums.leeway(row);
  }
}
