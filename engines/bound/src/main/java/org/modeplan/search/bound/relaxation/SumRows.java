package org.modeplan.search.bound.relaxation;

import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.kernel.Instance;

/**
 * The priced rows of the overdraft and the limits, which follow those of the budgets. The prices of
 * the overdraft act as a second discount rate: cash is worth more before a time when it is short.
 */
final class SumRows {
  /** A row is divided by this many times the spread of its amounts. */
  private static final double SPREAD = 0.17;

  private final Instance instance;
  private final SumTable sums;
  private final int firstRow;
  private final boolean isNormalised;
  private final double[] weight;

  /** By row: more than the sizes of any schedule's amounts add up to. */
  private final double[] magnitude;

  /** By row: the price of one unit at the last {@link #charge}. */
  private final double[] latest;

  /** The rows that have a price, and that of one unit in each. */
  private final double[][] charged;

  private final double[] unitPrices;

  SumRows(Goal goal, SumTable sums) {
    instance = goal.instance;
    isNormalised = goal.seeksCredit();
    this.sums = sums;
    firstRow = instance.budgets;
    weight = new double[sums.count];
    magnitude = new double[sums.count];
    charged = new double[sums.count][];
    unitPrices = new double[sums.count];
    latest = new double[sums.count];
    for (int row = 0; row < sums.count; row++) {
      double squares = 0;
      magnitude[row] = Math.abs(sums.capacity(row));
      for (int activity = 0; activity < instance.activities; activity++) {
        double most = sums.extreme(row, activity, 1);
        double least = sums.extreme(row, activity, -1);
        squares += (most - least) * (most - least);
        magnitude[row] += Math.max(Math.abs(most), Math.abs(least));
      }
      weight[row] = 1 / Math.max(sums.leeway(row), SPREAD * Math.sqrt(squares));
    }
  }

  double unitPrice(double[] prices, int row) {
    return prices[firstRow + row] * weight[row];
  }

  /** Writes each start's cost with what it pays for its amounts; returns the capacities' worth. */
  double charge(double[] prices, Domain domain, double[] cost, double[] priced) {
    double refund = 0;
    int count = 0;
    for (int row = 0; row < sums.count; row++) {
      double price = unitPrice(prices, row);
      latest[row] = price;
      if (price > 0) {
        refund += price * sums.capacity(row);
        charged[count] = sums.use[row];
        unitPrices[count++] = price;
      }
    }
    for (int mode = 0; mode < instance.modes; mode++) {
      int row = mode * instance.span;
      int origin = sums.origin[mode];
      for (int start = domain.first(mode), last = domain.last(mode); start <= last; start++) {
        double total = cost[row + start];
        for (int i = 0; i < count; i++) {
          total += unitPrices[i] * charged[i][origin + start];
        }
        priced[row + start] = total;
      }
    }
    return refund;
  }

  /** The scale of the rounding errors in {@link #charge}. */
  double magnitude(double[] prices) {
    double total = 0;
    for (int row = 0; row < sums.count; row++) {
      total += unitPrice(prices, row) * magnitude[row];
    }
    return total;
  }

  /** Writes by how much a relaxed schedule breaks each row; negative where it leaves room. */
  void violations(int[] modes, int[] starts, double[] excess) {
    double mean = 0;
    for (int row = 0; row < sums.count; row++) {
      double[] use = sums.use[row];
      double total = -sums.capacity(row);
      for (int activity = 0; activity < modes.length; activity++) {
        total += use[sums.origin[modes[activity]] + starts[activity]];
      }
      excess[firstRow + row] = total;
      mean += isNormalised && row >= sums.limits ? latest[row] * total : 0;
    }
    for (int row = 0; row < sums.count; row++) {
      // Where the prices keep their sum, one rises only as far as its row is worse than the others.
      excess[firstRow + row] =
          (excess[firstRow + row] - (row < sums.limits ? 0 : mean)) * weight[row];
    }
  }

  /** Projects the prices of the overdraft on those whose unit prices add up to 1. */
  void normalise(double[] prices) {
    boolean isFirst = true;
    for (boolean dropped = true; dropped; isFirst = false) {
      double surplus = -1;
      double squares = 0;
      for (int row = sums.limits; row < sums.count; row++) {
        surplus += unitPrice(prices, row);
        squares += isFirst || prices[firstRow + row] > 0 ? weight[row] * weight[row] : 0;
      }
      dropped = false;
      for (int row = sums.limits; row < sums.count; row++) {
        if (isFirst || prices[firstRow + row] > 0) {
          double moved = prices[firstRow + row] - surplus / squares * weight[row];
          dropped |= moved < 0;
          prices[firstRow + row] = Math.max(0, moved);
        }
      }
    }
  }
}
