package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Objective.Direction;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Catalog;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.Progress;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.Schedules;

/** Objectives over the whole schedule, against the list of all schedules. */
class WholeObjectivesTest {
  private static final long SEEDS = Long.getLong("seeds", 12);

  /** Values without any pattern, in which the completion counts too. */
  private static final Whole NOISE =
      new Whole(
          "noise", Direction.MAXIMIZE, it -> new SplittableRandom(it.hashCode()).nextInt(50), null);

  /** The distance between the first start and the last, which more entries only widen. */
  private static final Whole SPREAD =
      new Whole(
          "spread", Direction.MINIMIZE, it -> spread(it.entries()), WholeObjectivesTest::spread);

  private static final Catalog CATALOG =
      Catalog.of(
          Stream.concat(Catalog.installed().objectives().stream(), Stream.of(NOISE, SPREAD))
              .toList(),
          List.of(new AutoStrategy()));
  private static final Limits EXACT = Limits.defaults().withoutTimeLimit().withThreads(1);
  private static final Solver SOLVER = Solver.using(CATALOG).withLimits(EXACT);

  private record Whole(
      String name,
      Direction direction,
      ToDoubleFunction<Schedule> values,
      @Nullable ToDoubleFunction<List<Schedule.Entry>> bounds)
      implements NonAdditive {
    @Override
    public double value(Project project, Schedule schedule) {
      assertEquals(List.of(), ScheduleChecker.violations(project, schedule));
      return values.applyAsDouble(schedule);
    }

    @Override
    public OptionalDouble bound(Project project, List<Schedule.Entry> placed) {
      return bounds == null
          ? OptionalDouble.empty()
          : OptionalDouble.of(bounds.applyAsDouble(placed));
    }
  }

  private static double spread(List<Schedule.Entry> entries) {
    IntSummaryStatistics starts =
        entries.stream().mapToInt(Schedule.Entry::start).summaryStatistics();
    return entries.isEmpty() ? 0 : starts.getMax() - starts.getMin();
  }

  /** Levelling from its definition, period by period. */
  private static double squares(Project project, Schedule schedule) {
    double[] load = new double[schedule.completion()];
    for (Schedule.Entry entry : schedule.entries()) {
      Mode mode = project.asRun(schedule, entry);
      List<PartUse> parts =
          mode.partUses().stream().filter(it -> it.resource().equals("R1")).toList();
      for (int done = 0; done < mode.duration(); done++) {
        int units = parts.isEmpty() ? mode.use("R1") : 0;
        for (PartUse part : parts) {
          units += done >= part.from() && done < part.to() ? part.units() : 0;
        }
        load[mode.workedPeriod(entry.start(), done + 1)] += units;
      }
    }
    return Arrays.stream(load).map(units -> units * units).sum();
  }

  private static Project withFeatures(long seed) {
    Project project = RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class));
    return project.toBuilder().deadline(Math.min(9, project.deadline().orElse(9))).build();
  }

  private static Project inPieces(long seed) {
    Project project = RandomPieces.of(seed);
    int deadline = project.activities().size() > 3 ? 7 : 9;
    return project.toBuilder()
        .deadline(Math.min(deadline, project.deadline().orElseThrow()))
        .build();
  }

  @Test
  void smallProjectsAreSearchedOut() {
    int solved = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      solved +=
          compareAll(withFeatures(seed), "features " + seed)
              + compareAll(inPieces(seed), "pieces " + seed);
    }
    assertTrue(solved > SEEDS / 2, solved + " projects had a schedule");
  }

  /** A stock or an overdraft that a part of a schedule breaks may be made good by the rest. */
  @Test
  void stocksAndOverdraftsAreKept() {
    int solved = 0;
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Project plain = RandomProjects.of(seed, 3).toBuilder().deadline(7).build();
      Project billed = RandomContracts.withOverdraft(seed, RandomContracts.from(seed, plain));
      solved +=
          compareAll(
              RandomProjects.withStocks(seed, plain).toBuilder().deadline(7).build(),
              "stocks " + seed);
      solved += compareAll(billed.toBuilder().deadline(7).build(), "overdraft " + seed);
    }
    assertTrue(solved > SEEDS / 3, solved + " projects had a schedule");
  }

  @Test
  void everyTeamIsTried() {
    int solved = 0;
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Project project =
          RandomPeople.addTo(RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class)), seed)
              .toBuilder()
              .deadline(8)
              .build();
      List<Schedule> all = Schedules.of(project);
      for (Resource person : project.resources()) {
        if (!person.skills().isEmpty()) {
          compare(
              project,
              all,
              "levelling:" + person.id() + " + 0.1*total-completion-time",
              "seed " + seed);
          compare(project, all, "-levelling:" + person.id(), "seed " + seed);
        }
      }
      solved += all.isEmpty() ? 0 : 1;
    }
    assertTrue(solved > SEEDS / 8, solved + " projects had a schedule");
  }

  private static int compareAll(Project project, String place) {
    if (project.resource("R1").isEmpty()) {
      return 0;
    }
    List<Schedule> all = Schedules.of(project);
    for (Schedule schedule : all.subList(0, Math.min(20, all.size()))) {
      assertEquals(squares(project, schedule), value(project, "levelling:R1", schedule), place);
    }
    for (String aim :
        List.of(
            "levelling:R1",
            "noise",
            "spread",
            "-levelling:R1",
            "total-completion-time + 0.5*levelling:R1 - noise",
            "makespan - 2*spread",
            "makespan then levelling:R1",
            "levelling:R1 then spread then makespan",
            "spread then peak:R1 then noise",
            "peak:R1 then levelling:R1")) {
      compare(project, all, aim, place);
    }
    return all.isEmpty() ? 0 : 1;
  }

  private static void compare(Project project, List<Schedule> all, String aim, String source) {
    String place = aim + ", " + source;
    List<Progress> heard = new ArrayList<>();
    Result result = SOLVER.withObjective(aim).withListener(heard::add).solve(project);
    assertEquals(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), place);
    List<Schedule> kept = all;
    for (int step = 0; step < result.steps().size(); step++) {
      Objective objective = result.objectives().get(step);
      Valuation valuation = Valuation.of(project, objective);
      double best = Schedules.best(project, objective, kept).orElseThrow();
      kept = kept.stream().filter(it -> Math.abs(valuation.value(it) - best) < 1e-9).toList();
      assertEquals(best, result.values().get(step), 1e-6, place);
      assertEquals(best, valuation.value(result.schedule().orElseThrow()), 1e-6, place);
    }
    double sign = CATALOG.objective(aim).direction() == Direction.MAXIMIZE ? -1 : 1;
    for (Progress progress : heard) {
      progress
          .bound()
          .ifPresent(it -> assertTrue(sign * (result.value().orElseThrow() - it) > -1e-6, place));
    }
    assertEquals(result.schedule().isEmpty(), result.floats().isEmpty());
  }

  private static double value(Project project, String objective, Schedule schedule) {
    return Valuation.of(project, CATALOG.objective(objective)).value(schedule);
  }

  /** So many unlinked jobs of one period, for one person each. */
  private static Project jobs(int count, int deadline) {
    Project.Builder project =
        Project.builder().deadline(deadline).resource(Resource.renewable("R1", count));
    for (int job = 0; job < count; job++) {
      project.activity(
          Activity.builder("job" + job).mode(Mode.builder(1).use("R1", 1).build()).build());
    }
    return project.build();
  }

  @Test
  void aLargeProjectIsOptimalWhenItMeetsTheBound() {
    Result result =
        SOLVER.withObjective("levelling:R1").withLimits(EXACT.withThreads(2)).solve(jobs(80, 20));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(20 * 4 * 4, result.value().orElseThrow());
    assertEquals(0, result.statistics().counts().get("branches"));
  }

  @Test
  void withoutABoundALargeProjectIsImprovedButNotProved() {
    Cancellation cancellation = new Cancellation();
    Project project = jobs(80, 20);
    Result result =
        SOLVER
            .withObjective(new Whole("level", Direction.MINIMIZE, it -> squares(project, it), null))
            .withCancellation(cancellation)
            .withListener(at -> cancellation.cancel())
            .solve(project);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(OptionalDouble.empty(), result.bound());
    assertTrue(result.value().orElseThrow() < 1.1 * 20 * 4 * 4, result::toString);
  }

  @Test
  void startsAreAsEarlyAsTheValueAllows() {
    Schedule schedule =
        SOLVER.withObjective("levelling:R1").solve(jobs(3, 50)).schedule().orElseThrow();
    assertEquals(3, schedule.completion());
  }

  @Test
  void needsADeadlineOrAMakespanFirst() {
    Project open = jobs(3, 9).toBuilder().noDeadline().build();
    for (String aim : List.of("levelling:R1", "spread", "makespan + spread")) {
      Solver solver = SOLVER.withObjective(aim);
      String message =
          assertThrows(IllegalArgumentException.class, () -> solver.solve(open)).getMessage();
      assertTrue(message.contains("needs a project deadline"), message);
    }
    assertEquals(
        List.of(1.0, 9.0), SOLVER.withObjective("makespan then levelling:R1").solve(open).values());
  }

  @Test
  void aFalseBoundNamesThePluginAlsoInASum() {
    Whole boastful =
        new Whole("boastful", Direction.MINIMIZE, it -> -spread(it.entries()), part -> 0);
    Solver solver =
        Solver.using(
            Catalog.of(List.of(boastful, CATALOG.objective("makespan")), CATALOG.strategies()));
    for (String aim : List.of("boastful", "0.1*makespan + boastful")) {
      ObjectiveException fault =
          assertThrows(ObjectiveException.class, () -> solver.withObjective(aim).solve(jobs(3, 9)));
      assertEquals("boastful", fault.objective());
      assertTrue(fault.getMessage().contains("its bound is 0.0"), fault.getMessage());
    }
  }

  @Test
  void aCheckpointKeepsTheBestSchedule(@TempDir Path folder) {
    Solver solver =
        SOLVER.withObjective("levelling:R1").withCheckpoint(Checkpoint.at(folder.resolve("saved")));
    double first = solver.solve(jobs(80, 20)).value().orElseThrow();
    Result again = solver.solve(jobs(80, 20));
    assertEquals(first, again.value().orElseThrow());
    List<Progress> heard = new ArrayList<>();
    solver.withListener(heard::add).solve(jobs(80, 20));
    assertEquals(OptionalDouble.empty(), heard.get(0).bound());
    assertEquals(first, heard.get(0).value().orElseThrow());
  }
}
