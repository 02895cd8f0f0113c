package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.acceptance.Program.assertHas;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.generator.Generator;
import org.modeplan.generator.Networks;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** Capacities, amounts and weights at their limits, and their sums past them, change no answer. */
class LargeNumbersIT {
  private static final int LARGEST = Resource.UNLIMITED - 1;
  private static final Catalog CATALOG = Catalog.installed();
  private static final Solver SOLVER =
      Solver.using(CATALOG)
          .withLimits(Limits.defaults().withThreads(1).withTime(Duration.ofMinutes(2)));
  private static final List<Solver> ENGINES =
      List.of(
          SOLVER,
          SOLVER.withStrategy("clause-learning"),
          SOLVER.withStrategy("best-first"),
          SOLVER
              .withStrategy("breadth-first")
              .withOptions(SearchOptions.defaults().without(SearchOptions.Rule.PREPROCESSING)));

  private static void assertProved(
      OptionalDouble optimum, Project project, Objective objective, int seed) {
    for (Solver engine : ENGINES) {
      Result result = engine.withObjective(objective).solve(project);
      String label = "seed " + seed + ", " + objective.name() + ", " + result.strategy();
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), label);
      double value = optimum.orElse(0);
      assertEquals(value, result.value().orElse(0), 1e-6 + 1e-9 * Math.abs(value), label);
    }
  }

  private static Project withModes(Project project, UnaryOperator<Mode> change) {
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(
        it -> it.toBuilder().modes(it.modes().stream().map(change).toList()).build());
    return project.toBuilder().activities(activities).build();
  }

  private static Project withFirst(Project project, UnaryOperator<Activity.Builder> change) {
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.set(0, change.apply(activities.get(0).toBuilder()).build());
    return project.toBuilder().activities(activities).build();
  }

  private static Project sharing(Resource resource, int count, IntFunction<List<Mode>> modes) {
    return Project.builder()
        .resource(resource)
        .activities(
            IntStream.range(0, count)
                .mapToObj(at -> Activity.builder("a" + at).modes(modes.apply(at)).build())
                .toList())
        .build();
  }

  private static Mode using(int duration, int units) {
    return Mode.builder(duration).use("r", units).build();
  }

  @ParameterizedTest
  @EnumSource(Resource.Kind.class)
  void anUnlimitedResourceBindsNothingHoweverMuchIsUsed(Resource.Kind kind) {
    for (int seed = 0; seed < 60; seed++) {
      Project without =
          RandomProjects.with(
              seed, EnumSet.of(Feature.LAGS, Feature.PAUSES, Feature.CAPACITY_CHANGES));
      List<Resource> resources = new ArrayList<>(without.resources());
      resources.add(0, Resource.of("r", kind, Resource.UNLIMITED));
      Project with =
          withModes(
              without.toBuilder().resources(resources).build(),
              mode ->
                  mode.toBuilder()
                      .use("r", Resource.UNLIMITED / Math.max(1, mode.duration()))
                      .build());
      List<Objective> objectives = RandomProjects.objectivesFor(without, seed);
      Objective objective = objectives.get(seed % objectives.size());
      OptionalDouble optimum = Enumerator.optimum(without, objective);
      assertEquals(optimum, Enumerator.optimum(with, objective), "seed " + seed);
      assertProved(optimum, with, objective, seed);
    }
  }

  @Test
  void theLargestCapacityStillBinds() {
    Objective makespan = CATALOG.objective("makespan");
    Project crews =
        sharing(Resource.renewable("r", LARGEST), 5, at -> List.of(using(300, LARGEST / 2)));
    assertProved(OptionalDouble.of(900), crews, makespan, 0);
    Resource budget = Resource.nonrenewable("r", LARGEST);
    Project oneIsQuick = sharing(budget, 5, at -> List.of(using(1, LARGEST), using(2 + at, 0)));
    assertProved(OptionalDouble.of(5), oneIsQuick, makespan, 0);
    Project oneUnitShort = sharing(budget, 2, at -> List.of(using(1, LARGEST / 2 + at)));
    assertProved(OptionalDouble.empty(), oneUnitShort, makespan, 0);
  }

  @Test
  void aCapacityThatIsUnlimitedForATimeTakesSumsUpToTheLimit() {
    Resource hired =
        Resource.renewable("r", 0).toBuilder().change(Time.of(3), Resource.UNLIMITED).build();
    int half = Resource.UNLIMITED / 2;
    Project at = sharing(hired, 2, number -> List.of(using(2, half + number)));
    assertProved(OptionalDouble.of(5), at, CATALOG.objective("makespan"), 0);
    Project past = sharing(hired, 2, number -> List.of(using(2, half + 1)));
    assertHas(
        assertThrows(UnsuitableProjectException.class, () -> SOLVER.solve(past)).getMessage(),
        "add up to 2147483648",
        "limit is 2147483647");
  }

  @ParameterizedTest
  @EnumSource(Resource.Kind.class)
  void aNeedPastTheLargestCapacityIsCuredByLiftingIt(Resource.Kind kind) {
    Project project =
        sharing(Resource.of("r", kind, LARGEST - 9), 2, at -> List.of(using(1, LARGEST - 9)));
    Project due = project.toBuilder().deadline(1).build();
    Diagnosis diagnosis = Diagnosis.of(due, SOLVER.solve(due), SOLVER);
    assertHas(diagnosis.cures().toString(), "to unlimited");
  }

  @Test
  void aPeakIsNeverCutToFitAnInt() {
    Resource unlimited = Resource.renewable("r", Resource.UNLIMITED);
    int half = Resource.UNLIMITED / 2;
    Solver peak = SOLVER.withObjective("peak:r");
    Project at = sharing(unlimited, 2, number -> List.of(using(2, half + number)));
    assertEquals(
        Resource.UNLIMITED, peak.solve(at.toBuilder().deadline(2).build()).value().orElseThrow());
    Project past =
        sharing(unlimited, 2, number -> List.of(using(2, half + 1))).toBuilder()
            .deadline(2)
            .build();
    assertHas(
        assertThrows(IllegalArgumentException.class, () -> peak.solve(past)).getMessage(),
        "limit for a peak is 2147483647");
  }

  @Test
  void theLargestWeightOrCostAgreesWithEnumeration() {
    for (int seed = 0; seed < 80; seed++) {
      Project project = RandomProjects.of(seed);
      if (project.deadline().isEmpty()) {
        continue;
      }
      int due = project.deadline().getAsInt() * 2 / 3;
      Project weighted = withFirst(project, it -> it.due(due).tardinessWeight(Project.MAX_AMOUNT));
      Objective dates = CATALOG.objective("earliness-tardiness");
      assertProved(Enumerator.optimum(weighted, dates), weighted, dates, seed);
      Cash ruinous = Cash.of(-Project.MAX_AMOUNT, 0, 0);
      Project dear =
          withModes(project, it -> it.id().equals("2") ? it.toBuilder().cash(ruinous).build() : it)
              .toBuilder()
              .overhead(seed % 9)
              .build();
      Objective money = CATALOG.objective(seed % 2 == 0 ? "npv" : "cost");
      assertProved(Enumerator.optimum(dear, money), dear, money, seed);
    }
  }

  /** Without a sharp bound these would not be proved at all. */
  @Test
  void theLargestWeightIsProvedAsADeadlineIs() {
    Objective dates = CATALOG.objective("earliness-tardiness");
    int compared = 0;
    for (int seed = 0; seed < 8; seed++) {
      Project project =
          Generator.seeded(seed).withSlack(0.3).addDueDates(Networks.random(seed, 14));
      int due = project.deadline().orElseThrow() / 2;
      Project firm = withFirst(project, it -> it.due(due).deadline(due));
      OptionalDouble optimum = SOLVER.withObjective(dates).solve(firm).value();
      if (optimum.isPresent()) {
        assertProved(
            optimum,
            withFirst(project, it -> it.due(due).tardinessWeight(Project.MAX_AMOUNT)),
            dates,
            seed);
        compared++;
      }
    }
    assertTrue(compared > 4, compared + " were feasible");
  }
}
