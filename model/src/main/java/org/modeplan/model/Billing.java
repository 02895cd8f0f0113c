package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** When the client pays the activities' {@linkplain Activity#price prices}. */
public final class Billing extends Composite {
  /** What is earned is paid at the end of the period. */
  public static final Billing NONE = builder().build();

  /** Shares such as 0.7 and 0.3 may add up to a hair over 1. */
  private static final double ROUNDING = 1e-12;

  private final int every;
  private final boolean monthly;
  private final Delay paidAfter;
  private final double advance;
  private final double retention;
  private final Delay retentionAfter;

  private Billing(Builder builder) {
    every = builder.every;
    monthly = builder.monthly;
    paidAfter = builder.paidAfter;
    advance = builder.advance;
    retention = builder.retention;
    retentionAfter = builder.retentionAfter;
    if (advance + retention > 1 + ROUNDING) {
      throw Ranges.invalid(
          "retention",
          "An advance of %s and a retention of %s are more than the whole price. Keep them to 100%% together."
              .formatted(percent(advance), percent(retention)));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder = monthly ? builder().monthly() : builder().every(every);
    return builder
        .paidAfter(paidAfter)
        .advance(advance)
        .retention(retention)
        .retentionAfter(retentionAfter);
  }

  /** The periods from one bill to the next, unless it {@link #isMonthly}. */
  public int every() {
    return every;
  }

  /** Whether bills go out at the end of each month's last period. */
  public boolean isMonthly() {
    return monthly;
  }

  /** From a bill to its payment. */
  public Delay paidAfter() {
    return paidAfter;
  }

  /** The share of all prices that is paid at time 0, and left out of every bill. */
  public double advance() {
    return advance;
  }

  /** The share that is left out of every bill, and paid after the completion. */
  public double retention() {
    return retention;
  }

  /** From the completion to the payment of the retention. */
  public Delay retentionAfter() {
    return retentionAfter;
  }

  void requireCountable(Timeline timeline) {
    if (monthly && !timeline.isDated()) {
      throw Ranges.needsStart("billing.every", "Monthly billing");
    }
    paidAfter.requireCountable(timeline, "billing.paidAfter", "Payment");
    retentionAfter.requireCountable(timeline, "billing.retentionAfter", "Paying the retention");
  }

  private static String percent(double share) {
    return Double.isFinite(100 * share)
        ? new BigDecimal(100 * share, new MathContext(12)).stripTrailingZeros().toPlainString()
            + "%"
        : Double.toString(share);
  }

  @Override
  List<?> parts() {
    return List.of(monthly ? "month" : every, paidAfter, advance, retention, retentionAfter);
  }

  /** Collects the terms. Each method rejects a bad value at once. */
  public static final class Builder {
    private int every = 1;
    private boolean monthly;
    private Delay paidAfter = Delay.NONE;
    private double advance;
    private double retention;
    private Delay retentionAfter = Delay.NONE;

    private Builder() {}

    /** Bills go out at this time and its multiples. */
    public Builder every(int periods) {
      if (periods < 1) {
        throw Ranges.invalid(
            "every", "Bills go out every " + periods + " periods. Give 1 or more, or a month.");
      }
      every = Ranges.time("every", periods);
      monthly = false;
      return this;
    }

    public Builder monthly() {
      every = 1;
      monthly = true;
      return this;
    }

    public Builder paidAfter(Delay delay) {
      paidAfter = requireNonNull(delay);
      return this;
    }

    public Builder advance(double share) {
      advance = share("advance", share);
      return this;
    }

    public Builder retention(double share) {
      retention = share("retention", share);
      return this;
    }

    public Builder retentionAfter(Delay delay) {
      retentionAfter = requireNonNull(delay);
      return this;
    }

    private static double share(String field, double share) {
      if (!(share >= 0 && share <= 1)) {
        throw Ranges.invalid(
            field,
            "The %s is %s of the price. Give a share from 0 to 100%%, such as 0.1 for 10%%."
                .formatted(field, percent(share)));
      }
      return share + 0.0;
    }

    /**
     * Builds the terms.
     *
     * @throws InvalidProjectException if the advance and the retention are over 100% together
     */
    public Billing build() {
      return new Billing(this);
    }
  }
}
