package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;

/**
 * Mends rows whose list of links spills into further cells, and checks that the rest have headers.
 */
final class UnquotedLists {
  private final Columns columns;
  private final Contents contents;
  private final Source source;
  private final Row header;
  private final int links;

  UnquotedLists(Columns columns, Contents contents, Source source) {
    this.columns = columns;
    this.contents = contents;
    this.source = source;
    header = columns.header();
    links = Math.max(columns.index(Column.PREDECESSORS), columns.index(Column.SUCCESSORS));
  }

  List<Row> rows() {
    List<Row> rows = columns.rows().stream().map(this::mend).toList();
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        if (cell.column() >= header.width()) {
          throw Row.beyondHeader(cell, source);
        }
      }
    }
    return rows;
  }

  private boolean isFree(int column) {
    return header.get(column) == null
        && columns.named().at(column) == null
        && columns.inOrder().stream().noneMatch(heading -> heading.index() == column);
  }

  private Row mend(Row row) {
    Cell list = row.get(links);
    if (list == null) {
      return row;
    }
    int spilled = 0;
    while (row.get(links + spilled + 1) != null
        && isFree(links + spilled + 1)
        && isLink(row.get(links + spilled + 1))) {
      spilled++;
    }
    // In the middle of a row, the cells after the list have moved right. Numbers might be theirs.
    int moved =
        spilled > 0 || row.width() <= header.width() || isFree(links + 1)
            ? 0
            : row.width() - header.width();
    for (int i = 1; i <= moved; i++) {
      Cell cell = row.get(links + i);
      if (cell == null || cell.isNumeric() || !isLink(cell)) {
        return row;
      }
    }
    int last = links + Math.max(spilled, moved);
    if (last == links) {
      return row;
    }
    StringJoiner text = new StringJoiner(", ");
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : row.cells()) {
      if (cell.column() >= links && cell.column() <= last) {
        text.add(cell.text());
        if (cell.column() == last) {
          cells.add(Values.part(list, text.toString()));
        }
      } else {
        int column = cell.column() - (cell.column() > last ? Math.max(0, moved) : 0);
        cells.add(cell.at(cell.row(), column));
      }
    }
    return new Row(cells, header.width());
  }

  private boolean isLink(@Nullable Cell cell) {
    return cell != null
        && columns.inOrder().stream()
            .anyMatch(
                key -> key.column().isKey() && contents.explained(List.of(cell), key.cell()) == 1);
  }
}
