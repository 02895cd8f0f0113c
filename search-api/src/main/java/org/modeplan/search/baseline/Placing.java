package org.modeplan.search.baseline;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;

/**
 * A plan under repair: where each activity was, where it is, and which have no place. One that
 * finds its place unschedules those whose links it breaks.
 */
final class Placing {
  /** Stands for a mode or a start that the earlier plan does not give. */
  static final int NO_WISH = -1;

  private record Before(int activity, int mode, int start, int floor) {}

  final ProjectNetwork network;
  final int[] wishedModes;
  final int[] wishedStarts;
  final Layout layout;
  final Rooms rooms;

  /** The activities by wished start, each after those that it follows. */
  final int[] order;

  final int[] rank;
  final int[] floor;

  /** The ranks of the activities that have no place. */
  final BitSet waiting = new BitSet();

  /** The most time that any activity has taken. */
  int longest = 1;

  /** Once changes are tracked, the activities that have a place, by start and number. */
  private final NavigableSet<Long> byStart = new TreeSet<>();

  private final Deque<Before> changes = new ArrayDeque<>();
  private boolean isTracked;

  /** Takes a layout that is empty or valid, and the wishes by its numbers. */
  Placing(Layout layout, int[] wishedModes, int[] wishedStarts) {
    this.layout = layout;
    network = layout.network;
    this.wishedModes = wishedModes.clone();
    this.wishedStarts = wishedStarts;
    rooms = new Rooms(layout, new Candidates(network));
    int[] keys = wishedStarts.clone();
    for (int activity = 0; activity < keys.length; activity++) {
      for (Precedence lag : network.lagsInto[activity]) {
        keys[activity] = Math.max(keys[activity], lag.from < activity ? keys[lag.from] : 0);
      }
    }
    order = Network.sortedBy(keys);
    rank = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      rank[order[place]] = place;
    }
    floor = new int[order.length];
  }

  /** The first activity that waits for a place. */
  int next() {
    return order[waiting.nextSetBit(0)];
  }

  boolean fits(int mode, int start) {
    return rooms.firstFit(mode, start, start) == start;
  }

  /** In the wished mode if that fits anywhere, and otherwise in the one that finishes first. */
  boolean place(int activity) {
    int best = wishedModes[activity];
    int start = best == NO_WISH ? WorkingTime.NEVER : firstFit(best);
    if (start == WorkingTime.NEVER) {
      int finish = WorkingTime.NEVER;
      for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
        int own = firstFit(mode);
        if (own < WorkingTime.NEVER && network.finish(mode, own) < finish) {
          best = mode;
          start = own;
          finish = network.finish(mode, own);
        }
      }
    }
    if (start < WorkingTime.NEVER) {
      hold(activity, best, start);
    }
    return start < WorkingTime.NEVER;
  }

  private int firstFit(int mode) {
    int first = Math.max(floor[network.activityOf[mode]], layout.links.earliestStart(mode));
    int start = rooms.firstFit(mode, first, Project.MAX_TIME);
    return start > Project.MAX_TIME ? WorkingTime.NEVER : start;
  }

  void hold(int activity, int mode, int start) {
    remember(activity);
    layout.place(activity, mode, start);
    rooms.hold(activity);
    floor[activity] = start;
    waiting.clear(rank[activity]);
    longest = Math.max(longest, layout.finishes[activity] - start);
    if (isTracked) {
      byStart.add(key(start, activity));
    }
  }

  void unscheduleOvertaken(int activity) {
    for (Precedence lag : network.lagsFrom[activity]) {
      int next = lag.to;
      if (layout.starts[next] != LinkRoom.UNPLACED
          && layout.starts[next] < layout.links.earliestStartBy(lag, layout.modes[next])) {
        rooms.release(next);
        unschedule(next);
      }
    }
  }

  /** Takes its place from an activity that the rooms have released. */
  void unschedule(int activity) {
    remember(activity);
    byStart.remove(key(layout.starts[activity], activity));
    layout.starts[activity] = LinkRoom.UNPLACED;
    waiting.set(rank[activity]);
  }

  /** Lets changes be undone, and stretches be looked up, or ends that. */
  void track(boolean isWanted) {
    isTracked = isWanted;
    byStart.clear();
    for (int activity = 0; isWanted && activity < order.length; activity++) {
      if (layout.starts[activity] != LinkRoom.UNPLACED) {
        byStart.add(key(layout.starts[activity], activity));
      }
    }
  }

  private void remember(int activity) {
    if (isTracked) {
      changes.push(
          new Before(activity, layout.modes[activity], layout.starts[activity], floor[activity]));
    }
  }

  void keepChanges() {
    changes.clear();
  }

  void undoChanges() {
    while (!changes.isEmpty()) {
      Before before = changes.pop();
      if (before.start == LinkRoom.UNPLACED) {
        rooms.release(before.activity);
        unschedule(before.activity);
      } else {
        hold(before.activity, before.mode, before.start);
      }
      changes.pop();
      floor[before.activity] = before.floor;
    }
  }

  /** The activities that run in a stretch, by start. */
  IntStream within(int from, int to) {
    return byStart.subSet(key(from - longest, 0), key(Math.max(from, to), 0)).stream()
        .mapToInt(Long::intValue)
        .filter(other -> layout.finishes[other] > from);
  }

  /** A number that sorts by time, and whose lower half is the activity. */
  static long key(int time, int activity) {
    return (long) time << Integer.SIZE | activity;
  }
}
