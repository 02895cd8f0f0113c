package org.modeplan.formats;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a spreadsheet with at least one filled cell. */
final class Row {
  private static final Comparator<Cell> BY_COLUMN = Comparator.comparingInt(Cell::column);

  private final List<Cell> cells;
  private final int width;

  /** Takes the filled cells from left to right, and the count of cells that were saved. */
  Row(List<Cell> cells, int width) {
    this.cells = List.copyOf(cells);
    this.width = width;
  }

  static String prefix(String sheet) {
    return sheet.isEmpty() ? "" : "sheet " + Source.quote(sheet) + ", ";
  }

  List<Cell> cells() {
    return cells;
  }

  Cell first() {
    return cells.get(0);
  }

  int number() {
    return first().row();
  }

  int width() {
    return width;
  }

  /** The cell in a column, or null if it is empty or the column is -1. */
  @Nullable Cell get(int column) {
    int index =
        Collections.binarySearch(cells, new Cell("", 0, column, Cell.Kind.TEXT, ""), BY_COLUMN);
    return index < 0 ? null : cells.get(index);
  }

  /** As {@link #get}, but a dash counts as empty. */
  @Nullable Cell number(int column) {
    Cell cell = get(column);
    return cell == null || cell.isDash() ? null : cell;
  }

  String place() {
    return prefix(first().sheet()) + "row " + number();
  }

  String place(int column) {
    return column < 0 ? place() : Cell.place(first().sheet(), number(), column);
  }
}
