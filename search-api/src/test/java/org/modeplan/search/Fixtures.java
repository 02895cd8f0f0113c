package org.modeplan.search;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** Two activities that share one worker. Short first sums to 5, long first to 7; the bound is 4. */
final class Fixtures {
  static final Objective SUM_OF_FINISHES = Catalog.installed().objective("total-completion-time");
  static final Project PROJECT =
      Project.builder()
          .resource(Resource.renewable("worker", 1))
          .activity(
              Activity.builder("short").mode(Mode.builder(1).use("worker", 1).build()).build())
          .activity(Activity.builder("long").mode(Mode.builder(3).use("worker", 1).build()).build())
          .build();

  private Fixtures() {}

  static boolean offerBest(Search search) {
    return search.offer(new int[] {0, 1}, new int[] {0, 1});
  }

  static boolean offerWorse(Search search) {
    return search.offer(new int[] {0, 1}, new int[] {3, 0});
  }

  static void prove(Search search) {
    offerBest(search);
    search.markExhausted();
  }

  static void idle(Search search) {
    while (!search.isOver()) {
      LockSupport.parkNanos(100_000);
    }
  }

  /** A solver whose strategy follows a script. */
  static Solver solver(Consumer<Search> script) {
    SearchStrategy strategy =
        new SearchStrategy() {
          @Override
          public String name() {
            return "scripted";
          }

          @Override
          public void search(Search search) {
            script.accept(search);
          }
        };
    return Solver.using(Catalog.of(List.of(), List.of(strategy))).withObjective(SUM_OF_FINISHES);
  }
}
