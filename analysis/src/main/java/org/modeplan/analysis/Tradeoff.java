package org.modeplan.analysis;

import java.util.List;
import java.util.Optional;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Timed;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;

/**
 * The frontier of an objective against completion time, a capacity or the overdraft: the best value
 * for each such limit that improves on every smaller one. Immutable.
 */
public final class Tradeoff {
  private final List<Result> points;
  private final List<Integer> capacities;
  private final List<Double> overdrafts;
  private final Result best;
  private final boolean complete;

  Tradeoff(
      List<Result> points,
      List<Integer> capacities,
      List<Double> overdrafts,
      Result best,
      boolean complete) {
    this.points = List.copyOf(points);
    this.capacities = capacities;
    this.overdrafts = overdrafts;
    this.best = best;
    this.complete = complete;
  }

  /**
   * Finds the frontier for the solver's objective. Its time limit covers all points together: the
   * two ends come first, then the widest gaps, then the missing proofs. Its listener and its
   * schedule to start from serve the first solve only. It throws what {@link Solver#solve} throws.
   */
  public static Tradeoff of(Project project, Solver solver) {
    return new FrontierSearch(new Dimension(project, Optional.empty()), solver).run();
  }

  /**
   * Finds the frontier over a resource's capacity, from the least that gives a schedule to where
   * more is of no use. A capacity that changes is varied until its first change. Limits are as for
   * {@link #of}.
   *
   * @throws IllegalArgumentException if there is no such resource
   */
  public static Tradeoff over(Project project, String resource, Solver solver) {
    if (project.resource(resource).isEmpty()) {
      List<String> ids = project.resources().stream().map(Resource::id).toList();
      String fix =
          ids.isEmpty() ? ": the project has none" : ". Choose one of: " + String.join(", ", ids);
      throw new IllegalArgumentException("There is no resource \"" + resource + "\"" + fix + ".");
    }
    Project.Builder noted = project.toBuilder();
    List<Timed<Integer>> changes = project.resource(resource).get().givenChanges();
    if (!changes.isEmpty()) {
      noted.note(
          "The capacity of \"%s\" is varied only until it first changes, at %s."
              .formatted(resource, new Wording(project).given(changes.get(0).time())));
    }
    return new FrontierSearch(new Dimension(noted.build(), project.resource(resource)), solver)
        .run();
  }

  /**
   * Finds what more credit is worth: the best value at a spread of overdrafts, from the least that
   * gives a schedule to the first that costs nothing. The project's own is among them. Limits are
   * as for {@link #of}.
   *
   * @throws IllegalArgumentException if no money moves in the project
   */
  public static Tradeoff overOverdraft(Project project, Solver solver) {
    return new CreditSearch(project, solver).run();
  }

  /**
   * The points, earliest or smallest first, each with a schedule and each better than the one
   * before. A point is optimal if it is proved that no schedule within the same limit is better.
   */
  public List<Result> points() {
    return points;
  }

  /** Each point's capacity, in units; empty unless the frontier is over a capacity. */
  public List<Integer> capacities() {
    return capacities;
  }

  /** The overdraft that each point needs; empty unless the frontier is over that. */
  public List<Double> overdrafts() {
    return overdrafts;
  }

  /** The result for the project as given. If it has no schedule, it says why. */
  public Result best() {
    return best;
  }

  /**
   * Whether it is proved that every point is optimal and that none is missing. Over the overdraft,
   * only the two ends cannot be missing.
   */
  public boolean isComplete() {
    return complete;
  }
}
