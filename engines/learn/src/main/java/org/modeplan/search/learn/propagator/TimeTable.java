package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.Arrays;
import java.util.List;
import org.modeplan.network.WorkTable;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Packing;
import org.modeplan.search.kernel.Profile;
import org.modeplan.search.learn.engine.ActivitySet;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Keeps activities and modes out of the periods that others are certain to fill, for one word of
 * packed renewables. An activity is certain to run from its latest start to its earliest finish,
 * with the least use of its open modes. Each step is explained by one overfull period or, among
 * long durations, by the stretch that the same activities fill.
 */
final class TimeTable extends Propagator {
  private static final int NONE = Profile.NONE;
  private static final int LATER = 0;
  private static final int EARLIER = 1;
  private static final int EXCLUDE = 2;
  private static final int KIND_BITS = 2;
  private static final int TIME_BITS = 22;
  private static final int RENEWABLE_BITS = 18;

  /** The least use is kept for each set of open modes, of activities with up to this many. */
  private static final int CACHED_MODES = 3;

  private final Packing packing;
  private final int word;
  private final Profile profile;
  private final CompulsoryParts parts;
  private final long[] modeUse;

  /** The activities that may hold any of the renewables. */
  private final IntList users = new IntList();

  /** By activity: a mode that was open when it was last filtered, and so may be the chosen one. */
  private final int[] lastOpen;

  private final long[] leastUses;
  private final int[] holders;
  private final long[] held;
  private final int[] heldSince;

  /** By mode: its units in the periods being explained. */
  private final long[] units;

  /** The periods that have filled further in this call. */
  private int filledFrom;

  private int filledTo;

  /** Registers one for each word of renewables. */
  static void register(Encoding encoding, Trail trail, List<Propagator> all) {
    Instance instance = encoding.instance;
    Profile profile =
        encoding.isFine
            ? Profile.byStep(instance, instance.horizon, new Meter())
            : Profile.byPeriod(instance, instance.horizon, new Meter());
    for (int word = 0; word < instance.packing.words && instance.renewables > 0; word++) {
      all.add(new TimeTable(encoding, trail, profile, word));
    }
  }

  private TimeTable(Encoding encoding, Trail trail, Profile profile, int word) {
    super(encoding, trail, Wake.values());
    this.profile = profile;
    this.word = word;
    packing = instance.packing;
    parts = new CompulsoryParts(instance, trail, profile, word);
    modeUse = new long[instance.modes];
    for (int activity = 0; activity < instance.sink; activity++) {
      long any = 0;
      for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
        modeUse[mode] = packing.use[mode * packing.words + word];
        any |= modeUse[mode];
      }
      if (any != 0) {
        users.add(activity);
      }
    }
    lastOpen = firstMode.clone();
    leastUses =
        new long[instance.modes > instance.activities ? instance.activities << CACHED_MODES : 0];
    Arrays.fill(leastUses, -1);
    holders = new int[users.size];
    held = new long[users.size];
    heldSince = new int[users.size];
    units = new long[instance.modes];
  }

  @Override
  public boolean propagate() {
    filledFrom = Integer.MAX_VALUE;
    filledTo = 0;
    for (int i = 0; i < changed.size; i++) {
      if (!extendPart(changed.members[i])) {
        return false;
      }
    }
    if (filledTo > 0) {
      for (int i = 0; i < users.size; i++) {
        int activity = users.items[i];
        int sides = sidesFilled(activity);
        if (sides != 0) {
          changed.add(activity, sides);
        }
      }
      trail.steps += users.size / 2;
    }
    for (int i = 0; i < changed.size; i++) {
      if (!filter(changed.members[i])) {
        return false;
      }
    }
    changed.clear();
    return true;
  }

  @Override
  public void backtrack() {
    super.backtrack();
    parts.backtrack();
  }

  /** The sides of an activity at which {@link #filter} would look at periods that have filled. */
  private int sidesFilled(int activity) {
    int from = Math.max(filledFrom, trail.lower(start[activity]));
    int to = Math.min(filledTo, trail.upper(finish[activity]));
    // While the mode is open, a longer one may reach anywhere in the window.
    boolean isChosen = trail.isTrue(chosen[lastOpen[activity]]);
    int latestStart = trail.upper(start[activity]);
    int earliestFinish = trail.lower(finish[activity]);
    int firstUntil = isChosen ? Math.min(to, Math.min(earliestFinish, latestStart)) : to;
    int lastFrom = isChosen ? Math.max(from, Math.max(earliestFinish, latestStart)) : from;
    return ((from - firstUntil) >>> 31) * ActivitySet.EARLIEST
        + ((lastFrom - to) >>> 31) * ActivitySet.LATEST;
  }

  private boolean extendPart(int activity) {
    int from = trail.upper(start[activity]);
    int to = trail.lower(finish[activity]);
    long use = from < to ? leastUse(activity) : 0;
    int mode = use == 0 ? NONE : leastWorking(activity);
    if (mode == NONE) {
      return true;
    }
    boolean same = parts.holdsAlike(activity, use, mode);
    boolean sameFrom = same && from == parts.from(activity);
    boolean sameTo = same && to == parts.to(activity);
    if (sameFrom && sameTo) {
      return true;
    }
    int time = parts.firstClash(activity, from, to, use, mode);
    if (time != NONE) {
      long own = parts.useBefore(activity, time, trail.size);
      long detail = detail(LATER, activity, time, overdrawn(time, use - own));
      return trail.imply(start[activity] + time + 1, cause, detail);
    }
    filledFrom = Math.min(filledFrom, sameFrom ? parts.to(activity) : from);
    filledTo = Math.max(filledTo, sameTo ? parts.from(activity) : to);
    parts.extend(activity, from, to, use, mode);
    trail.steps += encoding.isFine ? 20 : (to - from) / 2;
    return true;
  }

  private boolean filter(int activity) {
    int only = lastOpen[activity];
    if (trail.isTrue(chosen[only])) {
      return modeUse[only] == 0 || filterWindow(activity, modeUse[only], only);
    }
    long use = leastUse(activity);
    int working = leastWorking(activity);
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (isOpen(mode)) {
        lastOpen[activity] = mode;
        boolean differs = modeUse[mode] != use || (instance.hasPauses && mode != working);
        if (differs && !filterMode(activity, mode)) {
          return false;
        }
      }
    }
    return use == 0 || working == NONE || filterWindow(activity, use, working);
  }

  private boolean filterWindow(int activity, long use, int mode) {
    int earliestStart = trail.lower(start[activity]);
    int latestStart = trail.upper(start[activity]);
    int earliestFinish = trail.lower(finish[activity]);
    int latestFinish = trail.upper(finish[activity]);
    int until = Math.min(earliestFinish, latestStart);
    int sides = changed.sides(activity);
    trail.steps += encoding.isFine ? 10 : 2 + until - earliestStart;
    int time =
        (sides & ActivitySet.EARLIEST) == 0
            ? NONE
            : profile.lastClash(word, use, mode, earliestStart, until);
    if (time != NONE) {
      int renewable = overdrawn(time, use);
      int end = encoding.isFine ? stretchEnd(time, renewable) : time + 1;
      if (!trail.imply(start[activity] + end, cause, detail(LATER, activity, time, renewable))) {
        return false;
      }
    }
    if ((sides & ActivitySet.LATEST) == 0) {
      return true;
    }
    time = profile.firstClash(word, use, mode, Math.max(earliestFinish, latestStart), latestFinish);
    if (time != NONE) {
      int renewable = overdrawn(time, use);
      int begin = encoding.isFine ? stretchBegin(time, renewable) : time;
      return trail.imply(
          atMost(finish[activity], begin), cause, detail(EARLIER, activity, time, renewable));
    }
    return true;
  }

  /** Excludes a mode if the part that would be certain in it does not fit. */
  private boolean filterMode(int activity, int mode) {
    int from = instance.startToFinishBy(mode, trail.upper(finish[activity]));
    from = Math.max(0, Math.min(from, trail.upper(start[activity])));
    int to = Math.min(instance.horizon, instance.finish(mode, trail.lower(start[activity])));
    to = Math.max(to, trail.lower(finish[activity]));
    trail.steps += encoding.isFine ? 10 : 2 + Math.max(0, to - from);
    long own = parts.use(activity);
    while (from < to) {
      int time = profile.firstClash(word, modeUse[mode], mode, from, to);
      if (time == NONE) {
        break;
      }
      long use = modeUse[mode];
      if (time >= parts.from(activity) && time < parts.to(activity)) {
        // Within its own part, the activity already has some of what it needs.
        use -= own;
        from = parts.to(activity);
        time = profile.firstClash(word, use, mode, time, from);
      }
      if (time != NONE) {
        return trail.imply(
            not(chosen[mode]), cause, detail(EXCLUDE, mode, time, overdrawn(time, use)));
      }
    }
    return true;
  }

  private long leastUse(int activity) {
    if (trail.isTrue(chosen[lastOpen[activity]])) {
      return modeUse[lastOpen[activity]];
    }
    int first = firstMode[activity];
    int count = firstMode[activity + 1] - first;
    int key = activity << CACHED_MODES;
    for (int i = 0; i < count && count <= CACHED_MODES; i++) {
      key |= isOpen(first + i) ? 1 << i : 0;
    }
    if (leastUses[key] == -1 || count > CACHED_MODES) {
      long use = packing.capacity[word] & ~packing.guards[word];
      for (int mode = first; mode < first + count; mode++) {
        use = isOpen(mode) ? packing.least(word, use, modeUse[mode]) : use;
      }
      leastUses[key] = use;
    }
    return leastUses[key];
  }

  /** A mode in whose periods all open modes work, or {@code NONE} if they pause differently. */
  private int leastWorking(int activity) {
    if (!instance.hasPauses) {
      return firstMode[activity];
    }
    int least = NONE;
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (!isOpen(mode)) {
        continue;
      }
      if (least == NONE) {
        least = mode;
      } else if (instance.longestAlone(least, mode) > 0) {
        if (instance.longestAlone(mode, least) > 0) {
          return NONE;
        }
        least = mode;
      }
    }
    return least;
  }

  /** Up to this time, all who hold a renewable in a period go on doing so, and it does not grow. */
  private int stretchEnd(int time, int renewable) {
    int end = instance.capacitySteps.end(instance.capacitySteps.stepAt(time), instance.horizon + 1);
    for (int i = findHolders(NONE, renewable, time, trail.size) - 1; i >= 0; i--) {
      end = Math.min(end, parts.to(holders[i]));
      end = instance.calendar[parts.mode(holders[i])].nextPause(time, end);
    }
    return end;
  }

  private int stretchBegin(int time, int renewable) {
    int begin = instance.capacitySteps.begins[instance.capacitySteps.stepAt(time)];
    for (int i = findHolders(NONE, renewable, time, trail.size) - 1; i >= 0; i--) {
      begin = Math.max(begin, parts.from(holders[i]));
      WorkTable calendar = instance.calendar[parts.mode(holders[i])];
      for (int pause; (pause = calendar.nextPause(begin, time)) < time; ) {
        begin = calendar.nextWorked(pause);
      }
    }
    return begin;
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    int kind = (int) detail & ((1 << KIND_BITS) - 1);
    int time = (int) (detail >>> KIND_BITS) & ((1 << TIME_BITS) - 1);
    int renewable = (int) (detail >>> (KIND_BITS + TIME_BITS)) & ((1 << RENEWABLE_BITS) - 1);
    int subject = (int) (detail >>> (KIND_BITS + TIME_BITS + RENEWABLE_BITS));
    int activity = kind == EXCLUDE ? instance.activityOf[subject] : subject;
    long begun = atMost(start[activity], time);
    long unfinished = finish[activity] + time + 1;
    weigh(activity, renewable, time, time);
    if (kind == EXCLUDE) {
      reason.add(
          trail.wasTrue(begun, entry)
              ? begun
              : atMost(finish[activity], instance.finish(subject, time + 1) - 1));
      reason.add(
          trail.wasTrue(unfinished, entry)
              ? unfinished
              : start[activity] + instance.startToFinishBy(subject, time) + 1);
      int count = findHolders(activity, renewable, time, entry);
      explainHolders(count, units[subject], renewable, time, time, entry, reason);
      return;
    }
    reason.add(kind == LATER ? unfinished : begun);
    int first = kind == LATER ? time : Math.min(time, (int) (not(literal) - finish[activity]) - 1);
    int last = kind == LATER ? Math.max(time, (int) (literal - start[activity]) - 1) : time;
    long use = leastBefore(activity, units, entry);
    int count = findHolders(activity, renewable, time, entry);
    long spare = explainHolders(count, use, renewable, first, last, entry, reason);
    explainWeight(activity, units, use - spare, entry, reason);
  }

  /** Lists the others that were known to hold a renewable in a period, and returns how many. */
  private int findHolders(int activity, int renewable, int time, int entry) {
    int covering = 0;
    for (int i = 0; i < users.size; i++) {
      int other = users.items[i];
      holders[covering] = other;
      // Counts it if its part covers the time, by sign bits: a branch would be hard to predict.
      covering += ((parts.from(other) - time - 1) & (time - parts.to(other))) >>> 31;
    }
    int count = 0;
    for (int i = 0; i < covering; i++) {
      int other = holders[i];
      holders[count] = other;
      held[count] = packing.amount(parts.useBefore(other, time, entry), renewable);
      count += other != activity && held[count] > 0 ? 1 : 0;
    }
    trail.steps += users.size / 2 + 4L * count;
    return count;
  }

  /** Explains that the holders leave less than {@code use} free, and returns the units to spare. */
  private long explainHolders(
      int holderCount, long use, int renewable, int first, int last, int entry, LongList reason) {
    int count = holderCount;
    long spare = use - instance.capacitySteps.at(renewable, first) - 1;
    for (int i = 0; i < count; i++) {
      spare += held[i];
    }
    for (int i = 0; i < count; i++) {
      heldSince[i] = held[i] > spare ? -1 : certainSince(holders[i], first, last);
    }
    // Leaving out the newest holders first gives nogoods that reach further back.
    while (spare > 0) {
      int newest = -1;
      for (int i = 0; i < count; i++) {
        if (held[i] <= spare && (newest < 0 || heldSince[i] > heldSince[newest])) {
          newest = i;
        }
      }
      if (newest < 0) {
        break;
      }
      spare -= held[newest];
      count--;
      holders[newest] = holders[count];
      held[newest] = held[count];
      heldSince[newest] = heldSince[count];
    }
    for (int i = 0; i < count; i++) {
      int other = holders[i];
      reason.add(atMost(start[other], first));
      reason.add(finish[other] + last + 1);
      weigh(other, renewable, first, last);
      spare -= held[i] - explainWeight(other, units, held[i] - spare, entry, reason);
    }
    return spare;
  }

  /** Sets the {@link #units} of an activity's modes; 0 for one that pauses in these periods. */
  private void weigh(int activity, int renewable, int first, int last) {
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      boolean works =
          !instance.hasPauses || instance.calendar[mode].nextPause(first, last + 1) > last;
      units[mode] = works ? instance.use(mode, renewable) : 0;
    }
  }

  private int certainSince(int activity, int first, int last) {
    long begun = atMost(start[activity], first);
    long unfinished = finish[activity] + last + 1;
    return Math.max(
        trail.isFact(begun) ? -1 : trail.entryOf(begun),
        trail.isFact(unfinished) ? -1 : trail.entryOf(unfinished));
  }

  private int overdrawn(int time, long use) {
    return packing.overdrawn(word, profile.free(word, time), use);
  }

  private static long detail(int kind, long subject, int time, int renewable) {
    return ((subject << RENEWABLE_BITS | renewable) << TIME_BITS | time) << KIND_BITS | kind;
  }
}
