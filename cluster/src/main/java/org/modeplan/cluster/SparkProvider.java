package org.modeplan.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.modeplan.search.Cluster;

/** Connects to a Spark master. Spark's own settings come from {@code spark.*} system properties. */
public final class SparkProvider implements Cluster.Provider {
  /** As in the start scripts: no G1 barriers, and the optimising compiler for hot code alone. */
  private static final String EXECUTOR_OPTIONS =
      "-XX:+UseParallelGC -XX:FreqInlineSize=100 -XX:Tier4InvocationThreshold=150000"
          + " -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=400000"
          + " -XX:Tier4BackEdgeThreshold=800000";

  /** Spark's own default for {@code spark.task.maxFailures}. */
  private static final int USUAL_TRIES = 4;

  public SparkProvider() {}

  @Override
  public Cluster connect(String url, List<Path> jars) {
    SparkConf conf = conf(url, jars);
    Duration patience = Duration.ofSeconds(conf.getTimeAsSeconds("spark.modeplan.wait", "45s"));
    FutureTask<SparkCluster> starting =
        new FutureTask<>(() -> new SparkCluster(new JavaSparkContext(conf)).awaitExecutors());
    Thread starter = new Thread(starting, "modeplan-spark-start");
    starter.setDaemon(true);
    starter.start();
    try {
      return starting.get(patience.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException silence) {
      starting.cancel(true);
      throw new IllegalArgumentException(
          url
              + " gave no executor within "
              + patience.toSeconds()
              + " seconds. Check the URL, and that the master runs and has free cores.",
          silence);
    } catch (ExecutionException fault) {
      Throwable cause = fault.getCause() == null ? fault : fault.getCause();
      String why = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      String fix = " Give a master such as 'local[2]' or spark://HOST:7077.";
      throw new IllegalArgumentException(
          "Spark could not start on " + url + ": " + why + fix, cause);
    } catch (InterruptedException interrupt) {
      starting.cancel(true);
      Thread.currentThread().interrupt();
      throw new IllegalArgumentException("Connecting to " + url + " was interrupted.", interrupt);
    }
  }

  /** {@code local} and {@code local[N]} try a task once, whatever the settings say. */
  private static String withRetries(String url, int tries) {
    String master = url.equals("local") ? "local[1]" : url;
    return master.replaceFirst("^local\\[(\\d+|\\*)]$", "local[$1," + tries + "]");
  }

  private static SparkConf conf(String url, List<Path> jars) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "modeplan");
    conf.setMaster(withRetries(url, conf.getInt("spark.task.maxFailures", USUAL_TRIES)));
    // A cancelled task that ignores its interrupt would keep its core for ever.
    conf.setIfMissing("spark.task.reaper.enabled", "true");
    conf.setIfMissing("spark.task.reaper.killTimeout", "60s");
    conf.set("spark.ui.showConsoleProgress", "false");
    if (!conf.contains("spark.executor.defaultJavaOptions")) {
      conf.setIfMissing("spark.executor.extraJavaOptions", EXECUTOR_OPTIONS);
    }
    String listeners = conf.get("spark.extraListeners", "");
    conf.set(
        "spark.extraListeners",
        (listeners.isEmpty() ? "" : listeners + ",") + ExecutorCores.class.getName());
    if (url.startsWith("local")) {
      conf.set("spark.ui.enabled", "false")
          .set("spark.master.rest.enabled", "false")
          .set("spark.driver.host", "127.0.0.1")
          .set("spark.driver.bindAddress", "127.0.0.1");
    }
    boolean inThisJvm = url.startsWith("local") && !url.startsWith("local-cluster");
    if (!inThisJvm && !jars.isEmpty()) {
      conf.setJars(jars.stream().map(jar -> jar.toUri().toString()).toArray(String[]::new));
    }
    return conf;
  }
}
