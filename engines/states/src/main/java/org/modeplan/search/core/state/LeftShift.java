package org.modeplan.search.core.state;

import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;

/** Which later starts of a mode are worth trying once an earlier one is possible. */
public enum LeftShift {
  /** Only cheaper ones: the earlier start leaves a state that dominates the others. */
  ON,
  OFF;

  /** Whether a later start at one cost is tried after an earlier start at another. */
  public boolean prefers(double later, double earlier) {
    return this == OFF || later < earlier;
  }

  /** Fills in, by mode and start, the next start to try, or {@link Domain#NEVER}. */
  void link(StateSpace space) {
    Goal goal = space.goal;
    Domain domain = space.domain;
    int[] following = space.following;
    for (int mode = 0; mode < goal.instance.modes; mode++) {
      goal.checkpoint();
      int row = mode * goal.instance.span;
      int nextAllowed = Domain.NEVER;
      for (int start = domain.last(mode); start >= domain.first(mode); start--) {
        if (domain.has(mode, start)) {
          int next = nextAllowed;
          while (next != Domain.NEVER && !space.prefers(mode, next, start)) {
            next = following[row + next];
          }
          following[row + start] = next;
          nextAllowed = start;
        }
      }
    }
  }
}
