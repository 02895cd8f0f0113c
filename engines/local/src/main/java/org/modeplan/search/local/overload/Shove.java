package org.modeplan.search.local.overload;

import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;

/** Moves activities, and pushes or pulls those linked to them, so that every link still holds. */
final class Shove {
  /** The most activities that one move displaces. Longer chains are seldom accepted. */
  private static final int REACH = 14;

  final int[] modes;
  final int[] starts;

  // What has moved since begin, and where it was.
  final int[] moved = new int[REACH];
  final int[] oldModes = new int[REACH];
  final int[] oldStarts = new int[REACH];
  int count;

  private final Instance instance;
  private int steps;

  Shove(Instance instance) {
    this.instance = instance;
    modes = new int[instance.activities];
    starts = new int[instance.activities];
  }

  void begin() {
    count = 0;
    steps = 0;
  }

  /** False if a window or the reach stands in the way; the caller must then {@link #undo}. */
  boolean move(int activity, int mode, int start) {
    return set(activity, mode, start) && push(activity) && pull(activity);
  }

  void undo() {
    for (int i = 0; i < count; i++) {
      modes[moved[i]] = oldModes[i];
      starts[moved[i]] = oldStarts[i];
    }
  }

  int finish(int activity) {
    return instance.finish(modes[activity], starts[activity]);
  }

  private boolean push(int activity) {
    for (int after : instance.successors[activity]) {
      if (!delay(after, instance.nextStart(modes[after], finish(activity)))) {
        return false;
      }
    }
    for (Precedence lag : instance.lagsFrom[activity]) {
      int first = instance.startAfter(lag, starts[activity], finish(activity), modes[lag.to]);
      if (!delay(lag.to, first)) {
        return false;
      }
    }
    return true;
  }

  private boolean pull(int activity) {
    for (int before : instance.predecessors[activity]) {
      int start = starts[activity];
      if (!hasten(before, instance.lastStartFor(modes[before], start, start))) {
        return false;
      }
    }
    for (Precedence lag : instance.lagsInto[activity]) {
      int last = instance.startBefore(lag, starts[activity], finish(activity), modes[lag.from]);
      if (!hasten(lag.from, last)) {
        return false;
      }
    }
    return true;
  }

  private boolean delay(int activity, int first) {
    return starts[activity] >= first || (set(activity, modes[activity], first) && push(activity));
  }

  private boolean hasten(int activity, int last) {
    return starts[activity] <= last || (set(activity, modes[activity], last) && pull(activity));
  }

  private boolean set(int activity, int mode, int start) {
    if (++steps > REACH || !instance.canStart(mode, start)) {
      return false;
    }
    int place = 0;
    while (place < count && moved[place] != activity) {
      place++;
    }
    if (place == count) {
      moved[count] = activity;
      oldModes[count] = modes[activity];
      oldStarts[count++] = starts[activity];
    }
    modes[activity] = mode;
    starts[activity] = start;
    return true;
  }
}
