package org.modeplan.search.bound.domain;

import org.modeplan.search.Search;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.SearchOver;

/** What a search is after: the cheapest schedule, or any schedule at all within its domain. */
public final class Goal {
  /** With all costs 0, a bound above this shows that there is no schedule. */
  private static final double ABOVE_ZERO = 1e-7;

  /** Leaves room for the differences of sums that fixing and sweeps take. */
  private static final double SAFETY = 1000;

  /** A pass over smaller tables takes milliseconds, and need not watch the clock. */
  private static final long LARGE_TABLE = 500_000;

  public final Search search;
  public final Instance instance;

  /** By mode, then start. */
  public final double[] cost;

  /**
   * The periods in a fifth of a mean duration, at least 1: times closer than this are much alike.
   */
  public final int grain;

  public final Stretches stretches;

  private final boolean anySchedule;
  private final boolean isLarge;
  private final double ceiling;

  /** The sums over the activities of the largest cost in size, and of the largest gain. */
  private final double allCosts;

  private final double allGains;
  private final double cutoffAtFirst;

  private Goal(Search search, Instance instance, boolean anySchedule, int grain) {
    this.search = search;
    this.instance = instance;
    this.anySchedule = anySchedule;
    cutoffAtFirst = search.cutoff();
    this.grain = grain;
    stretches = new Stretches(instance, grain);
    isLarge = (long) instance.modes * instance.span > LARGE_TABLE;
    cost = newTable(instance.modes);
    double dearest = 0;
    double size = 0;
    double gains = 0;
    for (int activity = 0; activity < instance.activities && !anySchedule; activity++) {
      checkpoint();
      double most = Double.NEGATIVE_INFINITY;
      double least = Double.POSITIVE_INFINITY;
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        for (int start = instance.firstStart[mode]; start <= instance.lastStart[mode]; start++) {
          double value = instance.cost(mode, start);
          cost[mode * instance.span + start] = value;
          most = value > most ? value : most;
        }
        least = Math.min(least, instance.problem.leastCost(instance.problemMode[mode]));
      }
      dearest += most;
      size += Math.max(Math.abs(most), Math.abs(least));
      gains += Math.max(0, -least);
    }
    allCosts = size;
    allGains = gains;
    ceiling = anySchedule ? ABOVE_ZERO : dearest + 1e-3 + 1e-9 * size;
  }

  public static Goal cheapest(Search search, Instance instance) {
    return cheapest(search, instance, grain(instance));
  }

  public static Goal cheapest(Search search, Instance instance, int grain) {
    return new Goal(search, instance, false, grain);
  }

  /** Met as soon as the search has a new best schedule. */
  public static Goal anySchedule(Search search, Instance instance) {
    return new Goal(search, instance, true, grain(instance));
  }

  private static int grain(Instance instance) {
    return (int) Math.max(1, Math.round(instance.totalDuration / (5.0 * instance.modes) - 0.4));
  }

  /** Throws {@link SearchOver} if the tables are large and the search is over. */
  public void checkpoint() {
    if (isLarge && search.isOver()) {
      throw new SearchOver();
    }
  }

  /** A table over time. Clearing a large one takes a while, so this is a checkpoint. */
  public double[] newTable(int rows) {
    checkpoint();
    return new double[rows * instance.span];
  }

  /**
   * The scale of rounding errors. Only schedules within the cutoff need a true bound, and the sizes
   * of their costs add up to at most the cutoff plus twice the gains. So a prohibitive cost, as for
   * a date that must be kept, does not blur the bounds of the schedules that avoid it.
   */
  public double magnitude() {
    return Math.min(allCosts, SAFETY * (Math.abs(cutoff()) + 2 * allGains));
  }

  /**
   * Whether it asks only for a schedule within an overdraft. Prices of 0 would then be the best and
   * say nothing, so those of the overdraft are held to a sum of 1. The bound is then one on how far
   * the balance must fall past the limit.
   */
  public boolean seeksCredit() {
    return allCosts == 0 && instance.sums != null && instance.sums.hasOverdraft;
  }

  public boolean wantsAnySchedule() {
    return anySchedule;
  }

  /** Whatever is bounded above this is of no use. Always finite. */
  public double cutoff() {
    return anySchedule ? ceiling : Math.min(ceiling, search.cutoff());
  }

  /** Whether the cutoff comes from a schedule, and so says something about the optimum. */
  public boolean hasIncumbent() {
    return !anySchedule && search.cutoff() < ceiling;
  }

  /** Passes on a bound for the whole problem. One without costs says nothing about them. */
  public void raiseBound(double bound) {
    if (!anySchedule) {
      search.raiseBound(bound > ceiling ? Double.POSITIVE_INFINITY : bound);
    }
  }

  public boolean isOver() {
    return (anySchedule && search.cutoff() < cutoffAtFirst) || search.isOver();
  }
}
