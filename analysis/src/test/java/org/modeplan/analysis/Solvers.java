package org.modeplan.analysis;

import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Limits;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.EnumeratingStrategy;

/** Exact solvers, and ones that a limit stops at a chosen point. */
final class Solvers {
  static final SearchStrategy ENUMERATE = new EnumeratingStrategy();
  static final Solver EXACT =
      Solver.create().withStrategy(ENUMERATE).withLimits(Limits.defaults().withoutTimeLimit());

  private Solvers() {}

  static Solver scripted(Consumer<Search> script) {
    return EXACT.withStrategy(
        new SearchStrategy() {
          @Override
          public String name() {
            return "scripted";
          }

          @Override
          public Set<Feature> features() {
            return ENUMERATE.features();
          }

          @Override
          public boolean honours(String constraint) {
            return ENUMERATE.honours(constraint);
          }

          @Override
          public void search(Search search) {
            script.accept(search);
          }
        });
  }

  /** Is exact for so many searches, and is then cancelled. */
  static Solver cancelledAfter(int searches) {
    Cancellation cancellation = new Cancellation();
    AtomicInteger left = new AtomicInteger(searches);
    return scripted(
            search -> {
              if (left.getAndDecrement() <= 0) {
                cancellation.cancel();
              }
              ENUMERATE.search(search);
            })
        .withCancellation(cancellation);
  }

  /** Offers the activities one after another, if there is room, and proves nothing. */
  static void offerSerially(Search search) {
    Problem problem = search.problem();
    int[] modes = IntStream.range(0, problem.sink()).map(problem::firstMode).toArray();
    int[] starts = new int[modes.length];
    for (int activity = 1; activity < modes.length; activity++) {
      starts[activity] = starts[activity - 1] + problem.duration(modes[activity - 1]);
    }
    int last = modes.length - 1;
    if (starts[last] + problem.duration(modes[last]) <= problem.latestFinish(last)) {
      search.offer(modes, starts);
    }
  }
}
