package org.modeplan.search.bound.relaxation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Stretches;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.kernel.Instance;

/**
 * Tables that bound the cost still to come from any state, at fixed prices. For a scheduled set,
 * let {@code base} be {@link #rootBase} plus {@link #baseChange} of each member. From time {@code
 * t} the bound is {@code base[t]}, plus {@code hold[finish] - hold[t]} for each running mode, less
 * the worth of the budgets and sums that are spare. A lag with only its tail scheduled adds {@link
 * #lagPrice} at the time that it asks for, and one with only its head takes it off at the head's
 * end. Entries mean nothing at times past the latest start of an unscheduled activity.
 */
public final class CostToGo {
  private final Instance instance;
  public final Windows windows;

  /** Each activity's link in the forest, or null. */
  public final @Nullable Precedence[] parent;

  /** By lag and time: what it costs to hold the lag's head back until then. It never falls. */
  public final double[] lagPrice;

  /** By activity: its parent if an arc leads from there; itself for a root; else -1. */
  public final int[] arcParent;

  public final double[] rootBase;

  /** By activity and time. */
  public final double[] baseChange;

  /**
   * By activity and time: what it and all below it cost at least, if the end that its parent holds
   * back, or a root's start, is then or later.
   */
  public final double[] subtree;

  /** By mode and start: as {@link #subtree}, but in this mode at just this start. */
  public final double[] value;

  /** By mode and time: the least {@link #value} from then on. */
  public final double[] valueFrom;

  /** By mode and time: its first start from then on, or {@link Domain#NEVER}. */
  public final int[] nextStart;

  /**
   * By mode and time: a running total of what occupying resources and blocking successors costs.
   */
  public final double[] hold;

  /** By budget: the price of one unit. */
  public final double[] unitPrice;

  /** The same by row of the sums. */
  public final double[] sumPrice;

  /**
   * By activity: the worth of what it spends in any case. States count only what is spare beyond.
   */
  public final double[] leastSpending;

  /** What the bound was lowered by for rounding. */
  public double margin;

  private final double[] blocking;

  public CostToGo(Goal goal) {
    instance = goal.instance;
    windows = new Windows(instance.activities);
    parent = new Precedence[instance.activities];
    lagPrice = goal.newTable(instance.lags.length);
    arcParent = new int[instance.activities];
    rootBase = new double[instance.span];
    blocking = new double[instance.span];
    baseChange = goal.newTable(instance.activities);
    subtree = goal.newTable(instance.activities);
    value = goal.newTable(instance.modes);
    valueFrom = goal.newTable(instance.modes);
    nextStart = new int[valueFrom.length];
    hold = goal.newTable(instance.modes);
    leastSpending = new double[instance.activities];
    unitPrice = new double[instance.budgets];
    sumPrice = new double[instance.sumRows - instance.budgets];
  }

  void load(Relaxation relaxation, Prices prices) {
    int span = instance.span;
    Forest forest = prices.forest;
    PricedRows rows = relaxation.rows;
    windows.load(relaxation.domain);
    System.arraycopy(forest.parent, 0, parent, 0, parent.length);
    for (int account = 0; account < instance.budgets; account++) {
      unitPrice[account] = prices.values[account] * rows.budgetWeight[account];
    }
    for (int row = 0; rows.sums != null && row < sumPrice.length; row++) {
      sumPrice[row] = rows.sums.unitPrice(prices.values, row);
    }
    margin = relaxation.margin;
    loadRefunds(relaxation.goal.stretches, prices);
    for (int activity = instance.activities - 1; activity >= 0; activity--) {
      relaxation.goal.checkpoint();
      int row = activity * span;
      Precedence kept = parent[activity];
      arcParent[activity] = kept == null ? activity : kept.isArc() ? kept.from : -1;
      int first = windows.earliest(activity, kept != null && kept.toFinish);
      int last = windows.latest(activity, kept != null && kept.toFinish);
      Arrays.fill(subtree, row, row + first, relaxation.subtree[row + first]);
      System.arraycopy(relaxation.subtree, row + first, subtree, row + first, last - first + 1);
      Arrays.fill(subtree, row + last + 1, row + span, 0);
      Arrays.fill(blocking, 0);
      for (Precedence link : forest.children[activity]) {
        for (int time = 0; link.isArc() && time < span; time++) {
          blocking[time] += subtree[link.to * span + time];
        }
      }
      for (int link : forest.pricedFrom[activity]) {
        if (forest.priced[link].isArc()) {
          rows.chargeTail(prices.values, link, blocking, 0, span - 1);
        }
      }
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        if (relaxation.domain.has(mode)) {
          loadMode(relaxation, mode);
        }
      }
      for (int link : forest.pricedInto[activity]) {
        if (forest.priced[link].isArc()) {
          rows.refundHead(prices.values, link, blocking, 0, span - 1);
        }
      }
      double spending = leastSpending(relaxation.domain, activity);
      leastSpending[activity] = spending;
      boolean isRoot = kept == null;
      boolean inBase = kept == null || kept.isArc();
      for (int time = 0; time < span; time++) {
        baseChange[row + time] = blocking[time] - (inBase ? subtree[row + time] : 0) + spending;
        rootBase[time] += (isRoot ? subtree[row + time] : 0) - spending;
      }
    }
    loadLagPrices(rows, prices);
  }

  private void loadLagPrices(PricedRows rows, Prices prices) {
    int span = instance.span;
    Arrays.fill(lagPrice, 0);
    for (Precedence kept : parent) {
      if (kept != null && !kept.isArc()) {
        System.arraycopy(subtree, kept.to * span, lagPrice, kept.number * span, span);
      }
    }
    for (int link = 0; link < prices.forest.priced.length; link++) {
      Precedence priced = prices.forest.priced[link];
      if (!priced.isArc()) {
        Arrays.fill(blocking, 0);
        rows.refundHead(prices.values, link, blocking, 0, span - 1);
        for (int time = 0; time < span; time++) {
          lagPrice[priced.number * span + time] = -blocking[time];
        }
      }
    }
  }

  /** Starts the base with minus the worth of all capacity from each time on. */
  private void loadRefunds(Stretches stretches, Prices prices) {
    Arrays.fill(rootBase, 0);
    for (int cut = 0; cut < prices.cuts.length; cut++) {
      int stretch = prices.cuts[cut].stretch;
      for (int period = stretches.begin[stretch]; period < stretches.begin[stretch + 1]; period++) {
        rootBase[period] -= prices.values[prices.firstCutRow() + cut] / stretches.periods(stretch);
      }
    }
    rootBase[instance.span - 1] = -margin;
    for (int time = instance.span - 2; time >= 0; time--) {
      rootBase[time] += rootBase[time + 1];
    }
  }

  private void loadMode(Relaxation relaxation, int mode) {
    int row = mode * instance.span;
    int first = relaxation.domain.first(mode);
    int last = relaxation.domain.last(mode);
    double least = Relaxation.NONE;
    int next = Domain.NEVER;
    Arrays.fill(nextStart, row + last + 1, row + instance.span, next);
    Arrays.fill(valueFrom, row + last + 1, row + instance.span, least);
    for (int start = last; start >= first; start--) {
      next = relaxation.domain.has(mode, start) ? start : next;
      nextStart[row + start] = next;
      value[row + start] = relaxation.value[row + start];
      least = Math.min(least, value[row + start]);
      valueFrom[row + start] = least;
    }
    Arrays.fill(nextStart, row, row + first, first);
    Arrays.fill(valueFrom, row, row + first, least);
    double rent = 0;
    int end = relaxation.domain.lastFinish(mode);
    for (int time = first; time <= end; time++) {
      hold[row + time] = blocking[time] + rent;
      rent += relaxation.rent[row + time];
    }
  }

  private double leastSpending(Domain domain, int activity) {
    double worth = 0;
    for (int account = 0; account < instance.budgets; account++) {
      worth += unitPrice[account] * domain.leastSpend(activity, account);
    }
    return worth;
  }
}
