package org.modeplan.search.baseline;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.modeplan.model.Schedule;
import org.modeplan.network.placing.Layout;

/**
 * Serial schedule generation in the order of an earlier plan, so that a slip spreads only as far as
 * it must. It may miss a latest date, so the caller checks the result.
 */
final class Ripple {
  /** Only maximum lags that chase each other need more placements than this for each activity. */
  private static final int MOST_PLACEMENTS = 40;

  /** The clock is asked once in so many placements. */
  private static final int BETWEEN_CHECKS = 64;

  /** Who gives way to whom, the surest first. None is the best on every project. */
  enum Policy {
    /** Displaced work keeps its turn on each resource. It tends to delay the finish less. */
    KEEP_ORDER,
    /** The same order, as early as can be, and then back towards the plan within that finish. */
    CLOSE_UP,
    /** Whatever still fits stays, and displaced work fills the gaps. */
    KEEP_PLACES,
    /** Whatever still fits stays, unless displaced work ousts it. It tends to move the fewest. */
    MAKE_ROOM
  }

  private final Placing plan;
  private final Layout layout;
  private final BooleanSupplier isStopped;

  Ripple(Placing plan, BooleanSupplier isStopped) {
    this.plan = plan;
    this.isStopped = isStopped;
    layout = plan.layout;
  }

  /** Fills an empty layout. The result is empty if some activity finds no place, or on a stop. */
  Optional<Schedule> placeAll(Policy policy) {
    return fill(policy)
        ? Optional.of(policy == Policy.CLOSE_UP ? drawBack() : layout.toSchedule())
        : Optional.empty();
  }

  /**
   * Closes up an ever longer stretch at the end of a filled layout, until the work is done by a
   * time. In a full plan, that moves little where closing up all moves all.
   */
  Optional<Schedule> closeUpTheEnd(int finish) {
    boolean isPlaced = plan.waiting.isEmpty() && layout.completion > finish;
    for (int width = plan.longest; isPlaced && layout.completion > finish; width *= 2) {
      for (int activity : plan.order) {
        if (layout.starts[activity] >= finish - width) {
          plan.wishedModes[activity] = layout.modes[activity];
          plan.floor[activity] = 0;
          plan.rooms.release(activity);
          plan.unschedule(activity);
        }
      }
      isPlaced = width < 2 * finish && placeWaiting();
    }
    return isPlaced ? Optional.of(drawBack()) : Optional.empty();
  }

  private boolean fill(Policy policy) {
    if (policy == Policy.KEEP_PLACES || policy == Policy.KEEP_ORDER) {
      Arrays.setAll(plan.floor, activity -> Math.max(0, plan.wishedStarts[activity]));
    }
    plan.waiting.set(0, plan.order.length);
    if (policy == Policy.KEEP_PLACES || policy == Policy.MAKE_ROOM) {
      reserve();
    }
    if (policy == Policy.MAKE_ROOM) {
      new Ousting(plan).placeWaiting(isStopped);
    }
    return placeWaiting();
  }

  private boolean placeWaiting() {
    for (long done = 0; !plan.waiting.isEmpty(); done++) {
      int activity = plan.next();
      if (done == (long) MOST_PLACEMENTS * plan.order.length
          || (done % BETWEEN_CHECKS == 0 && isStopped.getAsBoolean())
          || !plan.place(activity)) {
        return false;
      }
      plan.unscheduleOvertaken(activity);
    }
    layout.completion = layout.lastFinish();
    return true;
  }

  private void reserve() {
    for (int activity : plan.order) {
      int mode = plan.wishedModes[activity];
      int start = plan.wishedStarts[activity];
      if (mode != Placing.NO_WISH
          && start >= layout.links.earliestStart(mode)
          && plan.fits(mode, start)) {
        plan.hold(activity, mode, start);
        plan.unscheduleOvertaken(activity);
      }
    }
  }

  /**
   * Delays the work of a full layout that is ahead of its wish, the last first, without moving the
   * completion. What cannot get all the way still goes part of it, which makes room for others.
   */
  Schedule drawBack() {
    int[] sorted = layout.byStart(false);
    for (int place = sorted.length - 1; place >= 0; place--) {
      int activity = sorted[place];
      int mode = layout.modes[activity];
      int old = layout.starts[activity];
      int latest = layout.links.latestStart(activity, mode, layout.completion);
      int delay = Math.min(plan.wishedStarts[activity], latest) - old;
      if (delay > 0) {
        plan.rooms.release(activity);
        while (delay > 0 && !plan.fits(mode, old + delay)) {
          delay /= 2;
        }
        plan.hold(activity, mode, old + delay);
      }
    }
    return layout.toSchedule();
  }
}
