package org.modeplan.search.testkit;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.sample.Descent;

/**
 * A plain depth-first search over modes and starts, for tests that need some exact strategy on a
 * handful of activities. It is not registered as a service.
 */
public final class EnumeratingStrategy implements SearchStrategy {
  public EnumeratingStrategy() {}

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String description() {
    return "Tries every mode and start";
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  /** {@link Search#offer} refuses a schedule that breaks a limit. */
  @Override
  public boolean honours(String constraint) {
    return constraint.equals("limits on objectives")
        || constraint.equals("stocks")
        || SearchStrategy.super.honours(constraint);
  }

  @Override
  public void search(Search search) {
    if (new Improving(search).visitAll()) {
      search.markExhausted();
    }
  }

  /** Offers each schedule, and leaves whatever cannot beat the best. */
  private static final class Improving extends Descent {
    private final Search search;
    private final double[] cheapestRest;

    Improving(Search search) {
      super(search.problem(), search.problem()::canStart);
      this.search = search;
      cheapestRest = new double[problem.activityCount()];
      for (int activity = problem.sink() - 1; activity >= 0; activity--) {
        IntStream own = IntStream.range(problem.firstMode(activity), problem.endMode(activity));
        cheapestRest[activity] =
            cheapestRest[activity + 1] + own.mapToDouble(problem::leastCost).min().orElseThrow();
      }
    }

    @Override
    protected boolean visit(int count, double cost) {
      int lastFinish = problem.earliestStart(problem.sink());
      for (int activity = 0; activity < count; activity++) {
        lastFinish = Math.max(lastFinish, finish(activity));
      }
      int sink = problem.firstMode(problem.sink());
      double completion =
          problem.costNeverFalls(sink) ? problem.cost(sink, lastFinish) : problem.leastCost(sink);
      if (cost + cheapestRest[count] + completion > search.cutoff()) {
        return false;
      }
      if (count == problem.sink()) {
        search.offer(modes, starts);
        return false;
      }
      hasGivenUp = search.isOver();
      return true;
    }
  }
}
