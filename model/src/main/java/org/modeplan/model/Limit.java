package org.modeplan.model;

import java.math.BigDecimal;
import java.util.List;
import org.modeplan.model.cash.Outlay;

/**
 * A bound on a schedule's value under an objective that adds up by activity, such as {@code cost <=
 * 400}. It is a rule of a project: see {@link Project.Builder#limit}. Immutable.
 */
public final class Limit extends Composite {
  private final Objective objective;
  private final boolean isUpper;
  private final double bound;
  private final String label;

  private Limit(Objective objective, boolean isUpper, double bound, String label) {
    this.objective = objective;
    this.isUpper = isUpper;
    this.bound = bound;
    this.label = label;
  }

  /**
   * Only schedules whose value is this or less.
   *
   * @throws IllegalArgumentException if the objective does not add up, or the bound is not finite
   */
  public static Limit atMost(Objective objective, double bound) {
    return of(objective, true, bound);
  }

  /** Only schedules whose value is this or more. It throws as {@link #atMost} does. */
  public static Limit atLeast(Objective objective, double bound) {
    return of(objective, false, bound);
  }

  private static Limit of(Objective objective, boolean isUpper, double bound) {
    if (objective instanceof NonAdditive && !(objective instanceof Outlay)) {
      throw new IllegalArgumentException(
          "\""
              + objective.name()
              + "\" does not add up by activity, so it cannot have a limit. Limit an objective that does, such as cost, npv, makespan or tardiness, or a weighted sum of those. A peak is held by its capacity, a lateness by a deadline, and the overdraft by its own setting.");
    }
    if (!Double.isFinite(bound)) {
      throw new IllegalArgumentException(
          "The limit on " + objective.name() + " is " + bound + ". Give a finite number.");
    }
    String number = BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    return new Limit(
        objective, isUpper, bound, objective.name() + (isUpper ? " <= " : " >= ") + number);
  }

  /** By how much a value may pass a bound and still keep it, since long sums are rounded. */
  public static double tolerance(double bound) {
    return 1e-6 + 1e-9 * Math.abs(bound);
  }

  /** The same limit, as messages are to name it. */
  public Limit named(String name) {
    return new Limit(objective, isUpper, bound, name);
  }

  /** The same bound and name, on another objective. */
  public Limit on(Objective other) {
    return of(other, isUpper, bound).named(label);
  }

  public Objective objective() {
    return objective;
  }

  /** Whether the bound is the most that the value may be, rather than the least. */
  public boolean isUpper() {
    return isUpper;
  }

  public double bound() {
    return bound;
  }

  /** Whether a value of its objective is within the bound. */
  public boolean keeps(double value) {
    return (isUpper ? value - bound : bound - value) <= tolerance(bound);
  }

  @Override
  List<?> parts() {
    return List.of(objective.name(), isUpper, bound, label);
  }

  /** Its name in messages: {@code cost <= 400}, unless it was {@link #named}. */
  @Override
  public String toString() {
    return label;
  }
}
