package org.modeplan.search.core.state;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Packing;
import org.modeplan.search.kernel.Profile;

/** One state, unpacked for work. It is reused, so looking at a state allocates nothing. */
public final class PartialSchedule {
  private static final int NO_CHILD = -1;

  private final StateSpace space;
  private final Instance instance;
  private final Packing packing;
  private final boolean isPlain;
  private final boolean hasLags;
  public final OpenLags lags;

  /** What the running activities leave free, if that may fall as time passes; else null. */
  private final @Nullable Profile profile;

  /** The modes and starts that are in the profile, in pairs. */
  private final int[] held;

  private int heldCount;

  public int time;
  public double cost;
  public double estimate;
  public final int[] spare;

  /** By row of the sums; see {@link Headroom}. */
  public final double[] room;

  /** The running activities are entries {@code from} to {@code count - 1}, by finish. */
  public int from;

  public int count;
  public final int[] finish;
  public final int[] mode;

  /** Entry k: what is free once the running activities before entry k have finished. */
  public final long[] free;

  /** The time at which each entry of {@link #free} begins. */
  private final int[] freeFrom;

  /** Whether the last two loads were children with the same time, budgets and running modes. */
  public boolean isUnchanged;

  /** Times in these two count from {@link #origin}, so moving that on clears them. */
  private final long[] ready;

  private final long[] finishOf;
  private long origin;
  private int loadedTime = NO_CHILD;

  /** The bits in which the present load has differed from the last. */
  private int changes;

  private long sparePair;

  public PartialSchedule(StateSpace space) {
    this.space = space;
    instance = space.instance;
    packing = instance.packing;
    isPlain = instance.isPlain();
    hasLags = instance.lags.length > 0;
    lags = new OpenLags(space);
    Meter meter = new Meter(space.goal.search);
    if (!instance.hasPauses && instance.capacitySteps.count == 1) {
      profile = null;
    } else if (Profile.periodBytes(instance, instance.span) > 0) {
      profile = Profile.byPeriod(instance, instance.span, meter);
    } else {
      profile = Profile.byStep(instance, instance.span, meter);
    }
    held = new int[2 * instance.activities];
    spare = new int[instance.budgets];
    room = new double[instance.sumRows - instance.budgets];
    finish = new int[instance.activities];
    mode = new int[instance.activities];
    free = new long[(instance.activities + Packing.LEAST_ENTRIES) * packing.words];
    freeFrom = new int[instance.activities + 1];
    ready = new long[instance.activities];
    finishOf = new long[instance.activities];
  }

  public void load(State state) {
    from = 0;
    count = 0;
    int[] data = state.data;
    time = state.time;
    loadedTime = NO_CHILD;
    isUnchanged = false;
    cost = state.cost;
    estimate = state.estimate;
    for (int account = 0; account < spare.length; account++) {
      spare[account] = data[account];
    }
    for (int i = spare.length; i < data.length; i += 2) {
      append(data[i], data[i + 1]);
    }
    index();
    if (hasLags) {
      lags.load(state);
    }
    if (room.length > 0) {
      System.arraycopy(state.room, 0, room, 0, room.length);
    }
  }

  /** Loads the state that one more mode makes; the rest may start from {@code notBefore} on. */
  public void loadChild(State parent, ScheduledSet set, int added, int start, int notBefore) {
    int earlierCount = count;
    changes = loadedTime ^ notBefore;
    from = 0;
    count = 0;
    int[] data = parent.data;
    loadedTime = notBefore;
    time = notBefore;
    cost = parent.cost + space.goal.cost[added * instance.span + start];
    int[] extra = space.spending.extra;
    for (int account = 0; account < spare.length; account++) {
      // More than the rest can spend is worth nothing, and without it more states compare equal.
      int left =
          (int)
              Math.min(set.usable[account], data[account] - extra[added * spare.length + account]);
      changes |= spare[account] ^ left;
      spare[account] = left;
    }
    int addedFinish = instance.finish(added, start);
    int i = spare.length;
    for (; i < data.length && rank(data[i], data[i + 1]) < rank(addedFinish, added); i += 2) {
      append(data[i], data[i + 1]);
    }
    append(addedFinish, added);
    for (; i < data.length; i += 2) {
      append(data[i], data[i + 1]);
    }
    isUnchanged = changes == 0 && count == earlierCount;
    if (!isUnchanged) {
      index();
    }
    if (hasLags) {
      isUnchanged &= lags.loadChild(parent, set, added, start, notBefore);
    }
    if (space.headroom != null) {
      isUnchanged &= space.headroom.take(parent.room, set, added, start, room);
    }
  }

  /** The last finish of the activity's running predecessors, or else 0. */
  public int ready(int activity) {
    return (int) Math.max(0, ready[activity] - origin);
  }

  /** Past this time, some unscheduled activity can no longer start. */
  public int latestTime(ScheduledSet set) {
    return hasLags ? Math.min(set.latestTime, lags.latestTime()) : set.latestTime;
  }

  /** Whether the estimate holds an eligible activity's subtree as a part of its parent's. */
  public boolean isBelowUnscheduled(int activity) {
    Precedence parent = hasLags ? space.costToGo.parent[activity] : null;
    return parent != null && !lags.isScheduled(parent.from);
  }

  /**
   * What {@link #costFrom} counts for an eligible activity that is not below an unscheduled one.
   */
  public double subtreeFrom(int activity, int until) {
    // A root is its own parent, and as it is not running it holds nothing up.
    int parent = space.costToGo.arcParent[activity];
    long heldUntil =
        parent >= 0
            ? finishOf[parent] - origin
            : lags.limit(requireNonNull(space.costToGo.parent[activity]));
    return space.costToGo.subtree[activity * instance.span + (int) Math.max(until, heldUntil)];
  }

  /** What a mode at a start adds to {@link #costFrom} that start. */
  public double surcharge(int candidate, int start) {
    int activity = instance.activityOf[candidate];
    Precedence parent = space.costToGo.parent[activity];
    int end = parent != null && parent.toFinish ? instance.finish(candidate, start) : start;
    return space.costToGo.value[candidate * instance.span + start]
        - (isBelowUnscheduled(activity)
            ? space.costToGo.subtree[activity * instance.span + end]
            : subtreeFrom(activity, start));
  }

  public State toState(@Nullable State parent, ScheduledSet set, int added, int start) {
    int[] data = new int[spare.length + 2 * (count - from)];
    int next = 0;
    for (; next < spare.length; next++) {
      data[next] = spare[next];
    }
    for (int i = from; i < count; i++) {
      data[next++] = finish[i];
      data[next++] = mode[i];
    }
    State state = new State(parent, added, start, set, time, cost, estimate, data);
    if (hasLags) {
      state.limits = lags.toLimits();
    }
    if (room.length > 0) {
      state.room = room.clone();
    }
    return state;
  }

  public void advanceTo(int later) {
    time = later;
    while (from < count && finish[from] <= later) {
      from++;
    }
  }

  /** Whether each budget on its own can pay for a mode. */
  public boolean affords(int candidate) {
    if (spare.length <= 2) {
      return Spending.covers(sparePair, space.spending.extraPair[candidate]);
    }
    int[] extra = space.spending.extra;
    int shortfall = 0;
    for (int account = 0; account < spare.length; account++) {
      shortfall |= spare[account] - extra[candidate * spare.length + account];
    }
    return shortfall >= 0;
  }

  /**
   * A time from {@code earliest} on, such that the mode's next start in the domain is the first
   * that resources and lags allow.
   */
  public int fitsFrom(int candidate, int earliest) {
    if (isPlain) {
      return afterRunning(candidate, earliest);
    }
    int[] nextStart = space.costToGo.nextStart;
    int last = hasLags ? lags.lastStart(candidate) : instance.horizon;
    int from = hasLags ? lags.firstStart(candidate, earliest) : earliest;
    from = profile == null ? afterRunning(candidate, from) : from;
    while (from != Profile.NONE && from <= last) {
      int start = nextStart[candidate * instance.span + from];
      if (start > last) {
        break;
      }
      from = profile == null ? start : profile.earliest(candidate, start, last);
      if (from == start) {
        return start;
      }
    }
    return instance.span - 1;
  }

  /** Without pauses or changes of capacity, use only falls: a mode that fits once fits on. */
  private int afterRunning(int candidate, int earliest) {
    return Math.max(earliest, freeFrom[packing.firstFit(free, candidate)]);
  }

  /** The part of the estimate that does not depend on time. */
  public double settledCost() {
    double settled = cost;
    double[] unitPrice = space.costToGo.unitPrice;
    for (int account = 0; account < spare.length; account++) {
      settled -= unitPrice[account] * spare[account];
    }
    return space.headroom == null ? settled : settled - space.headroom.worth(room);
  }

  /** The rest of the estimate, if nothing starts before {@code until}. */
  public double costFrom(ScheduledSet set, int until) {
    double[] hold = space.costToGo.hold;
    double total = hasLags ? set.base[until] + lags.costFrom(until) : set.base[until];
    for (int i = count - 1; i >= from && finish[i] > until; i--) {
      int row = mode[i] * instance.span;
      total += hold[row + finish[i]] - hold[row + until];
    }
    return total;
  }

  /** Modes break ties, so that equal states list their running activities alike. */
  private static long rank(int ends, int running) {
    return ((long) ends << Integer.SIZE) | running;
  }

  private void append(int ends, int running) {
    if (ends > time) {
      changes |= (finish[count] ^ ends) | (mode[count] ^ running);
      finish[count] = ends;
      mode[count++] = running;
    }
  }

  private void fill(Profile room) {
    for (; heldCount > 0; heldCount -= 2) {
      room.remove(held[heldCount - 2], held[heldCount - 1]);
    }
    for (int i = 0; i < count; i++) {
      held[heldCount++] = mode[i];
      held[heldCount++] = instance.startToFinishBy(mode[i], finish[i]);
      room.add(mode[i], held[heldCount - 1]);
    }
  }

  private void index() {
    origin += instance.span;
    sparePair = Spending.pair(spare, 0, spare.length);
    for (int i = 0; i < Packing.LEAST_ENTRIES; i++) {
      packing.fill(free, count + i);
    }
    // With pauses the running activities take turns, and may together exceed a capacity.
    for (int i = count - 1; i >= 0 && !instance.hasPauses; i--) {
      packing.take(free, i + 1, i, mode[i]);
    }
    if (profile != null) {
      fill(profile);
    }
    for (int i = 0; i < count; i++) {
      int activity = instance.activityOf[mode[i]];
      freeFrom[i + 1] = finish[i];
      finishOf[activity] = origin + finish[i];
      for (int after : instance.successors[activity]) {
        ready[after] = origin + finish[i];
      }
    }
  }
}
