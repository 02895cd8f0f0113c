package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Slack;
import org.modeplan.model.Split;
import org.modeplan.model.Time;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** Splits, part uses and retained logic, against the enumerator. */
class PiecesTest {
  private static final long SEEDS = Long.getLong("seeds", 300);
  private static final Objective MAKESPAN = Catalog.installed().objective("makespan");
  private static final Solver SOLVER =
      Solver.create()
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  @Test
  void provesTheEnumeratedOptimum() {
    int solved = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = RandomPieces.of(seed);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        String where = "seed " + seed + ", " + objective.name();
        OptionalDouble best = Enumerator.optimum(project, objective);
        Result result = SOLVER.withObjective(objective).solve(project);
        assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
        assertEquals(best.orElse(0), result.value().orElse(0), 1e-6, where);
        solved += best.isPresent() ? 1 : 0;
      }
    }
    assertTrue(solved > 2 * SEEDS, "Too few projects have a schedule: " + solved);
  }

  @Test
  void theLeastPeakIsTheLeastCapacityThatWillDo() {
    int checked = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = RandomPieces.of(seed);
      Resource crew = project.resource("R1").orElse(null);
      if (crew == null
          || !crew.changes().isEmpty()
          || project.activities().stream().anyMatch(it -> it.started().isPresent())) {
        continue;
      }
      int least = 0;
      while (least <= crew.capacity() && !hasSchedule(project, crew.withCapacity(least))) {
        least++;
      }
      Result result = SOLVER.withObjective("peak:R1").solve(project);
      assertEquals(least, result.value().orElse(crew.capacity() + 1), "seed " + seed);
      assertEquals(result.schedule().isEmpty(), result.floats().isEmpty());
      checked++;
    }
    assertTrue(checked > SEEDS / 10);
  }

  private static boolean hasSchedule(Project project, Resource changed) {
    List<Resource> resources =
        project.resources().stream()
            .map(it -> it.id().equals(changed.id()) ? changed : it)
            .toList();
    return Enumerator.optimum(project.toBuilder().resources(resources).build(), MAKESPAN)
        .isPresent();
  }

  @Test
  void tidyingLeavesNothingThatCouldStartEarlierAndSaysWhy() {
    int tried = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = RandomPieces.of(seed);
      Optional<Schedule> loose =
          Enumerator.bestSchedule(project, RandomProjects.tableObjective(seed));
      if (loose.isEmpty()) {
        continue;
      }
      Result result =
          SOLVER
              .withObjective(MAKESPAN)
              .withLimits(Limits.defaults().withTime(Duration.ZERO))
              .startingFrom(loose.get())
              .solve(project);
      Schedule tidy = result.schedule().orElseThrow();
      for (int row = 0; row < tidy.entries().size(); row++) {
        if (project
            .activity(tidy.entries().get(row).activity())
            .orElseThrow()
            .started()
            .isEmpty()) {
          assertFalse(isValid(project, tidy, row, -1), "seed " + seed);
          assertNotEquals(Slack.Hold.NOTHING, result.floats().get(row).hold(), "seed " + seed);
          tried++;
        }
      }
    }
    assertTrue(tried > SEEDS / 2);
  }

  /** With one row moved by so many periods of its working time. */
  private static boolean isValid(Project project, Schedule schedule, int row, int move) {
    Schedule.Builder moved = Schedule.builder().completion(schedule.completion());
    for (int other = 0; other < schedule.entries().size(); other++) {
      Schedule.Entry entry = schedule.entries().get(other);
      Mode mode = project.activity(entry.activity()).orElseThrow().asRun(entry);
      int index = mode.workingTime().workedBefore(entry.start()) + move;
      if (other == row && index < 0) {
        return false;
      }
      int start = other == row ? mode.workingTime().period(index) : entry.start();
      moved.add(entry.activity(), entry.mode(), start, mode.finish(start));
    }
    return ScheduleChecker.violations(project, moved.build()).isEmpty();
  }

  @Test
  void aFloatEndsWhereOnePieceWouldMeetOtherWork() {
    Project project =
        Project.builder()
            .resource(Resource.renewable("crane", 1))
            .activity(task("long", Mode.builder(20)).build())
            .activity(task("first", Mode.builder(4).use("crane", 1)).latestStart(0).build())
            .activity(task("wall", Mode.builder(6).use(new PartUse("crane", 2, 3, 1))).build())
            .activity(
                task("last", Mode.builder(2).use("crane", 1)).release(9).latestStart(9).build())
            .build();
    Result result = SOLVER.withObjective(MAKESPAN).solve(project);
    Slack wall = result.floats().get(2);
    assertEquals(new Slack("wall", 4, false, Slack.Hold.RESOURCE, "crane, held by first"), wall);
    assertTrue(isValid(project, result.schedule().orElseThrow(), 2, 4));
    assertFalse(isValid(project, result.schedule().orElseThrow(), 2, 5));
  }

  @Test
  void paysForWhatIsHeldWhenItIsHeld() {
    Mode.Builder mode =
        Mode.builder(2)
            .cash(Cash.of(0, 8, 0))
            .use(new PartUse("crane", 1, 2, 1))
            .splits(List.of(new Split(1, 1)));
    Project project =
        Project.builder()
            .deadline(3)
            .discount(Discount.of(1, Discount.Compounding.DISCRETE, Discount.Per.PERIOD, List.of()))
            .resource(Resource.builder("crane", Resource.Kind.RENEWABLE, 1).cost(16).build())
            .activity(task("wall", mode).build())
            .build();
    assertEquals(
        8 / 2.0 + (8 - 16) / 8.0,
        SOLVER.withObjective("npv").solve(project).value().orElseThrow(),
        1e-9);
  }

  @Test
  void retainedLogicMovesTheFinishAndKeepsTheStart() {
    Project project =
        Project.builder()
            .now(Time.of(2))
            .activity(task("dig", Mode.builder(5)).build())
            .activity(
                task("wall", Mode.builder(5))
                    .after("dig")
                    .started(Time.ZERO)
                    .remaining(3)
                    .retainedLogic(true)
                    .due(6)
                    .build())
            .build();
    Result result = SOLVER.withObjective("max-tardiness").solve(project);
    assertEquals(4, result.value().orElseThrow());
    assertEquals(
        new Schedule.Entry("wall", "1", 0, 10), result.schedule().orElseThrow().entries().get(1));
    assertEquals(new Slack("wall", 0, true, Slack.Hold.LINK, "dig"), result.floats().get(1));
  }

  private static Activity.Builder task(String id, Mode.Builder mode) {
    return Activity.builder(id).mode(mode.build());
  }
}
