package org.modeplan.search.local.neighbourhood;

import java.util.Arrays;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;

/**
 * Lets annealing overdraw budgets for a fine, since within tight budgets few single changes of mode
 * are allowed. Each budget's rate rises while it is overdrawn, and falls while it is not.
 */
public final class BudgetPenalty extends Component {
  /** How much a rate changes in as many moves as there are activities. */
  private static final double PACE = 0.2;

  /** Rates rise this much faster than they fall, which keeps most schedules within budget. */
  private static final double UP = 2;

  /** Above this many activities, rates would otherwise take too long to adapt. */
  private static final int SLOWEST = 200;

  private static final double FIRST_RATE = 10;

  private static final double LOWEST_RATE = 0.1;
  private static final double HIGHEST_RATE = 1e9;

  private final Budgets budgets;
  private final double[] rates;
  private final double step;
  private double unit;

  public BudgetPenalty(Context context, Budgets budgets) {
    super(context);
    this.budgets = budgets;
    rates = new double[budgets.count];
    Arrays.fill(rates, FIRST_RATE);
    step = PACE / Math.min(SLOWEST, size + 1);
  }

  /** Counts a move, and takes the unit of cost that the rates are in. */
  public void adapt(double costUnit) {
    unit = costUnit;
    for (int budget = 0; budget < rates.length; budget++) {
      double rate = rates[budget] * (budgets.room(budget) < 0 ? 1 + UP * step : 1 - step);
      rates[budget] = Math.max(LOWEST_RATE, Math.min(HIGHEST_RATE, rate));
    }
    meter.charge(4L * rates.length);
  }

  public double fine() {
    return fineAfter(0, 0);
  }

  /** The fine if one mode gave way to another. */
  double fineAfter(int from, int to) {
    double fine = 0;
    for (int budget = 0; budget < rates.length; budget++) {
      fine += rates[budget] * budgets.excessAfter(budget, from, to);
    }
    meter.charge(4 + 3L * rates.length);
    return fine * unit;
  }
}
