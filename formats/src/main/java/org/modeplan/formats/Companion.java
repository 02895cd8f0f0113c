package org.modeplan.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modeplan.formats.table.Table;
import org.modeplan.formats.table.TableReader;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.text.Source;

/**
 * A second file with the people or the projects that a task table lacks. It is read as further
 * sheets of that table, since what the tasks' skills, owners and work mean depends on it.
 */
final class Companion {
  private static final Set<Table.Kind> OWN = Set.of(Table.Kind.PEOPLE, Table.Kind.PROJECTS);

  private Companion() {}

  /** Both files' sheets, if the second is such a file. Places in it begin with its name. */
  static Optional<Spreadsheet> join(
      Spreadsheet tasks, Source main, Spreadsheet more, Source other) {
    Set<Table.Kind> added = TableReader.kindsIn(more, other);
    if (Collections.disjoint(added, OWN)
        || !added.stream().allMatch(kind -> OWN.contains(kind) || kind == Table.Kind.HOLIDAYS)
        || !Collections.disjoint(added, TableReader.kindsIn(tasks, main))) {
      return Optional.empty();
    }
    List<List<Row>> sheets = new ArrayList<>(tasks.sheets());
    for (List<Row> rows : more.sheets()) {
      sheets.add(rows.stream().map(row -> renamed(row, other.input().name())).toList());
    }
    return Optional.of(new Spreadsheet(sheets, tasks.commaSeparated()));
  }

  private static Row renamed(Row row, String file) {
    String sheet = row.first().sheet().isEmpty() ? file : "[" + file + "]" + row.first().sheet();
    return new Row(
        row.cells().stream()
            .map(
                cell ->
                    new Cell(
                        sheet,
                        cell.row(),
                        cell.column(),
                        cell.kind(),
                        cell.text(),
                        cell.indent(),
                        cell.suffix()))
            .toList(),
        row.width());
  }
}
