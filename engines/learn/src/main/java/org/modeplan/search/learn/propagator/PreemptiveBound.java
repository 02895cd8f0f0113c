package org.modeplan.search.learn.propagator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.HeaviestSet;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.ModeConflicts;
import org.modeplan.search.kernel.Simplex;

/**
 * Derives a knapsack from the relaxation in which activities may be interrupted and may switch
 * modes (after Mingozzi, Maniezzo, Ricciardelli and Bianco). Give each mode a rate: no period earns
 * more than the heaviest set of modes that can run together, so rate times duration sums to at most
 * that times the last finish. A linear program chooses the rates; any choice is valid.
 */
public final class PreemptiveBound {
  /** The whole number that stands for the price of one period. */
  private static final long UNIT = 1 << 20;

  /** A set this little above one period's price is not worth a pivot. */
  private static final long TOLERANCE = UNIT / 500;

  /** Nodes spent on a heavier set once one is good enough for a pivot. */
  private static final long HASTE = 200;

  /** The most nodes for one set. Sets that take more are too large to give a useful bound. */
  private static final long MOST_NODES = 500_000;

  private static final int STEPS_PER_NODE = 12;

  private static final int MOST_MODES = 400;

  /** The highest rate or price, in periods, so that sums cannot overflow. */
  private static final int HIGHEST_PRICE = 1 << 11;

  private static final int LONGEST_HORIZON = 1 << 14;

  /** Whether more work is useless. */
  public boolean isFinished;

  private long steps;
  private final Simplex simplex;
  private final boolean[] open;
  private final Instance instance;
  private final List<Knapsack> budgets;
  private final HeaviestSet sets;

  /** The modes in the order of their positions in the sets, under their negated rates. */
  private final long[] byRate;

  private final double[] members;
  private final int activities;
  private final long[] rates;
  private final double[] column;

  /** Prepares a row that holds whenever only open modes are used. */
  public PreemptiveBound(Instance instance, boolean[] open) {
    this.instance = instance;
    this.open = open;
    budgets = Knapsacks.budgets(instance);
    sets = new HeaviestSet(instance, new ModeConflicts(instance), instance.modes);
    byRate = new long[instance.modes];
    members = new double[instance.modes];
    activities = instance.sink;
    rates = new long[instance.modes];
    column = new double[activities + budgets.size()];
    simplex = new Simplex(column.length);
    for (int row = 0; row < column.length; row++) {
      // Unequal sides keep the method from cycling.
      simplex.addRow(1 + 1e-7 * row, row < activities ? 2.0 * instance.horizon : 0);
    }
  }

  public static boolean suits(Instance instance) {
    return instance.modes + instance.problem.budgetCount() <= MOST_MODES
        && instance.horizon <= LONGEST_HORIZON
        && instance.problem.renewableCount() > 0;
  }

  public static long bytes(Instance instance) {
    long size = (long) instance.modes + instance.problem.budgetCount();
    return 16 * size * size;
  }

  public long steps() {
    return steps + STEPS_PER_NODE * sets.nodes;
  }

  /** Makes one pivot. Returns the row once no set improves the program. */
  public @Nullable Knapsack advance() {
    steps += (long) column.length * column.length / 8 + rates.length;
    Arrays.fill(column, 0);
    double cost = 0;
    if (!fillFreeColumn(simplex.prices)) {
      setRates(simplex.prices);
      // Sums of whole rates are exact in a double.
      long heaviest = (long) sets.weigh(-1, UNIT + TOLERANCE + 1, HASTE, MOST_NODES);
      if (heaviest <= UNIT + TOLERANCE) {
        isFinished = true;
        return sets.isExact() ? toKnapsack(simplex.prices, heaviest) : null;
      }
      sets.markMaximal(members);
      for (int i = 0; i < sets.count(); i++) {
        int mode = (int) byRate[i];
        addToColumn(mode, members[i] / instance.duration[mode]);
      }
      cost = 1;
    }
    isFinished = !simplex.enter(column, cost);
    return null;
  }

  /** Looks for a gain that takes no time: a slack, a surplus, or a mode of duration 0. */
  private boolean fillFreeColumn(double[] prices) {
    for (int row = 0; row < column.length; row++) {
      double sign = row < activities ? -1 : 1;
      if (sign * prices[row] > 1e-6) {
        column[row] = sign;
        return true;
      }
    }
    for (int mode = 0; mode < instance.firstMode[activities]; mode++) {
      if (open[mode] && instance.duration[mode] == 0 && gain(prices, mode) > 1e-6) {
        addToColumn(mode, 1);
        return true;
      }
    }
    return false;
  }

  private void addToColumn(int mode, double share) {
    column[instance.activityOf[mode]] += share;
    for (int budget = 0; budget < budgets.size(); budget++) {
      column[activities + budget] += share * budgets.get(budget).weight()[mode] / capacity(budget);
    }
  }

  private double gain(double[] prices, int mode) {
    double gain = prices[instance.activityOf[mode]];
    for (int budget = 0; budget < budgets.size(); budget++) {
      gain += prices[activities + budget] * budgets.get(budget).weight()[mode] / capacity(budget);
    }
    return gain;
  }

  private void setRates(double[] prices) {
    for (int mode = 0; mode < instance.firstMode[activities]; mode++) {
      boolean runs = open[mode] && instance.duration[mode] > 0;
      double rate = runs ? gain(prices, mode) / instance.duration[mode] : 0;
      rates[mode] = (long) (UNIT * Math.max(0, Math.min(HIGHEST_PRICE, rate)));
      byRate[mode] = -rates[mode] << Integer.SIZE | mode;
    }
    Arrays.sort(byRate, 0, instance.sinkMode());
    sets.clear();
    for (int i = 0; i < instance.sinkMode(); i++) {
      int mode = (int) byRate[i];
      if (rates[mode] > 0) {
        sets.add(mode, (double) rates[mode]);
      }
    }
    steps += (long) sets.count() * sets.count() / 8;
  }

  private double capacity(int budget) {
    return Math.max(1, budgets.get(budget).fixed());
  }

  private @Nullable Knapsack toKnapsack(double[] prices, long heaviest) {
    long[] weight = new long[rates.length];
    for (int mode = 0; mode < weight.length; mode++) {
      weight[mode] = rates[mode] * instance.duration[mode];
    }
    long fixed = 0;
    for (int budget = 0; budget < budgets.size(); budget++) {
      Knapsack row = budgets.get(budget);
      double price = Math.max(0, Math.min(HIGHEST_PRICE, -prices[activities + budget]));
      long multiplier = (long) (UNIT * price / capacity(budget));
      fixed += multiplier * row.fixed();
      for (int mode = 0; mode < weight.length; mode++) {
        // One unit over the budget overruns the row as surely as many do.
        weight[mode] += multiplier * Math.min(row.weight()[mode], row.fixed() + 1);
      }
    }
    return new Knapsack(weight, fixed, heaviest);
  }
}
