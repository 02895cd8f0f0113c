package org.modeplan.search;

import java.time.Duration;
import java.util.Optional;

/** What a search may spend. Immutable. */
public final class Limits {
  private final Optional<Duration> time;
  private final int threads;
  private final long memoryBytes;

  private Limits(Optional<Duration> time, int threads, long memoryBytes) {
    this.time = time;
    this.threads = threads;
    this.memoryBytes = memoryBytes;
  }

  /** 60 seconds, all cores, and as much memory as the heap can spare. */
  public static Limits defaults() {
    return new Limits(
        Optional.of(Duration.ofSeconds(60)),
        Runtime.getRuntime().availableProcessors(),
        Long.MAX_VALUE);
  }

  public Limits withTime(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit is " + limit + ". Give 0 or more.");
    }
    return new Limits(Optional.of(limit), threads, memoryBytes);
  }

  public Limits withoutTimeLimit() {
    return new Limits(Optional.empty(), threads, memoryBytes);
  }

  public Limits withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The number of threads is " + count + ". Give 1 or more.");
    }
    return new Limits(time, count, memoryBytes);
  }

  /** Caps the memory for the search's states and tables. The heap's size caps it in any case. */
  public Limits withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("The memory limit is " + bytes + ". Give 0 or more.");
    }
    return new Limits(time, threads, bytes);
  }

  public Optional<Duration> time() {
    return time;
  }

  public int threads() {
    return threads;
  }

  public long memoryBytes() {
    return memoryBytes;
  }
}
