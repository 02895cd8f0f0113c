package org.modeplan.search.local.construct;

/** What a choice of modes leaves of the budgets, and local search that makes it fit them. */
public final class Budgets extends Component {
  /** Random changes compared at each step of a repair: more are greedier and slower. */
  private static final int SAMPLES = 8;

  public final int count;
  private final int[] use;
  private final long[] left;

  /** One over the usual difference between an activity's modes, which makes budgets comparable. */
  private final double[] scale;

  public Budgets(Context context) {
    super(context);
    count = problem.budgetCount();
    use = instance.spend;
    left = new long[count];
    scale = new double[count];
    for (int budget = 0; budget < count; budget++) {
      double spread = 1;
      for (int activity = 0; activity < size; activity++) {
        spread += instance.spendingRange(activity, budget);
      }
      scale[budget] = Math.max(1, landscape.flexible.length) / spread;
    }
  }

  /** Starts over from these modes. */
  public void load(int[] modes) {
    for (int budget = 0; budget < count; budget++) {
      long rest = instance.budget[budget];
      for (int activity = 0; activity < size; activity++) {
        rest -= use[modes[activity] * count + budget];
      }
      left[budget] = rest;
    }
    meter.charge((long) count * size);
  }

  /** Gives an activity another mode, and books the difference. */
  public void change(int[] modes, int activity, int mode) {
    int given = modes[activity];
    for (int budget = 0; budget < count; budget++) {
      left[budget] += (long) use[given * count + budget] - use[mode * count + budget];
    }
    modes[activity] = mode;
  }

  public boolean areMet() {
    for (long rest : left) {
      if (rest < 0) {
        return false;
      }
    }
    return true;
  }

  /** What is left of a budget, in usual differences between modes; negative if overdrawn. */
  public double room(int budget) {
    return left[budget] * scale[budget];
  }

  /** By how much the budgets would be overdrawn after a change of mode; 0 if they would be met. */
  public double excessAfter(int from, int to) {
    double excess = 0;
    for (int budget = 0; budget < count; budget++) {
      excess += excessAfter(budget, from, to);
    }
    meter.charge(4 + 2L * count);
    return excess;
  }

  public double excessAfter(int budget, int from, int to) {
    long rest = left[budget] + use[from * count + budget] - use[to * count + budget];
    return (-rest & (rest >> 63)) * scale[budget];
  }

  /** A mode's use of the budgets at these prices, each for one usual difference between modes. */
  double price(int mode, double[] prices) {
    double total = 0;
    for (int budget = 0; budget < count; budget++) {
      total += prices[budget] * scale[budget] * use[mode * count + budget];
    }
    return total;
  }

  /** Changes up to {@code steps} of the loaded modes until they meet the budgets. */
  public boolean repair(int[] modes, int steps) {
    for (int step = 0; step < steps && !areMet() && !meter.isOver(); step++) {
      int mode = relief(modes, -1);
      if (mode >= 0) {
        change(modes, problem.activityOf(mode), mode);
      }
    }
    return areMet();
  }

  /**
   * The mode, of a few random ones, that leaves the least excess; -1 if it is clearly worse than no
   * change. Slightly worse ones pass, since two tight budgets have local minima.
   */
  public int relief(int[] modes, int spared) {
    int best = -1;
    double least = excessAfter(0, 0) + 0.3 * random.fraction();
    for (int i = 0; i < SAMPLES && least > 0 && landscape.flexible.length > 0; i++) {
      int activity = random.pick(landscape.flexible);
      int mode = landscape.otherMode(modes[activity], random);
      double excess = excessAfter(modes[activity], mode);
      if (excess < least && activity != spared) {
        least = excess;
        best = mode;
      }
      meter.charge(10);
    }
    return best;
  }
}
