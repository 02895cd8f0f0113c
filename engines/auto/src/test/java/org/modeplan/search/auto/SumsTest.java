package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Delay;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.learn.ClauseLearning;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.CrowdedProjects;
import org.modeplan.search.testkit.sample.Tally;

/** The overdraft and limits on objectives, in each exact method, against the enumerator. */
class SumsTest {
  /** Give {@code -Dseeds=N} for a longer run. */
  private static final int SEEDS = Integer.getInteger("seeds", 120);

  private static final double CLOSE = 1e-5;
  private static final Catalog CATALOG = Catalog.installed();
  private static final Solver SOLVER =
      Solver.create().withLimits(Limits.defaults().withThreads(1).withTime(Duration.ofSeconds(20)));

  private static final List<SearchStrategy> METHODS =
      List.of(
          new AutoStrategy(),
          new ClauseLearning(),
          new AutoStrategy(new WorkShares(Map.of(MethodKind.SWEEPS, 1.0), 1, 3, 0, 0)),
          new AutoStrategy(
              new WorkShares(
                  Map.of(MethodKind.SWEEPS, 1e-12, MethodKind.SPLITTING, 1.0), 1, 0, 0, 0)));

  @Test
  void everyMethodKeepsTheOverdraft() {
    Tally binding = new Tally();
    for (int seed = 0; seed < SEEDS; seed++) {
      Project free = contract(seed);
      binding.addIf(compare(free, RandomContracts.withOverdraft(seed, free), seed));
    }
    binding.assertAtLeast(SEEDS / 5);
  }

  @Test
  void everyMethodKeepsLimits() {
    Tally binding = new Tally();
    for (int seed = 0; seed < SEEDS; seed++) {
      Project free = contract(seed);
      Project project = seed % 4 == 0 ? RandomContracts.withOverdraft(seed / 4, free) : free;
      project = limited(project, seed + 1);
      binding.addIf(compare(free, seed % 5 == 0 ? limited(project, seed + 2) : project, seed));
    }
    binding.assertAtLeast(SEEDS / 5);
  }

  @Test
  void theOverdraftAndLimitsHoldBesideStocks() {
    Tally binding = new Tally();
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Project free = RandomProjects.withStocks(seed, RandomContracts.of(seed));
      Project project = RandomContracts.withOverdraft(seed, free);
      binding.addIf(compare(free, seed % 3 == 0 ? limited(project, seed) : project, seed));
    }
    binding.assertAtLeast(SEEDS / 20);
  }

  @Test
  void theLeastOverdraftIsProved() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = seed % 4 == 0 ? limited(contract(seed), seed) : contract(seed);
      if (project.hasMoney()) {
        Result result = SOLVER.withObjective("overdraft").solve(project);
        assertProved(Enumerator.optimum(project, new LeastOverdraft()), result, "Seed " + seed);
      }
    }
  }

  @Test
  void stepsMayComeInAnyOrder() {
    List<String> names = List.of("npv", "overdraft", "makespan", "cost", "total-completion-time");
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = contract(seed);
      String first = names.get(seed % names.size());
      String second = names.get((seed + 1 + seed / names.size() % 4) % names.size());
      OptionalDouble best = Enumerator.optimum(project, enumerable(first));
      if (best.isPresent() && project.hasMoney()) {
        Project kept =
            first.equals("overdraft")
                ? project.toBuilder().overdraft(best.getAsDouble()).build()
                : project.toBuilder()
                    .limit(noWorseThan(enumerable(first), best.getAsDouble()))
                    .build();
        Result result = SOLVER.withObjective(first + " then " + second).solve(project);
        assertProved(Enumerator.optimum(kept, enumerable(second)), result, "Seed " + seed);
        assertEquals(best.getAsDouble(), result.values().get(0), CLOSE, "Seed " + seed);
        assertEquals(project.activities().size(), result.floats().size());
      }
    }
  }

  @Test
  void waitingForMoneyNeedsNoDeadline() {
    Tally waited = new Tally();
    Objective makespan = CATALOG.objective("makespan");
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Project far =
          RandomContracts.from(seed, RandomProjects.of(seed, 2)).toBuilder().deadline(45).build();
      Project project = RandomContracts.withOverdraft(seed, far);
      OptionalDouble best = Enumerator.optimum(project, makespan);
      if (best.isPresent()) {
        Result result =
            SOLVER.withObjective(makespan).solve(project.toBuilder().noDeadline().build());
        assertProved(best, result, "Seed " + seed);
        waited.addIf(best.getAsDouble() > Enumerator.optimum(far, makespan).orElseThrow());
      }
    }
    waited.assertAtLeast(SEEDS / 20);
  }

  @Test
  void aLimitThatWaitingKeepsNeedsNoDeadline() {
    Tally waited = new Tally();
    Objective makespan = CATALOG.objective("makespan");
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Project free = RandomProjects.of(seed, 2).toBuilder().deadline(40).build();
      String late = free.activities().get(seed % 2).id();
      Project project =
          free.withActivity(late, it -> it.due(25)).toBuilder()
              .limit(Limit.atMost(CATALOG.objective("earliness"), seed % 4))
              .build();
      OptionalDouble best = Enumerator.optimum(project, makespan);
      Result result =
          SOLVER.withObjective(makespan).solve(project.toBuilder().noDeadline().build());
      assertProved(best, result, "Seed " + seed);
      waited.addIf(best.orElse(0) > 20);
    }
    waited.assertAtLeast(SEEDS / 10);
  }

  /** Billed in every period over a long time, it has far too many amounts for a table. */
  @Test
  void aLargeContractGetsAPlanWithinItsOverdraft() {
    Project.Builder builder = Project.builder().deadline(1500).overdraft(400).overhead(1);
    builder.billing(Billing.builder().paidAfter(Delay.periods(6)).build());
    for (int number = 0; number < 600; number++) {
      Mode mode = Mode.builder(2 + number % 3).cash(Cash.of(-100, 0, 0)).build();
      builder.activity(Activity.builder("a" + number).price(106).mode(mode).build());
    }
    Project project = builder.build();
    Solver anyPlan = SOLVER.withObjective("makespan").withLimits(SOLVER.limits().withGap(1));
    Result result = anyPlan.solve(project);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(List.of(), ScheduleChecker.violations(project, result.schedule().orElseThrow()));
    assertTrue(result.floats().stream().anyMatch(it -> it.heldBy().contains("waiting for money")));
  }

  /** These are too large to enumerate, and have states enough for dominance to matter. */
  @Test
  void sweepsAgreeWithClauseLearningOnCrowdedProjects() {
    Tally binding = new Tally();
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Project free = RandomContracts.from(seed, CrowdedProjects.of(seed, 6));
      OptionalDouble least = SOLVER.withObjective("overdraft").solve(free).value();
      Project project = free.toBuilder().overdraft(least.orElse(0) + seed % 3 * 9).build();
      Solver solver = SOLVER.withObjective("npv");
      OptionalDouble learned = solver.withStrategy(METHODS.get(1)).solve(project).value();
      assertProved(learned, solver.withStrategy(METHODS.get(2)).solve(project), "Seed " + seed);
      assertProved(learned, solver.solve(project), "Seed " + seed);
      binding.addIf(learned.orElse(0) < solver.solve(free).value().orElse(0) - CLOSE);
    }
    binding.assertAtLeast(SEEDS / 40);
  }

  /** Says whether the sums changed the optimum. */
  private static boolean compare(Project free, Project project, int seed) {
    List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
    Objective objective = objectives.get(seed / 2 % objectives.size());
    OptionalDouble best = Enumerator.optimum(project, objective);
    // The recipes force the priced methods, which do not keep stocks.
    boolean hasStocks = !StockCurve.ids(project).isEmpty();
    for (SearchStrategy method : hasStocks ? METHODS.subList(0, 2) : METHODS) {
      Result result = SOLVER.withObjective(objective).withStrategy(method).solve(project);
      assertProved(best, result, "Seed " + seed + ", method " + METHODS.indexOf(method));
      if (best.isPresent()) {
        assertAllFloatsCanBeUsed(project, result, "Seed " + seed);
      }
    }
    return !best.equals(Enumerator.optimum(free, objective));
  }

  private static void assertProved(OptionalDouble best, Result result, String which) {
    assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), which);
    assertEquals(best.orElse(0), result.value().orElse(0), CLOSE, which);
  }

  private static void assertAllFloatsCanBeUsed(Project project, Result result, String which) {
    Schedule schedule = result.schedule().orElseThrow();
    Schedule.Builder late = Schedule.builder().completion(schedule.completion());
    for (int place = 0; place < schedule.entries().size(); place++) {
      Schedule.Entry entry = schedule.entries().get(place);
      Activity activity = project.activity(entry.activity()).orElseThrow();
      if (activity.retainsLogic()) {
        return;
      }
      int start = entry.start() + result.floats().get(place).periods();
      late.add(activity.id(), entry.mode(), start, activity.asRun(entry).finish(start));
    }
    assertEquals(List.of(), ScheduleChecker.violations(project, late.build()), which);
  }

  private static Project contract(int seed) {
    return seed % 7 == 6
        ? RandomContracts.from(seed, RandomPieces.of(seed))
        : RandomContracts.of(seed);
  }

  /** The limit lies at, or a part of the way from, the best value under some objective. */
  private static Project limited(Project project, int seed) {
    List<Objective> objectives = RandomProjects.objectivesFor(project, seed + 100);
    Objective objective = objectives.get(seed / 3 % objectives.size());
    double best = Enumerator.optimum(project, objective).orElse(0);
    double step = new double[] {0, 1, 4, 0, -0.5, 9}[seed % 6];
    double bound = best + (objective.direction() == Objective.Direction.MINIMIZE ? step : -step);
    Limit limit = noWorseThan(objective, bound);
    // Some ask for a value that is no better.
    Limit opposite =
        limit.isUpper() ? Limit.atLeast(objective, bound) : Limit.atMost(objective, bound);
    return project.toBuilder().limit(seed % 11 == 0 ? opposite : limit).build();
  }

  private static Limit noWorseThan(Objective objective, double value) {
    return objective.direction() == Objective.Direction.MINIMIZE
        ? Limit.atMost(objective, value)
        : Limit.atLeast(objective, value);
  }

  private static Objective enumerable(String name) {
    return name.equals("overdraft") ? new LeastOverdraft() : CATALOG.objective(name);
  }
}
