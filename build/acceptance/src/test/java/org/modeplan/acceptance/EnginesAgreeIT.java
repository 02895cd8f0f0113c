package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modeplan.generator.Generator;
import org.modeplan.generator.Networks;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.RandomProjects;

/**
 * Enumeration stops at 7 activities, where deep dominance, restarts and branching hardly come into
 * play. On 10 to 15, engines that share little must prove the same optimum.
 */
class EnginesAgreeIT {
  private static final int SEEDS = Integer.getInteger("seeds", 48);
  private static final Catalog CATALOG = Catalog.installed();

  /** It only keeps a fault from hanging the build. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Makes a project of a size from a seed. */
  private interface Maker {
    Project make(int seed, int size);
  }

  record Family(String name, Maker maker) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Family> families() {
    return Stream.of(
        new Family("awkward", RandomProjects::of),
        awkwardWith(EnumSet.of(Feature.LAGS)),
        awkwardWith(EnumSet.of(Feature.PAUSES, Feature.CAPACITY_CHANGES)),
        awkwardWith(EnumSet.of(Feature.LAGS, Feature.PAUSES, Feature.CAPACITY_CHANGES)),
        new Family("network", (seed, size) -> dressed(seed, Networks.random(seed, size))),
        new Family(
            "network with lags and calendars",
            (seed, size) ->
                dressed(
                    seed,
                    Generator.seeded(seed).addLagsAndCalendars(Networks.random(seed, size)))));
  }

  private static Family awkwardWith(Set<Feature> features) {
    return new Family(
        "awkward with " + features, (seed, size) -> RandomProjects.with(seed, size, features));
  }

  private static Project dressed(int seed, Project network) {
    Generator generator = Generator.seeded(seed).withLossShare(0.5).withSlack(0.15);
    return seed % 2 == 0 ? generator.addCashFlows(network) : generator.addDueDates(network);
  }

  private static Map<String, Solver> engines() {
    Limits limits = Limits.defaults().withTime(PATIENCE).withThreads(1);
    Solver solver = Solver.using(CATALOG).withLimits(limits);
    SearchOptions bare =
        SearchOptions.defaults()
            .without(SearchOptions.Rule.HEURISTICS)
            .without(SearchOptions.Rule.PREPROCESSING);
    Map<String, Solver> engines = new LinkedHashMap<>();
    for (String name : List.of("auto", "clause-learning", "breadth-first", "best-first")) {
      engines.put(name, solver.withStrategy(name));
    }
    engines.put("auto on two threads", solver.withLimits(limits.withThreads(2)));
    // Local search is shared, and so are the reductions: either could hide a fault in all above.
    engines.put("bare breadth-first", solver.withStrategy("breadth-first").withOptions(bare));
    return engines;
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyEngineProvesTheSameOptimum(Family family) {
    Map<String, Solver> engines = engines();
    int feasible = 0;
    for (int seed = 0; feasible < SEEDS; seed++) {
      assertTrue(seed < 20 * SEEDS, "Too few of the projects are feasible");
      Project project = family.maker.make(seed, 10 + seed % 6);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(feasible % objectives.size());
      Result first = null;
      for (Map.Entry<String, Solver> engine : engines.entrySet()) {
        String label = "seed " + seed + ", " + objective.name() + ", " + engine.getKey();
        Result result = engine.getValue().withObjective(objective).solve(project);
        first = first == null ? result : first;
        Status proof = first.schedule().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
        assertEquals(proof, result.status(), label);
        double value = first.value().orElse(0);
        assertEquals(value, result.value().orElse(0), 2e-6 + 2e-9 * Math.abs(value), label);
      }
      feasible += first.status() == Status.OPTIMAL ? 1 : 0;
    }
  }
}
