package org.modeplan.search.core.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.modeplan.search.kernel.Instance;

/**
 * A bound on the time that work needs. Each mode earns its rate in every period that it runs, and
 * no modes that can run together earn more than 1 in a period, or a little less near the end, when
 * only short tails are left. Budgets have prices, so that a mode cannot escape by spending more.
 */
final class Rates {
  /** A share of the sums that is far above their rounding error. */
  private static final double ROUNDING = 1e-10;

  /** By mode, and 0 for each timer. */
  final double[] rate;

  /** By budget. */
  final double[] price;

  /** By activity, the least that one of its modes earns and pays. */
  final double[] worth;

  /** The sets of modes that earn nearly 1, which start the next program off. */
  final List<int[]> tightSets;

  private final int tailStep;

  /** Entry k is earned less in each of the last (k + 1) tail steps. */
  private final double[] shortfall;

  private final double wholeShortfall;
  private final double allowance;

  Rates(
      Outlook outlook,
      double[] rate,
      double[] price,
      int tailStep,
      double[] shortfall,
      List<int[]> tightSets) {
    Instance instance = outlook.instance;
    this.rate = rate;
    this.price = price;
    this.tailStep = tailStep;
    this.shortfall = shortfall;
    this.tightSets = tightSets;
    worth = new double[outlook.activities];
    Arrays.fill(worth, Double.MAX_VALUE);
    double magnitude = instance.horizon + 1.0;
    for (int mode = 0; mode < outlook.modes; mode++) {
      double own = rate[mode] * instance.duration[mode];
      for (int budget = 0; budget < price.length; budget++) {
        own += price[budget] * instance.spend(mode, budget);
      }
      worth[instance.activityOf[mode]] = Math.min(worth[instance.activityOf[mode]], own);
      magnitude += own;
    }
    allowance = ROUNDING * magnitude;
    wholeShortfall = shortfallIn(Integer.MAX_VALUE);
  }

  /** Rates that follow from the capacities alone. */
  static Rates ofSizes(Outlook outlook) {
    return new Rates(
        outlook, outlook.size, new double[outlook.budgets], 1, new double[0], List.of());
  }

  /** No schedule earns more in its last so many periods, rounding errors included. */
  double earnable(int periods) {
    boolean coversAll = periods >= tailStep * shortfall.length;
    return periods + allowance - (coversAll ? wholeShortfall : shortfallIn(periods));
  }

  private double shortfallIn(int periods) {
    double sum = 0;
    for (int step = 0; step < shortfall.length; step++) {
      sum += shortfall[step] * Math.min(periods, (step + 1) * tailStep);
    }
    return sum;
  }

  double worthOf(BitSet activities) {
    double sum = 0;
    for (int next = activities.nextSetBit(0); next >= 0; next = activities.nextSetBit(next + 1)) {
      sum += worth[next];
    }
    return sum;
  }

  /** The fewest periods, up to {@code most}, in which some activities can be done on budgets. */
  int periodsFor(BitSet activities, double[] left, int most) {
    double needed = worthOf(activities);
    for (int budget = 0; budget < price.length; budget++) {
      needed -= price[budget] * left[budget];
    }
    int periods = (int) Math.max(0, Math.min(most, needed - allowance));
    while (periods < most && earnable(periods) < needed) {
      periods++;
    }
    return periods;
  }
}
