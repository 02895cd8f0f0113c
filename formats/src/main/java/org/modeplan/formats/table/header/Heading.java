package org.modeplan.formats.table.header;

import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.model.Place;

/**
 * A header that is understood.
 *
 * @param unit as in Duration (weeks)
 * @param number as in Duration 2; 0 if it has none
 */
public record Heading(
    Cell cell, Column column, Certainty certainty, @Nullable Unit unit, int number) {
  /** Why the header is taken to mean its column, surest first. */
  public enum Certainty {
    /** The user said so as an option. */
    GIVEN,
    /** It is modeplan's own name for the column. */
    OWN,
    USUAL,
    /** It is a typing slip away from a usual name. */
    MISSPELLED,
    /** It may well mean something else. */
    DOUBTFUL
  }

  public int index() {
    return cell.column();
  }

  public Place place() {
    return cell.place();
  }

  public boolean isGiven() {
    return certainty == Certainty.GIVEN;
  }

  public boolean isOwn() {
    return certainty == Certainty.OWN;
  }

  public boolean isDoubtful() {
    return certainty == Certainty.DOUBTFUL;
  }

  Heading as(Column other) {
    return new Heading(cell, other, certainty, unit, number);
  }

  Heading in(@Nullable Unit other) {
    return new Heading(cell, column, certainty, other, number);
  }
}
