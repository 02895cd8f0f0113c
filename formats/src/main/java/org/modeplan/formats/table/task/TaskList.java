package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** Sorts rows into tasks: a row is a task, another mode of one, or another link of one. */
final class TaskList {
  /** With fewer rows above it, a row may well equal their sum by chance. */
  private static final int SURE_SUM = 5;

  private final Columns columns;
  private final Keys keys;
  private final Values values;
  private final Source source;
  private final @Nullable Heading ids;
  private final int idColumn;
  private final int modeColumn;
  private final int nameColumn;
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  TaskList(Columns columns, Keys keys, @Nullable Heading ids, Values values) {
    this.columns = columns;
    this.keys = keys;
    this.ids = ids;
    this.values = values;
    source = values.source();
    idColumn = ids == null ? -1 : ids.index();
    modeColumn = columns.index(Column.MODE);
    nameColumn = nameColumn();
  }

  /** Whether the ids stand under "activity" in modeplan's own layout. */
  boolean isOwn() {
    return columns.isOwnLayout() && idColumn == columns.index(Column.ACTIVITY);
  }

  /** The column of the tasks' names, or -1. */
  int nameColumn() {
    List<Heading> others =
        keys.candidates().stream().filter(key -> key.index() != idColumn).toList();
    return Stream.concat(
            others.stream().filter(key -> key.column() == Column.NAME && !key.isDoubtful()),
            others.stream()
                .filter(key -> key.column() == Column.NAME || key.column() == Column.ACTIVITY))
        .findFirst()
        .map(Heading::index)
        .orElse(-1);
  }

  List<Task> read(List<Row> all) {
    Task current = null;
    for (Row row : withoutTotals(all)) {
      Cell cell = row.get(idColumn);
      if (cell != null && (isOwn() || !cell.isDash())) {
        current = named(row, cell, current);
      } else if (isOwn() || (current != null && row.get(modeColumn) != null)) {
        if (current == null) {
          throw source.error(row.place(idColumn), "The first activity has no id. Give it one.");
        }
        (isLinkRow(row, current) ? current.linkRows : current.rows).add(row);
      } else {
        current = unnamed(row, current);
      }
      Limit.ACTIVITIES.check(tasks.size(), source, row.place());
    }
    return new ArrayList<>(tasks.values());
  }

  private Task named(Row row, Cell cell, @Nullable Task current) {
    String id = cell.id(source);
    Task task = tasks.get(id);
    if (task == null) {
      return add(id, row);
    }
    if (isLinkRow(row, task)) {
      task.linkRows.add(row);
      return task;
    }
    Cell first = task.row().get(idColumn);
    boolean adjacent = task.equals(current) && first != null && first.text().equals(cell.text());
    // Without a mode's id, a repeated id further down, or 1.0 under 1, may be another activity.
    if (row.get(modeColumn) != null || (adjacent && isOwn())) {
      task.rows.add(row);
      return task;
    }
    // Arrows are known by their nodes, and several may be called "Dummy".
    Cell from = columns.cell(row, Column.FROM);
    Cell firstFrom = columns.cell(task.row(), Column.FROM);
    if (from != null && firstFrom != null && !from.text().equals(firstFrom.text())) {
      return add(id, row);
    }
    Column kind = requireNonNull(ids).column();
    // Names repeat under several summaries, or once for each role; codes restart in each part.
    boolean linked = !columns.all(Column.PREDECESSORS, Column.SUCCESSORS).isEmpty();
    boolean isName = (kind == Column.NAME || kind == Column.ACTIVITY) && id.length() > 3;
    if (!isOwn() && (linked ? isName && !adjacent : isName || !adjacent)) {
      return add(id, row);
    }
    throw source.error(
        cell.place(),
        "%s. Rename one or, if this row is another mode, give it an id in the mode column.",
        Spelling.taken("activity", cell.text(), task.row().place(idColumn)));
  }

  /** A row without an id is known by its name or its nodes. */
  private @Nullable Task unnamed(Row row, @Nullable Task current) {
    Cell from = columns.cell(row, Column.FROM);
    Cell to = columns.cell(row, Column.TO);
    for (Heading key : keys.candidates()) {
      Cell cell = row.get(key.index());
      if (cell != null && !cell.isDash()) {
        return add(cell.id(source), row);
      }
    }
    if (from != null && to != null) {
      return add(from.id(source) + "-" + to.id(source), row);
    }
    if (current != null && isLinkRow(row, current)) {
      current.linkRows.add(row);
      return current;
    }
    Cell duration = columns.cell(row, Column.DURATION);
    boolean work = duration != null && values.tryLength(duration, "duration", null) != null;
    boolean total = row.cells().stream().anyMatch(cell -> Labels.isTotal(cell.text()));
    if (links(row) != null || (work && !total)) {
      throw source.error(
          row.place(idColumn),
          "This row has no id. Give it one, or \"Total\" if it adds up others; for another mode of"
              + " the task above, give it an id in a mode column.");
    }
    values.findings().skip(row, "no task", "This row names no task, and was skipped.");
    return current;
  }

  private Task add(String wanted, Row row) {
    String id = wanted;
    while (tasks.containsKey(id)) {
      id = wanted + " (" + (repeats.merge(wanted, 1, Integer::sum) + 1) + ")";
    }
    Task task = new Task(id);
    Cell name = row.get(nameColumn);
    task.name = name == null ? wanted : name.text();
    task.rows.add(row);
    tasks.put(id, task);
    return task;
  }

  private @Nullable Cell links(Row row) {
    Cell cell = columns.cell(row, Column.PREDECESSORS);
    return cell != null ? cell : columns.cell(row, Column.SUCCESSORS);
  }

  /** Whether a row gives other links than the task's first, and nothing else that is new. */
  private boolean isLinkRow(Row row, Task task) {
    Cell links = links(row);
    Cell first = links(task.row());
    if (links == null || first == null || row.get(modeColumn) != null) {
      return false;
    }
    boolean differs = false;
    for (Cell cell : row.cells()) {
      Cell above = task.row().get(cell.column());
      if (above == null || !above.text().equals(cell.text())) {
        differs = true;
        int column = cell.column();
        if (column != links.column()
            && column != columns.index(Column.LINK_TYPE)
            && column != columns.index(Column.LAG)) {
          return false;
        }
      }
    }
    return differs;
  }

  /** A last row of sums with no label would otherwise be one more mode of the last activity. */
  private List<Row> withoutTotals(List<Row> rows) {
    Row last = rows.get(rows.size() - 1);
    List<Row> above = rows.subList(0, rows.size() - 1);
    if (above.size() < 2
        || idColumn < 0
        || last.get(idColumn) != null
        || last.get(modeColumn) != null) {
      return rows;
    }
    boolean labelled = last.cells().stream().anyMatch(cell -> Labels.isTotal(cell.text()));
    if (!labelled && !Totals.addsUp(last, above, values.numbers())) {
      return rows;
    }
    if (!labelled
        && isOwn()
        && above.size() < SURE_SUM
        && columns.cell(last, Column.DURATION) != null) {
      throw source.error(
          last.place(idColumn),
          "This row is ambiguous: it may be a mode, or the totals of the rows above."
              + " Write the activity's id here, or \"Total\".");
    }
    values
        .findings()
        .skip(
            last,
            "totals",
            "This row was skipped as a row of totals. If it is a mode, give its activity's id.");
    return above;
  }
}
