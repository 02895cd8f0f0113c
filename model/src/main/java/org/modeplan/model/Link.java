package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Ties an activity to a predecessor. With {@code a} the predecessor's end and {@code b} the
 * activity's, {@code b - a} is at least the lag and at most the maximum lag.
 */
public final class Link extends Composite {
  /** Which end of the predecessor, then which end of the activity: start or finish. */
  public enum Type {
    FS,
    SS,
    FF,
    SF;

    public boolean fromFinish() {
      return this == FS || this == FF;
    }

    public boolean toFinish() {
      return this == FF || this == SF;
    }
  }

  private final String predecessor;
  private final Type type;
  private final int lag;
  private final OptionalInt maxLag;
  private final Optional<String> calendar;

  private Link(
      String predecessor, Type type, int lag, OptionalInt maxLag, Optional<String> calendar) {
    this.predecessor = requireNonNull(predecessor);
    this.type = requireNonNull(type);
    this.lag = Ranges.lag("lag", lag);
    this.maxLag = maxLag;
    this.calendar = calendar;
    if (maxLag.isPresent() && Ranges.lag("maxLag", maxLag.getAsInt()) < lag) {
      throw Ranges.invalid(
          "maxLag",
          "maxLag is %s, below the lag of %s, so the link can never be met. Raise maxLag, or lower the lag."
              .formatted(maxLag.getAsInt(), lag));
    }
  }

  /** Start once the predecessor has finished. */
  public static Link after(String predecessor) {
    return of(predecessor, Type.FS, 0);
  }

  /** A negative lag is a lead. */
  public static Link of(String predecessor, Type type, int lag) {
    return new Link(predecessor, type, lag, OptionalInt.empty(), Optional.empty());
  }

  public Link withMaxLag(int periods) {
    return new Link(predecessor, type, lag, OptionalInt.of(periods), calendar);
  }

  /** Counts only the periods that this calendar works. A lag of 0 or more still keeps the order. */
  public Link withCalendar(String id) {
    return new Link(predecessor, type, lag, maxLag, Optional.of(id));
  }

  public Link withPredecessor(String id) {
    return new Link(id, type, lag, maxLag, calendar);
  }

  /** The predecessor's id. */
  public String predecessor() {
    return predecessor;
  }

  public Type type() {
    return type;
  }

  public int lag() {
    return lag;
  }

  public OptionalInt maxLag() {
    return maxLag;
  }

  public Optional<String> calendar() {
    return calendar;
  }

  /** Whether it says no more than {@link #after} does. */
  public boolean isPlain() {
    return type == Type.FS && lag == 0 && maxLag.isEmpty() && calendar.isEmpty();
  }

  /** Whether the predecessor must finish before the activity starts. */
  boolean isPrecedence() {
    return type == Type.FS && lag >= 0;
  }

  @Override
  List<?> parts() {
    return List.of(predecessor, type.name(), lag, maxLag, calendar);
  }

  /** Such as {@code dig SS+2}, or the id alone for a plain link. */
  @Override
  public String toString() {
    if (isPlain()) {
      return predecessor;
    }
    return predecessor
        + " "
        + type
        + (lag > 0 ? "+" + lag : lag < 0 ? Integer.toString(lag) : "")
        + (maxLag.isPresent() ? " max " + maxLag.getAsInt() : "")
        + (calendar.isPresent() ? " on " + calendar.get() : "");
  }
}
