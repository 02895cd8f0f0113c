package org.modeplan.network.constraint.renewable;

import java.util.Arrays;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.constraint.Capacity;

/** The load and the capacity of one renewable, as steps over time. */
public final class LoadProfile {
  /** Stands for no period. */
  public static final int NONE = -1;

  private int[] from = new int[16];
  private int[] capacity = new int[from.length];
  private long[] load = new long[from.length];
  private int steps = 1;

  /** The step last looked up. A search for a gap asks for its neighbours next. */
  private int cursor;

  public LoadProfile(Resource resource) {
    capacity[0] = resource.capacity();
    for (Resource.Change change : resource.changes()) {
      int step = split(change.from());
      capacity[step] = change.capacity();
    }
  }

  public LoadProfile(Capacity steps) {
    for (int given = 0; given < steps.from.length; given++) {
      int step = split(steps.from[given]);
      capacity[step] = steps.units[given];
    }
  }

  /** What the load leaves of the capacity. */
  public Capacity left() {
    int[] units = new int[steps];
    for (int step = 0; step < steps; step++) {
      units[step] = (int) Math.max(0, capacity[step] - load[step]);
    }
    return new Capacity(Arrays.copyOf(from, steps), units);
  }

  /** Adds to the load in the periods that are worked from a start to a finish. */
  public void add(WorkingTime time, int start, int finish, long units) {
    for (int begin = time.nextWorked(start); begin < finish; ) {
      boolean unbroken = time.workedBefore(finish) - time.workedBefore(begin) == finish - begin;
      int end = unbroken ? finish : time.nextPause(begin, finish);
      int first = split(begin);
      int last = split(end);
      for (int step = first; step < last; step++) {
        load[step] += units;
      }
      begin = unbroken ? finish : time.nextWorked(end);
    }
  }

  /** The highest load in the periods from {@code start} until {@code finish}. */
  public long peak(int start, int finish) {
    long peak = 0;
    for (int step = stepAt(start); step < steps && from[step] < finish; step++) {
      peak = Math.max(peak, load[step]);
    }
    return start < finish ? peak : 0;
  }

  /** The last period worked from a start to a finish that lacks so many units, or {@link #NONE}. */
  public int lastShortage(WorkingTime time, int start, int finish, int units) {
    int end = finish;
    for (int step = stepAt(finish - 1); end > start; end = from[step--]) {
      if (load[step] + units > capacity[step]) {
        int period = time.latestStart(end, 1);
        if (period >= Math.max(start, from[step])) {
          cursor = step;
          return period;
        }
      }
    }
    return NONE;
  }

  /** The fewest units that are free in a period worked from a start to a finish. */
  public long room(WorkingTime time, int start, int finish) {
    long room = Integer.MAX_VALUE;
    for (int step = stepAt(start); step < steps && from[step] < finish; step++) {
      int end = step + 1 < steps ? Math.min(finish, from[step + 1]) : finish;
      if (capacity[step] - load[step] < room
          && time.nextWorked(Math.max(start, from[step])) < end) {
        room = capacity[step] - load[step];
      }
    }
    return room;
  }

  /** The first start from a time on with so many units free for a span of work, or never. */
  public int firstFit(WorkingTime time, int first, int span, int units) {
    for (int room = first; room < WorkingTime.NEVER; ) {
      int start = time.nextWorked(room);
      int finish = start < WorkingTime.NEVER ? time.finish(start, span) : start;
      if (finish >= WorkingTime.NEVER) {
        break;
      }
      int period = lastShortage(time, start, finish, units);
      if (period == NONE) {
        return start;
      }
      room = nextRoom(period, units);
    }
    return WorkingTime.NEVER;
  }

  boolean lacks(int period, int units) {
    int step = stepAt(period);
    return load[step] + units > capacity[step];
  }

  /** When the first step from that of {@code period} on begins in which so many units are free. */
  int nextRoom(int period, int units) {
    int step = stepAt(period);
    while (step < steps && load[step] + units > capacity[step]) {
      step++;
    }
    cursor = Math.min(step, steps - 1);
    return step < steps ? from[step] : WorkingTime.NEVER;
  }

  /** The first period from {@code time} on that lacks so many units, or never. */
  public int nextShortage(int time, long units) {
    for (int step = stepAt(time); step < steps; step++) {
      if (load[step] + units > capacity[step]) {
        return Math.max(time, from[step]);
      }
    }
    return WorkingTime.NEVER;
  }

  private int stepAt(int time) {
    for (int near = 0; near < 8 && from[cursor] <= time; near++, cursor++) {
      if (cursor + 1 == steps || from[cursor + 1] > time) {
        return cursor;
      }
    }
    int found = Arrays.binarySearch(from, 0, steps, time);
    cursor = found >= 0 ? found : -found - 2;
    return cursor;
  }

  /** Makes a step begin at this time, and returns it. */
  private int split(int time) {
    int step = stepAt(time);
    if (from[step] == time) {
      return step;
    }
    if (steps == from.length) {
      from = Arrays.copyOf(from, 2 * steps);
      capacity = Arrays.copyOf(capacity, 2 * steps);
      load = Arrays.copyOf(load, 2 * steps);
    }
    System.arraycopy(from, step, from, step + 1, steps - step);
    System.arraycopy(capacity, step, capacity, step + 1, steps - step);
    System.arraycopy(load, step, load, step + 1, steps - step);
    steps++;
    from[step + 1] = time;
    return step + 1;
  }
}
