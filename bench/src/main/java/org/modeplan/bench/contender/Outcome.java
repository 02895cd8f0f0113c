package org.modeplan.bench.contender;

import java.io.Serializable;

/**
 * What one solver made of one case. Numbers that it did not reach are NaN.
 *
 * @param status as modeplan prints it, or {@code error: CAUSE}
 * @param first the seconds until the first schedule
 * @param schedules how many ever better schedules it reported
 * @param megabytes the peak resident memory of its JVM so far
 */
public record Outcome(
    String status,
    double value,
    double bound,
    double seconds,
    double first,
    int schedules,
    double states,
    double megabytes)
    implements Serializable {

  public static Outcome nothing(String status, double seconds) {
    return of(status, Double.NaN, Double.NaN, seconds);
  }

  /** Of a solver that tells nothing on the way. */
  public static Outcome of(String status, double value, double bound, double seconds) {
    return new Outcome(status, value, bound, seconds, Double.NaN, 0, Double.NaN, Double.NaN);
  }

  public Outcome with(Arrivals arrivals, double made) {
    return new Outcome(
        status, value, bound, seconds, arrivals.first(), arrivals.count(), made, megabytes);
  }

  Outcome withMegabytes(double peak) {
    return new Outcome(status, value, bound, seconds, first, schedules, states, peak);
  }

  public boolean isProved() {
    return status.equals("optimal") || isInfeasible();
  }

  public boolean isInfeasible() {
    return status.equals("infeasible");
  }

  public boolean hasSchedule() {
    return !Double.isNaN(value);
  }

  /** An unproved case counts at the limit, and so does a proof that came after it. */
  public double chargedSeconds(double limit) {
    return isProved() ? Math.min(seconds, limit) : limit;
  }

  /** As a share of the larger of value and bound in size. */
  public double gap() {
    return value == bound
        ? 0
        : Math.abs(value - bound) / Math.max(Math.abs(value), Math.abs(bound));
  }
}
