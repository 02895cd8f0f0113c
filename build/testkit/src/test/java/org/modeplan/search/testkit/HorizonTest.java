package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.Reduction;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** Horizons that are derived, or cut to a draft, lose no optimum. */
class HorizonTest {
  /** Far more than three small activities need, on any of the random calendars. */
  private static final int FAR = 45;

  private static final Solver SOLVER =
      Solver.using(Installed.CATALOG)
          .withStrategy(new EnumeratingStrategy())
          .withLimits(Limits.defaults().withThreads(1));

  @Test
  void withoutADeadlineTheOptimumIsThatUnderAFarOne() {
    int cut = 0;
    AtomicInteger drafts = new AtomicInteger();
    for (int seed = 0; seed < 240; seed++) {
      Set<Feature> features =
          seed % 3 == 0
              ? EnumSet.of(Feature.LAGS, Feature.CAPACITY_CHANGES)
              : EnumSet.allOf(Feature.class);
      Project project = RandomProjects.with(seed, 3, features).toBuilder().noDeadline().build();
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      OptionalDouble optimum =
          Enumerator.optimum(project.toBuilder().deadline(FAR).build(), objective);
      new KnownCase("seed " + seed, project, objective, optimum).prove(SOLVER);
      Reduction first =
          Preprocessor.of(objective)
              .nearADraft(
                  draft -> {
                    assertEquals(List.of(), ScheduleChecker.violations(project, draft));
                    drafts.incrementAndGet();
                  })
              .reduce(project);
      cut += Double.isFinite(first.costBeyond()) ? 1 : 0;
    }
    assertTrue(cut > 30 && drafts.get() > 30, cut + " were cut, " + drafts + " drafted");
  }

  @Test
  void aSlowAndCheapModeFarPastTheDraftIsStillFound() {
    Resource crew = Resource.builder("crew", Resource.Kind.RENEWABLE, 1).cost(1).build();
    Activity work =
        Activity.builder("work")
            .mode(Mode.builder(10).use("crew", 1).build())
            .mode(Mode.builder(9000).build())
            .build();
    Result result =
        SOLVER.withObjective("cost").solve(Project.builder().resource(crew).activity(work).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(OptionalDouble.of(0), result.value());
  }

  @Test
  void rowsWithoutATableHaveTheShapeOfTheirValues() {
    Project.Builder project = Project.builder().deadline(1_900_000);
    for (int number = 0; number < 4; number++) {
      project.activity(
          Activity.builder("a" + number)
              .mode(Mode.builder(1000 * number + 1).build())
              .due(400_000 * number)
              .release(7)
              .earlinessWeight(number == 3 ? 0.5 : 2)
              .build());
    }
    Objective objective = Installed.CATALOG.objective("earliness-tardiness");
    Problem problem = Preprocessor.of(objective).reduce(project.build()).problem().orElseThrow();
    assertEquals(8, problem.leastTotalCost());
    assertFalse(problem.hasWholeCosts());
    assertTrue(problem.costNeverFalls(0) && !problem.costNeverFalls(1));
    assertTrue(problem.horizon() >= 1_200_000);
    assertEquals(2.0 * (400_000 - 1001 - 50), problem.cost(1, 50));
    assertTrue(problem.tableBytes() < 1000, problem.tableBytes() + " bytes");
  }

  @Test
  void pastTheLimitOnPeriodsThereIsStillASchedule() {
    Activity.Builder huge = Activity.builder("a").mode(Mode.builder(30_000_000).build());
    Result result = SOLVER.solve(Project.builder().activity(huge.build()).build());
    assertEquals(OptionalDouble.of(30_000_000), result.value());
  }
}
