package org.modeplan.analysis;

import java.time.Duration;
import org.modeplan.model.Project;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** One time limit and one cancellation, shared out among many solves. */
final class Allowance {
  /** Stands for no limit, and is far from overflowing when doubled. */
  private static final Duration FOREVER = Duration.ofDays(3_650);

  /** No share is under this part of the whole: fewer answers beat many hopeless attempts. */
  private static final int MOST_SHARES = 32;

  private final Solver solver;
  private final long began = System.nanoTime();
  private final long totalNanos;

  Allowance(Solver solver) {
    this.solver = solver;
    Duration time = solver.limits().time().orElse(FOREVER);
    totalNanos = (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
  }

  /** What is left, but no more than this. */
  Allowance atMost(long nanos) {
    Duration time = Duration.ofNanos(Math.min(nanos, remainingNanos()));
    return new Allowance(solver.withLimits(solver.limits().withTime(time)));
  }

  boolean isCancelled() {
    return solver.cancellation().isCancelled() || Thread.currentThread().isInterrupted();
  }

  boolean isSpent() {
    return isCancelled() || remainingNanos() == 0;
  }

  /** The nanoseconds for one of {@code tasks} that are still to do. */
  long share(long tasks) {
    return Math.max(remainingNanos() / Math.max(1, tasks), totalNanos / MOST_SHARES);
  }

  /** Solves for at most {@code nanos}, and never past the overall limit. */
  Result solve(Solver configured, Project project, long nanos) {
    Duration time = Duration.ofNanos(Math.min(nanos, remainingNanos()));
    return configured.withLimits(solver.limits().withTime(time)).solve(project);
  }

  static boolean isDecided(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }

  /** A search that gave up early, as for lack of memory, would do no better with more time. */
  static boolean wantsMoreTime(Result result, long nanos) {
    return !isDecided(result) && result.seconds() >= nanos / 1e9;
  }

  private long remainingNanos() {
    return Math.max(0, totalNanos - (System.nanoTime() - began));
  }
}
