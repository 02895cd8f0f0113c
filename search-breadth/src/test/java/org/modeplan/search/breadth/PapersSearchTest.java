package org.modeplan.search.breadth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** The breadth-first search as it was published: one pass, with left shift and dominance alone. */
class PapersSearchTest {
  private static final SearchOptions PAPER =
      SearchOptions.defaults()
          .withBound(SearchOptions.Bound.NONE)
          .without(SearchOptions.Rule.WIDTH);
  private static final Limits LIMITS = Limits.defaults().withoutTimeLimit().withThreads(1);
  private static final Solver SOLVER =
      Solver.create().withStrategy(new BreadthFirstStrategy()).withLimits(LIMITS);

  private static final Project OPEN = RandomProjects.of(2, 5).toBuilder().deadline(20).build();

  private static long count(Result result, String name) {
    return result.statistics().counts().getOrDefault(name, 0L);
  }

  @Test
  void oneUnboundedPassFindsTheOptimum() {
    long saved = 0;
    for (long seed = 0; seed < 40; seed++) {
      Project project = RandomProjects.of(seed, 4);
      SearchOptions options =
          PAPER.withBranching(SearchOptions.Branching.values()[(int) (seed % 2)]);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        String place = objective.name() + ", seed " + seed;
        Solver solver = SOLVER.withObjective(objective);
        Result result = solver.withOptions(options).solve(project);
        OptionalDouble best = Enumerator.optimum(project, objective);
        assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), place);
        assertEquals(best.orElse(0), result.value().orElse(0), 1e-6, place);
        for (String rule : List.of("bound", "width", "budget frontier")) {
          assertEquals(0, count(result, "pruned by " + rule), place + ", " + rule);
        }
        long generated = count(result, "states generated");
        assertEquals(
            count(result, "states kept") + count(result, "pruned by dominance"), generated, place);
        assertTrue(count(result, "peak states") <= 1 + generated, place);
        Result unshifted =
            solver.withOptions(options.without(SearchOptions.Rule.LEFT_SHIFT)).solve(project);
        assertTrue(generated <= count(unshifted, "states generated"), place);
        saved += count(unshifted, "states generated") - generated;
      }
    }
    assertTrue(saved > 1000, "Left shift saved " + saved);
  }

  @Test
  void evenTheShortestPlanTakesOnePass() {
    Result result =
        SOLVER.withObjective("makespan").withOptions(PAPER.withTrace(10_000)).solve(OPEN);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(1, result.trace().orElseThrow().passes());
  }

  @Test
  void peaksShowWhatThePassHeld() {
    Solver solver = SOLVER.withObjective("total-completion-time").withOptions(PAPER);
    Result whole = solver.solve(OPEN);
    assertEquals(Status.OPTIMAL, whole.status());
    long bytes = count(whole, "peak memory in bytes");
    assertTrue(
        count(whole, "peak states") > 1 && bytes > 0 && bytes < 10_000_000,
        () -> whole.statistics().counts().toString());
    Result twice = solver.withObjective("makespan then total-completion-time").solve(OPEN);
    assertTrue(count(twice, "peak memory in bytes") < 2 * bytes, "Peaks are not added up");
  }

  @Test
  void aPassThatOutgrowsItsMemoryProvesNothing() {
    Project.Builder jobs = Project.builder().deadline(40).resource(Resource.renewable("crew", 3));
    for (int job = 0; job < 12; job++) {
      Mode mode = Mode.builder(1 + job % 5).use("crew", 1 + job % 2).build();
      jobs.activity(Activity.builder("job" + job).due(9).mode(mode).build());
    }
    Result result =
        SOLVER
            .withObjective("earliness-tardiness")
            .withOptions(PAPER)
            .withLimits(LIMITS.withMemory(2_000_000))
            .solve(jobs.build());
    assertNotEquals(Status.OPTIMAL, result.status());
    assertTrue(result.message().orElseThrow().contains("Memory ran short"), result::toString);
  }
}
