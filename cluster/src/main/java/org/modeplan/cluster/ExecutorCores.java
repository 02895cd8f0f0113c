package org.modeplan.cluster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/**
 * Counts the executors' cores. Spark makes one by name for each context, of which a JVM has one.
 */
public final class ExecutorCores extends SparkListener {
  private static final Map<String, Integer> BY_EXECUTOR = new ConcurrentHashMap<>();

  public ExecutorCores() {
    BY_EXECUTOR.clear();
  }

  static int executors() {
    return BY_EXECUTOR.size();
  }

  /** A task takes all of its cores from one executor. */
  static int slots(double coresPerTask) {
    return BY_EXECUTOR.values().stream().mapToInt(cores -> (int) (cores / coresPerTask)).sum();
  }

  @Override
  public void onExecutorAdded(SparkListenerExecutorAdded added) {
    BY_EXECUTOR.put(added.executorId(), added.executorInfo().totalCores());
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
    BY_EXECUTOR.remove(removed.executorId());
  }
}
