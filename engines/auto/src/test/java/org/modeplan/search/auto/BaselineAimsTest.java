package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** The objectives moved and shift, and the repairs that seed them, against the enumerator. */
class BaselineAimsTest {
  private static final long SEEDS = Long.getLong("seeds", 150);
  private static final Catalog CATALOG = Catalog.installed();
  private static final Solver SOLVER =
      Solver.create()
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  /** Plain, with every feature, or in pieces; the baseline is random, and so mostly broken. */
  private static Project project(long seed) {
    Project project =
        switch ((int) (seed % 3)) {
          case 0 -> RandomProjects.of(seed);
          case 1 -> RandomProjects.with(seed, EnumSet.allOf(Feature.class));
          default -> RandomPieces.of(seed);
        };
    SplittableRandom random = new SplittableRandom(seed);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      Mode mode = activity.modes().get(random.nextInt(activity.modes().size()));
      Optional<String> named = random.nextBoolean() ? Optional.of(mode.id()) : Optional.empty();
      Baseline baseline = new Baseline(Time.of(random.nextInt(8)), named, Optional.empty());
      boolean has = activities.isEmpty() || random.nextInt(6) > 0;
      activities.add(has ? activity.toBuilder().baseline(baseline).build() : activity);
    }
    return project.toBuilder().activities(activities).build();
  }

  @Test
  void provesTheEnumeratedOptimum() {
    int disturbed = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = project(seed);
      for (String name : List.of("moved", "shift")) {
        OptionalDouble best = Enumerator.optimum(project, CATALOG.objective(name));
        Result result = SOLVER.withObjective(name).solve(project);
        String where = "seed " + seed + ", " + name;
        assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
        assertEquals(best.orElse(0), result.value().orElse(0), 1e-6, where);
        disturbed += best.orElse(0) > 0 ? 1 : 0;
      }
    }
    assertTrue(disturbed > SEEDS / 2, "Too few baselines are broken: " + disturbed);
  }

  @Test
  void movesTheFewestAmongTheShortestPlans() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = project(seed);
      OptionalDouble shortest = Enumerator.optimum(project, CATALOG.objective("makespan"));
      if (shortest.isPresent()) {
        Project capped = project.toBuilder().deadline((int) shortest.getAsDouble()).build();
        double fewest = Enumerator.optimum(capped, CATALOG.objective("moved")).orElseThrow();
        Result result = SOLVER.withObjective("makespan then moved").solve(project);
        assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
        assertEquals(List.of(shortest.getAsDouble(), fewest), result.values(), "seed " + seed);
      }
    }
  }

  /** Long projects are valued by these two alone, so an error here would be a false proof. */
  @Test
  void valuesAreStraightBetweenBendsAndNeverBeatTheirFloor() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = project(seed);
      for (String name : List.of("moved", "shift")) {
        for (Activity activity : project.activities()) {
          activity.modes().forEach(mode -> check(CATALOG.objective(name), project, activity, mode));
        }
      }
    }
  }

  private static void check(Objective objective, Project project, Activity activity, Mode mode) {
    Optional<List<Integer>> bends = objective.bends(project, activity);
    for (int index = 0; index < 12; index++) {
      double[] values = new double[3];
      int[] finishes = new int[3];
      for (int next = 0; next < 3; next++) {
        int start = mode.workingTime().period(index + next);
        values[next] = objective.activityValue(project, activity, mode, start);
        finishes[next] = mode.finish(start);
      }
      int first = mode.workingTime().period(index);
      int last = mode.workingTime().period(index + 2);
      double floor = objective.bestValue(project, activity, mode, first, last).orElseThrow();
      assertTrue(floor <= Math.min(values[0], Math.min(values[1], values[2])));
      if (bends.isPresent()
          && bends.get().stream().noneMatch(at -> at > finishes[0] && at < finishes[2])) {
        assertEquals(
            (values[1] - values[0]) * (finishes[2] - finishes[1]),
            (values[2] - values[1]) * (finishes[1] - finishes[0]),
            1e-9,
            objective.name() + " of " + activity);
      }
    }
  }
}
