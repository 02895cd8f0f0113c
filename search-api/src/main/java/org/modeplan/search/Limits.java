package org.modeplan.search;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** What a search may spend. Immutable. */
public final class Limits {
  /** The rest of the heap is left for the project, for garbage and for the caller. */
  private static final long HEAP_BUDGET = Runtime.getRuntime().maxMemory() / 2;

  private static final AtomicLong COMMON_QUOTA = new AtomicLong(HEAP_BUDGET);

  private final Optional<Duration> time;
  private final int threads;
  private final long memoryBytes;
  private final double gap;
  private final AtomicLong quotaLeft;

  private Limits(
      Optional<Duration> time, int threads, long memoryBytes, double gap, AtomicLong quotaLeft) {
    this.time = time;
    this.threads = threads;
    this.memoryBytes = memoryBytes;
    this.gap = gap;
    this.quotaLeft = quotaLeft;
  }

  /** 60 seconds, all cores, and as much memory as the heap can spare. */
  public static Limits defaults() {
    return new Limits(
        Optional.of(Duration.ofSeconds(60)),
        Runtime.getRuntime().availableProcessors(),
        Long.MAX_VALUE,
        0,
        COMMON_QUOTA);
  }

  public Limits withTime(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit is " + limit + ". Give 0 or more.");
    }
    return new Limits(Optional.of(limit), threads, memoryBytes, gap, quotaLeft);
  }

  public Limits withoutTimeLimit() {
    return new Limits(Optional.empty(), threads, memoryBytes, gap, quotaLeft);
  }

  public Limits withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The number of threads is " + count + ". Give 1 or more.");
    }
    return new Limits(time, count, memoryBytes, gap, quotaLeft);
  }

  /** Caps the memory for the search's states and tables. The heap's size caps it in any case. */
  public Limits withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("The memory limit is " + bytes + ". Give 0 or more.");
    }
    return new Limits(time, threads, bytes, gap, quotaLeft);
  }

  /**
   * Sets so many bytes aside, up to half the heap, for the searches under these limits and those
   * made from them. No other search can take that from them. Searches without a quota share one.
   */
  public Limits withQuota(long bytes) {
    long quota = Math.min(withMemory(bytes).memoryBytes, HEAP_BUDGET);
    return new Limits(time, threads, memoryBytes, gap, new AtomicLong(quota));
  }

  AtomicLong quotaLeft() {
    return quotaLeft;
  }

  /** Stops a search once its {@link Progress#gap} is at most this share; 0.01 is 1%. */
  public Limits withGap(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "The gap is " + share + ". Give a share from 0 to 1, such as 0.01 for 1%.");
    }
    return new Limits(time, threads, memoryBytes, share, quotaLeft);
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

  /** The gap that is good enough; 0, by default, asks for a proof. */
  public double gap() {
    return gap;
  }
}
