package org.modeplan.search.local.construct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.kernel.Profile;

/**
 * The serial schedule generation scheme, with forward-backward improvement. It packs a list of
 * activities as tightly as it goes: from the start, or for a plain network from the end, in
 * mirrored time.
 *
 * <p>Each mode has a head, the time that must pass before it, and a tail, the time that must remain
 * between its finish and the target. A schedule's span is its greatest finish plus tail, and it
 * meets the target and all windows just when its span does not exceed the target. Mirroring swaps
 * heads with tails and keeps the span.
 *
 * <p>An activity for which a {@link Supply} has too little waits in the list, and the next that can
 * start goes ahead of it.
 */
public final class SerialGeneration extends Component {
  /** The span of a schedule that was given up. Twice this still fits an int. */
  public static final int ABANDONED = 1 << 29;

  /** Gaps older than this many activities are left unfilled, which keeps the time linear. */
  private static final int LOOK_BACK = 1024;

  /** Rates a mode at the first start where it fits. */
  public interface ModeRule {
    double cost(int mode, int start);
  }

  /** What was packed last; in mirrored time if {@link #backward}. */
  public final WorkingSchedule schedule;

  public final Budgets budgets;
  public final int[] modes;
  public final int[] order;
  public boolean backward;
  public int span = ABANDONED;

  /** The periods by which the activities together, with their tails, pass the target. */
  public long overrun;

  private final Vacancies profile;
  private final @Nullable Unscheduling unscheduling;
  private final int[] finishes;
  private final int[] tail;
  private final int[] keys;
  private int target;
  private @Nullable ModeRule rule;
  private boolean isSparing;

  public SerialGeneration(Context context) {
    super(context);
    schedule = new WorkingSchedule(context);
    profile = schedule.profile;
    modes = schedule.modes;
    finishes = schedule.finishes;
    budgets = new Budgets(context);
    order = new int[size];
    tail = new int[landscape.modes];
    keys = new int[size];
    unscheduling = instance.hasLags ? new Unscheduling(context, schedule, budgets, order) : null;
    aimAt(instance.horizon);
  }

  public int target() {
    return target;
  }

  /** The latest finish of a mode that can meet the target. */
  public int due(int mode) {
    return target - tail[mode];
  }

  /** Sets the time to finish by. */
  public void aimAt(int time) {
    target = time;
    landscape.latestFinishes(time, tail);
    for (int mode = 0; mode < tail.length; mode++) {
      tail[mode] = time - tail[mode];
    }
    meter.charge(5L * tail.length);
  }

  /**
   * Lists the activities with the longest path ahead first; noise stretches durations by chance.
   */
  public void orderByUrgency(boolean fromEnd, double noise) {
    backward = fromEnd && landscape.isPlain;
    int[][] following = backward ? landscape.before : landscape.after;
    int longest = 0;
    for (int i = 0; i < size; i++) {
      int activity = backward ? i : size - 1 - i;
      int mode = modes[activity];
      double length = instance.duration[mode] * (1 + noise * random.fraction());
      long ahead = (backward ? instance.firstStart[mode] : tail[mode]) + (long) length;
      for (int next : following[activity]) {
        // How far a lag holds its ends apart is in the tails already.
        ahead = Math.max(ahead, keys[next] + (instance.hasLags ? 0 : (long) length));
      }
      keys[activity] = (int) Math.min(ABANDONED, ahead);
      longest = Math.max(longest, keys[activity]);
    }
    for (int activity = 0; activity < size; activity++) {
      keys[activity] = longest - keys[activity];
    }
    meter.charge(15L * size);
    context.sort(keys, backward, order);
  }

  /** Lists the activities by these times, but never ahead of a predecessor. */
  public void orderBy(int[] times) {
    backward = false;
    for (int activity = 0; activity < size; activity++) {
      int key = Math.max(0, times[activity]);
      for (int before : instance.predecessors[activity]) {
        key = Math.max(key, keys[before]);
      }
      keys[activity] = key;
    }
    context.sort(keys, false, order);
  }

  /** Takes over a plan's modes and order, and packs them no later than the plan does. */
  public void adopt(Plan plan) {
    schedule.load(plan.modes(), plan.starts());
    budgets.load(modes);
    packFromSchedule(0);
  }

  /** Writes the packed schedule's activities in the order in which one direction meets them. */
  public void list(boolean fromEnd, int[] list) {
    for (int activity = 0; activity < size; activity++) {
      keys[activity] = fromEnd == backward ? schedule.starts[activity] : span - finishes[activity];
    }
    context.sort(keys, fromEnd, list);
  }

  /**
   * Packs the schedule against its other end, or if it cannot be mirrored, against its end and then
   * its start again. Without changes of mode it gets no longer.
   */
  public void justify(int switchPercent) {
    if (span == ABANDONED) {
      return;
    }
    list(!backward, order);
    if (landscape.isPlain) {
      backward = !backward;
      pack(switchPercent);
      return;
    }
    for (int i = 0; i < size && !meter.isOver(); i++) {
      schedule.delay(order[i], ABANDONED, span - tail[modes[order[i]]]);
    }
    packFromSchedule(switchPercent);
  }

  /** Packs in the order of the starts. Where lags defeat that, the schedule stays as it is. */
  private void packFromSchedule(int switchPercent) {
    orderBy(schedule.starts);
    int[] givenModes = modes.clone();
    int[] givenStarts = schedule.starts.clone();
    pack(switchPercent, 0, Long.MAX_VALUE, false);
    if (span == ABANDONED) {
      schedule.load(givenModes, givenStarts);
      budgets.load(modes);
      repack(size, Long.MAX_VALUE);
    }
  }

  /**
   * Packs {@link #order}. The given share of the activities take another mode if it finishes sooner
   * and the {@link #budgets}, which must be loaded, allow it. Lags may change modes and order too.
   */
  public void pack(int switchPercent) {
    pack(switchPercent, 0, Long.MAX_VALUE, true);
  }

  /** As {@link #pack(int)}, but each activity takes the mode that a rule rates lowest. */
  public void pack(ModeRule modeRule) {
    rule = modeRule;
    pack(100);
    rule = null;
  }

  /** Whether the order of a list can decide if it can be packed at all. */
  public boolean hasSupplies() {
    return profile.hasSupplies();
  }

  /**
   * As {@link #pack(int)}, but what drains the supplies least goes first, to leave others enough.
   */
  public void packSparingly() {
    isSparing = true;
    pack(0);
    isSparing = false;
  }

  /**
   * Packs a list as it stands, whose first {@code known} entries keep their starts, unless it
   * overruns by more than {@code mostOverrun}.
   */
  public boolean repack(int known, double mostOverrun) {
    pack(0, known, (long) Math.floor(mostOverrun), false);
    return span < ABANDONED;
  }

  private void pack(int switchPercent, int given, long mostOverrun, boolean mayRepair) {
    int[] tails = backward ? instance.firstStart : tail;
    profile.clear();
    boolean mayWait = profile.hasSupplies();
    if (unscheduling != null || mayWait) {
      Arrays.fill(schedule.isOut, true);
    }
    if (unscheduling != null) {
      unscheduling.begin(mayRepair);
    }
    span = ABANDONED;
    overrun = 0;
    int known = given;
    int floor = 0;
    int nextFloor = ABANDONED;
    int floorAt = LOOK_BACK;
    for (int next = 0; next < size; ) {
      if (mayWait && next >= known) {
        bringForward(next);
      }
      int activity = order[next];
      int start =
          next < known
              ? schedule.starts[activity]
              : place(activity, floor, switchPercent, mayRepair);
      if (start == Profile.NONE || meter.isOver()) {
        return;
      }
      schedule.put(activity, start);
      overrun += Math.max(0, finishes[activity] + tails[modes[activity]] - target);
      nextFloor = Math.min(nextFloor, start);
      int kept = unscheduling == null ? next + 1 : unscheduling.check(next);
      if (kept < 0 || overrun > mostOverrun) {
        return;
      }
      if (kept <= next && unscheduling != null) {
        for (int i = kept; i <= next; i++) {
          overrun -= Math.max(0, finishes[order[i]] + tails[modes[order[i]]] - target);
          floor = Math.min(floor, schedule.starts[order[i]]);
        }
        unscheduling.rewind(kept, next);
        known = Math.min(known, kept);
      }
      next = kept;
      if (next == floorAt) {
        floor = nextFloor;
        nextFloor = ABANDONED;
        floorAt += LOOK_BACK;
      }
    }
    int longest = 0;
    for (int activity = 0; activity < size; activity++) {
      longest = Math.max(longest, finishes[activity] + tails[modes[activity]]);
    }
    span = Math.min(longest, ABANDONED);
  }

  /** Moves the first entry that need not wait to a place in the list, if there is any. */
  private void bringForward(int place) {
    double enough = isSparing ? 0 : Double.MAX_VALUE;
    double least = profile.drain(modes[order[place]]);
    int chosen = place;
    for (int later = place + 1; later < size && least > enough; later++) {
      double drain = isEligible(order[later]) ? profile.drain(modes[order[later]]) : least;
      if (drain < least) {
        least = drain;
        chosen = later;
      }
      meter.charge(5);
    }
    int activity = order[chosen];
    System.arraycopy(order, place, order, place + 1, chosen - place);
    order[place] = activity;
  }

  private boolean isEligible(int activity) {
    for (int before : landscape.before[activity]) {
      if (schedule.isOut[before]) {
        return false;
      }
    }
    return true;
  }

  private int place(int activity, int floor, int switchPercent, boolean mayRepair) {
    int[] preceding = backward ? landscape.successors[activity] : instance.predecessors[activity];
    int ready = floor > 0 && instance.packing.holdsAny(modes[activity]) ? floor : 0;
    for (int before : preceding) {
      ready = Math.max(ready, finishes[before]);
    }
    meter.charge(12 + preceding.length);
    int start = earliest(activity, modes[activity], ready, ABANDONED);
    if (start == Profile.NONE ? !mayRepair : switchPercent == 0 || !random.percent(switchPercent)) {
      return start;
    }
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      int given = modes[activity];
      boolean isRival = start != Profile.NONE;
      int latest =
          isRival && rule == null
              ? instance.startToFinishBy(mode, instance.finish(given, start) - 1)
              : ABANDONED;
      if (mode != given && latest >= ready && budgets.excessAfter(given, mode) == 0) {
        int fit = earliest(activity, mode, ready, latest);
        if (fit != Profile.NONE
            && (!isRival || rule == null || rule.cost(mode, fit) < rule.cost(given, start))) {
          budgets.change(modes, activity, mode);
          start = fit;
        }
      }
    }
    return start;
  }

  private int earliest(int activity, int mode, int ready, int latest) {
    int from = Math.max(ready, backward ? tail[mode] : instance.firstStart[mode]);
    return profile.earliest(
        mode, unscheduling == null ? from : unscheduling.ready(activity, mode, from), latest);
  }

  /** Offers the packed schedule, aims one period before it, and returns its last finish. */
  public int offerAndAimSooner() {
    int lastFinish = 0;
    for (int activity = 0; activity < size; activity++) {
      keys[activity] = backward ? span - finishes[activity] : schedule.starts[activity];
      lastFinish = Math.max(lastFinish, instance.finish(modes[activity], keys[activity]));
    }
    context.offer(modes, keys);
    aimAt(lastFinish - 1);
    return lastFinish;
  }
}
