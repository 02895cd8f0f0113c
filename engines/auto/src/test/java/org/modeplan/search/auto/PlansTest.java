package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.Schedules;

/** The best few schedules, against the list of all. */
class PlansTest {
  private static final long SEEDS = Long.getLong("seeds", 24);
  private static final Catalog CATALOG = Catalog.installed();
  private static final Solver SOLVER =
      Solver.create()
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  private static final Project ONE =
      Project.builder()
          .activity(Activity.builder("a").mode(Mode.builder(2).build()).build())
          .build();

  @Test
  void theListIsTheHeadOfAllSchedules() {
    int full = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project drawn =
          switch ((int) (seed % 6)) {
            case 2 ->
                RandomContracts.withOverdraft(
                    seed, RandomContracts.from(seed, RandomProjects.of(seed, 3)));
            case 4 -> RandomPeople.addTo(RandomProjects.of(seed, 2), seed);
            case 5 -> RandomProjects.withStocks(seed, RandomProjects.of(seed, 3));
            case 3 -> RandomPieces.of(seed);
            default -> RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class));
          };
      Project project = drawn.toBuilder().deadline(drawn.activities().size() > 3 ? 7 : 9).build();
      List<Schedule> all = Schedules.of(project);
      List<Objective> aims = new ArrayList<>(List.of(RandomProjects.tableObjective(seed)));
      Stream.of("npv", "makespan", "levelling:R1", "max-tardiness", "makespan then npv")
          .map(CATALOG::objective)
          .forEach(aims::add);
      for (Objective aim : aims) {
        if (aim.need(project).isEmpty()) {
          full += compare(project, all, aim, 2 + (int) (seed % 11), aim.name() + ", seed " + seed);
        }
      }
    }
    assertTrue(full > SEEDS, full + " lists were full");
  }

  private static int compare(
      Project project, List<Schedule> all, Objective aim, int count, String place) {
    Result result = SOLVER.withObjective(aim).withPlans(count).solve(project);
    assertEquals(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), place);
    Map<Set<Schedule.Entry>, double[]> best = new HashMap<>();
    for (Schedule schedule : all) {
      best.merge(
          Set.copyOf(schedule.entries()),
          costs(project, result, schedule),
          BinaryOperator.minBy(Arrays::compare));
    }
    List<double[]> expected = best.values().stream().sorted(Arrays::compare).limit(count).toList();
    assertEquals(
        expected.size(),
        result.plans().stream().map(it -> Set.copyOf(it.schedule().entries())).distinct().count(),
        place);
    for (int rank = 0; rank < expected.size(); rank++) {
      Result.Alternative plan = result.plans().get(rank);
      assertEquals(List.of(), ScheduleChecker.violations(project, plan.schedule()), place);
      assertArrayEquals(expected.get(rank), costs(project, result, plan.schedule()), 1e-5, place);
      assertEquals(Valuation.of(project, aim).value(plan.schedule()), plan.value(), place);
    }
    assertEquals(
        result.schedule(), result.plans().stream().findFirst().map(Result.Alternative::schedule));
    return expected.size() == count ? 1 : 0;
  }

  private static double[] costs(Project project, Result result, Schedule schedule) {
    return result.objectives().stream()
        .mapToDouble(
            step ->
                (step.direction() == Objective.Direction.MAXIMIZE ? -1 : 1)
                        * Valuation.of(project, step).value(schedule)
                    + 0.0)
        .toArray();
  }

  private static List<Double> values(Result result) {
    return result.plans().stream().map(Result.Alternative::value).toList();
  }

  @Test
  void withoutADeadlineLaterPlansLiePastTheFirstOnesHorizon() {
    Result result = SOLVER.withObjective("makespan").withPlans(5).solve(ONE);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(2.0, 3.0, 4.0, 5.0, 6.0), values(result));
  }

  @Test
  void fewerThanAskedForMeansThatThereAreNoMore() {
    Result result =
        SOLVER.withObjective("makespan").withPlans(50).solve(ONE.toBuilder().deadline(4).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(2.0, 3.0, 4.0), values(result));
  }

  @Test
  void aListThatIsCutShortIsNotOptimal() {
    Cancellation cancellation = new Cancellation();
    Result result =
        SOLVER
            .withObjective("makespan")
            .withPlans(5)
            .withCancellation(cancellation)
            .withListener(at -> at.value().ifPresent(value -> cancellation.cancel()))
            .solve(ONE);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(List.of(2.0), values(result));
  }
}
