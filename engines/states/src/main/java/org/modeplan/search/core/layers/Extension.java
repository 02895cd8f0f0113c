package org.modeplan.search.core.layers;

import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Packing;

/**
 * Makes a state's children: one more activity, in each of its modes, at the first time that it
 * fits.
 */
final class Extension {
  /** The children made so far. */
  long made;

  private final Outlook outlook;
  private final Instance instance;
  private final GroupBound bound;
  private final Meter meter;
  private final boolean fillsGaps;
  private final int budgets;
  private final int firstRunning;
  private final int modeBits;

  /** By mode, in this sweep. */
  private final int[] lastStart;

  private final Running inParent;
  private final Running inChild;

  /** What a child may spend above the least, packed. */
  private final long[] spare;

  Extension(
      Outlook outlook, CutSets layout, GroupBound bound, int end, boolean fillsGaps, Meter meter) {
    this.outlook = outlook;
    this.bound = bound;
    this.fillsGaps = fillsGaps;
    this.meter = meter;
    instance = outlook.instance;
    budgets = outlook.budgets;
    firstRunning = layout.firstRunning;
    modeBits = layout.modeBits;
    lastStart = new int[outlook.modes];
    for (int mode = 0; mode < lastStart.length; mode++) {
      int finish = end - outlook.tail[instance.activityOf[mode]];
      lastStart[mode] = Math.min(instance.lastStart[mode], instance.startToFinishBy(mode, finish));
    }
    inParent = new Running(outlook, layout, meter);
    inChild = new Running(outlook, layout, meter);
    spare = new long[outlook.extras.words];
  }

  /** Adds the state in which nothing has started, unless it has no completion. */
  void addRoot(Group root, int begin, CutSets out) {
    int record = out.open(firstRunning);
    out.records[record + CutSets.CLOCK] = begin;
    out.records[record + CutSets.LENGTH] = firstRunning;
    boolean isSolvent = true;
    for (int budget = 0; budget < budgets; budget++) {
      isSolvent &= instance.budget[budget] >= root.leastSpend[budget];
      out.records[record + CutSets.LEFT + budget] =
          (int) Math.min(instance.budget[budget], root.mostSpend[budget]);
    }
    if (isSolvent && settle(out.records, record, root)) {
      out.close(0, 0);
    }
  }

  /** Adds the children of one state that start an activity, and so belong to a group. */
  void extend(CutSets layer, int state, int activity, Group group, CutSets out) {
    int[] parent = layer.records;
    int record = layer.at[state];
    int length = parent[record + CutSets.LENGTH];
    int gap = parent[record + CutSets.GAP];
    inParent.load(parent, record);
    int ready = inParent.ready(activity);
    if (ready >= gap) {
      return;
    }
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      int start = inParent.firstStart(mode, ready);
      if (start >= gap || start > lastStart[mode]) {
        continue;
      }
      int child = out.open(length + 1 + outlook.timedLags[activity].length);
      int[] records = out.records;
      if (!spend(parent, record, mode, group, records, child)) {
        continue;
      }
      made++;
      meter.charge(100);
      int next = child + firstRunning;
      for (int at = record + firstRunning; at < record + length; at++) {
        records[next] = parent[at];
        next += parent[at] >> modeBits > start ? 1 : 0;
      }
      records[child + CutSets.LENGTH] = next - child;
      records[child + CutSets.CLOCK] = start;
      int finish = instance.finish(mode, start);
      insert(records, child, mode, finish);
      for (Precedence lag : outlook.timedLags[activity]) {
        int time = Math.min(instance.horizon + 1, lag.earliest(lag.fromFinish ? finish : start));
        insert(records, child, outlook.modes + lag.to, time);
      }
      // Settling takes longer than the bounds, and they are stronger if it moves the clock.
      if (bound.passes(records, child)
          && settle(records, child, group)
          && (records[child + CutSets.CLOCK] == start || bound.passes(records, child))) {
        out.close(state, start << modeBits | mode);
      }
    }
  }

  /** Adds a mode or a timer to what is running, unless it is over at once. */
  private void insert(int[] records, int record, int running, int finish) {
    if (finish > records[record + CutSets.CLOCK]) {
      int entry = finish << modeBits | running;
      int at = record + records[record + CutSets.LENGTH]++;
      for (; at > record + firstRunning && records[at - 1] > entry; at--) {
        records[at] = records[at - 1];
      }
      records[at] = entry;
    }
  }

  /** More than the rest could spend is as good as that much, and so lets states dominate. */
  private boolean spend(int[] parent, int record, int mode, Group group, int[] records, int child) {
    for (int budget = 0; budget < budgets; budget++) {
      int left = parent[record + CutSets.LEFT + budget] - instance.spend(mode, budget);
      if (left < group.leastSpend[budget]) {
        return false;
      }
      records[child + CutSets.LEFT + budget] = (int) Math.min(left, group.mostSpend[budget]);
    }
    return true;
  }

  /**
   * Moves the clock to the first time at which anything can start, and finds the gap: the first
   * time by which some activity could be done, in a mode that leaves the others enough to spend.
   * Returns false if an activity can no longer finish in time.
   */
  private boolean settle(int[] records, int record, Group group) {
    int running = record + firstRunning;
    int count = records[record + CutSets.LENGTH] - firstRunning;
    inChild.load(records, record);
    Packing extras = outlook.extras;
    System.arraycopy(extras.guards, 0, spare, 0, spare.length);
    boolean isRich = true;
    for (int budget = 0; budget < budgets; budget++) {
      int left = records[record + CutSets.LEFT + budget];
      int above = (int) Math.min(outlook.mostExtra[budget], left - group.leastSpend[budget]);
      spare[extras.wordOf(budget)] |= extras.pack(above, budget);
      isRich &= left >= group.mostSpend[budget];
    }
    int first = group.eligible.length == 0 ? records[record + CutSets.CLOCK] : Integer.MAX_VALUE;
    int gap = Integer.MAX_VALUE;
    for (int activity : group.eligible) {
      int ready = inChild.ready(activity);
      int soonest = Integer.MAX_VALUE;
      int slowestThrifty = 0;
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        if (!extras.fits(spare, 0, mode)) {
          continue;
        }
        int start = inChild.firstStart(mode, ready);
        int done = Integer.MAX_VALUE;
        if (start <= lastStart[mode]) {
          // Others may start together with a milestone.
          done = Math.max(start + 1, instance.finish(mode, start));
          first = Math.min(first, start);
          soonest = Math.min(soonest, done);
        }
        slowestThrifty = Math.max(slowestThrifty, outlook.isThrifty[mode] ? done : 0);
      }
      if (soonest == Integer.MAX_VALUE) {
        return false;
      }
      gap = Math.min(gap, isRich ? soonest : slowestThrifty);
    }
    meter.charge(12L * group.eligible.length);
    records[record + CutSets.GAP] = fillsGaps ? gap : Integer.MAX_VALUE;
    records[record + CutSets.CLOCK] = first;
    int over = 0;
    while (over < count && records[running + over] >> modeBits <= first) {
      over++;
    }
    for (int place = over; over > 0 && place < count; place++) {
      records[running + place - over] = records[running + place];
    }
    records[record + CutSets.LENGTH] -= over;
    return true;
  }
}
