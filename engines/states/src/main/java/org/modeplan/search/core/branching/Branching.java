package org.modeplan.search.core.branching;

import org.modeplan.search.SearchOptions;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.kernel.Instance;

/** Lists the moves from a state. */
public abstract class Branching {
  /** How long after a move's start the next move may start. */
  public final int pause;

  final StateSpace space;
  final Instance instance;
  final Observer observer;

  /** The state that is being expanded. */
  public final PartialSchedule partial;

  Branching(StateSpace space, Observer observer, int pause) {
    this.space = space;
    this.observer = observer;
    this.pause = pause;
    instance = space.instance;
    partial = new PartialSchedule(space);
  }

  public static Branching of(StateSpace space, Observer observer) {
    return space.options.branching() == SearchOptions.Branching.SETS
        ? new SetBranching(space, observer)
        : new SingleBranching(space, observer);
  }

  public abstract void expand(State parent, SetTable sets, Children children);
}
