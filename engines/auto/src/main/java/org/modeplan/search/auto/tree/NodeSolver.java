package org.modeplan.search.auto.tree;

import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.sweep.Sweep;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.portfolio.Method;

/** A method that works with a pricer and a sweep, on one domain at a time. */
public abstract class NodeSolver implements Method {
  protected final RootNode root;
  protected final Goal goal;
  protected final Pricer pricer;
  protected final Sweep sweep;
  private final StateSpace space;

  protected NodeSolver(RootNode root) {
    this.root = root;
    goal = root.goal;
    Subproblem whole = root.latest;
    pricer = new Pricer(goal, whole.domain(), whole.prices(), true);
    space = new StateSpace(goal, SearchOptions.defaults(), whole.domain());
    sweep = new Sweep(space, SweepThreads.CALLER_ALONE);
  }

  /** Starts a sweep of the pricer's domain, which must not be closed. */
  protected final void beginSweep(int width) {
    space.load(pricer);
    sweep.begin(width);
  }

  /** Whether a sweep closes the pricer's domain. It gives up at the first state that it drops. */
  boolean prove(int width) {
    beginSweep(width);
    while (sweep.isRunning() && !sweep.hasDropped()) {
      sweep.advance();
    }
    sweep.abandon();
    return sweep.bound() > goal.cutoff();
  }

  /** Sweeps the pricer's domain for a better schedule; true if that also closes it. */
  protected final boolean explore(int width) {
    space.load(pricer);
    sweep.run(width);
    return sweep.bound() > goal.cutoff();
  }

  @Override
  public long work() {
    return pricer.work() + sweep.work();
  }

  @Override
  public void report() {
    sweep.report();
  }
}
