package org.modeplan.network;

import java.util.Arrays;
import org.modeplan.model.WorkingTime;

/**
 * Activities, their modes and the links between them, in flat arrays. Modes are numbered through
 * all activities. Never changed, so threads may share it.
 */
public class Network {
  public final int activities;
  public final int modes;
  public final boolean hasPauses;

  /** Each activity's first mode, and one more entry for the end of the last. */
  public final int[] firstMode;

  public final int[] activityOf;

  /** By mode, in worked periods. */
  public final int[] duration;

  /** By mode. Modes with equal working times share one. */
  public final WorkTable[] calendar;

  /** Each mode's window. */
  public final int[] firstStart;

  public final int[] lastStart;

  /** By activity, over its modes. */
  public final int[] earliestStart;

  public final int[] latestFinish;

  /** Finish-to-start arcs. */
  public final int[][] predecessors;

  public final int[][] successors;

  /** The links that hold beside the arcs. They may form cycles. */
  public final Precedence[] lags;

  public final Precedence[][] lagsFrom;
  public final Precedence[][] lagsInto;

  public Network(ModeList list, int[][] predecessors, int[][] successors, Precedence[] lags) {
    activities = predecessors.length;
    modes = list.duration.length;
    hasPauses = list.hasPauses;
    firstMode = list.firstMode;
    activityOf = list.activityOf;
    duration = list.duration;
    calendar = list.calendar;
    firstStart = list.firstStart;
    lastStart = list.lastStart;
    this.predecessors = predecessors;
    this.successors = successors;
    this.lags = lags;
    lagsFrom = Precedence.group(lags, activities, true);
    lagsInto = Precedence.group(lags, activities, false);
    earliestStart = new int[activities];
    latestFinish = new int[activities];
    Arrays.fill(earliestStart, Integer.MAX_VALUE);
    for (int mode = 0; mode < modes; mode++) {
      int activity = activityOf[mode];
      earliestStart[activity] = Math.min(earliestStart[activity], firstStart[mode]);
      latestFinish[activity] = Math.max(latestFinish[activity], finish(mode, lastStart[mode]));
    }
  }

  /** Shares another's arrays. */
  protected Network(Network other) {
    activities = other.activities;
    modes = other.modes;
    hasPauses = other.hasPauses;
    firstMode = other.firstMode;
    activityOf = other.activityOf;
    duration = other.duration;
    calendar = other.calendar;
    firstStart = other.firstStart;
    lastStart = other.lastStart;
    earliestStart = other.earliestStart;
    latestFinish = other.latestFinish;
    predecessors = other.predecessors;
    successors = other.successors;
    lags = other.lags;
    lagsFrom = other.lagsFrom;
    lagsInto = other.lagsInto;
  }

  /** The number of an activity's start or finish among the ends of all activities. */
  public static int end(int activity, boolean isFinish) {
    return 2 * activity + (isFinish ? 1 : 0);
  }

  /** The numbers from 0 to below a count. */
  public static int[] inOrder(int count) {
    int[] numbers = new int[count];
    for (int number = 0; number < count; number++) {
      numbers[number] = number;
    }
    return numbers;
  }

  /** The places of some keys, from the least key up; ties go by place. */
  public static int[] sortedBy(int[] keys) {
    long[] packed = new long[keys.length];
    for (int place = 0; place < keys.length; place++) {
      packed[place] = (long) keys[place] << Integer.SIZE | place;
    }
    Arrays.sort(packed);
    int[] places = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      places[rank] = (int) packed[rank];
    }
    return places;
  }

  /** Turns successors into predecessors, or the other way round. Each list is ascending. */
  public static int[][] reverse(int[][] arcs) {
    int[] count = new int[arcs.length];
    for (int[] heads : arcs) {
      for (int head : heads) {
        count[head]++;
      }
    }
    int[][] reversed = new int[arcs.length][];
    for (int activity = 0; activity < arcs.length; activity++) {
      reversed[activity] = new int[count[activity]];
    }
    for (int tail = arcs.length - 1; tail >= 0; tail--) {
      for (int head : arcs[tail]) {
        reversed[head][--count[head]] = tail;
      }
    }
    return reversed;
  }

  /** Whether every lag is a plain arc, so that they form no cycle. */
  public final boolean hasOnlyArcs() {
    for (Precedence lag : lags) {
      if (!lag.isArc()) {
        return false;
      }
    }
    return true;
  }

  /** One past an activity's last mode. */
  public final int endMode(int activity) {
    return firstMode[activity + 1];
  }

  public final int modeCount(int activity) {
    return firstMode[activity + 1] - firstMode[activity];
  }

  /** The end of the last period that a mode works from a start. */
  public final int finish(int mode, int start) {
    return hasPauses ? calendar[mode].finish(start, duration[mode]) : start + duration[mode];
  }

  /** The last start from which a mode finishes by a time; negative if there is none. */
  public final int startToFinishBy(int mode, int finish) {
    return hasPauses ? calendar[mode].latestStart(finish, duration[mode]) : finish - duration[mode];
  }

  /** The first start from which a mode finishes no sooner than a time; it may be negative. */
  public final int startToFinishFrom(int mode, int finish) {
    return hasPauses
        ? nextStart(mode, startToFinishBy(mode, finish - 1) + 1)
        : finish - duration[mode];
  }

  /** The first period from a time on in which a mode works, and so may start. */
  public final int nextStart(int mode, int time) {
    return hasPauses ? calendar[mode].nextWorked(time) : time;
  }

  /** The last period up to a time in which a mode works; negative if there is none. */
  public final int previousStart(int mode, int time) {
    return hasPauses ? calendar[mode].previousWorked(time) : time;
  }

  /** Whether a mode that is under way in a period holds its renewables then. */
  public final boolean works(int mode, int period) {
    return !hasPauses || calendar[mode].works(period);
  }

  public final boolean canStart(int mode, int start) {
    return start >= firstStart[mode] && start <= lastStart[mode] && works(mode, start);
  }

  /**
   * The first start of a mode of {@code lag.to}, given the start and finish of {@code lag.from}.
   */
  public final int startAfter(Precedence lag, int fromStart, int fromFinish, int mode) {
    int time = lag.earliest(lag.fromFinish ? fromFinish : fromStart);
    return lag.toFinish ? startToFinishFrom(mode, time) : nextStart(mode, time);
  }

  /** The last start of a mode of {@code lag.from}, given the start and finish of {@code lag.to}. */
  public final int startBefore(Precedence lag, int toStart, int toFinish, int mode) {
    int time = lag.latest(lag.toFinish ? toFinish : toStart);
    return lag.fromFinish ? startToFinishBy(mode, time) : previousStart(mode, time);
  }

  /** The first period that a mode works with a start and a finish no earlier than these. */
  public final int firstStartFor(int mode, int start, int finish) {
    int tooEarly = finish <= start ? -1 : startToFinishBy(mode, finish - 1);
    return Math.min(WorkingTime.NEVER, nextStart(mode, Math.max(start, tooEarly + 1)));
  }

  /** The last period that it works with a start and a finish no later than these, or below 0. */
  public final int lastStartFor(int mode, int start, int finish) {
    int last = startToFinishBy(mode, finish);
    return last <= start ? last : previousStart(mode, start);
  }
}
