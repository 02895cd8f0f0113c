package org.modeplan.formats.table.value;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;

/** Finds the unit that a table counts in, and the longest period that keeps its times whole. */
public final class PeriodChoice {
  /** A number printed with three decimals, such as 4.167, may be this far from what is meant. */
  static final double PRINTED = 5.01e-4;

  /** Undated, a unit is cut into a divisor of this, so sixths, tenths and minutes all fit. */
  private static final int PARTS = 7200;

  private static final int MOST_PARTS = 600;

  /** When nothing fits, the first cut into at least so many parts serves. */
  private static final int ROUNDED_PARTS = 96;

  private final Values values;
  private final @Nullable Time start;
  private final @Nullable Unit own;

  /**
   * Prepares a choice, once every length is in {@code values}.
   *
   * @param stated the unit that a setting or the durations' header names
   * @param durations these say what the unit is if nothing else does
   */
  public PeriodChoice(
      Values values, @Nullable Time start, @Nullable Unit stated, List<Length> durations) {
    this.values = values;
    this.start = start;
    own = stated == null || stated.minutes() == 0 ? vote(durations) : stated;
  }

  private static @Nullable Unit vote(List<Length> durations) {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    boolean bare = false;
    for (Length length : durations) {
      if (length.amount() != 0 && length.unit() != null && length.unit() != Unit.PERIOD) {
        units.add(length.unit());
      }
      bare |= length.amount() != 0 && length.unit() == null;
    }
    if (units.isEmpty()) {
      return null;
    }
    Unit shortest = units.iterator().next();
    if (!bare && (units.size() == 1 || shortest.minutes() >= Unit.DAY.minutes())) {
      return shortest;
    }
    return !bare && units.equals(EnumSet.of(Unit.MINUTE, Unit.HOUR)) ? Unit.HOUR : Unit.DAY;
  }

  /** The scale of a project whose period and unit are settled. */
  public TimeScale fixed(PeriodLength period, Optional<DisplayUnit> unit) {
    double minutes = minutes(period);
    if (unit.isPresent()) {
      Unit named = Unit.named(unit.get().name());
      minutes = named == null ? 0 : named.minutes();
    } else if (start == null && own != null) {
      minutes = own.minutes();
    }
    return new TimeScale(values, period, unit, minutes, start);
  }

  /** The scale for a period that the user asks for. Without units, the table counts in it. */
  public TimeScale rounded(PeriodLength asked, @Nullable PeriodLength stated) {
    PeriodLength counted = stated == null ? asked : stated;
    int minutes = own == null ? minutes(counted) : own.minutes();
    return scale(asked, name(counted), minutes, (double) minutes / minutes(asked));
  }

  /**
   * The scale that fits.
   *
   * @param period what the table says that bare numbers count, if it does
   */
  public TimeScale fitted(@Nullable PeriodLength period, List<WorkCalendar> calendars) {
    int minutes =
        period != null ? minutes(period) : own != null ? own.minutes() : Unit.DAY.minutes();
    String name = period != null ? period.toString() : own != null ? Spelling.word(own) : "day";
    Set<Double> fractions = new HashSet<>();
    for (Length length : values.lengths()) {
      Unit unit = length.unit();
      if (unit != Unit.PERIOD) {
        double amount = unit == null ? length.amount() : length.amount() * unit.minutes() / minutes;
        fractions.add(amount - Math.floor(amount));
      }
    }
    if (start == null) {
      int parts = fit(divisors(PARTS, MOST_PARTS, 1), fractions);
      boolean named = period != null || own != null;
      return scale(
          period == null ? PeriodLength.DAY : period, named ? name : unnamed(), minutes, parts);
    }
    if (period != null && fits(1, fractions, 1e-9)) {
      return scale(period, name, minutes, 1);
    }
    int day = Unit.DAY.minutes();
    int longest = gcd(minutes, day);
    if (longest == day && fits(minutes / day, fractions, 1e-9)) {
      return scale(PeriodLength.DAY, name, minutes, (double) minutes / day);
    }
    longest = gcd(longest, calendars.isEmpty() ? day : PeriodLength.longestExactMinutes(calendars));
    int parts = fit(divisors(longest, longest, minutes / longest), fractions);
    PeriodLength fine =
        minutes / parts == day ? PeriodLength.DAY : PeriodLength.ofMinutes(minutes / parts);
    return scale(fine, name, minutes, parts);
  }

  /** Bare numbers are days if any other has a unit, and otherwise whatever the author meant. */
  private String unnamed() {
    return values.lengths().stream().allMatch(length -> length.unit() == null)
        ? "time unit"
        : "day";
  }

  private String name(PeriodLength period) {
    return own == null ? period.toString() : Spelling.word(own);
  }

  private TimeScale scale(PeriodLength period, String name, int minutes, double parts) {
    boolean elapsed = start != null && values.firstElapsed() != null;
    Optional<DisplayUnit> unit =
        parts == 1 && !elapsed ? Optional.empty() : Optional.of(new DisplayUnit(name, parts));
    return new TimeScale(values, period, unit, minutes, start);
  }

  private static List<Integer> divisors(int number, int most, int factor) {
    return IntStream.rangeClosed(1, most)
        .filter(divisor -> number % divisor == 0)
        .mapToObj(divisor -> divisor * factor)
        .toList();
  }

  private static int fit(List<Integer> choices, Set<Double> fractions) {
    for (double tolerance : new double[] {1e-9, PRINTED}) {
      for (int parts : choices) {
        if (fits(parts, fractions, tolerance)) {
          return parts;
        }
      }
    }
    int finest = choices.get(choices.size() - 1);
    return choices.stream().filter(parts -> parts >= ROUNDED_PARTS).findFirst().orElse(finest);
  }

  private static boolean fits(int parts, Set<Double> fractions, double tolerance) {
    for (double fraction : fractions) {
      if (Math.abs(fraction * parts - Math.rint(fraction * parts)) > tolerance * parts) {
        return false;
      }
    }
    return true;
  }

  private static int minutes(PeriodLength period) {
    if (period.minutes().isPresent()) {
      return period.minutes().getAsInt();
    }
    Unit unit = period.equals(PeriodLength.WEEK) ? Unit.WEEK : Unit.MONTH;
    return (period.equals(PeriodLength.DAY) ? Unit.DAY : unit).minutes();
  }

  private static int gcd(int one, int other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
