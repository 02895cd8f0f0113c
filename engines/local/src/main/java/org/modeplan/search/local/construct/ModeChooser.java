package org.modeplan.search.local.construct;

import java.util.Arrays;

/** Chooses modes with low scores within the budgets, by raising the price of overdrawn ones. */
public final class ModeChooser extends Component {
  /** Rounds of prices before local search takes over. */
  private static final int ROUNDS = 40;

  /** The first price, as a share of the usual difference between an activity's scores. */
  private static final double FIRST_PRICE = 0.08;

  /** Steps of local search for each activity before giving up. */
  private static final int REPAIR_STEPS = 30;

  private final Budgets budgets;
  private final double[] scores;
  private final double[] prices;

  public ModeChooser(Context context, Budgets budgets) {
    super(context);
    this.budgets = budgets;
    scores = new double[landscape.modes];
    prices = new double[budgets.count];
  }

  /**
   * Chooses modes for a short schedule, and says whether they meet the budgets.
   *
   * @param haste what a period of duration weighs against a period of all renewables' capacity
   * @param noise how much chance may change the weights, from 0 to 1
   */
  public boolean chooseQuick(int[] modes, double haste, double noise) {
    scoreByTime(haste, noise);
    return choose(modes);
  }

  /**
   * Chooses modes by time and cost together, and says whether they meet the budgets.
   *
   * @param thrift the weight of cost against time, from 0 to 1
   */
  public boolean chooseBalanced(int[] modes, double haste, double thrift) {
    scoreByTime(haste, 0);
    double timeWeight = (1 - thrift) * landscape.modeCostSpread() / Math.max(1e-9, scoreSpread());
    for (int mode = 0; mode < scores.length; mode++) {
      scores[mode] = timeWeight * scores[mode] + thrift * problem.leastCost(mode);
    }
    return choose(modes);
  }

  private void scoreByTime(double haste, double noise) {
    Arrays.fill(scores, haste);
    for (int renewable = 0; renewable < problem.renewableCount(); renewable++) {
      double weight =
          vary(noise)
              / Math.max(1, problem.renewableCapacity(renewable))
              / problem.renewableCount();
      for (int mode = 0; mode < scores.length; mode++) {
        scores[mode] += weight * problem.renewableUse(mode, renewable);
      }
    }
    for (int mode = 0; mode < scores.length; mode++) {
      scores[mode] *= instance.duration[mode] * vary(noise / 4);
    }
    meter.charge((5L + problem.renewableCount()) * scores.length);
  }

  /** The mean by which a mode's score exceeds the least of its activity. */
  private double scoreSpread() {
    Arrays.fill(prices, 0);
    double total = 0;
    for (int activity = 0; activity < size; activity++) {
      double least = scores[cheapest(activity)];
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        total += scores[mode] - least;
      }
    }
    return total / Math.max(1, scores.length);
  }

  private double vary(double noise) {
    return 1 + noise * (2 * random.fraction() - 1);
  }

  private boolean choose(int[] modes) {
    double spread = scoreSpread();
    for (int activity = 0; activity < size; activity++) {
      modes[activity] = cheapest(activity);
    }
    budgets.load(modes);
    double step = spread > 0 ? FIRST_PRICE * spread : 1;
    for (int round = 0; round < ROUNDS && !budgets.areMet() && !meter.isOver(); round++) {
      for (int budget = 0; budget < prices.length; budget++) {
        if (budgets.room(budget) < 0) {
          prices[budget] += step + 0.25 * prices[budget];
        }
      }
      // One at a time, so that like activities do not all change at once and overshoot.
      for (int i = 0; i < landscape.flexible.length && !budgets.areMet(); i++) {
        int activity = landscape.flexible[i];
        budgets.change(modes, activity, cheapest(activity));
      }
    }
    return budgets.repair(modes, REPAIR_STEPS * landscape.flexible.length);
  }

  private int cheapest(int activity) {
    int best = instance.firstMode[activity];
    double least = Double.POSITIVE_INFINITY;
    for (int mode = best; mode < instance.endMode(activity); mode++) {
      double score = scores[mode] + budgets.price(mode, prices);
      if (score < least) {
        least = score;
        best = mode;
      }
    }
    meter.charge((4L + 2L * prices.length) * instance.modeCount(activity));
    return best;
  }
}
