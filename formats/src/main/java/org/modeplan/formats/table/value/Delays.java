package org.modeplan.formats.table.value;

import java.util.Locale;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.model.Delay;

/** Reads terms of payment. Unlike any other length, their days count weekends and holidays too. */
public record Delays(Values values, TimeScale scale) {
  /**
   * Reads {@code 30 days}, {@code net 30}, {@code 6 weeks}, {@code 20 working days} or a number.
   */
  public Delay read(Cell cell, String name) {
    if (Values.filled(cell) == null) {
      return Delay.NONE;
    }
    String text = cell.text().toLowerCase(Locale.ROOT);
    String days = text.replaceFirst("^net ?(\\d++)(?: ?days)?$", "$1 days");
    Length length =
        values.tryLength(days.equals(text) ? cell : Values.part(cell, days), name, null);
    if (length == null || length.amount() < 0) {
      throw values.error(cell, "%s is %q. Give a delay such as 30 days, or 0.", name, cell);
    }
    Unit unit = length.unit();
    if (unit == null && scale.isDated() && length.amount() > 0) {
      values.warn(
          cell,
          "%s has no unit, so it counts working time. For calendar days, add \"days\".",
          name);
    }
    int daysEach = unit == null || text.matches(".*(work|business|wd).*") ? 0 : daysIn(unit);
    if (daysEach == 0 || !scale.isDated()) {
      return Delay.periods(scale.periods(length));
    }
    if (unit == Unit.MONTH) {
      values.warn(cell, "A month of delay was taken as 30 days.");
    }
    int count = (int) Math.ceil(length.amount() * daysEach);
    return values.source().at(cell.place(), () -> Delay.days(count));
  }

  private static int daysIn(Unit unit) {
    return switch (unit) {
      case DAY -> 1;
      case WEEK -> 7;
      case MONTH -> 30;
      case YEAR -> 365;
      case SECOND, MINUTE, HOUR, PERIOD -> 0;
    };
  }
}
