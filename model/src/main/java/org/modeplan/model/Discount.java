package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How value shrinks with time: a rate per period, which may change. */
public final class Discount {
  /** A period multiplies value by 1/(1+rate) if discrete, and by exp(-rate) if continuous. */
  public enum Compounding {
    DISCRETE,
    CONTINUOUS
  }

  /** From period {@code from} on, {@code rate} applies. */
  public record Change(int from, double rate) {
    public Change {
      from = Ranges.time("from", from);
      rate = Ranges.rate(rate);
    }
  }

  public static final Discount NONE = of(0, Compounding.DISCRETE);

  /** Factors up to this time are kept in a table: 16 MB at the most. */
  private static final int TABLE_LIMIT = 1 << 21;

  /** Up to this many periods, adding factors is faster than the closed form. */
  private static final int SHORT_ANNUITY = 24;

  private final double rate;
  private final Compounding compounding;
  private final ImmutableList<Change> changes;
  private volatile double[] factors = {};

  private Discount(double rate, Compounding compounding, List<Change> changes) {
    this.rate = Ranges.rate(rate);
    this.compounding = requireNonNull(compounding);
    this.changes = ImmutableList.copyOf(changes);
    for (int i = 1; i < changes.size(); i++) {
      int earlier = changes.get(i - 1).from();
      if (changes.get(i).from() <= earlier) {
        throw Ranges.invalid(
            "changes",
            "The rate from "
                + changes.get(i).from()
                + " follows the rate from "
                + earlier
                + ". List the changes in ascending order, one for each period.");
      }
    }
  }

  public static Discount of(double rate, Compounding compounding) {
    return of(rate, compounding, List.of());
  }

  public static Discount of(double rate, Compounding compounding, List<Change> changes) {
    return new Discount(rate, compounding, changes);
  }

  /** The rate until the first change. */
  public double rate() {
    return rate;
  }

  public Compounding compounding() {
    return compounding;
  }

  public List<Change> changes() {
    return changes;
  }

  /** What one unit paid at {@code time} is worth at time 0. */
  public double factor(int time) {
    double[] known = factors;
    if (time < known.length) {
      return known[time];
    }
    if (time >= TABLE_LIMIT) {
      return compute(time);
    }
    double[] grown = Arrays.copyOf(known, Math.max(64, Integer.highestOneBit(time) * 2));
    for (int later = known.length; later < grown.length; later++) {
      grown[later] = compute(later);
    }
    factors = grown;
    return grown[time];
  }

  /** What one unit paid at each of {@code start + 1 … start + periods} is worth at time 0. */
  public double annuity(int start, int periods) {
    int end = start + periods;
    double sum = 0;
    if (periods <= SHORT_ANNUITY) {
      for (int time = start + 1; time <= end; time++) {
        sum += factor(time);
      }
      return sum;
    }
    for (int stretch = 0; stretch <= changes.size(); stretch++) {
      int from = Math.max(start, stretchStart(stretch));
      int length = Math.min(end, stretchStart(stretch + 1)) - from;
      if (length > 0) {
        double force = force(stretch);
        sum +=
            factor(from) * (force == 0 ? length : -Math.expm1(-force * length) / Math.expm1(force));
      }
    }
    return sum;
  }

  private double compute(int time) {
    double exponent = 0;
    for (int stretch = 0; stretchStart(stretch) < time; stretch++) {
      exponent +=
          force(stretch) * (Math.min(time, stretchStart(stretch + 1)) - stretchStart(stretch));
    }
    return Math.exp(-exponent);
  }

  /** Time is cut into stretches of one rate each. */
  private int stretchStart(int stretch) {
    if (stretch > changes.size()) {
      return Integer.MAX_VALUE;
    }
    return stretch == 0 ? 0 : changes.get(stretch - 1).from();
  }

  private double force(int stretch) {
    double applied = stretch == 0 ? rate : changes.get(stretch - 1).rate();
    return compounding == Compounding.CONTINUOUS ? applied : Math.log1p(applied);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Discount that
        && rate == that.rate
        && compounding == that.compounding
        && changes.equals(that.changes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rate, compounding, changes);
  }

  @Override
  public String toString() {
    return rate + " " + compounding + " " + changes;
  }
}
