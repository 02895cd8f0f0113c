package org.modeplan.cluster;

import com.google.common.util.concurrent.Futures;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.Cluster;

/** Runs each task as a Spark job of its own, so that no core waits for the slowest of a round. */
final class SparkCluster implements Cluster {
  private static final class Call implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1;

    private final Class<? extends Task> task;
    private final Broadcast<byte[]> shared;

    Call(Class<? extends Task> task, Broadcast<byte[]> shared) {
      this.task = task;
      this.shared = shared;
    }

    @Override
    public byte[] call(byte[] own) throws ReflectiveOperationException {
      return task.getConstructor().newInstance().run(shared.value(), own);
    }
  }

  private final JavaSparkContext spark;
  private final Duration turn;
  private final Duration grace;
  private final double coresPerTask;

  /** How many executors waiting tasks can bring; 0 without dynamic allocation. */
  private final int mostExecutors;

  private @Nullable Broadcast<byte[]> latest;
  private byte[] latestBytes = {};

  SparkCluster(JavaSparkContext spark) {
    this.spark = spark;
    SparkConf conf = spark.getConf();
    String usual = Cluster.super.turn().toMillis() + "ms";
    turn = Duration.ofMillis(conf.getTimeAsMs("spark.modeplan.turn", usual));
    grace = Duration.ofMillis(conf.getTimeAsMs("spark.modeplan.grace", "60s"));
    coresPerTask = conf.getDouble("spark.task.cpus", 1);
    boolean grows = !spark.isLocal() && conf.getBoolean("spark.dynamicAllocation.enabled", false);
    mostExecutors =
        grows ? conf.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE) : 0;
  }

  SparkCluster awaitExecutors() throws InterruptedException, ExecutionException {
    try {
      // With dynamic allocation no executor comes until a job waits for one.
      Future<List<Integer>> first = warmUp(1);
      while (!first.isDone() || ExecutorCores.executors() == 0) {
        if (spark.sc().isStopped()) {
          throw new IllegalStateException("The master does not answer.");
        }
        Thread.sleep(20);
      }
      warmUp(Math.max(1, ExecutorCores.slots(coresPerTask))).get();
      return this;
    } catch (InterruptedException | ExecutionException fault) {
      close();
      throw fault;
    }
  }

  /** A first job takes seconds to fetch jars and load classes, which no time limit should pay. */
  private Future<List<Integer>> warmUp(int tasks) {
    return spark.parallelize(Collections.nCopies(tasks, 0), tasks).map(zero -> zero).collectAsync();
  }

  /** Spark adds executors only while tasks wait, so a cluster that may grow gets some to spare. */
  @Override
  public int slots() {
    int slots = ExecutorCores.slots(coresPerTask);
    return ExecutorCores.executors() < mostExecutors ? slots + 1 + slots / 4 : slots;
  }

  @Override
  public Optional<Duration> grace() {
    return Optional.of(grace);
  }

  @Override
  public Duration turn() {
    return turn;
  }

  @Override
  public synchronized Future<byte[]> submit(Class<? extends Task> task, byte[] shared, byte[] own) {
    try {
      if (latest == null || latestBytes != shared) {
        latest = spark.broadcast(shared);
        latestBytes = shared;
      }
      spark.setInterruptOnCancel(true);
      return Futures.lazyTransform(
          spark.parallelize(List.of(own), 1).map(new Call(task, latest)).collectAsync(),
          answers -> answers.get(0));
    } catch (IllegalStateException stopped) {
      return Futures.immediateFailedFuture(stopped);
    }
  }

  @Override
  public void close() {
    spark.close();
  }
}
