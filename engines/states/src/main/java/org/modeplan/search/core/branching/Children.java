package org.modeplan.search.core.branching;

import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.trace.Verdict;

/** Takes the moves that branching finds. */
public interface Children {
  /** Moves estimated above this are not wanted. */
  double limit();

  /** Whether a move within the limit is wanted, given how much it adds to the estimate. */
  default boolean admits(int mode, int start, double surcharge) {
    return true;
  }

  /** The move adds a mode at a start to a state, and so reaches {@code set}. */
  void add(State parent, ScheduledSet set, int mode, int start, double estimate);

  /** Notes moves that were left out, none estimated below this, and says why they were. */
  Verdict refuse(double estimate);
}
