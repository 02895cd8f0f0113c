package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.model.Note;

/** The tasks of a table and the links between them, before any time is read. */
final class Network {
  private final Columns columns;
  private final Values values;
  private final ColumnOption option;
  private final Keys keys;
  private final Map<Heading, TaskIndex> indexes = new HashMap<>();
  private final TaskList list;
  private final @Nullable Heading ids;
  final Links links;
  final List<Task> tasks;

  Network(Columns columns, @Nullable Columns linkTable, ColumnOption option, Values values) {
    this.columns = columns;
    this.values = values;
    this.option = option;
    links = new Links(values);
    keys = new Keys(columns);
    List<Heading> lists = columns.all(Column.PREDECESSORS, Column.SUCCESSORS);
    ids =
        keys.ids(
            lists.isEmpty() || keys.candidates().size() < 2 ? null : referredToBy(lists.get(0)));
    list = new TaskList(columns, keys, ids, values);
    tasks = list.read(columns.rows());
    links.read(tasks, columns, this::index);
    if (lists.isEmpty() && !columns.has(Column.FROM) && !tasks.isEmpty()) {
      links.readArrowIds(tasks);
      refuseMatrix();
    }
    if (linkTable != null) {
      links.readTable(linkTable, cells -> by(keys.referredToBy("", cells)));
    }
    if (lists.size() + (linkTable == null ? 0 : 1) > 1) {
      tasks.forEach(Links::dropMentions);
    }
  }

  /** A column for each task, with marks off the diagonal, holds links in an unknown direction. */
  private void refuseMatrix() {
    Map<String, Cell> headers = new HashMap<>();
    columns.header().cells().stream()
        .filter(cell -> columns.named().at(cell.column()) == null)
        .forEach(cell -> headers.put(cell.key(), cell));
    List<Cell> matrix = new ArrayList<>();
    for (Task task : tasks) {
      Cell own = headers.get(task.id);
      Cell diagonal = own == null ? null : task.row().get(own.column());
      if (own != null && (diagonal == null || LinkList.isNone(diagonal.text()))) {
        matrix.add(own);
      }
    }
    // A chart's columns 1, 2, 3 are periods, and go on past the last task's number.
    if (matrix.size() >= Math.max(2, tasks.size() - 1)
        && !headers.containsKey(Integer.toString(tasks.size() + 1))
        && matrix.stream()
            .flatMap(header -> cells(header.column()).stream())
            .anyMatch(Values::isYes)) {
      throw values.error(
          matrix.get(0),
          "The columns named after the tasks seem to be a matrix of links, which may be read either"
              + " way. List the links in a column \"predecessors\".");
    }
  }

  int idColumn() {
    return ids == null ? -1 : ids.index();
  }

  int nameColumn() {
    return list.nameColumn();
  }

  /** The columns of ids and names that nothing uses. */
  List<Cell> spareKeys() {
    return keys.candidates().stream()
        .filter(
            key ->
                key.index() != idColumn()
                    && key.index() != nameColumn()
                    && !indexes.containsKey(key)
                    && !key.equals(columns.get(Column.WBS)))
        .map(Heading::cell)
        .toList();
  }

  /** Whether the ids and the links are under modeplan's own headers, without types or lags. */
  boolean isPlainOwn() {
    return list.isOwn()
        && links.arePlain()
        && columns.all(Column.PREDECESSORS, Column.SUCCESSORS).stream().allMatch(Heading::isOwn);
  }

  private List<Cell> cells(int column) {
    return columns.rows().stream()
        .map(row -> row.get(column))
        .filter(cell -> cell != null && !LinkList.isNone(cell.text()))
        .toList();
  }

  private @Nullable Heading referredToBy(Heading heading) {
    return keys.referredToBy(heading.cell().text(), cells(heading.index()));
  }

  /** The tasks as a column of this table refers to them. */
  TaskIndex index(@Nullable Heading heading) {
    TaskIndex index =
        by(heading == null || keys.candidates().size() < 2 ? ids : referredToBy(heading));
    if (heading == null || !heading.column().isLink()) {
      return index;
    }
    Integer given = option.firstRow();
    if (given != null) {
      return given == ColumnOption.IDS ? index : byRow(given, index);
    }
    TaskIndex byLabel = columns.has(Column.ID) ? null : byLabel(heading, index);
    return byLabel != null
        ? byLabel
        : list.isOwn() || tasks.isEmpty() ? index : byIdOrRow(heading, index);
  }

  /** Exports of MS Project and Smartsheet may leave out the row numbers that their links use. */
  private TaskIndex byIdOrRow(Heading heading, TaskIndex index) {
    List<Cell> cells = cells(heading.index());
    Row top = tasks.get(0).row();
    // MS Project's row 0 is the project itself.
    int first =
        Stream.of(Column.WBS, Column.LEVEL)
                .map(column -> top.get(columns.index(column)))
                .anyMatch(cell -> cell != null && cell.key().equals("0"))
            ? 0
            : 1;
    int asIds = LinkList.explained(cells, index::has);
    int asRows = LinkList.explained(cells, byRow(first, index)::has);
    boolean codes =
        ids != null
            && ids.column() == Column.WBS
            && tasks.stream().anyMatch(task -> task.id.contains("."));
    boolean numbered =
        columns.has(Column.ID)
            || tasks.stream().allMatch(task -> task.id.chars().allMatch(Character::isDigit));
    if (numbered && (asIds > 0 || !columns.is(Column.ID, Heading::isDoubtful))) {
      return index;
    }
    // Codes such as 2 and 3 are row numbers too. Tools write rows, and write durations with units.
    boolean either =
        codes
            && asIds == cells.size()
            && asIds > 0
            && LinkList.explained(cells, byRow(first, null)::has) == asIds;
    if (!either && asRows <= asIds) {
      return index;
    }
    boolean rows =
        !either || columns.cells(Column.DURATION).stream().anyMatch(cell -> !cell.isNumeric());
    for (int other : new TreeSet<>(List.of(0, 1, top.number()))) {
      values
          .findings()
          .rival(
              heading.place(),
              "links=rows from " + other,
              "The first task's row was counted as " + other);
    }
    if (either) {
      values
          .findings()
          .rival(heading.place(), "links=ids", "The numbers here were read as codes, not rows");
    }
    Note note =
        Note.of(
            rows
                ? "The numbers here were read as rows, the first task's being " + first + "."
                : "The numbers here were read as codes, but might be rows.");
    String otherwise =
        !either
            ? "links=rows from " + (1 - first)
            : rows ? "links=ids" : "links=rows from " + first;
    values
        .findings()
        .advise(heading.place(), note, new Findings.Advice("If that is wrong, try %s.", otherwise));
    return rows ? byRow(first, index) : index;
  }

  private TaskIndex byRow(int first, @Nullable TaskIndex fallback) {
    TaskIndex byRow = new TaskIndex(false, fallback);
    tasks.forEach(
        task -> byRow.put("" + (task.row().number() - tasks.get(0).row().number() + first), task));
    return byRow;
  }

  /** Links may name "A. Dig" or "Dig (A)" by its label alone. Null if these do not. */
  private @Nullable TaskIndex byLabel(Heading heading, TaskIndex index) {
    if (2 * tasks.stream().filter(task -> task.id.contains(" ")).count() <= tasks.size()) {
      return null;
    }
    String label = "(\\p{Lu}{0,2}\\d++(?:\\.\\d++){0,5}|\\p{Lu})";
    Pattern labelled = Pattern.compile("(?s)" + label + "[.):]? .*|.* \\(" + label + "\\)");
    TaskIndex byLabel = new TaskIndex(false, index);
    int count = 0;
    for (Task task : tasks) {
      Matcher parts = labelled.matcher(task.id);
      if (parts.matches()) {
        byLabel.put(parts.group(parts.group(1) == null ? 2 : 1), task);
        count++;
      }
    }
    List<Cell> cells = cells(heading.index());
    return 2 * count > tasks.size()
            && LinkList.explained(cells, index::has) < cells.size()
            && LinkList.explained(cells, byLabel::has) == cells.size()
        ? byLabel
        : null;
  }

  private TaskIndex by(@Nullable Heading named) {
    return indexes.computeIfAbsent(named == null ? ids : named, this::indexBy);
  }

  private TaskIndex indexBy(@Nullable Heading key) {
    TaskIndex byName =
        list.isOwn() && key != null && key.equals(ids) ? null : new TaskIndex(true, null);
    TaskIndex index = new TaskIndex(byName != null, byName);
    for (Task task : tasks) {
      Cell cell = key == null ? null : task.row().get(key.index());
      if (cell != null || key == null) {
        index.put(cell == null ? task.id : cell.key(), task);
      }
      if (byName != null && !task.name.isEmpty() && !Character.isDigit(task.name.charAt(0))) {
        byName.put(task.name, task);
      }
    }
    return index;
  }
}
