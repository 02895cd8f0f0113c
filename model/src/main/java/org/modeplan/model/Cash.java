package org.modeplan.model;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;

/** What a mode earns (positive) or pays (negative) at its start, in each period and at its end. */
public final class Cash extends Composite {
  public static final Cash NONE = of(0, 0, 0);

  private final double start;
  private final double[] periods;
  private final boolean uniform;
  private final double end;

  private Cash(double start, double[] periods, boolean uniform, double end) {
    this.start = Ranges.amount("start", start);
    this.periods = new double[periods.length];
    for (int i = 0; i < periods.length; i++) {
      this.periods[i] = Ranges.amount("perPeriod", periods[i]);
    }
    this.uniform = uniform;
    this.end = Ranges.amount("end", end);
  }

  /** The same amount in every period. */
  public static Cash of(double start, double perPeriod, double end) {
    return new Cash(start, new double[] {perPeriod}, true, end);
  }

  /** One amount for each period of the mode. */
  public static Cash of(double start, double[] perPeriod, double end) {
    return new Cash(start, perPeriod, false, end);
  }

  public double start() {
    return start;
  }

  /** The amount paid {@code period} periods after the start, counting from 1. */
  public double inPeriod(int period) {
    return periods[uniform ? 0 : period - 1];
  }

  /** Whether one amount was given for all periods, rather than a list. */
  public boolean isUniform() {
    return uniform;
  }

  public double end() {
    return end;
  }

  /** Whether every amount is zero. */
  public boolean isZero() {
    for (double amount : periods) {
      if (amount != 0) {
        return false;
      }
    }
    return start == 0 && end == 0;
  }

  /** For another duration. What a list had beyond it is paid at the end. */
  Cash lasting(int duration) {
    if (uniform) {
      return this;
    }
    double beyond = Arrays.stream(periods).skip(duration).sum();
    return of(start, Arrays.copyOf(periods, duration), end + beyond);
  }

  int listedPeriods() {
    return periods.length;
  }

  @Override
  List<?> parts() {
    return List.of(start, Doubles.asList(periods), uniform, end);
  }

  @Override
  public String toString() {
    return start
        + ", "
        + (uniform ? String.valueOf(periods[0]) : Arrays.toString(periods))
        + ", "
        + end;
  }
}
