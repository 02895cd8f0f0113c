package org.modeplan.search.core.state;

import org.modeplan.search.core.domain.Instance;
import org.modeplan.search.core.domain.Packing;

/** One state, unpacked for work. It is reused, so looking at a state allocates nothing. */
final class Outlook {
  private final Space space;
  private final Instance instance;
  private final Packing packing;
  int time;
  double cost;
  double estimate;
  final int[] spare;

  /** The running activities are entries {@code from} to {@code count - 1}, by finish. */
  int from;

  int count;
  final int[] finish;
  final int[] mode;

  /** Entry k: what is free once the running activities before entry k have finished. */
  final long[] free;

  /** By activity: the last finish of its running predecessors, or 0. */
  final int[] ready;

  /** By activity: its finish if it is running, or 0. */
  final int[] finishOf;

  Outlook(Space space) {
    this.space = space;
    instance = space.instance;
    packing = instance.packing;
    spare = new int[instance.budgets];
    finish = new int[instance.activities];
    mode = new int[instance.activities];
    free = new long[(instance.activities + 1) * packing.words];
    ready = new int[instance.activities];
    finishOf = new int[instance.activities];
  }

  void load(State state) {
    clear();
    int[] data = state.data;
    time = state.time;
    cost = state.cost;
    estimate = state.estimate;
    for (int account = 0; account < spare.length; account++) {
      spare[account] = data[account];
    }
    for (int i = spare.length; i < data.length; i += 2) {
      append(data[i], data[i + 1]);
    }
    index();
  }

  /** Loads the state that one more mode makes; the rest may start from {@code notBefore} on. */
  void loadChild(State parent, ScheduledSet set, int added, int start, int notBefore) {
    clear();
    int[] data = parent.data;
    time = notBefore;
    cost = parent.cost + space.goal.cost[added * instance.span + start];
    int[] extra = space.spending.extra;
    for (int account = 0; account < spare.length; account++) {
      // More than the rest can spend is worth nothing, and without it more states compare equal.
      spare[account] =
          (int)
              Math.min(set.usable[account], data[account] - extra[added * spare.length + account]);
    }
    int addedFinish = start + instance.duration[added];
    int i = spare.length;
    for (; i < data.length && data[i] <= addedFinish; i += 2) {
      append(data[i], data[i + 1]);
    }
    append(addedFinish, added);
    for (; i < data.length; i += 2) {
      append(data[i], data[i + 1]);
    }
    index();
  }

  State toState(State parent, ScheduledSet set, int added, int start) {
    int[] data = new int[spare.length + 2 * (count - from)];
    int next = 0;
    for (; next < spare.length; next++) {
      data[next] = spare[next];
    }
    for (int i = from; i < count; i++) {
      data[next++] = finish[i];
      data[next++] = mode[i];
    }
    return new State(parent, added, start, set, time, cost, estimate, data);
  }

  void advanceTo(int later) {
    time = later;
    while (from < count && finish[from] <= later) {
      from++;
    }
  }

  /** Whether each budget on its own can pay for a mode. */
  boolean affords(int candidate) {
    int[] extra = space.spending.extra;
    int shortfall = 0;
    for (int account = 0; account < spare.length; account++) {
      shortfall |= spare[account] - extra[candidate * spare.length + account];
    }
    return shortfall >= 0;
  }

  /** The first time from {@code earliest} at which a mode fits. Use only falls, so it fits on. */
  int fitsFrom(int candidate, int earliest) {
    int step = from;
    while (!packing.fits(free, step, candidate)) {
      step++;
    }
    return step == from ? earliest : Math.max(earliest, finish[step - 1]);
  }

  /** The part of the estimate that does not depend on time. */
  double settledCost() {
    double settled = cost;
    double[] unitPrice = space.estimates.unitPrice;
    for (int account = 0; account < spare.length; account++) {
      settled -= unitPrice[account] * spare[account];
    }
    return settled;
  }

  /** The rest of the estimate, if nothing starts before {@code until}. It grows with the wait. */
  double costFrom(ScheduledSet set, int until) {
    double[] hold = space.estimates.hold;
    double total = set.base[until];
    for (int i = count - 1; i >= from && finish[i] > until; i--) {
      int row = mode[i] * instance.span;
      total += hold[row + finish[i]] - hold[row + until];
    }
    return total;
  }

  private void append(int ends, int running) {
    if (ends > time) {
      finish[count] = ends;
      mode[count++] = running;
    }
  }

  private void index() {
    packing.fill(free, count);
    for (int i = count - 1; i >= 0; i--) {
      packing.take(free, i + 1, i, mode[i]);
    }
    for (int i = 0; i < count; i++) {
      int activity = instance.activityOf[mode[i]];
      finishOf[activity] = finish[i];
      for (int after : instance.successors[activity]) {
        ready[after] = finish[i];
      }
    }
  }

  private void clear() {
    for (int i = 0; i < count; i++) {
      int activity = instance.activityOf[mode[i]];
      finishOf[activity] = 0;
      for (int after : instance.successors[activity]) {
        ready[after] = 0;
      }
    }
    from = 0;
    count = 0;
  }
}
