package org.modeplan.search.learn;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.learn.cube.Cube;

/** What some learners search together: the whole problem, or one of several cubes. */
final class Scope {
  /** Null for the whole problem. */
  final @Nullable Cube cube;

  private final Search search;
  private final double boundElsewhere;
  private volatile double bound = Double.NEGATIVE_INFINITY;

  Scope(Search search, @Nullable Cube cube, double boundElsewhere) {
    this.search = search;
    this.cube = cube;
    this.boundElsewhere = boundElsewhere;
  }

  double bound() {
    return bound;
  }

  void raiseBound(double cost) {
    if (cost > bound) {
      synchronized (this) {
        bound = Math.max(bound, cost);
      }
      search.raiseBound(Math.min(cost, boundElsewhere));
    }
  }

  /** Whether it holds no better schedule. */
  boolean isClosed() {
    return bound > search.cutoff();
  }

  boolean isOver() {
    return isClosed() || search.isOver();
  }
}
