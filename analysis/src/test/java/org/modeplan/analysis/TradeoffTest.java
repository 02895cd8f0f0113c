package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.analysis.Solvers.EXACT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

class TradeoffTest {
  /** A loss is worth putting off, so every completion from 2 to the deadline is a point. */
  private static Project loss(int deadline) {
    return Project.builder()
        .deadline(deadline)
        .discount(Discount.of(1e-4, Discount.Compounding.DISCRETE))
        .activity(
            Activity.builder("pay")
                .mode(Mode.builder(2).cash(Cash.of(-1000, 0, 0)).build())
                .build())
        .build();
  }

  private static List<Integer> completions(Tradeoff tradeoff) {
    return tradeoff.points().stream()
        .map(point -> point.schedule().orElseThrow().completion())
        .toList();
  }

  private static OptionalDouble optimumBy(Project project, Objective objective, int deadline) {
    return Enumerator.optimum(project.toBuilder().deadline(deadline).build(), objective);
  }

  private static Map<Integer, Double> enumerated(Project project, Objective objective) {
    Map<Integer, Double> points = new LinkedHashMap<>();
    int last = Enumerator.bestSchedule(project, objective).map(Schedule::completion).orElse(-1);
    double previous = Double.POSITIVE_INFINITY;
    for (int deadline = 0; deadline <= last; deadline++) {
      OptionalDouble value = optimumBy(project, objective, deadline);
      if (value.isPresent() && Math.abs(value.getAsDouble() - previous) > 1e-6) {
        previous = value.getAsDouble();
        points.put(deadline, previous);
      }
    }
    return points;
  }

  @Test
  void theFrontierOverACapacityMatchesEnumeration() {
    int withSeveralPoints = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 80); seed++) {
      Project project = BruteForce.project(seed, 3 + seed % 2);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      for (Resource resource : project.resources()) {
        Map<Integer, Double> expected = new LinkedHashMap<>();
        double previous = Double.POSITIVE_INFINITY;
        for (int capacity = 0; capacity <= 24; capacity++) {
          List<Resource> resources = new ArrayList<>(project.resources());
          Collections.replaceAll(resources, resource, resource.withCapacity(capacity));
          OptionalDouble value =
              Enumerator.optimum(project.toBuilder().resources(resources).build(), objective);
          if (value.isPresent() && Math.abs(value.getAsDouble() - previous) > 1e-6) {
            previous = value.getAsDouble();
            expected.put(capacity, previous);
          }
        }
        String where = "seed " + seed + ", " + resource.id();
        Tradeoff tradeoff = Tradeoff.over(project, resource.id(), EXACT.withObjective(objective));
        assertTrue(tradeoff.isComplete(), where);
        assertEquals(List.copyOf(expected.keySet()), tradeoff.capacities(), where);
        for (int i = 0; i < expected.size(); i++) {
          double value = tradeoff.points().get(i).value().orElseThrow();
          assertEquals(expected.get(tradeoff.capacities().get(i)), value, 1e-6, where);
        }
        assertEquals(
            Enumerator.optimum(project, objective).orElse(-1),
            tradeoff.best().value().orElse(-1),
            1e-6,
            where);
        withSeveralPoints += expected.size() > 1 ? 1 : 0;
      }
    }
    assertTrue(withSeveralPoints > 25, "only " + withSeveralPoints);
  }

  @Test
  void crashesUntilADayCostsMoreThanItsOverhead() {
    Activity.Builder build = Activity.builder("build");
    int[] costs = {1000, 700, 500, 400, 350};
    for (int crashed = 0; crashed < costs.length; crashed++) {
      build.mode(Mode.builder(4 + crashed).cash(Cash.of(-costs[crashed], 0, 0)).build());
    }
    Project project = Project.builder().overhead(180).activity(build.build()).build();
    Tradeoff tradeoff = Tradeoff.of(project, EXACT);
    assertEquals(List.of(4, 5, 6), completions(tradeoff));
    assertEquals(500 + 6 * 180, tradeoff.best().value().orElseThrow());
  }

  @Test
  void stepsAreComparedInTheirOrder() {
    Project.Builder project = Project.builder().resource(Resource.renewable("crew", 3)).deadline(3);
    for (String id : List.of("a", "b", "c")) {
      project.activity(Activity.builder(id).mode(Mode.builder(1).use("crew", 1).build()).build());
    }
    Tradeoff tradeoff =
        Tradeoff.of(project.build(), EXACT.withObjective("peak:crew then makespan"));
    assertEquals(
        List.of(List.of(3.0, 1.0), List.of(2.0, 2.0), List.of(1.0, 3.0)),
        tradeoff.points().stream().map(Result::values).toList());
  }

  @Test
  void anEarlierStepMayBeMaximised() {
    Tradeoff tradeoff = Tradeoff.of(loss(5), EXACT.withObjective("npv then makespan"));
    assertEquals(List.of(2, 3, 4, 5), completions(tradeoff));
  }

  @Test
  void matchesEnumerationUnderEveryObjective() {
    int withSeveralPoints = 0;
    for (int seed = 0; seed < 150; seed++) {
      Project project =
          seed % 3 == 1 ? BruteForce.project(seed, 3) : RandomProjects.of(seed, 2 + seed % 3);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        String where = "seed " + seed + ", " + objective.name();
        Map<Integer, Double> expected = enumerated(project, objective);
        Tradeoff tradeoff = Tradeoff.of(project, EXACT.withObjective(objective));
        assertTrue(tradeoff.isComplete(), where);
        assertEquals(List.copyOf(expected.keySet()), completions(tradeoff), where);
        for (Result point : tradeoff.points()) {
          Schedule schedule = point.schedule().orElseThrow();
          assertEquals(Status.OPTIMAL, point.status(), where);
          assertEquals(objective.name(), point.objective());
          assertEquals(List.of(), ScheduleChecker.violations(project, schedule), where);
          assertEquals(
              expected.get(schedule.completion()), point.value().orElseThrow(), 1e-6, where);
        }
        assertEquals(
            expected.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL,
            tradeoff.best().status(),
            where);
        withSeveralPoints += expected.size() > 2 ? 1 : 0;
      }
    }
    assertTrue(withSeveralPoints > 100, "only " + withSeveralPoints);
  }

  @Test
  void claimsNothingFalseWhereverItIsCancelled() {
    int incomplete = 0;
    for (int seed = 0; seed < 200; seed++) {
      Project project = RandomProjects.of(seed, 3);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(objectives.size() - 1);
      Tradeoff tradeoff =
          Tradeoff.of(project, Solvers.cancelledAfter(seed % 7).withObjective(objective));
      if (tradeoff.isComplete()) {
        assertEquals(
            List.copyOf(enumerated(project, objective).keySet()),
            completions(tradeoff),
            "seed " + seed);
      } else {
        incomplete++;
      }
      for (Result point : tradeoff.points()) {
        if (point.status() == Status.OPTIMAL) {
          int completion = point.schedule().orElseThrow().completion();
          assertEquals(
              optimumBy(project, objective, completion).orElseThrow(),
              point.value().orElseThrow(),
              1e-6);
        }
      }
    }
    assertTrue(incomplete > 50, "only " + incomplete);
  }

  @Test
  void aPartialFrontierSpansTheWholeRange() {
    List<Integer> completions = completions(Tradeoff.of(loss(1000), Solvers.cancelledAfter(9)));
    assertEquals(2, completions.get(0));
    assertEquals(1000, completions.get(completions.size() - 1));
    for (int i = 1; i < completions.size(); i++) {
      assertTrue(completions.get(i) - completions.get(i - 1) <= 250, completions.toString());
    }
  }

  @Test
  void aSearchThatRanOutOfItsShareIsTriedAgain() {
    AtomicBoolean first = new AtomicBoolean(true);
    Solver slowStarter =
        Solvers.scripted(
            search -> {
              for (boolean stalls = first.getAndSet(false); stalls && !search.isOver(); ) {
                LockSupport.parkNanos(1_000_000);
              }
              Solvers.ENUMERATE.search(search);
            });
    Tradeoff tradeoff =
        Tradeoff.of(
            loss(5), slowStarter.withLimits(Limits.defaults().withTime(Duration.ofSeconds(4))));
    assertEquals(List.of(2, 3, 4, 5), completions(tradeoff));
    assertTrue(tradeoff.isComplete());
  }

  @Test
  void aPointProvedForItsDeadlineDoesNotMakeTheWholeOptimal() {
    Tradeoff tradeoff =
        Tradeoff.of(
            loss(5),
            Solvers.scripted(
                search -> {
                  if (search.problem().isCompletionOnly()) {
                    Solvers.ENUMERATE.search(search);
                  }
                }));
    assertEquals(List.of(Status.OPTIMAL), tradeoff.points().stream().map(Result::status).toList());
    assertEquals(Status.FEASIBLE, tradeoff.best().status());
    assertFalse(tradeoff.isComplete());
  }

  @Test
  void anObjectiveSeesTheDeadlineAsGiven() {
    Objective distanceFromDeadline =
        new Measure() {
          @Override
          public double completionValue(Project project, int completion) {
            return project.deadline().orElseThrow() - completion;
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return project.deadline();
          }
        };
    assertEquals(
        List.of(2.0, 1.0, 0.0),
        Tradeoff.of(loss(4), EXACT.withObjective(distanceFromDeadline)).points().stream()
            .map(it -> it.value().orElseThrow())
            .toList());
  }

  @Test
  void withoutTimeNothingIsClaimed() {
    Tradeoff tradeoff =
        Tradeoff.of(loss(9), EXACT.withLimits(Limits.defaults().withTime(Duration.ZERO)));
    assertEquals(List.of(), tradeoff.points());
    assertEquals(Status.UNKNOWN, tradeoff.best().status());
    assertFalse(tradeoff.isComplete());
  }
}
