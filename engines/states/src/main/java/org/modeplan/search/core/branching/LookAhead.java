package org.modeplan.search.core.branching;

import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.kernel.Instance;

/**
 * Finds where each eligible activity can really start. Nothing starts before the first of these, so
 * the state's time moves there; and each is valued at its own starts, not at the state's time.
 */
public final class LookAhead {
  private final StateSpace space;
  private final Instance instance;
  private final boolean isOn;

  public LookAhead(StateSpace space) {
    isOn = space.options.bound() == SearchOptions.Bound.PRICED;
    this.space = space;
    instance = space.instance;
  }

  /** May raise the partial schedule's estimate and its time, but loses none of its completions. */
  public void refine(PartialSchedule partial, ScheduledSet set) {
    if (!isOn) {
      return;
    }
    CostToGo costToGo = space.costToGo;
    int firstStart = Domain.NEVER;
    double values = 0;
    for (int activity : set.eligible) {
      int ready = Math.max(partial.time, partial.ready(activity));
      double least = Double.POSITIVE_INFINITY;
      for (int mode : space.modesOf[activity]) {
        if (partial.affords(mode)) {
          int cell = mode * instance.span + partial.fitsFrom(mode, ready);
          firstStart = Math.min(firstStart, costToGo.nextStart[cell]);
          least = Math.min(least, costToGo.valueFrom[cell]);
        }
      }
      values +=
          least < Double.POSITIVE_INFINITY && partial.isBelowUnscheduled(activity) ? 0 : least;
    }
    if (values == Double.POSITIVE_INFINITY
        || firstStart > partial.latestTime(set)
        || (space.headroom != null && !space.headroom.settle(partial.room, set, firstStart))) {
      partial.estimate = Double.POSITIVE_INFINITY;
      return;
    }
    partial.advanceTo(firstStart);
    for (int activity : set.eligible) {
      values -=
          partial.isBelowUnscheduled(activity) ? 0 : partial.subtreeFrom(activity, firstStart);
    }
    partial.estimate = partial.settledCost() + partial.costFrom(set, firstStart) + values;
  }
}
