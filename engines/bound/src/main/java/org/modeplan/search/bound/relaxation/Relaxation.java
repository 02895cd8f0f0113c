package org.modeplan.search.bound.relaxation;

import java.util.List;
import org.modeplan.network.Precedence;
import org.modeplan.search.bound.cut.Cut;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.kernel.Instance;

/**
 * The Lagrangian relaxation: with resources and all links outside a forest priced instead of
 * enforced, the cheapest schedule is found in one pass, and its priced cost is a bound.
 */
final class Relaxation {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** Every bound is lowered by this share of the amounts in it, to stay valid after rounding. */
  static final double ROUNDING = 2e-14;

  final Goal goal;
  final Instance instance;
  final PricedRows rows;
  final Windows windows;
  Domain domain;

  /** By mode and start: the priced cost of the activity and all below it in the forest. */
  final double[] value;

  /**
   * By activity and time: the least {@link #value} if the end that its parent holds back, or a
   * root's start, is then or later.
   */
  final double[] subtree;

  /** By mode and period: the price of running then. Only the mode's window is meaningful. */
  final double[] rent;

  /** The cheapest relaxed schedule. */
  final int[] modes;

  final int[] starts;

  /** What the last bound was lowered by. */
  double margin;

  private final double[] allowedCost;

  /** The same with what each start pays in the rows of the sums, if there are any. */
  private final double[] ownCost;

  private final double[] atFinish;
  private final double[] atStart;
  private final double[] cheapest;
  private final double[] rentBefore;

  /** By mode and start, if any mode pauses. */
  private final int[] finishes;

  Relaxation(Goal goal, Domain domain, Prices prices) {
    this.goal = goal;
    this.domain = domain;
    instance = goal.instance;
    rows = new PricedRows(goal, prices);
    windows = new Windows(instance.activities);
    value = goal.newTable(instance.modes);
    rent = goal.newTable(instance.modes);
    allowedCost = goal.newTable(instance.modes);
    ownCost = rows.sums == null ? allowedCost : goal.newTable(instance.modes);
    subtree = goal.newTable(instance.activities);
    atFinish = new double[instance.span];
    atStart = new double[instance.span];
    cheapest = new double[instance.span];
    rentBefore = new double[instance.span];
    finishes = new int[instance.hasPauses ? value.length : 0];
    for (int mode = 0; instance.hasPauses && mode < instance.modes; mode++) {
      goal.checkpoint();
      for (int start = instance.firstStart[mode]; start <= instance.lastStart[mode]; start++) {
        finishes[mode * instance.span + start] = instance.finish(mode, start);
      }
    }
    modes = new int[instance.activities];
    starts = new int[instance.activities];
  }

  /** Takes a propagated domain, which must not change until the next load. */
  void load(Domain loaded, Prices prices, List<Cut> added, double idleShare) {
    domain = loaded;
    windows.load(domain);
    rows.load(domain, windows, prices, added, idleShare);
    for (int mode = 0; mode < instance.modes; mode++) {
      goal.checkpoint();
      int row = mode * instance.span;
      for (int start = domain.first(mode), last = domain.last(mode); start <= last; start++) {
        allowedCost[row + start] = domain.has(mode, start) ? goal.cost[row + start] : NONE;
      }
    }
  }

  /** The bound at these prices. It fills the tables and the relaxed schedule. */
  double evaluate(double[] prices) {

    double refund = rows.cutRows.charge(prices, rent);
    for (int account = 0; account < instance.budgets; account++) {
      refund += prices[account] * rows.budgetWeight[account] * instance.budget[account];
    }
    double amounts = 0;
    if (rows.sums != null) {
      refund += rows.sums.charge(prices, domain, allowedCost, ownCost);
      amounts = 2 * rows.sums.magnitude(prices);
    }
    double linkPrices = 0;
    for (int row = instance.sumRows, end = rows.layout.firstCutRow(); row < end; row++) {
      linkPrices += prices[row];
    }
    margin = ROUNDING * (goal.magnitude() + refund + amounts + linkPrices);
    Forest forest = rows.layout.forest;
    for (int activity = instance.activities - 1; activity >= 0; activity--) {
      goal.checkpoint();
      solveSubtree(activity, forest, prices);
    }
    return pickSchedule(forest) - refund - margin;
  }

  private void solveSubtree(int activity, Forest forest, double[] prices) {
    for (int time = windows.earliestStart[activity];
        time <= windows.latestFinish[activity];
        time++) {
      atFinish[time] = 0;
      atStart[time] = 0;
      cheapest[time] = NONE;
    }
    chargeLinks(activity, forest, prices);
    Precedence parent = forest.parent[activity];
    boolean byFinish = parent != null && parent.toFinish;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (domain.has(mode) && instance.calendar[mode].isContinuous()) {
        valueStarts(mode, rows.budgetCharge(prices, mode), byFinish ? instance.duration[mode] : 0);
      } else if (domain.has(mode)) {
        valueStartsWithPauses(mode, rows.budgetCharge(prices, mode), byFinish);
      }
    }
    int row = activity * instance.span;
    int first = windows.earliest(activity, byFinish);
    int last = windows.latest(activity, byFinish);
    double least = NONE;
    subtree[row + last + 1] = NONE;
    for (int time = last; time >= first; time--) {
      if (cheapest[time] < least) {
        least = cheapest[time];
      }
      subtree[row + time] = least;
    }
    int asked =
        parent == null ? first : parent.earliest(windows.earliest(parent.from, parent.fromFinish));
    for (int time = Math.max(0, asked); time < first; time++) {
      subtree[row + time] = least;
    }
  }

  /** Adds what an activity's children and priced links cost at each of its starts and finishes. */
  private void chargeLinks(int activity, Forest forest, double[] prices) {
    for (Precedence link : forest.children[activity]) {
      double[] totals = link.fromFinish ? atFinish : atStart;
      int row = link.to * instance.span;
      int first = windows.earliest(activity, link.fromFinish);
      int last = windows.latest(activity, link.fromFinish);
      if (link.isArc()) {
        for (int time = first; time <= last; time++) {
          totals[time] += subtree[row + time];
        }
      } else {
        for (int time = first; time <= last; time++) {
          totals[time] += subtree[row + Math.max(0, link.earliest(time))];
        }
      }
    }
    for (int link : forest.pricedFrom[activity]) {
      boolean finish = forest.priced[link].fromFinish;
      int first = windows.earliest(activity, finish);
      int last = windows.latest(activity, finish);
      rows.chargeTail(prices, link, finish ? atFinish : atStart, first, last);
    }
    for (int link : forest.pricedInto[activity]) {
      boolean finish = forest.priced[link].toFinish;
      int first = windows.earliest(activity, finish);
      int last = windows.latest(activity, finish);
      rows.refundHead(prices, link, finish ? atFinish : atStart, first, last);
    }
  }

  /** Values a mode's starts, and notes the cheapest for each time {@code lead} after the start. */
  private void valueStarts(int mode, double budgetCharge, int lead) {
    int row = mode * instance.span;
    int duration = instance.duration[mode];
    int first = domain.first(mode);
    int last = domain.last(mode);
    double charge = budgetCharge;
    for (int period = first; period < first + duration; period++) {
      charge += rent[row + period];
    }
    for (int start = first; start <= last; start++) {
      double priced = ownCost[row + start] + atStart[start] + atFinish[start + duration] + charge;
      value[row + start] = priced;
      cheapest[start + lead] = Math.min(cheapest[start + lead], priced);
      charge += rent[row + start + duration] - rent[row + start];
    }
  }

  /** There is no rent in a pause, so a mode still pays for all from its start to its finish. */
  private void valueStartsWithPauses(int mode, double budgetCharge, boolean byFinish) {
    int row = mode * instance.span;
    int first = domain.first(mode);
    double paid = 0;
    for (int time = first, end = domain.lastFinish(mode); time <= end; time++) {
      rentBefore[time] = paid;
      paid += rent[row + time];
    }
    for (int start = first, last = domain.last(mode); start <= last; start++) {
      int finish = finishes[row + start];
      double charge = budgetCharge + (rentBefore[finish] - rentBefore[start]);
      double priced = ownCost[row + start] + atStart[start] + atFinish[finish] + charge;
      value[row + start] = priced;
      int end = byFinish ? finish : start;
      cheapest[end] = Math.min(cheapest[end], priced);
    }
  }

  private double pickSchedule(Forest forest) {
    double total = 0;
    for (int activity = 0; activity < instance.activities; activity++) {
      Precedence parent = forest.parent[activity];
      boolean byFinish = parent != null && parent.toFinish;
      int row = activity * instance.span;
      int time = windows.earliest(activity, byFinish);
      if (parent == null) {
        total += subtree[row + time];
      } else {
        time =
            Math.max(
                time, parent.earliest(rows.end(parent.from, parent.fromFinish, modes, starts)));
      }
      double least = subtree[row + time];
      while (subtree[row + time + 1] == least) {
        time++;
      }
      int mode = instance.firstMode[activity] - 1;
      int start;
      do {
        mode++;
        start = byFinish ? instance.startToFinishBy(mode, time) : time;
      } while (start < 0
          || !domain.has(mode, start)
          || value[mode * instance.span + start] != least
          || (byFinish && instance.finish(mode, start) != time));
      modes[activity] = mode;
      starts[activity] = start;
    }
    return total;
  }
}
