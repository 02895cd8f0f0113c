package org.modeplan.search.core.branching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;

/**
 * The paper's branching: choose the next decision time, and a set of eligible modes that start
 * together then. At its earliest time that is a resource satisfying set (RSS), and at a later,
 * cheaper time a delayed one (DRSS). A set is built by adding its members in order, through states
 * that are never kept for themselves.
 */
final class SetBranching extends Branching {
  /** Sets are exponentially many, so one expansion has to watch the clock. */
  private static final int SETS_PER_CLOCK_LOOK = 1024;

  /** A state within a set, and the position in its eligible activities' modes reached so far. */
  private static final class OpenSet {
    final State state;
    int nextMode;

    OpenSet(State state, int nextMode) {
      this.state = state;
      this.nextMode = nextMode;
    }
  }

  private final PartialSchedule shifted;
  private int sinceClockLook;

  SetBranching(StateSpace space, Observer observer) {
    super(space, observer, 1);
    shifted = new PartialSchedule(space);
  }

  @Override
  public void expand(State parent, SetTable sets, Children children) {
    for (int time = parent.time; time <= parent.set().latestTime; time++) {
      Deque<OpenSet> open = new ArrayDeque<>();
      open.push(new OpenSet(parent, 0));
      while (!open.isEmpty()) {
        if (++sinceClockLook % SETS_PER_CLOCK_LOOK == 0 && space.goal.isOver()) {
          children.refuse(parent.estimate);
          return;
        }
        OpenSet growing = open.getFirst();
        int mode = nextMember(growing, time);
        if (mode < 0) {
          open.pop();
        } else {
          State larger = add(parent, growing.state, mode, time, sets, children);
          if (larger != null) {
            // Successors have higher numbers, so those that a milestone frees can still join.
            open.push(new OpenSet(larger, instance.firstMode[instance.activityOf[mode] + 1]));
          }
        }
      }
    }
  }

  /** The next mode that can join the set at this time, with the set's state loaded; or -1. */
  private int nextMember(OpenSet growing, int time) {
    partial.load(growing.state);
    int next = Integer.MAX_VALUE;
    for (int activity : growing.state.set().eligible) {
      int end = Math.min(next, instance.endMode(activity));
      for (int mode = Math.max(growing.nextMode, instance.firstMode[activity]);
          mode < end;
          mode++) {
        if (space.domain.has(mode, time) && partial.affords(mode) && isFree(partial, mode, time)) {
          next = Math.min(next, mode);
        }
      }
    }
    if (next == Integer.MAX_VALUE) {
      return -1;
    }
    growing.nextMode = next + 1;
    return next;
  }

  /** Offers the set with one more member, and returns its state if larger sets may pay. */
  private @Nullable State add(
      State parent, State members, int mode, int time, SetTable sets, Children children) {
    ScheduledSet set = members.set();
    int activity = instance.activityOf[mode];
    double estimate =
        partial.settledCost() + partial.costFrom(set, time) + partial.surcharge(mode, time);
    int position = 0;
    while (set.eligible[position] != activity) {
      position++;
    }
    ScheduledSet grown = estimate > children.limit() ? null : sets.grow(set, position);
    if (grown == null) {
      observer.saw(members, mode, time, estimate, children.refuse(estimate));
      return null;
    }
    if (!space.canPayForRest(grown, partial.spare, mode)) {
      observer.saw(members, mode, time, estimate, Verdict.BUDGET_FRONTIER);
      return null;
    }
    partial.loadChild(members, grown, mode, time, time);
    partial.estimate = estimate;
    State larger = partial.toState(members, grown, mode, time);
    if (isLeftShiftable(parent, larger)) {
      observer.saw(members, mode, time, estimate, Verdict.LEFT_SHIFT);
    } else if (time < partial.latestTime(grown)) {
      double closed = partial.settledCost() + partial.costFrom(grown, time + 1);
      if (closed > children.limit()) {
        observer.saw(members, mode, time, closed, children.refuse(closed));
      } else {
        children.add(members, grown, mode, time, closed);
      }
    }
    return larger;
  }

  /** Whether the whole set could start at an earlier decision time that is preferred to this. */
  private boolean isLeftShiftable(State parent, State last) {
    for (int earlier = last.start - 1; earlier >= parent.time; earlier--) {
      double costThen = 0;
      double costNow = 0;
      boolean allowed = true;
      for (State member = last; member != parent; member = requireNonNull(member.parent)) {
        allowed &= space.domain.has(member.mode, earlier);
        costThen += space.goal.cost[member.mode * instance.span + earlier];
        costNow += space.goal.cost[member.mode * instance.span + last.start];
      }
      if (allowed && !space.leftShift.prefers(costNow, costThen)) {
        boolean shifts = shift(parent, last, earlier) != null;
        // In a plain problem, what does not fit now fits at no earlier time.
        if (shifts || instance.isPlain()) {
          return shifts;
        }
      }
    }
    return false;
  }

  /** The state with the members up to {@code last} at another time; null if that loses anything. */
  private @Nullable State shift(State parent, State last, int time) {
    State before =
        last.parent == parent ? parent : shift(parent, requireNonNull(last.parent), time);
    if (before == null) {
      return null;
    }
    shifted.load(before);
    if (!isFree(shifted, last.mode, time) || shifted.lags.hurriesOthers(last.mode, time)) {
      return null;
    }
    shifted.loadChild(before, last.set(), last.mode, time, time);
    return shifted.toState(before, last.set(), last.mode, time);
  }

  private boolean isFree(PartialSchedule state, int mode, int time) {
    return state.ready(instance.activityOf[mode]) <= time && state.fitsFrom(mode, time) == time;
  }
}
