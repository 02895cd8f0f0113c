package org.modeplan.analysis;

import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;

/**
 * The frontier of an objective against completion time: the best value for each completion that
 * improves on every earlier one. Immutable.
 */
public final class Tradeoff {
  private final List<Result> points;
  private final Result best;
  private final boolean complete;

  Tradeoff(List<Result> points, Result best, boolean complete) {
    this.points = List.copyOf(points);
    this.best = best;
    this.complete = complete;
  }

  /**
   * Finds the frontier for the solver's objective. Its time limit covers all points together: the
   * two ends come first, then the widest gaps, then the missing proofs. Its listener and its
   * schedule to start from serve the first solve only. It throws what {@link Solver#solve} throws.
   */
  public static Tradeoff of(Project project, Solver solver) {
    return new FrontierSearch(project, solver).run();
  }

  /**
   * The points, earliest first, each with a schedule and each better than the one before. A point
   * is optimal if it is proved that no schedule that completes as early is better.
   */
  public List<Result> points() {
    return points;
  }

  /** The result for the project as given. If there are no points, it says why. */
  public Result best() {
    return best;
  }

  /** Whether it is proved that every point is optimal and that none is missing. */
  public boolean isComplete() {
    return complete;
  }
}
