package org.modeplan.search.breadth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.sweep.Sweep;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.CrowdedProjects;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

/** A tiny level is done before a second thread wakes, so these projects are larger. */
class LevelThreadsTest {
  @ParameterizedTest
  @EnumSource
  void threadsFindWhatOneThreadFinds(SearchOptions.Branching branching) {
    Tally solved = new Tally();
    for (int seed = 0; seed < 8; seed++) {
      double alone = optimum(seed, branching, 1);
      assertEquals(alone, optimum(seed, branching, 3), 1e-6);
      solved.addIf(Double.isFinite(alone));
    }
    solved.assertAtLeast(3);
  }

  private static double optimum(int seed, SearchOptions.Branching branching, int threads) {
    double[] cost = {Double.POSITIVE_INFINITY};
    Sample.within(
        CrowdedProjects.of(seed, 6),
        RandomProjects.tableObjective(seed),
        search -> {
          Instance instance = Instance.of(search.problem());
          Goal goal = Goal.cheapest(search, instance);
          Domain domain = new Domain(instance);
          Prices zero = Prices.zero(goal, domain);
          Pricer pricer = new Pricer(goal, domain, zero, false);
          pricer.load(domain, zero);
          if (!pricer.isClosed()) {
            StateSpace space =
                new StateSpace(goal, SearchOptions.defaults().withBranching(branching), domain);
            space.load(pricer);
            try (LevelThreads team = new LevelThreads(search, threads)) {
              Sweep sweep = new Sweep(space, team, 1);
              sweep.run(100_000);
              assertFalse(sweep.hasDropped());
            }
          }
          search.best().ifPresent(plan -> cost[0] = plan.cost());
        });
    return cost[0];
  }
}
