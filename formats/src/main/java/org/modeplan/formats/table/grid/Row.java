package org.modeplan.formats.table.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;

/** A row of a spreadsheet with at least one filled cell. */
public final class Row {
  private static final Comparator<Cell> BY_COLUMN = Comparator.comparingInt(Cell::column);

  private final List<Cell> cells;
  private final int width;

  /** Takes the filled cells from left to right, and the count of cells that were saved. */
  public Row(List<Cell> cells, int width) {
    this.cells = List.copyOf(cells);
    this.width = width;
  }

  /** The error for a cell that no header stands over. */
  public static FileException beyondHeader(Cell cell, Source source) {
    return source.error(
        cell.place(),
        "%q stands beyond the last column of the header. If a cell of this row holds the"
            + " separator, as a list or a number may, put it in double quotes.",
        cell);
  }

  public List<Cell> cells() {
    return cells;
  }

  public Cell first() {
    return cells.get(0);
  }

  public int number() {
    return first().row();
  }

  public int width() {
    return width;
  }

  /** The cell in a column, or null if it is empty or the column is -1. */
  public @Nullable Cell get(int column) {
    int index =
        Collections.binarySearch(cells, new Cell("", 0, column, Cell.Kind.TEXT, ""), BY_COLUMN);
    return index < 0 ? null : cells.get(index);
  }

  /** As {@link #get}, but a dash counts as empty. */
  public @Nullable Cell number(int column) {
    Cell cell = get(column);
    return cell == null || cell.isDash() ? null : cell;
  }

  /** Whether it is only a line, such as Markdown draws under a header. */
  public boolean isRule() {
    return cells.stream()
        .allMatch(cell -> cell.text().chars().allMatch(c -> "-:=+ ".indexOf(c) >= 0));
  }

  public Place place() {
    return Place.row(first().sheet(), number());
  }

  /** The place of a cell, or of the row if the column is -1. */
  public Place place(int column) {
    return Place.cell(first().sheet(), number(), column + 1);
  }
}
