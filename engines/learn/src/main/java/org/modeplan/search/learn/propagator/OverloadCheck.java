package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.network.WorkTable;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;
import org.modeplan.search.learn.engine.Tuning;

/**
 * Fails if the activities that must lie within some stretch of time need more of a renewable than
 * the stretch offers. The time-table cannot see that while their windows are wide. Checks take
 * time, so a renewable is checked less often for as long as its checks find nothing.
 */
final class OverloadCheck extends Propagator {
  /** After this many more checks in vain, one more call is skipped between two checks. */
  private static final int PATIENCE = 8;

  /** The most latest finishes that one check tries. */
  private static final int MOST_ENDS = 64;

  private final List<Supply> supplies = new ArrayList<>();
  private final LongList conflict = new LongList();

  /** By mode, for the renewable being checked. */
  private final long[] weight;

  /** Its users under their earliest starts, sorted, and by that position what the check needs. */
  private final long[] byStart;

  private final long[] energy;
  private final long[] suppliedBefore;
  private final int[] latestFinish;
  private final int[] ends;

  /** A renewable's users, and its units in the periods that any of them works. */
  private final class Supply {
    final int renewable;
    final IntList users = new IntList();
    int misses;
    int skipped;

    /** Stretches of equal units: when each begins, its units, and the unit-periods before it. */
    private final IntList begins = new IntList();

    private final IntList units = new IntList();
    private final LongList before = new LongList();

    Supply(int renewable) {
      this.renewable = renewable;
      List<WorkTable> calendars = new ArrayList<>();
      for (int mode = 0; mode < instance.modes; mode++) {
        if (instance.use(mode, renewable) > 0) {
          if (users.size == 0 || users.items[users.size - 1] != instance.activityOf[mode]) {
            users.add(instance.activityOf[mode]);
          }
          if (!calendars.contains(instance.calendar[mode])) {
            calendars.add(instance.calendar[mode]);
          }
        }
      }
      long total = 0;
      for (int time = 0; time <= instance.horizon; ) {
        int step = instance.capacitySteps.stepAt(time);
        int resume = instance.capacitySteps.end(step, instance.horizon + 1);
        int limit = resume;
        int pause = time;
        for (WorkTable calendar : calendars) {
          resume = Math.min(resume, calendar.nextWorked(time));
          pause = Math.max(pause, calendar.nextPause(time, limit));
        }
        begins.add(time);
        units.add(pause > time ? instance.capacitySteps.units(step, renewable) : 0);
        before.add(total);
        total += (long) (pause - time) * units.items[units.size - 1];
        time = Math.max(pause, resume);
      }
    }

    /** The unit-periods before a time. */
    long before(int time) {
      int found = Arrays.binarySearch(begins.items, 0, begins.size, time);
      int at = found >= 0 ? found : -found - 2;
      return before.items[at] + (long) (time - begins.items[at]) * units.items[at];
    }
  }

  static void register(Encoding encoding, Trail trail, Tuning tuning, List<Propagator> all) {
    if (tuning.aids.contains(Tuning.Aid.OVERLOAD) && encoding.isFine) {
      all.add(new OverloadCheck(encoding, trail));
    }
  }

  private OverloadCheck(Encoding encoding, Trail trail) {
    super(encoding, trail, Wake.values());
    byStart = new long[instance.activities];
    energy = new long[instance.activities];
    latestFinish = new int[instance.activities];
    ends = new int[instance.activities];
    suppliedBefore = new long[instance.activities];
    weight = new long[instance.modes];
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      supplies.add(new Supply(renewable));
    }
  }

  @Override
  public boolean propagate() {
    changed.clear();
    for (Supply supply : supplies) {
      if (supply.skipped++ >= supply.misses / PATIENCE || trail.level <= 1) {
        supply.skipped = 0;
        if (isOverloaded(supply)) {
          supply.misses /= PATIENCE;
          return fail(0);
        }
        supply.misses++;
      }
    }
    return true;
  }

  private boolean isOverloaded(Supply supply) {
    int count = supply.users.size;
    for (int i = 0; i < count; i++) {
      int activity = supply.users.items[i];
      byStart[i] = (long) trail.lower(start[activity]) << Integer.SIZE | activity;
    }
    Arrays.sort(byStart, 0, count);
    for (int i = 0; i < count; i++) {
      int activity = (int) byStart[i];
      for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
        weight[mode] = (long) instance.duration[mode] * instance.use(mode, supply.renewable);
      }
      energy[i] = leastBefore(activity, weight, trail.size);
      latestFinish[i] = trail.upper(finish[activity]);
      ends[i] = latestFinish[i];
      suppliedBefore[i] = supply.before(trail.lower(start[activity]));
    }
    Arrays.sort(ends, 0, count);
    trail.steps += (20L + Math.min(count, MOST_ENDS) / 3) * count;
    for (int last = count - 1; last > 0; last -= 1 + count / MOST_ENDS) {
      int end = ends[last];
      long left = supply.before(end);
      for (int i = count - 1; i >= 0; i--) {
        if (latestFinish[i] <= end && energy[i] > 0) {
          left -= energy[i];
          if (left < suppliedBefore[i]) {
            describe(supply, i, end, suppliedBefore[i] - left);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Names the users from a position on, in the longest stretch that they still overload. */
  private void describe(Supply supply, int first, int end, long excess) {
    int latest = end;
    for (int stride = Integer.highestOneBit(instance.horizon); stride > 0; stride /= 2) {
      if (latest + stride <= instance.horizon
          && supply.before(latest + stride) - supply.before(end) < excess) {
        latest += stride;
      }
    }
    conflict.size = 0;
    for (int i = first; i < supply.users.size; i++) {
      int activity = (int) byStart[i];
      if (latestFinish[i] <= end && energy[i] > 0) {
        conflict.add(start[activity] + (byStart[first] >> Integer.SIZE));
        conflict.add(atMost(finish[activity], latest));
        explainWeight(activity, weight, energy[i], trail.size, conflict);
      }
    }
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    for (int i = 0; i < conflict.size; i++) {
      reason.add(conflict.items[i]);
    }
  }
}
