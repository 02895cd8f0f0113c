package org.modeplan.model;

import java.util.OptionalDouble;

/**
 * Damages for lateness, paid at the completion.
 *
 * @param after the last completion that costs nothing; a date means its end
 * @param perPeriod for each period that the completion is past it
 * @param most the cap on their sum, if there is one
 */
public record Penalty(Time after, double perPeriod, OptionalDouble most) {
  public Penalty {
    after = Ranges.time("after", after);
    perPeriod = Ranges.sum("perPeriod", "The penalty", perPeriod);
    if (most.isPresent()) {
      most = OptionalDouble.of(Ranges.sum("most", "The penalty's cap", most.getAsDouble()));
    }
  }

  /** A penalty without a cap. */
  public static Penalty of(Time after, double perPeriod) {
    return new Penalty(after, perPeriod, OptionalDouble.empty());
  }

  public Penalty upTo(double cap) {
    return new Penalty(after, perPeriod, OptionalDouble.of(cap));
  }

  /** What is due for a completion that is so many periods late. */
  double owedFor(int periodsLate) {
    return Math.min(Math.max(0, periodsLate) * perPeriod, most.orElse(Double.POSITIVE_INFINITY));
  }

  /** A checkpoint holds a fingerprint of this text, and a record's own may change with the JDK. */
  @Override
  public String toString() {
    return perPeriod + " after " + after + (most.isEmpty() ? "" : " up to " + most.getAsDouble());
  }
}
