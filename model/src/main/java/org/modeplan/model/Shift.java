package org.modeplan.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unbroken working time within one day, in minutes from midnight. */
public record Shift(int from, int to) {
  static final int DAY = 24 * 60;

  public Shift {
    if (from < 0 || to <= from || to > DAY) {
      throw Ranges.invalid(
          "hours",
          "The hours %s-%s do not lie within one day. Give a night shift in two parts, such as 22:00-24:00 and 00:00-06:00."
              .formatted(clock(from), clock(to)));
    }
  }

  /** Reads {@code 08:00-12:00}. */
  public static Optional<Shift> parse(String text) {
    Matcher parts =
        Pattern.compile("(\\d\\d?):([0-5]\\d) ?[-–] ?(\\d\\d?):([0-5]\\d)").matcher(text);
    return parts.matches()
        ? Optional.of(new Shift(minute(parts, 1), minute(parts, 3)))
        : Optional.empty();
  }

  private static int minute(Matcher parts, int group) {
    return 60 * Integer.parseInt(parts.group(group)) + Integer.parseInt(parts.group(group + 1));
  }

  private static String clock(int minute) {
    return (minute < 600 ? "0" : "") + minute / 60 + (minute % 60 < 10 ? ":0" : ":") + minute % 60;
  }

  @Override
  public String toString() {
    return clock(from) + "-" + clock(to);
  }
}
