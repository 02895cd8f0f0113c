package org.modeplan.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How long one period of a dated project is: a month, a week, a day, or some working minutes. */
public final class PeriodLength extends Composite {
  public static final PeriodLength MONTH = new PeriodLength("month", 0);
  public static final PeriodLength WEEK = new PeriodLength("week", 0);
  public static final PeriodLength DAY = new PeriodLength("day", 0);
  public static final PeriodLength HOUR = new PeriodLength("hour", 60);

  private final String name;
  private final int minutes;

  private PeriodLength(String name, int minutes) {
    this.name = name;
    this.minutes = minutes;
  }

  /** Working minutes: a period may reach over a break, but not over midnight. */
  public static PeriodLength ofMinutes(int minutes) {
    if (minutes < 1 || minutes > Shift.DAY) {
      throw Ranges.invalid(
          "period", "period is " + minutes + " minutes. Give 1 to 1440, or day, week or month.");
    }
    return minutes == 60
        ? HOUR
        : new PeriodLength(minutes + (minutes == 1 ? " minute" : " minutes"), minutes);
  }

  /**
   * Reads {@code month}, {@code week}, {@code day}, {@code hour}, {@code 15 minutes} or {@code 4
   * hours}.
   */
  public static Optional<PeriodLength> parse(String text) {
    for (PeriodLength named : List.of(MONTH, WEEK, DAY, HOUR)) {
      if (named.name.equals(text)) {
        return Optional.of(named);
      }
    }
    if (text.equals("minute")) {
      return Optional.of(ofMinutes(1));
    }
    if (!text.matches("[0-9]{1,6} ?(minute|hour)s?")) {
      return Optional.empty();
    }
    int count = Integer.parseInt(text.replaceAll("[^0-9]", ""));
    return Optional.of(ofMinutes(text.contains("hour") ? 60 * count : count));
  }

  /**
   * The most minutes into which every working day of these calendars divides, so that each calendar
   * works all of a period or none of it. Every divisor of it does so too.
   */
  public static int longestExactMinutes(List<WorkCalendar> calendars) {
    return Slots.longestExactMinutes(calendars);
  }

  /** The working minutes, if the period is under a day. */
  public OptionalInt minutes() {
    return minutes == 0 ? OptionalInt.empty() : OptionalInt.of(minutes);
  }

  @Override
  List<?> parts() {
    return List.of(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
