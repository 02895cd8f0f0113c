package org.modeplan.search.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.ModeList;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.WorkTable;

/**
 * An instance with time running backwards from its horizon: each finish is a start, and each link
 * points the other way. The schedules of the two match one to one, at equal costs.
 *
 * <p>Activities, modes and lags are numbered in reverse. So the original's sink is the image's
 * activity 0, and carries the cost of the completion. The image has one more activity, a sink of
 * its own that costs nothing. {@link Instance#offer} is the way back for a schedule.
 */
public final class Mirror {
  public final Instance original;
  public final Instance image;

  private final Map<WorkTable, WorkTable> calendars = new HashMap<>();
  private final Map<WorkingTime, WorkTable> tables = new HashMap<>();

  /** Mirrors a whole or a narrowed instance, but not an image. */
  public Mirror(Instance original) {
    if (original.isImage()) {
      throw new IllegalArgumentException("an image is not mirrored again; use its original");
    }
    this.original = original;
    int[] problemMode = new int[original.modes + 1];
    for (int mode = 0; mode < original.modes; mode++) {
      problemMode[mode(mode)] = original.problemMode[mode];
    }
    problemMode[original.modes] = original.problemMode[original.sinkMode()];
    image = original.asImage(network(), problemMode);
  }

  /** An activity's number on the other side, from either. The image's sink has none: -1. */
  public int activity(int activity) {
    return original.sink - activity;
  }

  /** A mode's number on the other side, from either. That of the image's sink has none: -1. */
  public int mode(int mode) {
    return original.sinkMode() - mode;
  }

  /** A lag's number on the other side, from either. */
  public int lag(int number) {
    return original.lags.length - 1 - number;
  }

  /** A time on the other side, from either. Period {@code p} becomes {@code time(p + 1)}. */
  public int time(int time) {
    return original.horizon - time;
  }

  /** The image's start for one of the original's modes at a start. */
  public int start(int mode, int start) {
    return time(original.finish(mode, start));
  }

  private Network network() {
    int sink = original.activities;
    ModeList list = new ModeList(sink + 1, original.modes + 1);
    for (int mode = original.sinkMode(); mode >= 0; mode--) {
      list.add(
          activity(original.activityOf[mode]),
          original.duration[mode],
          calendar(original.calendar[mode]),
          start(mode, original.lastStart[mode]),
          start(mode, original.firstStart[mode]));
    }
    int[][] predecessors = new int[sink + 1][];
    int[][] successors = new int[sink + 1][];
    int[] last = new int[sink];
    int lastCount = 0;
    int earliestEnd = 0;
    for (int activity = 0; activity < sink; activity++) {
      int own = activity(activity);
      predecessors[activity] = activities(original.successors[own]);
      successors[activity] = activities(original.predecessors[own]);
      if (successors[activity].length == 0) {
        successors[activity] = new int[] {sink};
        last[lastCount++] = activity;
        earliestEnd = Math.max(earliestEnd, time(latestStart(own)));
      }
    }
    predecessors[sink] = Arrays.copyOf(last, lastCount);
    successors[sink] = new int[0];
    list.add(sink, 0, original.calendar[original.sinkMode()], earliestEnd, original.horizon);
    return new Network(list, predecessors, successors, lags());
  }

  private int latestStart(int activity) {
    int latest = 0;
    for (int mode = original.firstMode[activity]; mode < original.firstMode[activity + 1]; mode++) {
      latest = Math.max(latest, original.lastStart[mode]);
    }
    return latest;
  }

  private int[] activities(int[] given) {
    int[] mirrored = new int[given.length];
    for (int i = 0; i < given.length; i++) {
      mirrored[given.length - 1 - i] = activity(given[i]);
    }
    return mirrored;
  }

  /** A lag counts the worked periods between two ends, which are as many in either direction. */
  private Precedence[] lags() {
    Precedence[] lags = new Precedence[original.lags.length];
    for (Precedence lag : original.lags) {
      int number = lag(lag.number);
      lags[number] =
          lag.reversed(number, activity(lag.to), activity(lag.from), calendar(lag.calendar));
    }
    return lags;
  }

  /** Past the image's horizon, which is before the original's time 0, every period is worked. */
  private WorkTable calendar(WorkTable given) {
    WorkTable mirrored = given.isContinuous() ? given : calendars.get(given);
    if (mirrored == null) {
      BitSet pauses = new BitSet();
      for (int period = 0; period < original.horizon; period++) {
        pauses.set(time(period + 1), !given.works(period));
      }
      mirrored = WorkTable.of(WorkingTime.allBut(pauses), original.span, tables);
      calendars.put(given, mirrored);
    }
    return mirrored;
  }
}
