package org.modeplan.search.local.construct;

import java.util.Arrays;
import org.modeplan.network.Precedence;

/**
 * Lets serial generation obey lags in any list, by the unscheduling step of Franck, Neumann and
 * Schwindt. When an activity lands too late for one that is placed, that one is held back as far as
 * the lag needs, and the list is packed again from there.
 */
final class Unscheduling extends Component {
  /** After this many tries in a row, an activity is only chasing the one that it holds back. */
  private static final int TRIES = 4;

  // The placements that one pass may take back, for each activity: without repairs, and with.
  private static final int PATIENCE = 8;
  private static final int PATIENCE_WITH_REPAIRS = 150;

  private final WorkingSchedule schedule;
  private final Budgets budgets;
  private final int[] order;
  private final int[] position;
  private final int[] heldStart;
  private final int[] heldFinish;
  private final int[] tries;
  private boolean mayRepair;
  private long patience;

  Unscheduling(Context context, WorkingSchedule schedule, Budgets budgets, int[] order) {
    super(context);
    this.schedule = schedule;
    this.budgets = budgets;
    this.order = order;
    position = new int[order.length];
    heldStart = new int[order.length];
    heldFinish = new int[order.length];
    tries = new int[order.length];
  }

  /** Begins a pass, which may or may not change modes and the list where it is stuck. */
  void begin(boolean repairs) {
    mayRepair = repairs;
    patience = (repairs ? PATIENCE_WITH_REPAIRS : PATIENCE) * (order.length + 4L);
    Arrays.fill(heldStart, 0);
    Arrays.fill(heldFinish, 0);
    Arrays.fill(tries, 0);
  }

  /** The first start from {@code from} on that the lags into an activity allow. */
  int ready(int activity, int mode, int from) {
    int ready = Math.max(from, heldStart[activity]);
    if (heldFinish[activity] > 0) {
      ready = Math.max(ready, instance.startToFinishFrom(mode, heldFinish[activity]));
    }
    return schedule.afterLags(activity, mode, ready);
  }

  /** How many entries of the list can stay, now that entry {@code last} is in; -1 to give up. */
  int check(int last) {
    int activity = order[last];
    position[activity] = last;
    int kept = last + 1;
    for (Precedence lag : instance.lagsFrom[activity]) {
      if (schedule.breaks(lag)) {
        int[] held = lag.toFinish ? heldFinish : heldStart;
        int time = lag.fromFinish ? schedule.finishes[activity] : schedule.starts[activity];
        held[lag.to] = Math.max(held[lag.to], lag.earliest(time));
        kept = Math.min(kept, position[lag.to]);
      }
    }
    meter.charge(6 + 6L * instance.lagsFrom[activity].length);
    tries[activity] = kept > last ? 0 : tries[activity] + 1;
    patience -= last + 1 - kept;
    return patience < 0 || (!mayRepair && tries[activity] > 2 * TRIES) ? -1 : kept;
  }

  /** Takes out the entries from {@code first} to {@code last}. */
  void rewind(int first, int last) {
    boolean isStuck = mayRepair && tries[order[last]] >= TRIES;
    int culprit = isStuck ? culprit(first, last) : -1;
    for (int i = last; i >= first; i--) {
      schedule.takeOut(order[i]);
      if (isStuck) {
        heldStart[order[i]] = 0;
        heldFinish[order[i]] = 0;
        tries[order[i]] = 0;
      }
    }
    if (isStuck && !(instance.modeCount(culprit) > 1 && random.percent(50) && remode(culprit))) {
      advance(position[culprit], first);
    }
  }

  /** One of the two ends of the broken lag, or an activity that leads up to the late one. */
  private int culprit(int first, int last) {
    if (random.percent(20)) {
      return order[first];
    }
    int culprit = order[last];
    while (landscape.before[culprit].length > 0 && random.percent(60)) {
      int before = random.pick(landscape.before[culprit]);
      culprit = !schedule.isOut[before] && position[before] >= first ? before : culprit;
    }
    return culprit;
  }

  /** Draws another mode, if need be with one for an activity that is out to pay for it. */
  private boolean remode(int activity) {
    int[] modes = schedule.modes;
    int given = modes[activity];
    budgets.change(modes, activity, landscape.otherMode(given, random));
    int relief = budgets.areMet() ? -1 : budgets.relief(modes, activity);
    if (relief >= 0) {
      int other = instance.activityOf[relief];
      if (schedule.isOut[other] && budgets.excessAfter(modes[other], relief) == 0) {
        budgets.change(modes, other, relief);
      }
    }
    if (!budgets.areMet()) {
      budgets.change(modes, activity, given);
    }
    return modes[activity] != given;
  }

  /** Moves an entry forward in the list, no further than {@code first} or a predecessor. */
  private void advance(int from, int first) {
    int activity = order[from];
    int lowest = first;
    for (int before : instance.predecessors[activity]) {
      lowest = Math.max(lowest, position[before] + 1);
    }
    int to = random.percent(50) ? lowest : random.between(lowest, from);
    System.arraycopy(order, to, order, to + 1, from - to);
    order[to] = activity;
  }
}
