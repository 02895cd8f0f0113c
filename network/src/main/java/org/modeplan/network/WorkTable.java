package org.modeplan.network;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.modeplan.model.WorkingTime;

/**
 * A {@link WorkingTime} with the same answers, looked up in tables as far as those reach. Times
 * below 0 are not worked.
 */
public final class WorkTable {
  public final WorkingTime time;
  private final boolean isContinuous;

  /** By time, the worked periods before it. */
  private final int[] before;

  /** The worked periods in order. */
  private final int[] periods;

  /** By period, the first from there on that is not worked, or else the tables' end. */
  private final int[] pause;

  private final Map<WorkTable, Integer> longestAlone = new ConcurrentHashMap<>();

  /** Keeps the first {@code length} periods in tables. */
  public WorkTable(WorkingTime time, int length) {
    this.time = time;
    isContinuous = time.isContinuous();
    int end = isContinuous ? 0 : length;
    before = new int[end];
    pause = new int[end];
    periods = new int[time.workedBefore(end)];
    int worked = 0;
    int period = 0;
    while (period < end) {
      for (int resume = Math.min(end, time.nextWorked(period)); period < resume; period++) {
        before[period] = worked;
        pause[period] = period;
      }
      for (int stop = time.nextPause(period, end); period < stop; period++) {
        before[period] = worked;
        pause[period] = stop;
        periods[worked++] = period;
      }
    }
  }

  /** The table of a working time among {@code known}, where it is added if need be. */
  public static WorkTable of(WorkingTime time, int length, Map<WorkingTime, WorkTable> known) {
    WorkTable table = known.get(time);
    if (table == null) {
      table = new WorkTable(time, length);
      known.put(time, table);
    }
    return table;
  }

  public boolean isContinuous() {
    return isContinuous;
  }

  /** How many periods are worked from time 0 to {@code end}. */
  public int workedBefore(int end) {
    if (end >= 0 && end < before.length) {
      return before[end];
    }
    // Another calendar's "never" must not make this one count out all of its days.
    return end >= WorkingTime.NEVER ? end : time.workedBefore(end);
  }

  /** The worked period that has {@code index} others before it, or {@link WorkingTime#NEVER}. */
  public int period(int index) {
    if (index >= 0 && index < periods.length) {
      return periods[index];
    }
    return index >= WorkingTime.NEVER / 2 ? WorkingTime.NEVER : time.period(index);
  }

  public boolean works(int period) {
    return (period >= 0 && period < pause.length) ? pause[period] > period : time.works(period);
  }

  /** The first worked period from this one on, or {@link WorkingTime#NEVER}. */
  public int nextWorked(int period) {
    return period(workedBefore(period));
  }

  /** The last worked period up to this one; negative if there is none. */
  public int previousWorked(int period) {
    return latestStart(period + 1, 1);
  }

  /** The first period from {@code from} on that is not worked, or {@code limit} if that is less. */
  public int nextPause(int from, int limit) {
    if (isContinuous) {
      return limit;
    }
    return from >= 0 && from < pause.length && pause[from] < pause.length
        ? Math.min(limit, pause[from])
        : time.nextPause(from, limit);
  }

  /** The most periods worked in one pause of another table, before an end that never changes. */
  public int longestAlone(WorkTable other, int end) {
    if (other == this || other.isContinuous) {
      return 0;
    }
    Integer known = longestAlone.get(other);
    if (known != null) {
      return known;
    }
    int longest = 0;
    for (int from = other.nextPause(0, end); from < end; ) {
      int resume = Math.min(end, other.nextWorked(from));
      longest = Math.max(longest, workedBefore(resume) - workedBefore(from));
      from = other.nextPause(resume, end);
    }
    longestAlone.put(other, longest);
    return longest;
  }

  /** The end of the last of {@code duration} periods worked from a start. */
  public int finish(int start, int duration) {
    return duration == 0
        ? start
        : Math.min(WorkingTime.NEVER, period(workedBefore(start) + duration - 1) + 1);
  }

  /** The last worked period from which the work is done by {@code finish}; negative if none is. */
  public int latestStart(int finish, int duration) {
    if (duration == 0) {
      return finish;
    }
    int index = workedBefore(finish) - duration;
    return index < 0 ? index : period(index);
  }
}
