package org.modeplan.search;

import java.util.OptionalDouble;

/** Where a search stands. Values are in the objective's own sign. */
public final class Progress {
  private final double seconds;
  private final OptionalDouble value;
  private final OptionalDouble bound;

  Progress(double seconds, OptionalDouble value, OptionalDouble bound) {
    this.seconds = seconds;
    this.value = value;
    this.bound = bound;
  }

  public double seconds() {
    return seconds;
  }

  /** The value of the best schedule so far. */
  public OptionalDouble value() {
    return value;
  }

  /** No schedule is better than this. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The distance from value to bound, as a share of the larger in size; 0.05 is 5%. */
  public OptionalDouble gap() {
    if (value.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    double distance = Math.abs(value.getAsDouble() - bound.getAsDouble());
    double size = Math.max(Math.abs(value.getAsDouble()), Math.abs(bound.getAsDouble()));
    return OptionalDouble.of(distance == 0 ? 0 : distance / size);
  }
}
