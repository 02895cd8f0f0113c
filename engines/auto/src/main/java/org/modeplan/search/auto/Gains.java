package org.modeplan.search.auto;

import org.modeplan.search.Search;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.kernel.portfolio.Portfolio;

/**
 * When one kind of method last gained. A gain counts for every method that was in a turn just then,
 * so with several threads none is thought idle when it was not.
 */
final class Gains {
  /** A method is stale once the whole search is this many times as old as at its last gain. */
  private static final int STALE_AGE = 3;

  private final Search search;
  private final Portfolio portfolio;

  /** Whether a higher bound is a gain for these methods, as a better schedule is for all. */
  private final boolean countsBounds;

  /** The portfolio's work at the last gain. The first turn counts as one. */
  private volatile long last = -1;

  Gains(Search search, Portfolio portfolio, boolean countsBounds) {
    this.search = search;
    this.portfolio = portfolio;
    this.countsBounds = countsBounds;
  }

  boolean areStale() {
    return last >= 0 && portfolio.work() > STALE_AGE * last;
  }

  /** The same method, with its gains noted here. */
  Method watch(Method method) {
    return new Method() {
      @Override
      public void step() {
        double cutoff = search.cutoff();
        double bound = search.bound();
        long before = method.work();
        method.step();
        if (last < 0 || search.cutoff() < cutoff || (countsBounds && search.bound() > bound)) {
          last = portfolio.work() + method.work() - before;
        }
      }

      @Override
      public long work() {
        return method.work();
      }

      @Override
      public boolean isBusy() {
        return method.isBusy();
      }

      @Override
      public boolean isSpent() {
        return method.isSpent();
      }

      @Override
      public void report() {
        method.report();
      }
    };
  }
}
