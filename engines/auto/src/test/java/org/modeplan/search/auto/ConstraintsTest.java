package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Activity;
import org.modeplan.model.Constraint;
import org.modeplan.model.ConstraintException;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.search.Catalog;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.Schedules;

/** Constraints as plugins, against the list of all schedules. */
class ConstraintsTest {
  private static final long SEEDS = Long.getLong("seeds", 40);
  private static final Catalog CATALOG = Catalog.installed();
  private static final Solver SOLVER =
      Solver.create()
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  private static final Project PAIR =
      Project.builder()
          .activity(Activity.builder("dig").mode(Mode.builder(2).build()).build())
          .activity(Activity.builder("pour").after("dig").mode(Mode.builder(2).build()).build())
          .build();

  /** Forbids one cell in four without any pattern, and for odd seeds caps a sum as well. */
  private record Scattered(long seed) implements Constraint {
    @Override
    public String name() {
      return "scattered";
    }

    @Override
    public boolean allows(Project project, Activity activity, Mode mode, int start) {
      return new SplittableRandom(
                  Objects.hash(
                      seed,
                      activity.id(),
                      mode.id(),
                      mode.use().values().stream().mapToInt(it -> it).sum(),
                      start))
              .nextInt(4)
          > 0;
    }

    @Override
    public List<Limit> limits(Project project) {
      return seed % 2 == 0
          ? List.of()
          : List.of(Limit.atMost(RandomProjects.tableObjective(seed), 4));
    }

    boolean isKept(Project project, Schedule schedule) {
      for (Schedule.Entry entry : schedule.entries()) {
        Activity activity = project.activity(entry.activity()).orElseThrow();
        if (activity.started().isEmpty()
            && !allows(project, activity, project.asRun(schedule, entry), entry.start())) {
          return false;
        }
      }
      return seed % 2 == 0
          || Valuation.of(project, RandomProjects.tableObjective(seed)).value(schedule) <= 4;
    }
  }

  /** Nothing is poured before 30, whatever the hint says. */
  private record Frost(OptionalInt hint) implements Constraint {
    @Override
    public String name() {
      return "frost";
    }

    @Override
    public boolean allows(Project project, Activity activity, Mode mode, int start) {
      return !activity.id().equals("pour") || start >= 30;
    }

    @Override
    public OptionalInt sameFrom(Project project) {
      return hint;
    }
  }

  @Test
  void theBestAllowedScheduleIsFound() {
    int bitten = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Project drawn =
          seed % 4 == 3
              ? RandomPieces.of(seed)
              : RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class));
      drawn = seed % 8 < 2 ? RandomPeople.addTo(RandomProjects.of(seed, 2), seed) : drawn;
      Project project = drawn.toBuilder().deadline(drawn.activities().size() > 3 ? 7 : 9).build();
      Scattered constraint = new Scattered(seed);
      Project imposed = Constraint.impose(project, constraint);
      List<Schedule> all = Schedules.of(project);
      List<Schedule> kept = all.stream().filter(it -> constraint.isKept(project, it)).toList();
      assertEquals(
          kept, all.stream().filter(it -> ScheduleChecker.check(imposed, it).isEmpty()).toList());
      for (String name : List.of("makespan", "npv", "levelling:R1", "peak:R1")) {
        Objective aim = CATALOG.objective(name);
        if (aim.need(project).isEmpty()) {
          Result result = SOLVER.withObjective(aim).solve(imposed);
          OptionalDouble best = Schedules.best(project, aim, kept);
          assertEquals(
              kept.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), name + seed);
          assertEquals(best.orElse(0), result.value().orElse(0), 1e-6, name + seed);
          bitten += best.equals(Schedules.best(project, aim, all)) ? 0 : 1;
          if (kept.isEmpty() && !all.isEmpty()) {
            assertTrue(result.message().orElseThrow().contains("\"scattered\""), result::toString);
          }
        }
      }
    }
    assertTrue(bitten > SEEDS / 2, bitten + " optima were changed");
  }

  @Test
  void theHintStandsInForADeadline() {
    Project imposed = Constraint.impose(PAIR, new Frost(OptionalInt.of(30)));
    assertEquals(32, SOLVER.withObjective("makespan").solve(imposed).value().orElseThrow());
    Project silent = Constraint.impose(PAIR, new Frost(OptionalInt.empty()));
    String message =
        assertThrows(IllegalArgumentException.class, () -> SOLVER.solve(silent)).getMessage();
    assertTrue(message.contains("\"frost\" needs a project deadline"), message);
  }

  /** Some window is sampled at a stride of whole days, and so only at night. */
  @Test
  void aLongProjectGetsADraftUnderADailyRule() {
    Constraint atNoon =
        new Constraint() {
          @Override
          public String name() {
            return "noon";
          }

          @Override
          public boolean allows(Project project, Activity activity, Mode mode, int start) {
            return start % 24 == 12;
          }
        };
    Project.Builder project = Project.builder().deadline(1000);
    for (int release = 0; release < 300; release++) {
      project.activity(
          Activity.builder("a" + release).release(release).mode(Mode.builder(1).build()).build());
    }
    Project imposed = Constraint.impose(project.build(), atNoon);
    List<Schedule> drafts = new ArrayList<>();
    Preprocessor.of(CATALOG.objective("makespan")).nearADraft(drafts::add).reduce(imposed);
    assertEquals(List.of(301), drafts.stream().map(Schedule::completion).toList());
  }

  @Test
  void aFalseHintNamesTheConstraint() {
    ConstraintException fault =
        assertThrows(
            ConstraintException.class, () -> Constraint.impose(PAIR, new Frost(OptionalInt.of(0))));
    assertEquals("frost", fault.constraint());
    assertTrue(
        fault.getMessage().endsWith("only one of the starts 29 and 30."), fault.getMessage());
  }

  @Test
  void theCheckerNamesTheActivityAndTheConstraint() {
    Schedule early = Schedule.builder().add("dig", "1", 0, 2).add("pour", "1", 2, 4).build();
    assertEquals(
        List.of("\"pour\" starts at 2, which the constraint \"frost\" forbids."),
        ScheduleChecker.violations(Constraint.impose(PAIR, new Frost(OptionalInt.empty())), early));
  }

  @Test
  void aCheckpointResumesOnlyUnderTheSameConstraint(@TempDir Path folder) {
    Solver solver =
        SOLVER.withObjective("makespan").withCheckpoint(Checkpoint.at(folder.resolve("saved")));
    Project project = PAIR.toBuilder().deadline(40).build();
    for (int run = 0; run < 2; run++) {
      assertEquals(
          32,
          solver
              .solve(Constraint.impose(project, new Frost(OptionalInt.empty())))
              .value()
              .orElseThrow());
    }
    assertThrows(IllegalArgumentException.class, () -> solver.solve(project));
  }
}
