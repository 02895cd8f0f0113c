package org.modeplan.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;

/** Other machines that run tasks, with modeplan and any plugins on their class path. */
public interface Cluster extends AutoCloseable {
  /** A kind of cluster, which the command line finds through {@link java.util.ServiceLoader}. */
  interface Provider {
    /**
     * Connects, and sends these jars to every machine.
     *
     * @throws IllegalArgumentException if that fails, with the cause and a fix
     */
    Cluster connect(String url, List<Path> jars);
  }

  /** Work on one core. It has a public constructor without arguments, and stops if interrupted. */
  interface Task {
    byte[] run(byte[] shared, byte[] own);
  }

  /** How many tasks can run at once. It may change. */
  int slots();

  /** How long a task should search: long against the cost of sending it. */
  default Duration turn() {
    return Duration.ofSeconds(4);
  }

  /** How long past its turn a task may stay silent before it is sent again; empty for ever. */
  default Optional<Duration> grace() {
    return Optional.empty();
  }

  /**
   * Starts a task, and returns at once. It may be run more than once; the future fails only when
   * retrying is of no use, and cancelling it stops the task.
   *
   * @param shared the same array for many tasks, so it need be sent only once to each machine
   */
  Future<byte[]> submit(Class<? extends Task> task, byte[] shared, byte[] own);

  @Override
  default void close() {}
}
