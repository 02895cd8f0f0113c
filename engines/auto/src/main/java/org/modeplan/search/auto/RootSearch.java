package org.modeplan.search.auto;

import java.util.List;
import org.modeplan.search.auto.tree.NodeSolver;
import org.modeplan.search.auto.tree.RootNode;
import org.modeplan.search.auto.tree.Subproblem;

/** Tightens the whole problem and sweeps it, in turn and ever wider. */
final class RootSearch extends NodeSolver {
  private static final int STEPS = 20;
  private static final int GROWTH = 4;

  /** Before this sweep, quick cuts are enough. */
  private static final int FIRST_THOROUGH = 2;

  /** Pricing goes on while it has cost less than this many times the sweeps so far... */
  private static final double PRICING_RATIO = 5;

  /** ...and a round of it closes this share of the gap. */
  private static final double LEAST_GAIN = 0.02;

  /** With fewer activities a sweep soon settles the project, so the ratio falls with the square. */
  private static final double FULL_RATIO_ACTIVITIES = 28;

  /**
   * Where no proof is in reach, the bound is all that these steps give, so pricing goes further.
   */
  private static final double PERSISTENCE = 10;

  private final int sweepsAlone;
  private final double persistence;
  private final double pricingRatio;
  private int width;
  private int sweeps;
  private boolean priced;
  private boolean spent;

  RootSearch(RootNode root, WorkShares recipe) {
    super(root);
    width = recipe.firstWidth();
    sweepsAlone = recipe.sweepsAlone();
    persistence = WorkShares.isProvable(goal.search.problem()) ? 1 : PERSISTENCE;
    double size = Math.min(1, goal.instance.activities / FULL_RATIO_ACTIVITIES);
    pricingRatio = PRICING_RATIO * size * size;
    pricer.load(root.latest.domain().copy(), root.latest.prices());
  }

  @Override
  public void step() {
    if (sweep.isRunning()) {
      advance();
    } else if (priced && !pricer.isClosed()) {
      beginSweep(width);
      priced = false;
      advance();
    } else {
      price();
    }
  }

  private void price() {
    double before = pricer.bound();
    pricer.setThorough(sweeps >= FIRST_THOROUGH);
    pricer.raise(STEPS);
    goal.raiseBound(pricer.bound());
    if (pricer.isClosed()) {
      return;
    }

    root.latest = new Subproblem(List.of(), pricer.domain(), pricer.prices(), pricer.bound());
    priced =
        pricer.work() >= persistence * pricingRatio * sweep.work()
            || pricer.bound() - before < LEAST_GAIN / persistence * (goal.cutoff() - before);

    if (priced && sweeps >= sweepsAlone && !root.isRipe) {
      root.ripen();
    }
  }

  private void advance() {
    if (sweep.isRunning()) {
      sweep.advance();
    }
    if (!sweep.isRunning()) {
      goal.raiseBound(sweep.bound());
      sweeps++;
      width *= GROWTH;
      spent = sweep.wasNarrowed();
      if (spent && !root.isRipe) {
        root.ripen();
      }
    }
  }

  @Override
  public boolean isSpent() {
    return spent;
  }
}
