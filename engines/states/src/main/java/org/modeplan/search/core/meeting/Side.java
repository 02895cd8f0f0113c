package org.modeplan.search.core.meeting;

import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Mirror;

/**
 * One direction's states, with the tables that value its cut-sets against the other direction.
 *
 * <p>A <i>cut-set</i> cuts a schedule at a time into what has finished, what runs and what is still
 * to start. Each direction has an estimate there, which only rises as it goes. A schedule's cost,
 * plus the own estimate, less the other's, is its <i>potential</i>. What is still to start cancels
 * out of that, so a state knows its potential. It only rises too, and the potentials of the two
 * directions at one cut-set add up to twice the cost. Costs here include the worth of the budgets
 * that are spent, less that of all there is, which only lowers them.
 */
final class Side {
  final Mirror mirror;
  final StateSpace space;
  final Instance instance;
  final StateSpace opposite;

  /** The activities that both directions have: all but the image's sink. */
  final int shared;

  /** By mode and finish, and by mode and time: the parts of a running mode in the potential. */
  final double[] atFinish;

  final double[] atTime;

  /**
   * By mode and finish: its cost above the least of its activity. A milestone at the very time of a
   * cut-set may be counted by neither direction, and so it is counted at that least.
   */
  final double[] excess;

  /** The activities' least costs together, less the worth of all budgets. */
  final double floor;

  /** The worth of what is spare when every activity spends its least. */
  final double spareWorth;

  /** By activity: what scheduling it adds to the potential, and to the excess, beyond its state. */
  final double[] potentialShift;

  final double[] excessShift;

  /** The parts of a cut-set's hash, which both directions make in the original's terms. */
  final long[] activityHash;

  final long[] runningHash;
  final long[] timeHash;

  /** Both spaces must be loaded with the same prices for budgets. */
  Side(Mirror mirror, StateSpace space, StateSpace opposite) {
    this.mirror = mirror;
    this.space = space;
    this.opposite = opposite;
    instance = space.instance;
    shared = mirror.original.activities;
    atFinish = space.goal.newTable(instance.modes);
    atTime = space.goal.newTable(instance.modes);
    excess = space.goal.newTable(instance.modes);
    runningHash = new long[excess.length];
    potentialShift = new double[shared];
    excessShift = new double[shared];
    activityHash = new long[shared];
    timeHash = new long[instance.span];
    for (int time = 0; time <= instance.horizon; time++) {
      timeHash[time] = hash(-1, instance.isImage() ? mirror.time(time) : time);
    }
    double budgets = 0;
    for (int account = 0; account < instance.budgets; account++) {
      budgets += space.costToGo.unitPrice[account] * instance.budget[account];
    }
    double spare = budgets;
    double allLeast = 0;
    for (int activity = 0; activity < shared; activity++) {
      space.goal.checkpoint();
      int twin = mirror.activity(activity);
      double spending = space.costToGo.leastSpending[activity];
      double least = instance.isImage() ? leastCost(opposite, twin) : leastCost(space, activity);
      spare -= spending;
      allLeast += least;
      potentialShift[activity] = spending - opposite.costToGo.leastSpending[twin];
      excessShift[activity] = spending - least;
      // A milestone's side of a cut-set is not always known, so it is left out of the hash.
      activityHash[activity] =
          instance.shortest[activity] == 0 ? 0 : hash(-2, instance.isImage() ? twin : activity);
      for (int mode : space.modesOf[activity]) {
        loadMode(mode, least);
      }
    }
    spareWorth = spare;
    floor = allLeast - budgets;
  }

  private void loadMode(int mode, double least) {
    int span = instance.span;
    int activity = instance.activityOf[mode];
    int twin = mirror.activity(activity);
    double[] hold = space.costToGo.hold;
    CostToGo other = opposite.costToGo;
    int row = mode * span;
    int otherRow = mirror.mode(mode) * span;
    for (int start = space.domain.first(mode);
        start != Domain.NEVER;
        start = space.domain.next(mode, start + 1)) {
      int finish = instance.finish(mode, start);
      double cost = pricedCost(space, mode, start);
      excess[row + finish] = cost - least;
      atFinish[row + finish] =
          hold[row + finish]
              - cost
              + other.leastSpending[twin]
              - other.hold[otherRow + mirror.time(start)];
      // In the image what runs is scheduled, so it is not in the rest that stands for the set.
      runningHash[row + finish] =
          instance.isImage()
              ? hash(mirror.mode(mode), mirror.time(finish)) + activityHash[activity]
              : hash(mode, start);
    }
    for (int time = space.domain.first(mode), end = space.domain.lastFinish(mode);
        time <= end;
        time++) {
      int mirrored = mirror.time(time);
      atTime[row + time] =
          other.hold[otherRow + mirrored]
              - other.baseChange[twin * span + mirrored]
              - hold[row + time];
    }
  }

  private static double leastCost(StateSpace space, int activity) {
    double least = Double.POSITIVE_INFINITY;
    for (int mode : space.modesOf[activity]) {
      for (int start = space.domain.first(mode);
          start != Domain.NEVER;
          start = space.domain.next(mode, start + 1)) {
        least = Math.min(least, pricedCost(space, mode, start));
      }
    }
    return least;
  }

  private static double pricedCost(StateSpace space, int mode, int start) {
    Instance instance = space.instance;
    double cost = space.goal.cost[mode * instance.span + start];
    for (int account = 0; account < instance.budgets; account++) {
      cost += space.costToGo.unitPrice[account] * instance.spend(mode, account);
    }
    return cost;
  }

  private static long hash(int kind, int number) {
    long mixed = (((long) kind << Integer.SIZE) + number + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
