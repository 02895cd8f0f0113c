package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;

/** Picking people by skill, against the enumerator, which tries every team. */
class TeamsTest {
  private static final long SEEDS = Long.getLong("seeds", 30);
  private static final Solver SOLVER =
      Solver.create()
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  @Test
  void provesTheEnumeratedOptimumWithLagsCalendarsAndProgress() {
    agreesOn(seed -> RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class)));
  }

  @Test
  void provesTheEnumeratedOptimumOfPlainProjects() {
    agreesOn(seed -> RandomProjects.of(seed, 4));
  }

  @Test
  void provesTheEnumeratedOptimumInPieces() {
    agreesOn(RandomPieces::of);
  }

  @Test
  void provesTheEnumeratedOptimumOfContracts() {
    agreesOn(
        seed ->
            RandomContracts.from(seed, RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class))));
  }

  @Test
  void provesTheEnumeratedOptimumWithStocksAndAnOverdraft() {
    agreesOn(
        seed ->
            RandomContracts.from(seed, RandomProjects.withStocks(seed, RandomProjects.of(seed, 3))),
        RandomContracts::withOverdraft);
  }

  @Test
  void provesTheEnumeratedOptimumUnderALimitOnEitherSideOfTheCost() {
    Objective cost = Catalog.installed().objective("cost");
    agreesOn(
        seed -> RandomProjects.of(seed, 3).toBuilder().deadline(7).overhead(1).build(),
        (seed, project) -> {
          double bound = Enumerator.optimum(project, cost).orElse(0) + 6;
          Limit limit = seed % 2 == 0 ? Limit.atMost(cost, bound) : Limit.atLeast(cost, bound);
          return project.toBuilder().limit(limit).build();
        });
  }

  /** The enumerator is too slow for these, but a mode for each team needs no staffing. */
  @Test
  void agreesWithListingEveryTeamWherePeopleAreScarce() {
    Objective makespan = Catalog.installed().objective("makespan");
    Objective unknown =
        new Objective() {
          @Override
          public String name() {
            return "a plugin's makespan";
          }

          @Override
          public Direction direction() {
            return Direction.MINIMIZE;
          }

          @Override
          public double completionValue(Project project, int completion) {
            return completion;
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return OptionalInt.of(0);
          }
        };
    int tightened = 0;
    for (long seed = 0; seed < 2 * SEEDS; seed++) {
      Project project = scarce(new SplittableRandom(seed));
      Result picked = SOLVER.withObjective(makespan).solve(project);
      Result listed = SOLVER.withObjective(unknown).solve(project);
      assertEquals(Status.OPTIMAL, picked.status(), "seed " + seed);
      assertEquals(listed.value(), picked.value(), "seed " + seed);
      tightened += picked.statistics().counts().getOrDefault("rounds of staffing", 0L) > 1 ? 1 : 0;
    }
    assertTrue(tightened > 0, "No relaxation had to be tightened.");
  }

  /** Four people in a ring of skills, a crane, and nine activities. */
  private static Project scarce(SplittableRandom random) {
    Project.Builder project = Project.builder().resource(Resource.renewable("crane", 2));
    for (int person = 0; person < 4; person++) {
      project.resource(
          Resource.builder("p" + person, Resource.Kind.RENEWABLE, 1)
              .skills(List.of("s" + person, "s" + (person + 1) % 4, "own" + person))
              .build());
    }
    for (int number = 0; number < 9; number++) {
      Mode.Builder mode = Mode.builder(random.nextInt(1, 7)).use("crane", random.nextInt(4) / 3);
      mode.needs("s" + random.nextInt(4), 1).needs("own" + random.nextInt(4), random.nextInt(2));
      Activity.Builder activity = Activity.builder("a" + number).mode(mode.build());
      activity.release(random.nextInt(3));
      project.activity(
          (number > 3 ? activity.after("a" + random.nextInt(number)) : activity).build());
    }
    return project.build();
  }

  private static void agreesOn(LongFunction<Project> projects) {
    agreesOn(projects, (seed, project) -> project);
  }

  private static void agreesOn(
      LongFunction<Project> projects, BiFunction<Long, Project, Project> rules) {
    int solved = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = rules.apply(seed, RandomPeople.addTo(projects.apply(seed), seed));
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        solved += agrees(project, objective, "seed " + seed + ", " + objective.name()) ? 1 : 0;
      }
    }
    assertTrue(solved > SEEDS, "Too few projects have a schedule: " + solved);
  }

  private static boolean agrees(Project project, Objective objective, String where) {
    OptionalDouble best = Enumerator.optimum(project, objective);
    Result result = SOLVER.withObjective(objective).solve(project);
    assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    assertEquals(best.orElse(0), result.value().orElse(0), 1e-6, where);
    result
        .schedule()
        .ifPresent(it -> assertEquals(List.of(), ScheduleChecker.violations(project, it), where));
    assertEquals(best.isPresent() ? project.activities().size() : 0, result.floats().size(), where);
    return best.isPresent();
  }
}
