package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.Headings;

/** Turns a table that gives each task a column, as textbooks do, into one that gives it a row. */
final class Transposition {
  /** Such a table has a row for each field, and so only a few. */
  private static final int MOST_ROWS = 30;

  private Transposition() {}

  /** A sheet's rows, transposed if its headers run down the first column. */
  static List<Row> upright(List<Row> sheet, ColumnOption option) {
    if (sheet.size() > MOST_ROWS) {
      return sheet;
    }
    List<Row> rows = new ArrayList<>(sheet);
    rows.removeIf(Row::isRule);
    while (!rows.isEmpty() && rows.get(0).cells().size() == 1) {
      rows.remove(0);
    }
    if (rows.isEmpty() || rows.get(0).cells().size() < 3) {
      return sheet;
    }
    boolean across = rows.stream().anyMatch(row -> isHeader(row.cells(), option, 2));
    return !across
            && runsAcross(rows, option)
            && 2 * columns(firsts(rows), option, 0).size() > rows.size()
        ? transposed(rows)
        : sheet;
  }

  /** Whether the first column holds the headers of a task table. */
  static boolean runsAcross(List<Row> rows, ColumnOption option) {
    return isHeader(firsts(rows), option, 0);
  }

  /** Tasks called A, B, C and D are no headers. */
  private static List<Cell> firsts(List<Row> rows) {
    List<Cell> firsts = rows.stream().limit(MOST_ROWS).map(Row::first).toList();
    boolean lettered = firsts.stream().map(Cell::text).toList().containsAll(List.of("A", "B", "C"));
    return firsts.stream().filter(cell -> !lettered || cell.text().length() > 1).toList();
  }

  private static boolean isHeader(List<Cell> cells, ColumnOption option, int shortest) {
    Set<Column> columns = columns(cells, option, shortest);
    return Headings.hasKey(columns) && Headings.hasDurations(columns);
  }

  /** What cells would mean as headers. A doubtful one must be longer than {@code shortest}. */
  static Set<Column> columns(List<Cell> cells, ColumnOption option, int shortest) {
    Set<Column> columns = EnumSet.noneOf(Column.class);
    for (Cell cell : cells) {
      Heading heading = option.headingByName(cell);
      if (heading != null && (!heading.isDoubtful() || cell.text().length() > shortest)) {
        columns.add(heading.column());
      }
    }
    Headings.completeEstimates(columns);
    return columns;
  }

  private static List<Row> transposed(List<Row> rows) {
    // Messages give addresses in the transposed table, so its name says that it is one.
    String name = (rows.get(0).first().sheet() + " transposed").strip();
    Map<Integer, List<Cell>> byColumn = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (Cell cell : rows.get(i).cells()) {
        byColumn
            .computeIfAbsent(cell.column(), column -> new ArrayList<>())
            .add(new Cell(name, cell.column() + 1, i, cell.kind(), cell.text(), 0, cell.suffix()));
      }
    }
    return byColumn.values().stream().map(cells -> new Row(cells, rows.size())).toList();
  }
}
