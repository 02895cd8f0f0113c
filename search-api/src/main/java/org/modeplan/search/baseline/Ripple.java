package org.modeplan.search.baseline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;

/**
 * Serial schedule generation in the order of an earlier plan. An activity that finds its place
 * unschedules those whose links it breaks, so a slip spreads only as far as it must. It may miss a
 * latest date, so the caller checks the result.
 */
final class Ripple {
  /** Stands for a mode or a start that the earlier plan does not give. */
  static final int NO_WISH = -1;

  /** Only maximum lags that chase each other need more placements than this for each activity. */
  private static final int MOST_PLACEMENTS = 40;

  /** Each try at ousting looks at every activity, and a long chain of them gains little. */
  private static final int MOST_OUSTINGS = 2000;

  /** Of those in the way, so many with the most float are tried. */
  private static final int MOST_VICTIMS = 24;

  /** Who gives way to whom. None is the best on every project. */
  enum Policy {
    /**
     * Whatever still fits stays, and displaced work fills the gaps. It tends to move the fewest.
     */
    KEEP_PLACES,
    /** The same, but work that would push its successors first ousts some that has more float. */
    MAKE_ROOM,
    /** Displaced work keeps its turn on each resource. It tends to delay the finish less. */
    KEEP_ORDER,
    /** The same order, as early as can be, and then back towards the plan within that finish. */
    CLOSE_UP
  }

  private final ProjectNetwork network;
  private final int[] wishedModes;
  private final int[] wishedStarts;
  private final Layout layout;
  private final Rooms rooms;

  /** The activities by wished start, each after those that it follows. */
  private final int[] order;

  private final int[] rank;
  private final int[] floor;

  /** The ranks of the activities that have no place. */
  private final BitSet waiting = new BitSet();

  /** Takes a layout that is empty or valid, and the wishes by its numbers. */
  Ripple(Layout layout, int[] wishedModes, int[] wishedStarts) {
    this.layout = layout;
    network = layout.network;
    this.wishedModes = wishedModes;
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

  /** Fills an empty layout. The result is empty if some activity finds no place. */
  Optional<Schedule> placeAll(Policy policy) {
    if (policy == Policy.KEEP_PLACES || policy == Policy.KEEP_ORDER) {
      Arrays.setAll(floor, activity -> Math.max(0, wishedStarts[activity]));
    }
    waiting.set(0, order.length);
    if (policy == Policy.KEEP_PLACES || policy == Policy.MAKE_ROOM) {
      reserve();
    }
    int oustings = policy == Policy.MAKE_ROOM ? MOST_OUSTINGS : 0;
    for (long left = (long) MOST_PLACEMENTS * order.length; !waiting.isEmpty(); left--) {
      int activity = order[waiting.nextSetBit(0)];
      boolean isPlaced = oustings-- > 0 && placeWithinFloat(activity);
      if (left == 0 || !(isPlaced || place(activity))) {
        return Optional.empty();
      }
      unscheduleOvertaken(activity);
    }
    layout.completion = layout.lastFinish();
    return Optional.of(policy == Policy.CLOSE_UP ? drawBack() : layout.toSchedule());
  }

  private void reserve() {
    for (int activity : order) {
      int mode = wishedModes[activity];
      int start = wishedStarts[activity];
      if (mode != NO_WISH && start >= layout.links.earliestStart(mode) && fits(mode, start)) {
        hold(activity, mode, start);
        unscheduleOvertaken(activity);
      }
    }
  }

  private boolean fits(int mode, int start) {
    return rooms.firstFit(mode, start, start) == start;
  }

  /** In the wished mode if that fits anywhere, and otherwise in the one that finishes first. */
  private boolean place(int activity) {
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

  /** Where it pushes no successor, or the fewest, even if another must then find a new place. */
  private boolean placeWithinFloat(int activity) {
    if (fitsWithinFloat(activity)) {
      return true;
    }
    int mode = Math.max(wishedModes[activity], network.firstMode[activity]);
    int first = layout.links.earliestStart(mode);
    int end = network.finish(mode, Math.max(first, lastStart(mode)));
    List<Integer> victims = inTheWay(first, end, Math.max(first, lastStart(mode)));
    for (int other : victims) {
      rooms.release(other);
      if (fitsWithinFloat(activity)) {
        unschedule(other);
        return true;
      }
      rooms.hold(other);
    }
    boolean fits = false;
    int released = 0;
    while (!fits && released < victims.size()) {
      rooms.release(victims.get(released++));
      fits = fitsWithinFloat(activity);
    }
    while (released > 0) {
      int other = victims.get(--released);
      if (!fits || fits(layout.modes[other], layout.starts[other])) {
        rooms.hold(other);
      } else {
        unschedule(other);
      }
    }
    return fits;
  }

  /**
   * The placed activities in a stretch, those that may start latest first. Each may start after
   * {@code beyond}, or two would oust each other for ever.
   */
  private List<Integer> inTheWay(int from, int to, int beyond) {
    Map<Integer, Integer> lastStarts = new HashMap<>();
    for (int other = 0; other < order.length; other++) {
      int start = layout.starts[other];
      if (start != LinkRoom.UNPLACED && start < to && layout.finishes[other] > from) {
        lastStarts.put(other, lastStart(layout.modes[other]));
      }
    }
    return lastStarts.entrySet().stream()
        .filter(other -> other.getValue() > beyond)
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .limit(MOST_VICTIMS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean fitsWithinFloat(int activity) {
    int count = network.modeCount(activity);
    int wished = Math.max(0, wishedModes[activity] - network.firstMode[activity]);
    for (int tried = 0; tried < count; tried++) {
      int mode = network.firstMode[activity] + (wished + tried) % count;
      int first = layout.links.earliestStart(mode);
      int last = tried == 0 ? Math.max(first, lastStart(mode)) : lastStart(mode);
      int start = rooms.firstFit(mode, first, last);
      if (start <= last) {
        hold(activity, mode, start);
        return true;
      }
    }
    return false;
  }

  /**
   * The last start that keeps its dates and moves no successor from its place or, if it has none
   * yet, its wish.
   */
  private int lastStart(int mode) {
    int end = Network.end(network.activityOf[mode], false);
    int finish =
        Math.min(network.latest[end + 1], network.project.deadline().orElse(Project.MAX_TIME));
    int last = Math.min(network.latest[end], network.startToFinishBy(mode, finish));
    for (Precedence lag : network.lagsFrom[network.activityOf[mode]]) {
      int start = layout.starts[lag.to];
      if (start != LinkRoom.UNPLACED) {
        last = Math.min(last, network.startBefore(lag, start, layout.finishes[lag.to], mode));
      } else {
        last = Math.min(last, wishedStarts[lag.to] - network.duration[mode]);
      }
    }
    return last;
  }

  private int firstFit(int mode) {
    int first = Math.max(floor[network.activityOf[mode]], layout.links.earliestStart(mode));
    int start = rooms.firstFit(mode, first, Project.MAX_TIME);
    return start > Project.MAX_TIME ? WorkingTime.NEVER : start;
  }

  private void hold(int activity, int mode, int start) {
    layout.place(activity, mode, start);
    rooms.hold(activity);
    floor[activity] = start;
    waiting.clear(rank[activity]);
  }

  private void unscheduleOvertaken(int activity) {
    for (Precedence lag : network.lagsFrom[activity]) {
      int next = lag.to;
      if (layout.starts[next] != LinkRoom.UNPLACED
          && layout.starts[next] < layout.links.earliestStartBy(lag, layout.modes[next])) {
        rooms.release(next);
        unschedule(next);
      }
    }
  }

  private void unschedule(int activity) {
    layout.starts[activity] = LinkRoom.UNPLACED;
    waiting.set(rank[activity]);
  }

  /**
   * Delays the work of a full layout that is ahead of its wish, the last first, without moving the
   * completion. What cannot get all the way still goes part of it, which makes room for others.
   */
  Schedule drawBack() {
    int[] byStart = layout.byStart(false);
    for (int place = byStart.length - 1; place >= 0; place--) {
      int activity = byStart[place];
      int mode = layout.modes[activity];
      int old = layout.starts[activity];
      int latest = layout.links.latestStart(activity, mode, layout.completion);
      int delay = Math.min(wishedStarts[activity], latest) - old;
      if (delay > 0) {
        rooms.release(activity);
        while (delay > 0 && !fits(mode, old + delay)) {
          delay /= 2;
        }
        hold(activity, mode, old + delay);
      }
    }
    return layout.toSchedule();
  }
}
