package org.modeplan.formats.table.value;

import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Unit;

/**
 * A length of time as a table gives it.
 *
 * @param unit null for the table's own unit
 * @param elapsed whether days off count too; the unit is then days
 * @param name what it is, for a message
 */
public record Length(double amount, @Nullable Unit unit, boolean elapsed, Cell cell, String name) {
  /** No period is under a minute, so seconds are counted in hours. */
  public Length {
    if (unit == Unit.SECOND) {
      amount /= 60 * 60;
      unit = Unit.HOUR;
    }
  }

  public Length withAmount(double other) {
    return new Length(other, unit, elapsed, cell, name);
  }

  /** Its amount in another's unit. A bare number counts as days beside one with a unit. */
  public double in(Length other) {
    return unit == other.unit ? amount : amount * minutes() / other.minutes();
  }

  private double minutes() {
    return (unit == null || unit == Unit.PERIOD ? Unit.DAY : unit).minutes();
  }
}
