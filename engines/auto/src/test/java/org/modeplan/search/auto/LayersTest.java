package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Search;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.core.layers.LayeredSearch;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Probe;

/**
 * The layered search with no other method, beside clause learning, which shares no rule with it.
 */
class LayersTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);
  private static final Solver LEARNING =
      Solver.of("makespan").withStrategy("clause-learning").withLimits(LIMITS);
  private static final Solver LAYERS = LEARNING.withStrategy(new Probe(LayersTest::sweep));

  private static void sweep(Search search) {
    Portfolio portfolio = new Portfolio(search);
    LayeredSearch.poolsFor(search).forEach(portfolio::add);
    portfolio.run(0);
  }

  @Test
  void provesWhatClauseLearningProves() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 66); seed++) {
      Project project =
          scarce(seed, 10 + seed % 11, seed % 4 == 0 ? 1000 : 1, seed % 5 == 0 ? 1 << 24 : 1);
      if (seed % 3 == 0) {
        project =
            RandomProjects.with(
                seed, 10 + seed % 4, EnumSet.of(Feature.PAUSES, Feature.CAPACITY_CHANGES));
      }
      Result expected = LEARNING.solve(project);
      Result result = LAYERS.withLimits(LIMITS.withThreads(1 + seed % 2)).solve(project);
      assertEquals(expected.status(), result.status(), "seed " + seed);
      assertEquals(expected.value(), result.value(), "seed " + seed);
    }
  }

  @Test
  void boundsProjectsWithLagsAndProvesSome() {
    int proved = 0;
    for (int seed = 0; seed < 150; seed++) {
      Project project = RandomProjects.with(seed, 10 + seed % 2, EnumSet.allOf(Feature.class));
      Result expected = LEARNING.solve(project);
      Result result = LAYERS.solve(project);
      double shortest = expected.value().orElse(Double.MAX_VALUE);
      assertTrue(result.bound().orElse(0) <= shortest, "seed " + seed);
      assertTrue(result.status() != Status.INFEASIBLE || expected.schedule().isEmpty());
      proved += result.status() == Status.OPTIMAL ? 1 : 0;
    }
    assertTrue(proved >= 10, proved + " proved");
  }

  @Test
  void setsOfActivitiesMaySpanSeveralWords() {
    Project project = scarce(2, 16, 1, 1);
    Project.Builder longer = project.toBuilder();
    List<Activity> activities = new ArrayList<>();
    for (int number = 0; number < 55; number++) {
      Activity.Builder step = Activity.builder("step" + number).mode(Mode.builder(1).build());
      activities.add((number == 0 ? step : step.after("step" + (number - 1))).build());
    }
    project.activities().forEach(each -> activities.add(each.toBuilder().after("step54").build()));
    Result result = LAYERS.solve(longer.activities(activities).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(55 + LEARNING.solve(project).value().orElseThrow(), result.value().orElseThrow());
  }

  @Test
  void shortOfMemoryItNarrowsAndClaimsNoProof() {
    Project project = scarce(7, 30, 1, 1);
    Result ample = LAYERS.solve(project);
    Result narrow = LAYERS.withLimits(LIMITS.withMemory(150_000)).solve(project);
    assertEquals(Status.OPTIMAL, ample.status());
    assertTrue(narrow.statistics().counts().containsKey("memory requests refused"));
    assertNotEquals(Status.OPTIMAL, narrow.status());
    assertTrue(narrow.bound().orElseThrow() <= ample.value().orElseThrow());
  }

  @Test
  void repeatsExactlyOnOneThread() {
    Project project = scarce(11, 20, 1, 1);
    Result first = LAYERS.solve(project);
    Result second = LAYERS.solve(project);
    assertEquals(first.schedule(), second.schedule());
    assertEquals(first.statistics().counts(), second.statistics().counts());
  }

  /**
   * Three renewables and three budgets that all bind.
   *
   * @param stretch multiplies the durations, which then differ by a little more
   * @param unit multiplies the amounts, so that they fill several words
   */
  private static Project scarce(int seed, int size, int stretch, int unit) {
    SplittableRandom random = new SplittableRandom(seed);
    Project.Builder project = Project.builder();
    for (int resource = 0; resource < 3; resource++) {
      project.resource(Resource.renewable("R" + resource, 9 * unit));
      project.resource(Resource.nonrenewable("N" + resource, 5 * size / 2 * unit));
    }
    for (int number = 0; number < size; number++) {
      Activity.Builder activity =
          Activity.builder("a" + number).release(seed % 2 * random.nextInt(5));
      for (int back = 1; back <= Math.min(number, 3); back++) {
        activity = random.nextBoolean() ? activity.after("a" + (number - back)) : activity;
      }
      for (int speed = 0; speed < 3; speed++) {
        int duration = random.nextInt(7 - 2 * speed) + 2 - speed;
        Mode.Builder mode = Mode.builder(duration * stretch + random.nextInt(1 + stretch / 100));
        for (int resource = 0; resource < 3; resource++) {
          mode.use("R" + resource, random.nextInt(2, 7 + speed) * unit);
          mode.use("N" + resource, random.nextInt(4 + 2 * speed) * unit);
        }
        activity.mode(mode.build());
      }
      project.activity(activity.build());
    }
    return project.build();
  }
}
