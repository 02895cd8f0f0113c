package org.modeplan.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.search.Cluster;
import org.modeplan.search.Limits;
import org.modeplan.search.PartSearch;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** What Spark's own settings and masters ask of us. */
@Timeout(240)
class SparkSettingsIT {
  private static final AtomicInteger RUNS = new AtomicInteger();

  /** A search whose first turn throws. */
  public static final class FailsOnce implements Cluster.Task {
    @Override
    public byte[] run(byte[] shared, byte[] own) {
      if (RUNS.getAndIncrement() == 0) {
        throw new IllegalStateException("A passing fault");
      }
      return new PartSearch().run(shared, own);
    }
  }

  /** A search whose first turn ends only if it is cancelled. */
  public static final class HangsOnce implements Cluster.Task {
    @Override
    public byte[] run(byte[] shared, byte[] own) {
      try {
        new CountDownLatch(RUNS.getAndIncrement() == 0 ? 1 : 0).await();
      } catch (InterruptedException cancelled) {
        throw new IllegalStateException(cancelled);
      }
      return new PartSearch().run(shared, own);
    }
  }

  /** Keeps its core for a turn, and says which process it ran in. */
  public static final class NamesItsProcess implements Cluster.Task {
    @Override
    public byte[] run(byte[] shared, byte[] own) {
      LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
      return ByteBuffer.allocate(Long.BYTES).putLong(ProcessHandle.current().pid()).array();
    }
  }

  /** Runs another task in the place of each one. */
  private record Replacing(Cluster spark, Class<? extends Task> other) implements Cluster {
    @Override
    public int slots() {
      return spark.slots();
    }

    @Override
    public Duration turn() {
      return spark.turn();
    }

    @Override
    public Optional<Duration> grace() {
      return spark.grace();
    }

    @Override
    public Future<byte[]> submit(Class<? extends Task> task, byte[] shared, byte[] own) {
      return spark.submit(other, shared, own);
    }
  }

  @AfterEach
  void forgetSettings() {
    System.getProperties().keySet().removeIf(name -> name.toString().startsWith("spark."));
    RUNS.set(0);
  }

  private static Cluster connect(String master, String... settings) {
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      System.setProperty("spark." + setting.substring(0, equals), setting.substring(equals + 1));
    }
    return new SparkProvider().connect(master, List.of());
  }

  private static void assertProves(Cluster cluster) {
    Limits patience = Limits.defaults().withTime(Duration.ofMinutes(2));
    Result result =
        Solver.create().withLimits(patience).withCluster(cluster).solve(Cases.crashing());
    assertEquals(Status.OPTIMAL, result.status(), result::toString);
    assertEquals(Cases.crashingOptimum(), result.value().orElseThrow(), 1e-6);
    assertTrue(RUNS.get() > 1, "No turn was sent again");
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "local[2]"})
  void aLocalMasterSendsAFailedPartAgain(String master) {
    try (Cluster spark = connect(master)) {
      assertProves(new Replacing(spark, FailsOnce.class));
    }
  }

  @Test
  void aTurnThatHangsIsCancelledAndSentAgain() {
    try (Cluster spark = connect("local[1]", "modeplan.turn=500ms", "modeplan.grace=1s")) {
      assertProves(new Replacing(spark, HangsOnce.class));
    }
  }

  @Test
  void aTaskThatTakesSeveralCoresTakesOneSlot() {
    try (Cluster spark = connect("local[5]", "task.cpus=2")) {
      assertEquals(2, spark.slots());
    }
  }

  @Test
  void dynamicAllocationStartsFromNoExecutorAndGrowsToItsLimit()
      throws InterruptedException, ExecutionException {
    Path target = Path.of("target").toAbsolutePath();
    String classes =
        target.resolve("test-classes")
            + File.pathSeparator
            + target.resolve("home/modeplan-spark.jar");
    try (Cluster spark =
        connect(
            "local-cluster[2,1,1024]",
            "dynamicAllocation.enabled=true",
            "dynamicAllocation.maxExecutors=2",
            "executor.cores=1",
            "executor.extraClassPath=" + classes,
            "executor.extraJavaOptions=" + Cases.QUICK_START)) {
      Set<Long> processes = new HashSet<>();
      for (int round = 0; round < 20 && processes.size() < 2; round++) {
        List<Future<byte[]>> answers = new ArrayList<>();
        while (answers.size() < spark.slots()) {
          answers.add(spark.submit(NamesItsProcess.class, new byte[0], new byte[0]));
        }
        for (Future<byte[]> answer : answers) {
          processes.add(ByteBuffer.wrap(answer.get()).getLong());
        }
      }
      assertEquals(2, processes.size());
      assertEquals(2, spark.slots());
    }
  }
}
