package org.modeplan.search.kernel;

import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;

/** Converts between last finishes and costs, taking every other activity at its least cost. */
public final class Deadlines {
  private final Problem problem;
  private final double othersLeast;

  public Deadlines(Problem problem) {
    this.problem = problem;
    double total = 0;
    for (int activity = 0; activity < problem.sink(); activity++) {
      double least = Double.POSITIVE_INFINITY;
      for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
        least = Math.min(least, problem.leastCost(mode));
      }
      total += least;
    }
    othersLeast = total;
  }

  /** No schedule that finishes at or after a time costs less. */
  public double leastCost(int lastFinish) {
    if (lastFinish > problem.horizon()) {
      return Double.POSITIVE_INFINITY;
    }
    int time = Math.max(lastFinish, problem.earliestStart(problem.sink()));
    int sinkMode = problem.firstMode(problem.sink());
    return othersLeast + ProblemTables.of(problem).leastCost(sinkMode, time, problem.horizon());
  }

  /** The last finish of any schedule within a cutoff; -1 if there is none. */
  public int latestWithin(double cutoff) {
    int within = -1;
    int beyond = problem.horizon() + 1;
    while (beyond - within > 1) {
      int middle = (within + beyond) >>> 1;
      if (leastCost(middle) <= cutoff) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within;
  }
}
