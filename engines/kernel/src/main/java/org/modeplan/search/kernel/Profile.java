package org.modeplan.search.kernel;

import org.modeplan.network.WorkTable;

/**
 * The free renewable capacity over time, as modes are put in and taken out. A mode holds its
 * renewables only in the periods that it works. Windows and links are the caller's concern.
 */
public abstract class Profile {
  /** What a search returns when the mode fits nowhere in the range. */
  public static final int NONE = -1;

  /** The ticks that one call costs besides its loops. */
  static final int CALL_TICKS = 10;

  /** With more periods than this for each activity, steps are faster than periods. */
  private static final int PERIODS_PER_ACTIVITY = 64;

  final Instance instance;
  final Meter meter;
  final Packing packing;
  final int words;
  private final int end;

  Profile(Instance instance, int end, Meter meter) {
    this.instance = instance;
    this.end = end;
    this.meter = meter;
    packing = instance.packing;
    words = packing.words;
  }

  /** The bytes of a profile by periods up to {@code end}, or 0 if one by steps suits better. */
  public static long periodBytes(Instance instance, int end) {
    return end > PERIODS_PER_ACTIVITY * (instance.activities + 3L)
        ? 0
        : Long.BYTES * (end + 1L) * instance.packing.words;
  }

  /** An entry for each period: the fastest while durations are short. All finish by {@code end}. */
  public static Profile byPeriod(Instance instance, int end, Meter meter) {
    return new PeriodProfile(instance, end, meter);
  }

  /** An entry for each change: its time and memory do not grow with {@code end}. */
  public static Profile byStep(Instance instance, int end, Meter meter) {
    return new StepProfile(instance, end, meter);
  }

  /** Frees everything. */
  public abstract void clear();

  /** Takes the mode's renewables, which must fit. */
  public final void add(int mode, int start) {
    hold(mode, start, -1);
  }

  public final void remove(int mode, int start) {
    hold(mode, start, 1);
  }

  /** The first start from {@code from} to {@code to} at which the mode fits, or {@link #NONE}. */
  public final int earliest(int mode, int from, int to) {
    int first = instance.nextStart(mode, from);
    int last = Math.min(to, instance.startToFinishBy(mode, end));
    if (first > last) {
      return NONE;
    }
    if (!packing.holdsAny(mode)) {
      return first;
    }
    return pauses(mode) ? earliestWithPauses(mode, first, last) : firstFit(mode, first, last);
  }

  /** The last start from {@code from} to {@code to} at which the mode fits, or {@link #NONE}. */
  public final int latest(int mode, int from, int to) {
    int last = Math.min(instance.previousStart(mode, to), instance.startToFinishBy(mode, end));
    if (from > last) {
      return NONE;
    }
    if (!packing.holdsAny(mode)) {
      return last;
    }
    return pauses(mode) ? latestWithPauses(mode, from, last) : lastFit(mode, from, last);
  }

  /** As {@link #earliest}, for a mode that holds something and never pauses. */
  abstract int firstFit(int mode, int from, int to);

  abstract int lastFit(int mode, int from, int to);

  /** One word of what is free in a period, with the guards set. */
  public abstract long free(int word, int period);

  /** The last period in a range that a mode works and one word of amounts does not fit, or NONE. */
  public abstract int lastClash(int word, long amounts, int mode, int from, int until);

  /** The first such period, or {@link #NONE}. */
  public abstract int firstClash(int word, long amounts, int mode, int from, int until);

  /** Adds one word of amounts to what is free in the periods of a range that a mode works. */
  public final void change(int word, long amounts, int mode, int from, int until) {
    if (from >= until) {
      return;
    }
    if (!pauses(mode)) {
      change(word, amounts, from, until);
      return;
    }
    WorkTable calendar = instance.calendar[mode];
    for (int resume = calendar.nextWorked(from); resume < until; ) {
      int pause = calendar.nextPause(resume, until);
      change(word, amounts, resume, pause);
      resume = calendar.nextWorked(pause);
    }
  }

  abstract void change(int word, long amounts, int from, int until);

  private boolean pauses(int mode) {
    return instance.hasPauses && !instance.calendar[mode].isContinuous();
  }

  private void hold(int mode, int start, int sign) {
    if (words == 1 && !instance.hasPauses && packing.use[mode] != 0) {
      change(0, sign * packing.use[mode], start, start + instance.duration[mode]);
      return;
    }
    for (int word = 0; word < words; word++) {
      long amounts = packing.use[mode * words + word];
      if (amounts != 0) {
        change(word, sign * amounts, mode, start, instance.finish(mode, start));
      }
    }
  }

  private int earliestWithPauses(int mode, int from, int to) {
    int clearUntil = from;
    for (int start = from; start <= to; ) {
      int finish = instance.finish(mode, start);
      int clash = NONE;
      for (int word = 0; word < words; word++) {
        long amounts = packing.use[mode * words + word];
        clash =
            Math.max(clash, lastClash(word, amounts, mode, Math.max(start, clearUntil), finish));
      }
      if (clash == NONE) {
        return start;
      }
      clearUntil = finish;
      start = instance.nextStart(mode, clash + 1);
    }
    return NONE;
  }

  private int latestWithPauses(int mode, int from, int to) {
    int clearFrom = Integer.MAX_VALUE;
    for (int start = to; start >= from; ) {
      int until = Math.min(clearFrom, instance.finish(mode, start));
      int clash = until;
      for (int word = 0; word < words; word++) {
        int found = firstClash(word, packing.use[mode * words + word], mode, start, clash);
        clash = found == NONE ? clash : found;
      }
      if (clash == until) {
        return start;
      }
      clearFrom = start;
      start = instance.startToFinishBy(mode, clash);
    }
    return NONE;
  }
}
