package org.modeplan.formats.table.value;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;

/** Turns a table's lengths, times and amounts per unit of time into periods. */
public final class TimeScale {
  /** A count of periods this close to a whole one is off by floating point only. */
  private static final double EXACT = 1e-6;

  private final Values values;
  private final PeriodLength period;
  private final Optional<DisplayUnit> unit;
  private final double unitMinutes;
  private final @Nullable Time start;
  private boolean warnedOfRounding;

  /**
   * Fixes a scale.
   *
   * @param unit what bare numbers count, if not periods
   * @param unitMinutes the working minutes of what bare numbers count; 0 if that is not known
   */
  TimeScale(
      Values values,
      PeriodLength period,
      Optional<DisplayUnit> unit,
      double unitMinutes,
      @Nullable Time start) {
    this.values = values;
    this.period = period;
    this.unit = unit;
    this.unitMinutes = unitMinutes;
    this.start = start;
  }

  public PeriodLength period() {
    return period;
  }

  public Optional<DisplayUnit> unit() {
    return unit;
  }

  public boolean isDated() {
    return start != null;
  }

  /** The periods in one of a unit; null stands for the table's own. */
  public double periodsIn(@Nullable Unit other, Cell cell) {
    double own = unit.isPresent() ? unit.get().periods() : 1;
    if (other == null || other == Unit.PERIOD) {
      return other == null ? own : 1;
    }
    if (other.minutes() < Unit.DAY.minutes() && period.minutes().isPresent()) {
      return (double) other.minutes() / period.minutes().getAsInt();
    }
    if (unitMinutes == 0) {
      throw values.error(
          cell,
          "%q cannot be turned into the project's own unit. Give a number without a unit.",
          cell);
    }
    return own * other.minutes() / unitMinutes;
  }

  /** A duration or a time. */
  public int periods(Length length) {
    if (length.amount() < 0) {
      throw values.error(
          length.cell(),
          "%s is %s, which is negative. Give 0 or more.",
          length.name(),
          length.cell());
    }
    return lag(length);
  }

  /** A length of either sign. */
  public int lag(Length length) {
    double perUnit = periodsIn(length.unit(), length.cell());
    double exact = length.amount() * perUnit;
    double whole = Math.rint(exact);
    if (Math.abs(exact - whole) > EXACT) {
      boolean near = Math.abs(exact - whole) <= Math.min(0.25, PeriodChoice.PRINTED * perUnit);
      whole = near ? whole : Math.ceil(exact);
      if (!warnedOfRounding) {
        warnedOfRounding = true;
        values.warn(
            length.cell(),
            "Times that are no whole number of periods were rounded%s, this one first.",
            near ? "" : " up");
      }
    }
    if (!Whole.TIME.allows(Math.abs(whole))) {
      throw values.error(
          length.cell(), Whole.TIME.problem(length.name(), length.cell().text(), Math.abs(whole)));
    }
    return (int) whole;
  }

  /** A date, or a length from the start. */
  public Time time(Cell cell, String name, @Nullable Unit bare) {
    if (Dates.isDate(cell)) {
      return date(cell, name);
    }
    Length length = values.length(cell, name, bare);
    LocalDate serial = length.unit() == null ? Dates.ofSerial(length.amount()) : null;
    if (serial != null && start != null && (period.minutes().isEmpty() || unit.isPresent())) {
      values.warn(cell, "%s was read as the date %s.", cell, serial);
      return Time.of(serial);
    }
    return Time.of(periods(length));
  }

  private Time date(Cell cell, String name) {
    if (start == null) {
      throw values.error(
          cell,
          "%s is the date %s, but the project has no start. Add the setting \"start\" or give"
              + " %s, or count periods from the start.",
          name,
          cell,
          Remedy.of("start"));
    }
    return withoutMidnight(values.dates().time(cell, name), cell);
  }

  /** Programs add midnight to plain dates. Only the form that modeplan writes means midnight. */
  public static Time withoutMidnight(Time time, Cell cell) {
    boolean midnight = time.moment().orElseThrow().toLocalTime().equals(LocalTime.MIDNIGHT);
    return midnight && !cell.text().endsWith("T00:00")
        ? Time.of(time.moment().orElseThrow().toLocalDate())
        : time;
  }

  /** The unit after the stroke in {@code 50/h} or {@code 8% per year}, or null. */
  public static @Nullable Unit per(Cell cell) {
    int stroke = stroke(cell);
    return stroke < 0 ? null : Unit.named(cell.text().substring(stroke).replace(" per ", ""));
  }

  /** The cell without its {@link #per}. */
  public static Cell withoutPer(Cell cell) {
    return per(cell) == null ? cell : Values.part(cell, cell.text().substring(0, stroke(cell)));
  }

  private static int stroke(Cell cell) {
    int stroke = Math.max(cell.text().lastIndexOf('/'), cell.text().lastIndexOf(" per "));
    return stroke > 0 && !cell.text().substring(0, stroke).isBlank() ? stroke : -1;
  }

  /** What is paid in each period, from an amount for each of the table's units or for its own. */
  public double perPeriod(Cell cell, String name, @Nullable Unit bare) {
    return values.money(withoutPer(cell), name) / periodsPer(cell, bare);
  }

  /** The periods that an amount such as {@code 50/h} is for. */
  public double periodsPer(Cell cell, @Nullable Unit bare) {
    Unit per = per(cell);
    return periodsIn(per == null ? bare : per, cell);
  }
}
