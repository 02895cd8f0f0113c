package org.modeplan.search.local.overload;

import java.util.Arrays;
import org.modeplan.search.kernel.Instance;

/**
 * The load of a schedule, and what it pays for exceeding a capacity or a budget. Each period of
 * each renewable has a rate of its own, which rises while it is overloaded and slowly falls
 * otherwise.
 */
final class Fines {
  /** The factor on a broken row's rate. A higher one mends sooner, and disturbs more. */
  private static final double RISE = 1.02;

  /** With this fall a row is broken about a twenty-fifth of the time, so often none is. */
  private static final double FALL = Math.pow(RISE, -0.04);

  private final Instance instance;

  /** By renewable and period, and after those by budget. */
  private final long[] free;

  private final double[] rates;
  private final int firstBudget;
  private long excess;

  Fines(Instance instance) {
    this.instance = instance;
    firstBudget = instance.renewables * instance.span;
    free = new long[firstBudget + instance.budgets];
    rates = new double[free.length];
  }

  int rowCount() {
    return free.length;
  }

  /** Takes all load away, and forgets the rates. */
  void clear() {
    for (int row = 0; row < firstBudget; row++) {
      free[row] = instance.capacitySteps.at(row / instance.span, row % instance.span);
    }
    for (int account = 0; account < instance.budgets; account++) {
      free[firstBudget + account] = instance.budget[account];
    }
    Arrays.fill(rates, 0);
    excess = 0;
  }

  boolean areNone() {
    return excess == 0;
  }

  /** Adds a mode's load, or with a sign of -1 removes it, and returns the change in the fines. */
  double load(int mode, int start, int sign) {
    double change = 0;
    int finish = instance.finish(mode, start);
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      int use = sign * instance.use(mode, renewable);
      for (int period = start; use != 0 && period < finish; period++) {
        if (instance.works(mode, period)) {
          change += take(renewable * instance.span + period, use);
        }
      }
    }
    return change;
  }

  /** The same for its budgets. */
  double spend(int mode, int sign) {
    double change = 0;
    for (int account = 0; account < instance.budgets; account++) {
      change += take(firstBudget + account, sign * instance.spend(mode, account));
    }
    return change;
  }

  void adapt(double leastRate, double mostRate) {
    for (int row = 0; row < rates.length; row++) {
      double rate = rates[row] * (free[row] < 0 ? RISE : FALL);
      rates[row] = Math.max(leastRate, Math.min(mostRate, rate));
    }
  }

  private double take(int row, int amount) {
    long before = free[row];
    free[row] = before - amount;
    long more = Math.min(before, 0) - Math.min(before - amount, 0);
    excess += more;
    return rates[row] * more;
  }
}
