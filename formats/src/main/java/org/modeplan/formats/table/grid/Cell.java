package org.modeplan.formats.table.grid;

import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;

/**
 * A filled cell of a spreadsheet.
 *
 * @param sheet empty in a CSV file
 * @param row from 1
 * @param column from 0
 * @param indent the level at which a workbook's style shows the text, plus its leading spaces
 * @param suffix what a workbook shows after a number: "days", or "%" where 0.5 shows as 50%
 */
public record Cell(
    String sheet, int row, int column, Cell.Kind kind, String text, int indent, String suffix) {
  /** What a cell holds. */
  public enum Kind {
    /** Typed text, without stray spaces. It may spell a number. */
    TEXT,
    /** Text that is to be taken exactly as it stands. */
    MARKED,
    /** A workbook's own number, which has one reading only. */
    NUMBER,
    /** A workbook's own date. Its text is {@code 2027-03-01} or {@code 2027-03-01T17:00}. */
    DATE,
    /** A workbook's own time of day or length of time. Its text is hours and minutes: 36:30. */
    TIME,
    ERROR,
    UNCALCULATED
  }

  public Cell(String sheet, int row, int column, Kind kind, String text) {
    this(sheet, row, column, kind, text, 0);
  }

  public Cell(String sheet, int row, int column, Kind kind, String text, int indent) {
    this(sheet, row, column, kind, text, indent, "");
  }

  /** The same content in another place. */
  public Cell at(int otherRow, int otherColumn) {
    return new Cell(sheet, otherRow, otherColumn, kind, text, indent, suffix);
  }

  public Cell indented(int levels) {
    return levels == 0 ? this : new Cell(sheet, row, column, kind, text, indent + levels, suffix);
  }

  /** The cell that holds this text, or null if it is blank. */
  public static @Nullable Cell ofText(String sheet, int row, int column, String stored) {
    String raw = sheet.isEmpty() ? CellText.unmarkWithin(stored) : stored;
    String text = Spelling.strip(raw);
    if (text.isEmpty()) {
      return null;
    }
    if (text.charAt(0) == CellText.MARK) {
      String rest = raw.substring(raw.indexOf(CellText.MARK) + 1);
      if (TextMarks.mayBeMarked(rest)) {
        return new Cell(sheet, row, column, Kind.MARKED, rest);
      }
    }
    Kind kind = TextMarks.isError(text) ? Kind.ERROR : Kind.TEXT;
    return new Cell(sheet, row, column, kind, text, raw.indexOf(text.charAt(0)));
  }

  public Place place() {
    return Place.cell(sheet, row, column + 1);
  }

  /** The text, unless the cell holds something that only looks like a value. */
  public String value(Source source) {
    return switch (kind) {
      case TEXT, MARKED, NUMBER -> text;
      case DATE, TIME ->
          throw source.error(
              place(),
              "This is a date or a time. Give a number of periods from the start, such as 12, and"
                  + " format the cell as a number; for an id or a name, format it as text.");
      case ERROR ->
          throw source.error(
              place(), "The cell shows the error %s. Mend its formula, or type a value.", text);
      case UNCALCULATED ->
          throw source.error(
              place(),
              "The formula has no stored value, or only a 0 that awaits calculation."
                  + " Open the workbook in a spreadsheet program and save it, or type the value.");
    };
  }

  /** The text as a key, in which 4.0 is 4. */
  public String key() {
    return kind == Kind.TEXT ? TextMarks.withoutZeroFraction(text) : text;
  }

  /** The {@link #key}, unless the cell cannot be an id. */
  public String id(Source source) {
    String id = kind == Kind.TEXT ? key() : value(source);
    if (id.isBlank()) {
      throw source.error(place(), "The id is empty. Give it a name.");
    }
    return id;
  }

  /** Whether the cell holds just the dash that people and accounting formats put for nothing. */
  public boolean isDash() {
    if (kind != Kind.TEXT || Character.isDigit(text.charAt(text.length() - 1))) {
      return false;
    }
    return Numeral.isDash(text);
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER || (kind == Kind.TEXT && Numeral.parse(text) != null);
  }

  /** The text, as a message quotes it. */
  @Override
  public String toString() {
    return text;
  }
}
