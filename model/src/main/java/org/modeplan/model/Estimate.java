package org.modeplan.model;

/** How many periods a mode may take, at least, most likely and at most. It changes no solve. */
public record Estimate(double low, double likely, double high, Shape shape) {
  /** How durations are spread between the ends. */
  public enum Shape {
    PERT,
    TRIANGULAR,
    UNIFORM
  }

  public Estimate {
    if (!(0 <= low && low <= likely && likely <= high && high <= Project.MAX_TIME)) {
      throw Ranges.invalid(
          "estimate",
          "The estimate has low %s, likely %s and high %s. Give them in ascending order, from 0 to %s periods."
              .formatted(
                  Ranges.plain(low), Ranges.plain(likely), Ranges.plain(high), Project.MAX_TIME));
    }
  }

  /** An estimate of the shape {@link Shape#PERT}. */
  public static Estimate of(double low, double likely, double high) {
    return new Estimate(low, likely, high, Shape.PERT);
  }
}
