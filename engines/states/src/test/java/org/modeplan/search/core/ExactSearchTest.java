package org.modeplan.search.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Search;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.SearchOver;
import org.modeplan.search.testkit.sample.Probe;
import org.modeplan.search.testkit.sample.Tally;

class ExactSearchTest {
  private final Cancellation cancellation = new Cancellation();
  private final Solver solver = Solver.of("npv").withCancellation(cancellation);

  @Test
  void aPassOverLargeTablesEndsWithTheSearch() {
    Tally ended = new Tally();
    solve(
        solver,
        search -> {
          Instance instance = Instance.of(search.problem());
          cancellation.cancel();
          assertThrows(SearchOver.class, () -> Goal.cheapest(search, instance));
          ended.add(1);
        });
    ended.assertAtLeast(1);
  }

  @Test
  void leavingAPassKeepsTheSchedule() {
    Result result =
        solve(
            solver,
            search ->
                ExactSearch.run(
                    search,
                    SweepThreads.CALLER_ALONE,
                    attempt -> {
                      cancellation.cancel();
                      Goal.cheapest(search, Instance.of(search.problem()));
                      throw new AssertionError("The pass went on");
                    }));
    assertTrue(cancellation.isCancelled());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void withoutRoomForTablesTheBoundStillRises() {
    Tally raised = new Tally();
    solve(
        solver.withLimits(Limits.defaults().withMemory(16 << 20)),
        search -> {
          double before = search.bound();
          ExactSearch.run(
              search,
              SweepThreads.CALLER_ALONE,
              attempt -> {
                throw new AssertionError("The tables were made");
              });
          raised.addIf(search.bound() > before);
        });
    raised.assertAtLeast(1);
  }

  private static Result solve(Solver solver, Consumer<Search> task) {
    return solver.withStrategy(new Probe(task)).solve(farPairs());
  }

  /** Each gain follows a loss, and all share a pool, so neither bound closes it at once. */
  private static Project farPairs() {
    Project.Builder project =
        Project.builder()
            .resource(Resource.renewable("crew", 1))
            .deadline(60_000)
            .discount(Discount.of(1e-5, Discount.Compounding.DISCRETE));
    for (int number = 0; number < 10; number++) {
      Mode mode =
          Mode.builder(1).use("crew", 1).cash(Cash.of(number % 2 == 0 ? -50 : 80, 0, 0)).build();
      Activity.Builder activity = Activity.builder("a" + number).mode(mode);
      project.activity((number % 2 == 0 ? activity : activity.after("a" + (number - 1))).build());
    }
    return project.build();
  }
}
