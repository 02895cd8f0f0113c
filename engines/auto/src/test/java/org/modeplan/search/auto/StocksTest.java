package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Probe;

/** Nonrenewables that deliveries or work add to, through the whole solver. */
class StocksTest {
  private static final Solver SOLVER = Solver.create().withLimits(Limits.defaults().withThreads(1));

  private static final int SEEDS = Integer.getInteger("seeds", 300);

  static Project random(int seed) {
    Set<Feature> features = seed % 3 == 0 ? Set.of() : EnumSet.allOf(Feature.class);
    return RandomProjects.withStocks(seed, RandomProjects.with(seed, 3 + seed % 3, features));
  }

  @Test
  void bothStrategiesAgreeWithEnumerationUnderEveryObjective() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = random(seed);
      Solver solver = SOLVER.withStrategy(seed % 4 == 0 ? "clause-learning" : "auto");
      feasible += agrees(solver, project, seed) ? 1 : 0;
    }
    assertTrue(feasible > 75, feasible + " had a schedule");
  }

  @Test
  void workInPiecesTakesAtItsStartAndGivesAtItsFinish() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      feasible +=
          agrees(SOLVER, RandomProjects.withStocks(seed, RandomPieces.of(seed)), seed) ? 1 : 0;
    }
    assertTrue(feasible > 20, feasible + " had a schedule");
  }

  @Test
  void stocksAndAnOverdraftAreKeptTogether() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Project project = RandomProjects.withStocks(seed, RandomContracts.of(seed));
      feasible += agrees(SOLVER, RandomContracts.withOverdraft(seed, project), seed) ? 1 : 0;
    }
    assertTrue(feasible > 15, feasible + " had a schedule");
  }

  private static boolean agrees(Solver solver, Project project, int seed) {
    List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
    Objective objective = objectives.get(seed % objectives.size());
    OptionalDouble optimum = Enumerator.optimum(project, objective);
    Result result = solver.withObjective(objective).solve(project);
    String where = "seed " + seed + ", " + objective.name();
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, where);
    return optimum.isPresent();
  }

  @Test
  void aDeliveryAfterAllWorkCouldHaveEndedLengthensTheHorizon() {
    Project project =
        Project.builder()
            .resource(stock("boards", 0).delivery(Time.of(500_000), 2).build())
            .activity(task("fit", Mode.builder(1).use("boards", 2)))
            .build();
    assertEquals(500_001, SOLVER.solve(project).value().orElseThrow());
  }

  @Test
  void aShorterModeThatGivesLessDoesNotDominate() {
    Activity make =
        Activity.builder("make")
            .mode(Mode.builder(1).gives("frames", 1).build())
            .mode(Mode.builder(4).gives("frames", 2).build())
            .build();
    Project project =
        Project.builder()
            .resource(stock("frames", 0).build())
            .activities(List.of(make, task("erect", Mode.builder(2).use("frames", 2))))
            .build();
    assertEquals(6, SOLVER.solve(project).value().orElseThrow());
  }

  @Test
  void milestonesMayServeEachOtherAtOneInstantButWorkMayNot() {
    assertEquals(Status.OPTIMAL, SOLVER.solve(exchange(0)).status());
    Result result = SOLVER.solve(exchange(1));
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "\"one\" can never start: it needs 1 x, but at most 0 can be there before it.",
        result.message().orElseThrow());
  }

  @Test
  void startedWorkMayHaveTakenMoreThanThereWas() {
    Activity early =
        task("early", Mode.builder(1).use("boards", 5)).toBuilder().started(Time.ZERO).build();
    Project project =
        Project.builder()
            .now(Time.of(1))
            .resource(stock("boards", 2).delivery(Time.of(4), 3).delivery(Time.of(7), 1).build())
            .activities(List.of(early, task("other", Mode.builder(1))))
            .build();
    assertEquals(2, SOLVER.solve(project).value().orElseThrow());
    Project more =
        project.toBuilder().activity(task("late", Mode.builder(1).use("boards", 1))).build();
    assertEquals(8, SOLVER.solve(more).value().orElseThrow());
  }

  @Test
  void aStrategyThatWasWrittenBeforeStocksIsRefused() {
    Solver older = SOLVER.withStrategy(new Probe(search -> {}));
    String message =
        assertThrows(UnsuitableProjectException.class, () -> older.solve(exchange(0))).getMessage();
    assertTrue(message.contains("does not handle stocks"), message);
  }

  private static Project exchange(int duration) {
    return Project.builder()
        .resources(List.of(stock("x", 0).build(), stock("y", 0).build()))
        .activity(task("one", Mode.builder(duration).use("x", 1).gives("y", 1)))
        .activity(task("other", Mode.builder(duration).use("y", 1).gives("x", 1)))
        .build();
  }

  private static Resource.Builder stock(String id, int first) {
    return Resource.builder(id, Resource.Kind.NONRENEWABLE, first);
  }

  private static Activity task(String id, Mode.Builder mode) {
    return Activity.builder(id).mode(mode.build()).build();
  }
}
