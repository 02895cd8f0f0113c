package org.modeplan.model;

import java.io.Serializable;

/**
 * Where something stands in a file.
 *
 * @param file its name as it was given; empty until a reader adds it
 * @param sheet empty outside a workbook
 * @param row the row or the line, from 1; 0 for the whole file
 * @param column from 1; 0 for the whole row or line
 * @param path the way to a value in JSON, such as {@code activities[0].id}; without a row, a place
 *     in words; else empty
 */
public record Place(String file, Kind kind, String sheet, int row, int column, String path)
    implements Serializable {
  /** The whole of a file, or no file at all. */
  public static final Place NONE = new Place("", Kind.TEXT, "", 0, 0, "");

  private static final int LETTERS = 26;

  /** Whether a file has lines and characters, or rows and cells. */
  public enum Kind {
    TEXT,
    TABLE
  }

  /** A place that has no line, such as {@code task 12}. */
  public static Place named(String words) {
    return text(0, 0, words);
  }

  public static Place line(int line) {
    return text(line, 0, "");
  }

  public static Place text(int line, int column, String path) {
    return new Place("", Kind.TEXT, "", line, column, path);
  }

  public static Place row(String sheet, int row) {
    return cell(sheet, row, 0);
  }

  public static Place cell(String sheet, int row, int column) {
    return new Place("", Kind.TABLE, sheet, row, column, "");
  }

  /** The same place in the file of this name. */
  public Place in(String name) {
    return new Place(name, kind, sheet, row, column, path);
  }

  public boolean isWholeFile() {
    return equals(NONE.in(file));
  }

  /** The column as a spreadsheet names it: A, B, ..., AA. */
  public String letters() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column - 1; rest >= 0; rest = rest / LETTERS - 1) {
      letters.insert(0, (char) ('A' + rest % LETTERS));
    }
    return letters.toString();
  }

  /** The place without its file, such as {@code sheet "Tasks", cell B3}. */
  public String withinFile() {
    if (row == 0) {
      return path;
    }
    if (kind == Kind.TEXT) {
      String position = "line " + row + (column == 0 ? "" : ", column " + column);
      return path.isEmpty() ? position : position + " (" + path + ")";
    }
    String position = column == 0 ? "row " + row : "cell " + letters() + row;
    return sheet.isEmpty() ? position : "sheet " + Note.quote(sheet) + ", " + position;
  }

  @Override
  public String toString() {
    return file + (file.isEmpty() || isWholeFile() ? "" : ", ") + withinFile();
  }
}
