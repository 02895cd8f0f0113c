package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Activity;
import org.modeplan.model.Constraint;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Cluster;
import org.modeplan.search.Limits;
import org.modeplan.search.PartSearch;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.CrowdedProjects;

/** Checkpoints and clusters, with tasks run in this JVM. */
class ResumingTest {
  private static final Solver SOLVER = Solver.create().withLimits(Limits.defaults().withThreads(1));

  @TempDir Path folder;

  /** Runs each task twice, in the shortest turns, unless its number is one that fails. */
  private record InProcess(IntPredicate fails, AtomicInteger count) implements Cluster {
    InProcess(IntPredicate fails) {
      this(fails, new AtomicInteger());
    }

    @Override
    public int slots() {
      return 3;
    }

    @Override
    public Duration turn() {
      return Duration.ZERO;
    }

    @Override
    public Future<byte[]> submit(Class<? extends Task> task, byte[] shared, byte[] own) {
      if (fails.test(count.incrementAndGet())) {
        return CompletableFuture.failedFuture(new IOException("The executor is gone."));
      }
      new PartSearch().run(shared, own);
      return CompletableFuture.completedFuture(new PartSearch().run(shared, own));
    }
  }

  @Test
  void aClusterAgreesWithEnumerationOnEveryFeatureAndObjective() {
    InProcess cluster = new InProcess(number -> false);
    // A faster machine needs fewer tasks, and so more projects.
    for (int seed = 0; seed < 120 || (cluster.count.get() <= 50 && seed < 1000); seed++) {
      Project project =
          seed % 4 == 3
              ? StocksTest.random(seed)
              : RandomProjects.with(seed, EnumSet.allOf(Feature.class));
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      OptionalDouble optimum = Enumerator.optimum(project, objective);
      Result result = SOLVER.withObjective(objective).withCluster(cluster).solve(project);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(cluster.count.get() > 50, cluster.count + " tasks");
  }

  @Test
  void aClusterPicksPeople() {
    InProcess cluster = new InProcess(number -> false);
    for (int seed = 0; seed < 20 || (cluster.count.get() <= 3 && seed < 200); seed++) {
      Project project = RandomPeople.addTo(RandomProjects.of(seed, 5), seed);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Solver solver = SOLVER.withObjective(objectives.get(seed % objectives.size()));
      Result alone = solver.solve(project);
      Result spread = solver.withCluster(cluster).solve(project);
      assertEquals(alone.status(), spread.status(), "seed " + seed);
      assertEquals(alone.value().orElse(0), spread.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(cluster.count.get() > 3, cluster.count + " tasks");
  }

  @Test
  void aClusterKeepsTheOverdraft() {
    InProcess cluster = new InProcess(number -> false);
    for (int seed = 0; seed < 40 || (cluster.count.get() <= 10 && seed < 400); seed++) {
      Project project = RandomContracts.withOverdraft(seed, RandomContracts.of(seed));
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      OptionalDouble optimum = Enumerator.optimum(project, objective);
      Result result = SOLVER.withObjective(objective).withCluster(cluster).solve(project);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(cluster.count.get() > 10, cluster.count + " tasks");
  }

  /** The executors get the forbidden starts in the problem's bytes, and need no plugin. */
  @Test
  void aClusterKeepsAConstraint() {
    Constraint offDays =
        new Constraint() {
          @Override
          public String name() {
            return "off-days";
          }

          @Override
          public boolean allows(Project project, Activity activity, Mode mode, int start) {
            return (start + activity.id().hashCode()) % 3 != 0;
          }
        };
    InProcess cluster = new InProcess(number -> false);
    for (int seed = 0; seed < 20 || (cluster.count.get() <= 5 && seed < 200); seed++) {
      Project project =
          Constraint.impose(RandomProjects.of(seed, 6).toBuilder().deadline(14).build(), offDays);
      Objective objective = RandomProjects.tableObjective(seed);
      OptionalDouble optimum = Enumerator.optimum(project, objective);
      Result result = SOLVER.withObjective(objective).withCluster(cluster).solve(project);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(cluster.count.get() > 5, cluster.count + " tasks");
  }

  @Test
  void aTaskThatAlwaysFailsLeavesATrueBoundAndNoProof() {
    Project project = RandomProjects.of(2, 16);
    double optimum = SOLVER.withObjective("npv").solve(project).value().orElseThrow();
    Result result =
        SOLVER.withObjective("npv").withCluster(new InProcess(number -> true)).solve(project);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.bound().orElseThrow() >= optimum);
    assertTrue(result.message().orElseThrow().contains("The executor is gone."));
  }

  @Test
  void oneTaskThatFailsAmongOthersNeverMakesABoundFalse() {
    for (int seed = 0; seed < 8; seed++) {
      Project project = RandomProjects.of(seed, 14);
      Solver solver = SOLVER.withObjective("npv");
      OptionalDouble optimum = solver.solve(project).value();
      int failing = 2 + seed;
      Result result = solver.withCluster(new InProcess(number -> number == failing)).solve(project);
      if (optimum.isPresent()) {
        assertTrue(result.bound().orElseThrow() >= optimum.getAsDouble() - 1e-6, "seed " + seed);
      }
    }
  }

  @Test
  void aSearchThatIsStoppedAgainAndAgainEndsWithTheSameProof() {
    int stops = 0;
    for (int seed = 0; seed < 18; seed++) {
      Project project = seed < 12 ? RandomProjects.of(seed, 14) : shortOfCredit(seed);
      Solver solver = SOLVER.withObjective(seed % 2 == 0 ? "npv" : "makespan then npv");
      Result direct = solver.solve(project);
      solver = solver.withCheckpoint(Checkpoint.at(folder.resolve("" + seed)));
      Result result = null;
      for (int news = 1; result == null || result.status() != direct.status(); news *= 2) {
        Cancellation cancellation = new Cancellation();
        AtomicInteger left = new AtomicInteger(news);
        result =
            solver
                .withCancellation(cancellation)
                .withListener(now -> cancelAt(left.decrementAndGet(), cancellation))
                .solve(project);
        stops += cancellation.isCancelled() ? 1 : 0;
      }
      assertEquals(direct.value().orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
      assertEquals(null, solver.solve(project).statistics().counts().get("states made"));
    }
    assertTrue(stops > 12, stops + " stops");
  }

  /** The tree saves the first checkpoint, so the meeting starts beside the prices of a branch. */
  @Test
  void meetingSweepsResumeWithTheSavedScheduleAndBound() {
    int stops = 0;
    for (int seed = 0; seed < 24; seed++) {
      Project project = CrowdedProjects.of(seed, 8);
      Solver solver = SOLVER.withObjective(RandomProjects.tableObjective(4 * seed + 2));
      Result direct = solver.solve(project);
      solver = solver.withCheckpoint(Checkpoint.at(folder.resolve("" + seed)));
      Result last = null;
      for (int news = 8; last == null || last.status() != direct.status(); news *= 2) {
        MethodKind kind = last == null ? MethodKind.SPLITTING : MethodKind.MEETING;
        WorkShares recipe = new WorkShares(Map.of(MethodKind.SWEEPS, 1e-12, kind, 1.0), 1, 0, 0, 0);
        Cancellation cancellation = new Cancellation();
        AtomicInteger left = new AtomicInteger(news);
        Result next =
            solver
                .withStrategy(new AutoStrategy(recipe))
                .withCancellation(cancellation)
                .withListener(now -> cancelAt(left.decrementAndGet(), cancellation))
                .solve(project);
        if (last != null && last.value().isPresent()) {
          assertTrue(next.value().orElseThrow() <= last.value().getAsDouble() + 1e-6);
          assertTrue(next.bound().orElseThrow() >= last.bound().orElseThrow() - 1e-6);
          stops++;
        }
        last = next;
      }
      assertEquals(direct.value().orElse(0), last.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(stops > 2, stops + " stops");
  }

  private static Project shortOfCredit(int seed) {
    Project free = RandomContracts.from(seed, RandomProjects.of(seed, 10));
    Optional<Schedule> best = SOLVER.withObjective("npv").solve(free).schedule();
    double needed = best.map(it -> CashCurve.of(free, it).overdraftNeeded()).orElse(0.0);
    return free.toBuilder().overdraft(0.85 * needed).build();
  }

  private static void cancelAt(int left, Cancellation cancellation) {
    if (left == 0) {
      cancellation.cancel();
    }
  }

  @Test
  void aFileThatDoesNotFitIsRefusedAndLeftAlone() throws IOException {
    Path file = folder.resolve("saved");
    Project project = RandomProjects.of(2, 6);
    Solver solver = SOLVER.withObjective("npv").withCheckpoint(Checkpoint.at(file));
    solver.solve(project);
    byte[] saved = Files.readAllBytes(file);
    assertRefused(solver.withObjective("makespan"), project, "for the objective \"npv\"");
    assertRefused(solver, project.toBuilder().overhead(1).build(), "another project");
    assertArrayEquals(saved, Files.readAllBytes(file));
    saved[saved.length / 2] ^= 1;
    Files.write(file, saved);
    assertRefused(solver, project, "damaged");
    Files.writeString(file, "modeplan checkpoint 99\n");
    assertRefused(solver, project, "another version");
    Files.writeString(file, "My notes");
    assertRefused(solver, project, "no checkpoint");
    assertEquals("My notes", Files.readString(file));
    assertRefused(
        solver.withCheckpoint(Checkpoint.at(folder.resolve("no/such"))), project, "folder");
  }

  private static void assertRefused(Solver solver, Project project, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> solver.solve(project)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
