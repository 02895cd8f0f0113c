package org.modeplan.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Cluster;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** Solves on two executor processes, in turns as short as they can be. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkIT {
  private static final Solver SOLVER =
      Solver.create().withLimits(Limits.defaults().withTime(Duration.ofMinutes(3)));

  private static Cluster spark;

  /** Lets a test act as each task is sent, and replace what is sent with it. */
  private record Watched(AtomicInteger sent, IntFunction<Boolean> spoils) implements Cluster {
    Watched(IntFunction<Boolean> spoils) {
      this(new AtomicInteger(), spoils);
    }

    @Override
    public int slots() {
      return spark.slots();
    }

    @Override
    public Duration turn() {
      return Duration.ZERO;
    }

    @Override
    public Future<byte[]> submit(Class<? extends Task> task, byte[] shared, byte[] own) {
      return spark.submit(task, shared, spoils.apply(sent.incrementAndGet()) ? new byte[1] : own);
    }
  }

  @BeforeAll
  static void start() {
    System.setProperty("spark.executor.extraJavaOptions", Cases.QUICK_START);
    spark =
        new SparkProvider()
            .connect("local-cluster[2,1,1024]", List.of(Path.of("target/home/modeplan-spark.jar")));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  @Order(1)
  void agreesWithEnumeration() {
    Watched cluster = new Watched(number -> false);
    for (int seed = 0; seed < 27; seed++) {
      Project project = RandomProjects.with(seed, 5, EnumSet.allOf(Feature.class));
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      OptionalDouble optimum = Enumerator.optimum(project, objective);
      Result result = SOLVER.withObjective(objective).withCluster(cluster).solve(project);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
      assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(cluster.sent.get() > 10, cluster.sent + " tasks");
  }

  @Test
  @Order(2)
  void aTaskThatFailsEveryTimeLeavesATrueBoundAndNoProof() {
    Result result = SOLVER.withCluster(new Watched(number -> number >= 3)).solve(Cases.crashing());
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.bound().orElseThrow() <= Cases.crashingOptimum() + 1e-6);
    assertTrue(result.message().orElseThrow().contains("A task failed"), result::toString);
  }

  @Test
  @Order(3)
  void anExecutorThatIsKilledCostsOnlyTime() {
    AtomicInteger killed = new AtomicInteger();
    Watched cluster =
        new Watched(
            number -> {
              if (number == 4) {
                ProcessHandle.current()
                    .children()
                    .filter(child -> child.info().command().orElse("").endsWith("java"))
                    .limit(1)
                    .forEach(child -> killed.addAndGet(child.destroyForcibly() ? 1 : 0));
              }
              return false;
            });
    Result result = SOLVER.withCluster(cluster).solve(Cases.crashing());
    assertEquals(1, killed.get());
    assertEquals(Status.OPTIMAL, result.status(), result::toString);
    assertEquals(Cases.crashingOptimum(), result.value().orElseThrow(), 1e-6);
  }

  @Test
  @Order(4)
  void aMasterThatDoesNotAnswerIsAClearError() throws IOException {
    spark.close();
    System.setProperty("spark.modeplan.wait", "3s");
    System.setProperty("spark.ui.enabled", "false");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "spark://127.0.0.1:" + silent.getLocalPort();
      String message =
          assertThrows(
                  IllegalArgumentException.class, () -> new SparkProvider().connect(url, List.of()))
              .getMessage();
      assertTrue(message.contains("gave no executor within 3 seconds"), message);
    }
  }
}
