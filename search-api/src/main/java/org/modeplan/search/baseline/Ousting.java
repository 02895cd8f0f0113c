package org.modeplan.search.baseline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.modeplan.model.Project;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;

/**
 * Makes room for displaced work by ousting work with more float, which then does the same. In a
 * full plan such a wave either dies out soon or grows until it has moved everything. So a wave that
 * grows too wide is undone, and tried again with other victims.
 */
final class Ousting {
  /** Of those in the way, so many with the most float are tried. */
  private static final int MOST_VICTIMS = 24;

  /** In a long stretch, only so many activities are looked at. */
  private static final int MOST_IN_THE_WAY = 1000;

  /** So many activities may wait for a place in a wave's first try, and one more after a few. */
  private static final int FIRST_WIDTH = 4;

  private static final int TRIES_A_WIDTH = 6;
  private static final int MOST_TRIES = 60;

  /** A wave may place so many activities for each that may wait. */
  private static final int LENGTH = 20;

  /** The placements of all waves, undone or not: about a second's work, or so many an activity. */
  private static final int MOST_PLACEMENTS = 20_000;

  private static final int MOST_PLACEMENTS_EACH = 50;

  private final Placing plan;
  private final ProjectNetwork network;
  private final Layout layout;
  private final Rooms rooms;
  private final SplittableRandom random = new SplittableRandom(0);
  private int placementsLeft;
  private boolean isRetry;

  Ousting(Placing plan) {
    this.plan = plan;
    network = plan.network;
    layout = plan.layout;
    rooms = plan.rooms;
    placementsLeft = Math.min(MOST_PLACEMENTS, MOST_PLACEMENTS_EACH * plan.order.length);
  }

  /** Places what waits, for as long as the effort allows. */
  void placeWaiting(BooleanSupplier isStopped) {
    plan.track(true);
    while (!plan.waiting.isEmpty() && placementsLeft > 0) {
      int activity = plan.next();
      BitSet others = (BitSet) plan.waiting.clone();
      others.clear(plan.rank[activity]);
      plan.waiting.andNot(others);
      boolean isOver = false;
      for (int tried = 0; !isOver && tried < MOST_TRIES && placementsLeft > 0; tried++) {
        plan.undoChanges();
        placementsLeft = isStopped.getAsBoolean() ? 0 : placementsLeft;
        isRetry = tried > 0;
        isOver = diesOut(FIRST_WIDTH + tried / TRIES_A_WIDTH);
      }
      if (!isOver) {
        plan.undoChanges();
        isRetry = false;
        placementsLeft = placeNext() ? placementsLeft : 0;
      }
      plan.keepChanges();
      plan.waiting.or(others);
    }
    plan.track(false);
  }

  private boolean diesOut(int width) {
    int left = LENGTH * width;
    while (!plan.waiting.isEmpty()) {
      if (left-- == 0 || plan.waiting.cardinality() > width || !placeNext()) {
        return false;
      }
    }
    return true;
  }

  private boolean placeNext() {
    placementsLeft--;
    int activity = plan.next();
    boolean isPlaced =
        placeWithinFloat(activity) || (!byChance() && takeTurn(activity)) || plan.place(activity);
    if (isPlaced) {
      plan.unscheduleOvertaken(activity);
    }
    return isPlaced;
  }

  /** A first try makes the likeliest choices, and later ones depart from half of them. */
  private boolean byChance() {
    return isRetry && random.nextBoolean();
  }

  /** Where it pushes no successor, or the fewest, even if another must then find a new place. */
  private boolean placeWithinFloat(int activity) {
    if (fitsWithinFloat(activity)) {
      return true;
    }
    int mode = Math.max(plan.wishedModes[activity], network.firstMode[activity]);
    int first = layout.links.earliestStart(mode);
    int last = Math.max(first, lastStart(mode));
    List<Integer> victims = inTheWay(first, network.finish(mode, last), other -> true);
    if (swaps(activity, victims.subList(0, Math.min(2 * MOST_VICTIMS, victims.size())))) {
      return true;
    }
    if (!byChance()) {
      victims.removeIf(other -> lastStart(layout.modes[other]) <= last);
    }
    victims = victims.subList(0, Math.min(MOST_VICTIMS, victims.size()));
    for (int place = 1; isRetry && place < victims.size(); place++) {
      Collections.swap(victims, place, random.nextInt(place + 1));
    }
    for (int other : victims) {
      rooms.release(other);
      if (fitsWithinFloat(activity)) {
        plan.unschedule(other);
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
    putBack(victims.subList(0, released));
    return fits;
  }

  /** Ousts one that has another place within its own float, which ends the wave there. */
  private boolean swaps(int activity, List<Integer> victims) {
    for (int other : victims) {
      int mode = layout.modes[other];
      int start = layout.starts[other];
      int floor = plan.floor[activity];
      rooms.release(other);
      if (!fitsWithinFloat(activity)) {
        rooms.hold(other);
        continue;
      }
      plan.unschedule(other);
      if (layout.links.earliestStart(mode) <= lastStart(mode) && fitsWithinFloat(other)) {
        plan.unscheduleOvertaken(other);
        return true;
      }
      rooms.release(activity);
      plan.unschedule(activity);
      plan.floor[activity] = floor;
      plan.hold(other, mode, start);
    }
    return false;
  }

  /**
   * Goes before the work that came after it in the plan. In a full plan the first gap may be at the
   * very end, and all its successors would follow it there.
   */
  private boolean takeTurn(int activity) {
    int mode = Math.max(plan.wishedModes[activity], network.firstMode[activity]);
    int first = Math.max(plan.floor[activity], layout.links.earliestStart(mode));
    int last = Math.min(Project.MAX_TIME, first + 2 * plan.longest);
    List<Integer> victims =
        inTheWay(
            first, network.finish(mode, last), other -> plan.rank[other] > plan.rank[activity]);
    victims.forEach(rooms::release);
    int start = rooms.firstFit(mode, first, last);
    if (start <= last) {
      plan.hold(activity, mode, start);
    }
    putBack(victims);
    return start <= last;
  }

  /** Gives released work its place again where it still fits, the last released first. */
  private void putBack(List<Integer> released) {
    for (int place = released.size() - 1; place >= 0; place--) {
      int other = released.get(place);
      if (plan.fits(layout.modes[other], layout.starts[other])) {
        rooms.hold(other);
      } else {
        plan.unschedule(other);
      }
    }
  }

  /** The placed activities in a stretch that may give way, those that may start latest first. */
  private List<Integer> inTheWay(int from, int to, IntPredicate givesWay) {
    return plan.within(from, to)
        .limit(MOST_IN_THE_WAY)
        .filter(givesWay)
        .mapToLong(other -> Placing.key(-lastStart(layout.modes[other]), other))
        .sorted()
        .collect(ArrayList::new, (list, key) -> list.add((int) key), List::addAll);
  }

  private boolean fitsWithinFloat(int activity) {
    int count = network.modeCount(activity);
    int wished = Math.max(0, plan.wishedModes[activity] - network.firstMode[activity]);
    for (int tried = 0; tried < count; tried++) {
      int mode = network.firstMode[activity] + (wished + tried) % count;
      int first = layout.links.earliestStart(mode);
      int last = tried == 0 ? Math.max(first, lastStart(mode)) : lastStart(mode);
      int start = rooms.firstFit(mode, first, last);
      if (start <= last) {
        plan.hold(activity, mode, start);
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
    int last = Math.min(network.latest[end], Project.MAX_TIME);
    // Counting back from the end of time would lay out a calendar all the way there.
    if (network.latest[end + 1] < Project.MAX_TIME) {
      last = Math.min(last, network.startToFinishBy(mode, network.latest[end + 1]));
    }
    for (Precedence lag : network.lagsFrom[network.activityOf[mode]]) {
      int start = layout.starts[lag.to];
      if (start != LinkRoom.UNPLACED) {
        last = Math.min(last, network.startBefore(lag, start, layout.finishes[lag.to], mode));
      } else {
        last = Math.min(last, plan.wishedStarts[lag.to] - network.duration[mode]);
      }
    }
    return last;
  }
}
