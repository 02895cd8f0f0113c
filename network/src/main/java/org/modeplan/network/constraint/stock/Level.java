package org.modeplan.network.constraint.stock;

import java.util.Arrays;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.constraint.Capacity;

/** One stock's level over time, in steps. The first step covers all earlier time. */
final class Level {
  static final int NONE = Integer.MIN_VALUE;

  private final Capacity supply;
  private int[] times;
  private long[] units;

  /** By step: how many take some at its time. */
  private int[] takers;

  private int size;

  /** Whether a step may be below 0. It spares most searches for a shortage. */
  private boolean mayBeShort;

  /** The steps that have been read or written. */
  long work;

  Level(Capacity supply) {
    this.supply = supply;
    times = new int[supply.from.length + 16];
    units = new long[times.length];
    takers = new int[times.length];
    clear();
  }

  /** Leaves only what is there at first, and what arrives whatever the schedule. */
  void clear() {
    size = supply.from.length;
    for (int step = 0; step < size; step++) {
      times[step] = step == 0 ? NONE : supply.from[step];
      units[step] = supply.units[step];
      takers[step] = 0;
    }
    mayBeShort = supply.least < 0;
  }

  /** Changes the level from a time on, and the count of those who take at that time. */
  void add(int time, long amount, int moreTakers) {
    int step = stepAt(time);
    if (times[step] != time) {
      split(step++, time);
    }
    long signs = 0;
    for (int later = step; later < size; later++) {
      units[later] += amount;
      signs |= units[later];
    }
    work += size - step;
    mayBeShort |= signs < 0;
    takers[step] += moreTakers;
    if (takers[step] == 0 && units[step] == units[step - 1]) {
      move(step + 1, step);
    }
  }

  private void split(int step, int time) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      units = Arrays.copyOf(units, 2 * size);
      takers = Arrays.copyOf(takers, 2 * size);
    }
    move(step, step + 1);
    times[step + 1] = time;
    takers[step + 1] = 0;
  }

  /** Moves the steps from one place on to another. */
  private void move(int from, int to) {
    System.arraycopy(times, from, times, to, size - from);
    System.arraycopy(units, from, units, to, size - from);
    System.arraycopy(takers, from, takers, to, size - from);
    size += to - from;
  }

  /** What is left in the end. */
  long last() {
    return units[size - 1];
  }

  /** The first time from {@code from} on after which the level never falls below an amount. */
  int enoughFrom(int from, long amount) {
    int step = size - 1;
    while (units[step] >= amount && times[step] > from) {
      step--;
    }
    work += size - step;
    return units[step] >= amount ? from : end(step);
  }

  /** When there is enough again after the last lack in a stretch; {@link #NONE} if none lacks. */
  int afterLack(int from, int until, long amount) {
    int step = stepAt(until - 1);
    while (units[step] >= amount && times[step] > from) {
      step--;
      work++;
    }
    if (units[step] >= amount) {
      return NONE;
    }
    for (; step + 1 < size && units[step + 1] < amount; step++) {
      work++;
    }
    return end(step);
  }

  /** When the first lack in a stretch began, but not before 0; {@link #NONE} if none lacks. */
  int beforeLack(int from, int until, long amount) {
    int step = stepAt(from);
    while (units[step] >= amount && end(step) < until) {
      step++;
      work++;
    }
    if (units[step] >= amount) {
      return NONE;
    }
    for (; step > 0 && units[step - 1] < amount; step--) {
      work++;
    }
    return Math.max(0, times[step]);
  }

  /**
   * The first time at which one takes what is not there, or {@link #NONE}. Started work may have
   * left the level below 0, which is no fault while nobody takes more.
   */
  int firstShortage() {
    for (int step = 0; mayBeShort && step < size; step++, work++) {
      if (units[step] < 0 && takers[step] > 0) {
        return times[step];
      }
    }
    mayBeShort = supply.least < 0;
    return NONE;
  }

  private int end(int step) {
    return step + 1 < size ? times[step + 1] : WorkingTime.NEVER;
  }

  private int stepAt(int time) {
    work += 8;
    int found = Arrays.binarySearch(times, 0, size, time);
    return found >= 0 ? found : -found - 2;
  }
}
