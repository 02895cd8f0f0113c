package org.modeplan.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.preprocess.tables.ProblemTables;

/** Compares the best schedule of a project with that of its problem, by trying all of each. */
class SameOptimumTest {
  private static final int SIZE = 3;

  /** Past any release or due date plus all durations, and so past any horizon that is chosen. */
  private static final int FAR = 15;

  /** Which features the projects have, so that each rule also fires without the others. */
  enum Family {
    RENEWABLE(Reduction.Reason.OVER_CAPACITY),
    BUDGET(Reduction.Reason.OVER_BUDGET),
    DATES(Reduction.Reason.TOO_LONG),
    PLAIN(Reduction.Reason.DOMINATED),
    ALL(Reduction.Reason.values());

    final List<Reduction.Reason> fires;

    Family(Reduction.Reason... fires) {
      this.fires = List.of(fires);
    }

    boolean has(Family feature) {
      return this == feature || this == ALL;
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void rulesKeepTheOptimum(Family family) {
    List<Objective> objectives =
        List.of(
            Installed.objective("npv"),
            Installed.objective("makespan"),
            Installed.objective("earliness-tardiness"));
    Set<Reduction.Reason> fired = EnumSet.noneOf(Reduction.Reason.class);
    int cut = 0;
    for (int seed = 0; seed < 72; seed++) {
      Objective objective = objectives.get(seed % 3);
      Project project = project(new SplittableRandom(seed), family, seed % 6 < 4);
      double expected = best(project, objective, new ArrayList<>());
      Preprocessor preprocessor = Preprocessor.of(objective);
      for (Reduction reduction :
          List.of(preprocessor.reduce(project), preprocessor.withoutReductions().reduce(project))) {
        assertNotEquals(reduction.problem().isPresent(), reduction.infeasibility().isPresent());
        double actual =
            reduction
                .problem()
                .map(problem -> best(project, objective, problem, new int[SIZE], new int[SIZE], 0))
                .orElse(Double.POSITIVE_INFINITY);
        assertEquals(expected, actual, 1e-7, "seed " + seed + ": " + project);
        reduction.removedModes().forEach(mode -> fired.add(mode.reason()));
        cut +=
            reduction.problem().filter(it -> it.horizon() < project.deadline().orElse(0)).stream()
                .count();
      }
    }
    assertTrue(fired.containsAll(family.fires), "only " + fired);
    assertTrue(cut > 0, "no horizon was cut");
  }

  @Test
  void costsWithoutATableKeepTheOptimum() {
    Objective npv = Installed.objective("npv");
    int untabulated = 0;
    for (int seed = 0; seed < 90; seed++) {
      Family family = Family.values()[seed % Family.values().length];
      Project project = project(new SplittableRandom(seed), family, true);
      Optional<Problem> problem = Preprocessor.of(npv).reduce(project, 0).problem();
      double actual =
          problem
              .map(it -> best(project, npv, it, new int[SIZE], new int[SIZE], 0))
              .orElse(Double.POSITIVE_INFINITY);
      assertEquals(best(project, npv, new ArrayList<>()), actual, 1e-7, "seed " + seed);
      untabulated +=
          problem.filter(it -> ProblemTables.of(it).hasRangedCosts()).isPresent() ? 1 : 0;
    }
    assertTrue(untabulated > 30, "only " + untabulated);
  }

  private static Project project(SplittableRandom random, Family family, boolean deadline) {
    Project.Builder project =
        Project.builder()
            .resource(
                Resource.renewable(
                    "crew", family.has(Family.RENEWABLE) ? random.nextInt(2, 6) : 99))
            .resource(
                Resource.nonrenewable(
                    "steel", family.has(Family.BUDGET) ? random.nextInt(2, 9) : 99))
            .discount(
                Discount.of(
                    0.1 * random.nextInt(2),
                    Discount.Compounding.DISCRETE,
                    List.of(new Discount.Change(random.nextInt(8), 0.1 * random.nextInt(-1, 2)))))
            .bonus(random.nextInt(2, 6), random.nextInt(-9, 9))
            .bonus(7, -3);
    if (deadline) {
      project.deadline(family.has(Family.DATES) ? random.nextInt(3, 10) : 11);
    }
    for (int number = 0; number < SIZE; number++) {
      Activity.Builder activity = Activity.builder("a" + number).due(random.nextInt(6));
      for (int earlier = 0; earlier < number; earlier++) {
        if (random.nextInt(3) == 0) {
          activity.after("a" + earlier);
        }
      }
      if (family.has(Family.DATES) && random.nextBoolean()) {
        activity.release(random.nextInt(3)).deadline(random.nextInt(3, 9));
      }
      for (int mode = 0; mode < 2; mode++) {
        activity.mode(
            Mode.builder(random.nextInt(4))
                .use("crew", random.nextInt(5))
                .use("steel", random.nextInt(4))
                .cash(Cash.of(random.nextInt(-3, 2), 0, random.nextInt(5)))
                .build());
      }
      project.activity(activity.build());
    }
    return project.build();
  }

  private static double best(Project project, Objective objective, List<Schedule.Entry> placed) {
    int horizon = project.deadline().orElse(FAR);
    double least = Double.POSITIVE_INFINITY;
    if (placed.size() == SIZE) {
      Schedule.Builder schedule = Schedule.builder();
      placed.forEach(it -> schedule.add(it.activity(), it.mode(), it.start(), it.finish()));
      Schedule whole = schedule.build();
      if (ScheduleChecker.violations(project, whole).isEmpty()) {
        Valuation valuation = Valuation.of(project, objective);
        double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
        double work = valuation.value(whole) - valuation.completionValue(whole.completion());
        for (int completion = whole.lastFinish(); completion <= horizon; completion++) {
          least = Math.min(least, sign * (work + valuation.completionValue(completion)));
        }
      }
      return least;
    }
    Activity activity = project.activities().get(placed.size());
    int ready =
        placed.stream()
            .filter(it -> activity.predecessors().contains(it.activity()))
            .mapToInt(Schedule.Entry::finish)
            .max()
            .orElse(0);
    for (Mode mode : activity.modes()) {
      for (int start = ready; start + mode.duration() <= horizon; start++) {
        placed.add(new Schedule.Entry(activity.id(), mode.id(), start, start + mode.duration()));
        least = Math.min(least, best(project, objective, placed));
        placed.remove(placed.size() - 1);
      }
    }
    return least;
  }

  /** Judges plans by the problem alone, and requires each to be valid for the project too. */
  private static double best(
      Project project,
      Objective objective,
      Problem problem,
      int[] modes,
      int[] starts,
      int activity) {
    if (activity == SIZE) {
      if (!fits(problem, modes, starts)) {
        return Double.POSITIVE_INFINITY;
      }
      Plan plan = problem.plan(modes, starts);
      Schedule schedule = problem.toSchedule(plan);
      assertEquals(List.of(), ScheduleChecker.violations(project, schedule));
      assertEquals(cost(project, objective, schedule), plan.cost(), 1e-7);
      assertTrue(problem.leastTotalCost() <= plan.cost() + 1e-9);
      return plan.cost();
    }
    int ready =
        Arrays.stream(problem.predecessors(activity))
            .map(it -> starts[it] + problem.duration(modes[it]))
            .reduce(problem.earliestStart(activity), Math::max);
    double least = Double.POSITIVE_INFINITY;
    for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
      for (int start = ready;
          start + problem.duration(mode) <= problem.latestFinish(activity);
          start++) {
        modes[activity] = mode;
        starts[activity] = start;
        least = Math.min(least, best(project, objective, problem, modes, starts, activity + 1));
      }
    }
    return least;
  }

  private static boolean fits(Problem problem, int[] modes, int[] starts) {
    if (problem.budgetCount() > 0
        && Arrays.stream(modes).map(mode -> problem.budgetUse(mode, 0)).sum()
            > problem.budgetCapacity(0)) {
      return false;
    }
    return problem.renewableCount() == 0
        || Arrays.stream(starts)
            .allMatch(
                time ->
                    IntStream.range(0, SIZE)
                            .filter(
                                it ->
                                    starts[it] <= time
                                        && time < starts[it] + problem.duration(modes[it]))
                            .map(it -> problem.renewableUse(modes[it], 0))
                            .sum()
                        <= problem.renewableCapacity(0));
  }

  private static double cost(Project project, Objective objective, Schedule schedule) {
    double value = Valuation.of(project, objective).value(schedule);
    return objective.direction() == Objective.Direction.MAXIMIZE ? -value : value;
  }
}
