package org.modeplan.search.core.branching;

import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;

/** Schedules one activity at a time, at starts that never decrease. */
public final class SingleBranching extends Branching {
  private final boolean isPlain;

  // Of the state being expanded.
  private int latestTime;
  private double settled;

  public SingleBranching(StateSpace space, Observer observer) {
    super(space, observer, 0);
    isPlain = instance.isPlain();
  }

  @Override
  public void expand(State parent, SetTable sets, Children children) {
    partial.load(parent);
    expandLoaded(parent, instance.span, sets, children);
  }

  /** Lists the moves up to a last start, from the state that {@link #partial} already holds. */
  public void expandLoaded(State parent, int lastStart, SetTable sets, Children children) {
    ScheduledSet set = parent.set();
    latestTime = Math.min(lastStart, partial.latestTime(set));
    settled = partial.settledCost();
    for (int position = 0; position < set.eligible.length; position++) {
      int activity = set.eligible[position];
      int ready = Math.max(partial.time, partial.ready(activity));
      for (int mode : space.modesOf[activity]) {
        if (partial.affords(mode)) {
          int start =
              space.costToGo.nextStart[mode * instance.span + partial.fitsFrom(mode, ready)];
          if (start <= latestTime) {
            tryStarts(parent, position, mode, start, sets, children);
          }
        }
      }
    }
  }

  private void tryStarts(
      State parent, int position, int mode, int first, SetTable sets, Children children) {
    CostToGo costToGo = space.costToGo;
    ScheduledSet set = parent.set();
    int activity = set.eligible[position];
    boolean isBelow = partial.isBelowUnscheduled(activity);
    int row = mode * instance.span;
    int start = first;
    while (start <= latestTime) {
      double all = settled + partial.costFrom(set, start);
      double others = all - (isBelow ? 0 : partial.subtreeFrom(activity, start));
      // The others only cost more after a longer wait, so this bounds every later start as well.
      double fromHere = isBelow ? all : others + costToGo.valueFrom[row + start];
      if (fromHere > children.limit()) {
        observer.saw(parent, mode, start, fromHere, children.refuse(fromHere));
        return;
      }
      double estimate =
          isBelow ? all + partial.surcharge(mode, start) : others + costToGo.value[row + start];
      boolean isWanted =
          estimate <= children.limit() && children.admits(mode, start, estimate - all);
      ScheduledSet grown = isWanted ? sets.grow(set, position) : null;
      if (grown != null && space.headroom != null) {
        estimate += space.headroom.waste(partial.room, grown, mode, start);
        grown = estimate <= children.limit() ? grown : null;
      }
      if (grown == null) {
        observer.saw(parent, mode, start, estimate, children.refuse(estimate));
      } else if (space.canPayForRest(grown, partial.spare, mode)) {
        children.add(parent, grown, mode, start, estimate);
      } else {
        observer.saw(parent, mode, start, estimate, Verdict.BUDGET_FRONTIER);
        return;
      }
      int next = nextToTry(mode, start);
      observer.shifted(parent, mode, start + 1, Math.min(next - 1, latestTime), space.domain);
      if (space.stride > 1 && next <= latestTime) {
        next = skip(mode, next, fromHere, children);
      }
      start = next;
    }
  }

  /** Skips to the next multiple of the stride, or else to the last start that is worth trying. */
  private int skip(int mode, int from, double estimate, Children children) {
    int start = from;
    int end = (from + space.stride - 1) / space.stride * space.stride;
    for (int next; start < end && (next = nextToTry(mode, start)) <= latestTime; ) {
      start = next;
    }
    if (start > from) {
      children.refuse(estimate);
    }
    return start;
  }

  /** The next start that is possible and that left shift does not rule out after this one. */
  private int nextToTry(int mode, int tried) {
    int row = mode * instance.span;
    if (isPlain) {
      return space.following[row + tried];
    }
    if (partial.lags.hurriesOthers(mode, tried)) {
      return space.costToGo.nextStart[row + partial.fitsFrom(mode, tried + 1)];
    }

    for (int next = space.following[row + tried];
        next != Domain.NEVER;
        next = space.following[row + next]) {
      next = space.costToGo.nextStart[row + partial.fitsFrom(mode, next)];
      if (next == Domain.NEVER || space.prefers(mode, next, tried)) {
        return next;
      }
    }
    return Domain.NEVER;
  }
}
