package org.modeplan.search;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Tells every thread of one solve when a limit, a cancellation or an interrupt has ended it. */
final class StopSignal {
  /** Longer limits would overflow a count of nanoseconds. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  static final String TIME_NOTE = "The time limit ended the search.";
  static final String GAP_NOTE = "The search reached the gap that is good enough.";

  private final LongSupplier clock;
  private final long began;
  private final long searchEnd;
  private final long tidyingEnd;
  private final Cancellation cancellation;
  private final Thread caller = Thread.currentThread();
  private volatile long allowedNanos;
  private volatile @Nullable String reason;

  StopSignal(LongSupplier clock, Limits limits, Cancellation cancellation) {
    this(clock, limits, cancellation, 0);
  }

  /** Reserves the time that must follow the search, or half the limit if that is less. */
  StopSignal(LongSupplier clock, Limits limits, Cancellation cancellation, long closingNanos) {
    this.clock = clock;
    this.cancellation = cancellation;
    began = clock.getAsLong();
    Duration time = limits.time().orElse(FOREVER);
    long limit = (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
    long reservedNanos = Math.min(closingNanos, limit / 2);
    allowedNanos = limit;
    searchEnd = limit - reservedNanos;
    tidyingEnd = closingNanos == 0 ? Long.MAX_VALUE : limit - reservedNanos / 2;
  }

  boolean isRaised() {
    if (reason == null) {
      if (cancellation.isCancelled() || caller.isInterrupted()) {
        raise("The search was cancelled.");
      } else if (elapsedNanos() >= allowedNanos) {
        raise(TIME_NOTE);
      }
    }
    return reason != null;
  }

  /** Says that there is a schedule. Until then the reserve is better spent on finding one. */
  void keepReserve() {
    allowedNanos = searchEnd;
  }

  /** Whether tidying must end, since the rest of the reserve is for checks, floats and output. */
  boolean isOverdue() {
    return tidyingEnd != Long.MAX_VALUE && elapsedNanos() >= tidyingEnd;
  }

  synchronized void raise(String why) {
    if (reason == null) {
      reason = why;
    }
  }

  Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  long allowedNanos() {
    return allowedNanos;
  }

  long elapsedNanos() {
    return clock.getAsLong() - began;
  }
}
