package org.modeplan.model;

import java.util.List;
import java.util.Optional;

/** How long a payment waits: some periods, or in a dated project some calendar days. */
public final class Delay extends Composite {
  public static final Delay NONE = new Delay(0, false);

  /** A hundred years. */
  private static final int MOST_DAYS = 36_500;

  private final int length;
  private final boolean inDays;

  private Delay(int length, boolean inDays) {
    this.length = length;
    this.inDays = inDays;
  }

  public static Delay periods(int periods) {
    return new Delay(Ranges.time("delay", periods), false);
  }

  /** Calendar days. {@link Timeline#after} says in which period they end. */
  public static Delay days(int days) {
    if (days < 0 || days > MOST_DAYS) {
      throw Ranges.invalid(
          "delay", "The delay is " + days + " days. Give 0 to " + MOST_DAYS + " days.");
    }
    return new Delay(days, days > 0);
  }

  /** Reads what {@link #toString} writes: {@code 20} or {@code 30 days}. */
  public static Optional<Delay> parse(String text) {
    if (!text.matches("[0-9]{1,9}( ?days?)?")) {
      return Optional.empty();
    }
    int length = Integer.parseInt(text.replaceAll("[^0-9]", ""));
    return Optional.of(text.contains("day") ? days(length) : periods(length));
  }

  /** The number of periods, or of days. */
  public int length() {
    return length;
  }

  public boolean isInDays() {
    return inDays;
  }

  public boolean isNone() {
    return length == 0;
  }

  void requireCountable(Timeline timeline, String field, String what) {
    if (inDays && !timeline.isDated()) {
      throw Ranges.needsStart(field, what + " after " + this);
    }
  }

  @Override
  List<?> parts() {
    return List.of(length, inDays);
  }

  @Override
  public String toString() {
    return inDays ? length + (length == 1 ? " day" : " days") : Integer.toString(length);
  }
}
