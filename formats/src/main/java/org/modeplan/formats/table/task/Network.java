package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.value.WrittenLink;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Project;

/** The tasks of a table and the links between them, before any time is read. */
final class Network {
  private final ActivityColumns columns;
  private final Source source;
  private final Keys keys;
  private final List<Row> rows;
  private final Links links;
  private final List<Heading> linkColumns = new ArrayList<>();
  private final Map<Heading, TaskIndex> indexes = new HashMap<>();
  private final TaskList list;
  private final @Nullable Heading ids;
  private final @Nullable TaskIndex ofPlan;
  private final List<Task> tasks;

  Network(
      Row header, List<Row> given, ActivityColumns columns, Values values, @Nullable Project plan) {
    this.columns = columns;
    source = values.source();
    links = new Links(values);
    linkColumns.addAll(columns.all(Column.PREDECESSORS));
    linkColumns.addAll(columns.all(Column.SUCCESSORS));
    rows = new UnquotedLists(header, given, columns, source).rows();
    keys = new Keys(columns, rows);
    boolean choice = keys.candidates().size() > 1 && plan == null;
    ids = keys.ids(linkColumns.isEmpty() || !choice ? null : referredToBy(linkColumns.get(0)));
    list = new TaskList(columns, keys, ids, values);
    ofPlan = plan == null ? null : list.index(plan);
    tasks = ofPlan == null ? list.read(rows) : list.match(rows, ofPlan);
    for (Heading heading : linkColumns) {
      links.read(tasks, columns, heading, index(heading));
    }
    if (columns.has(Column.FROM) && columns.has(Column.TO)) {
      links.readArrows(tasks, columns);
    } else if (linkColumns.isEmpty() && plan == null && !tasks.isEmpty()) {
      links.readArrowIds(tasks);
      refuseMatrix(header);
    }
    if (linkColumns.size() > 1) {
      tasks.forEach(Links::dropMentions);
    }
  }

  /** A column for each task, with marks off the diagonal, holds links in an unknown direction. */
  private void refuseMatrix(Row header) {
    Map<String, Cell> headers = new HashMap<>();
    for (Cell cell : header.cells()) {
      if (columns.named().at(cell.column()) == null) {
        headers.put(Keys.text(cell), cell);
      }
    }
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
            .anyMatch(cell -> rows.stream().anyMatch(row -> isMark(row.get(cell.column()))))) {
      throw source.error(
          matrix.get(0).place(),
          "The columns named after the tasks seem to be a matrix of links, which may be read either way. List the links in a column \"predecessors\".");
    }
  }

  private static boolean isMark(@Nullable Cell cell) {
    return cell != null && Boolean.TRUE.equals(Values.flag(cell));
  }

  List<Task> tasks() {
    return tasks;
  }

  List<Row> rows() {
    return rows;
  }

  int idColumn() {
    return ids == null ? -1 : ids.index();
  }

  int nameColumn() {
    return list.nameColumn();
  }

  boolean hasLinks() {
    return !links.isEmpty();
  }

  /** Whether the ids and the links are under modeplan's own headers, without types or lags. */
  boolean isPlainOwn() {
    return list.isOwn()
        && links.arePlain()
        && linkColumns.stream().allMatch(heading -> heading.certainty() == Heading.Certainty.OWN);
  }

  private static List<Cell> cells(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> cell != null && !LinkList.isNone(cell.text()))
        .toList();
  }

  private @Nullable Heading referredToBy(Heading heading) {
    return keys.referredToBy(heading.cell().text(), cells(rows, heading.index()));
  }

  /** The tasks as a column of this table refers to them. */
  TaskIndex index(@Nullable Heading heading) {
    if (ofPlan != null) {
      return ofPlan;
    }
    Heading key = heading == null || keys.candidates().size() < 2 ? ids : referredToBy(heading);
    TaskIndex index = by(key == null ? ids : key);
    if (heading == null || !heading.column().isLink() || columns.has(Column.ID)) {
      return index;
    }
    TaskIndex byLabel = byLabel(heading, index);
    if (byLabel != null || list.isOwn()) {
      return byLabel == null ? index : byLabel;
    }
    // Exports of MS Project and Smartsheet may leave out the row numbers that their links use.
    TaskIndex byRow = new TaskIndex(false, index);
    for (Task task : tasks) {
      byRow.put(Integer.toString(task.row().number() - rows.get(0).number() + 1), task);
    }
    List<Cell> cells = cells(rows, heading.index());
    boolean numbered =
        tasks.stream().allMatch(task -> task.id.chars().allMatch(Character::isDigit));
    if (numbered || Keys.explained(cells, byRow::has) <= Keys.explained(cells, index::has)) {
      return index;
    }
    source.warn(
        heading.cell().place(), "The numbers here were read as rows, the first task's being 1.");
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
    List<Cell> cells = cells(rows, heading.index());
    return 2 * count > tasks.size()
            && Keys.explained(cells, index::has) < cells.size()
            && Keys.explained(cells, byLabel::has) == cells.size()
        ? byLabel
        : null;
  }

  private TaskIndex by(@Nullable Heading key) {
    TaskIndex index = indexes.get(key);
    if (index != null) {
      return index;
    }
    TaskIndex byName =
        list.isOwn() && key != null && key.equals(ids) ? null : new TaskIndex(true, null);
    index = new TaskIndex(byName != null, byName);
    for (Task task : tasks) {
      Cell cell = key == null ? null : task.row().get(key.index());
      if (cell != null || key == null) {
        index.put(cell == null ? task.id : Keys.text(cell), task);
      }
      if (byName != null && !task.name.isEmpty() && !Character.isDigit(task.name.charAt(0))) {
        byName.put(task.name, task);
      }
    }
    indexes.put(key, index);
    return index;
  }

  /** Reads a table with one link in each row. */
  void readLinkTable(Row header, List<Row> linkRows) {
    ActivityColumns its = new ActivityColumns(header, linkRows, Set.of(), null, source);
    Heading from = first(its, Column.PREDECESSORS, Column.FROM);
    Heading to = first(its, Column.SUCCESSORS, Column.TO);
    Heading owner = first(its, Column.ID, Column.ACTIVITY, Column.WBS, Column.NAME);
    from = from == null ? owner : from;
    to = to == null ? owner : to;
    if (from == null || to == null || from.equals(to)) {
      throw source.error(
          header.place(),
          "This looks like a table of links, with the headers "
              + ColumnOption.list(header.cells())
              + ". Give it the columns \"predecessor\" and \"successor\".");
    }
    Heading key = ofPlan != null ? null : keys.referredToBy("", cells(linkRows, from.index()));
    TaskIndex index = ofPlan != null ? ofPlan : by(key == null ? ids : key);
    links.readTable(linkRows, its, from, to, index);
    if (!linkColumns.isEmpty()) {
      tasks.forEach(Links::dropMentions);
    }
  }

  private static @Nullable Heading first(ActivityColumns columns, Column... choices) {
    for (Column column : choices) {
      if (columns.has(column)) {
        return columns.get(column);
      }
    }
    return null;
  }

  /**
   * Whether the cells of an unknown column read as links: nearly all name other tasks, and those
   * all lie above them or all below.
   */
  boolean seemLinks(List<Cell> cells) {
    if (cells.isEmpty() || ofPlan != null) {
      return false;
    }
    boolean numbers = cells.stream().allMatch(Cell::isNumeric);
    boolean everyRow =
        cells.size() >= tasks.size()
            && cells.stream().noneMatch(cell -> LinkList.isNone(cell.text()));
    boolean few = 2 * cells.stream().map(Cell::text).distinct().count() <= cells.size();
    if (everyRow || ((numbers || few) && hasLinks())) {
      return false;
    }
    Heading key = keys.referredToBy("", cells);
    TaskIndex index = by(key == null ? ids : key);
    LinkList splitter = new LinkList(index::has, true);
    int above = 0;
    int below = 0;
    int other = 0;
    for (Cell cell : cells) {
      for (WrittenLink link : splitter.split(cell.text())) {
        Task task = index.find(link.other());
        int distance = task == null ? 0 : task.row().number() - cell.row();
        above += distance < 0 ? 1 : 0;
        below += distance > 0 ? 1 : 0;
        other += distance == 0 ? 1 : 0;
      }
    }
    int most = numbers ? Math.max(above, below) : above + below;
    return most > 0 && 5 * most >= 4 * (above + below + other);
  }
}
