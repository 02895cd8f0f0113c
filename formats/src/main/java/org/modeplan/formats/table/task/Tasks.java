package org.modeplan.formats.table.task;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;

/** What each row of a task table is: work, a summary or neither, and how it is linked. */
public final class Tasks {
  /** Of a summary, only these count. */
  private static final Set<Column> OF_SUMMARIES =
      EnumSet.of(
          Column.RELEASE,
          Column.DEADLINE,
          Column.DUE,
          Column.LATEST_START,
          Column.EARLIEST_FINISH,
          Column.CONSTRAINT,
          Column.CONSTRAINT_DATE,
          Column.LEVEL,
          Column.PARENT,
          Column.IS_SUMMARY,
          Column.ROW_TYPE,
          Column.ACTIVE,
          Column.INACTIVE,
          Column.STATUS,
          Column.PROJECT,
          Column.HOLIDAYS);

  /** Of a task with several rows, these count on the first only. */
  private static final Set<Column> OF_FIRST_ROWS =
      EnumSet.of(
          Column.GROUP,
          Column.PROJECT,
          Column.STARTED_BY,
          Column.CONSTRAINT,
          Column.CONSTRAINT_DATE,
          Column.START,
          Column.FINISH,
          Column.LEVEL,
          Column.PARENT,
          Column.WBS,
          Column.ACTIVE,
          Column.INACTIVE,
          Column.STATUS,
          Column.PERCENT,
          Column.REMAINING);

  final Columns columns;
  final List<Task> all;
  final List<Task> work;
  final int idColumn;
  final int nameColumn;
  final PlannedDates planned;
  private final boolean isPlain;

  Tasks(
      Columns columns,
      List<Task> all,
      int idColumn,
      int nameColumn,
      boolean isPlain,
      Values values) {
    this.columns = columns;
    this.all = List.copyOf(all);
    this.idColumn = idColumn;
    this.nameColumn = nameColumn;
    this.isPlain = isPlain;
    work = all.stream().filter(Task::isWork).toList();
    for (Column column : List.of(Column.START, Column.FINISH, Column.FINISHED, Column.HOLIDAYS)) {
      columns.cells(column).forEach(values.dates()::learnFrom);
    }
    Stream.concat(
            ActivityRows.TIMES.keySet().stream(),
            Stream.of(Column.STARTED, Column.CONSTRAINT_DATE, Column.REMAINING))
        .forEach(
            column ->
                columns.cells(column).forEach(cell -> values.keepTime(cell, columns.unit(column))));
    planned = new PlannedDates(all, columns, values);
  }

  /**
   * Sorts the rows of a project's table.
   *
   * @param plainSettings whether the other tables hold only a name, a deadline, rates and a bonus
   */
  public static Tasks read(
      Columns columns,
      @Nullable Columns linkTable,
      boolean plainSettings,
      ColumnOption option,
      Values values) {
    Network network = new Network(columns, linkTable, option, values);
    List<Task> all = network.tasks;
    boolean plain = plainSettings && network.isPlainOwn() && hasPlainTimes(columns, all);
    boolean isFlat =
        new Hierarchy(all, columns, values)
            .read(
                network.idColumn(),
                network.nameColumn(),
                network.index(columns.get(Column.PARENT)),
                plain);
    if (network.links.isEmpty()) {
      refuseLookalikes(columns, all, values);
    }
    Columns used = plain ? withoutRemarks(columns, values) : columns;
    Tasks tasks = new Tasks(used, all, network.idColumn(), network.nameColumn(), plain, values);
    if (isFlat && Phases.adopt(tasks, option.phases(), values)) {
      tasks = new Tasks(used, all, network.idColumn(), network.nameColumn(), plain, values);
    }
    values.findings().leaveOut(network.spareKeys(), ": another names the tasks.");
    tasks.noteUnused(values.findings());
    if (network.links.isEmpty() && tasks.work.size() > 1) {
      values.warn(
          "The table has no links, so its tasks may all run at once. If a column holds them, name"
              + " it, as with %s.",
          new Remedy("columns", "predecessors=HEADER"));
    }
    return tasks;
  }

  private static boolean hasPlainTimes(Columns columns, List<Task> all) {
    int durations = columns.index(Column.DURATION);
    return columns.rows().stream()
            .map(row -> row.get(durations))
            .allMatch(
                cell ->
                    cell == null
                        || (cell.isNumeric() && cell.key().chars().allMatch(Character::isDigit)))
        && Stream.of(Column.RELEASE, Column.DEADLINE, Column.DUE)
            .allMatch(column -> isNumeric(columns, column))
        && all.stream().allMatch(task -> task.row().get(durations) != null);
  }

  private static boolean isNumeric(Columns columns, Column column) {
    return columns.cells(column).stream().allMatch(Cell::isNumeric);
  }

  /**
   * A plain table counts periods, so its dates and progress are remarks unless they are asked for.
   */
  private static Columns withoutRemarks(Columns all, Values values) {
    Findings findings = values.findings();
    ReadOptions options = values.source().options();
    Columns columns = all;
    if (!options.useDates() && !columns.is(Column.START, Heading::isGiven)) {
      Note dates =
          Source.words(". Give %s to plan from the table's dates.", Remedy.of("use-dates"));
      columns = columns.without(findings, dates, Column.START, Column.FINISH, Column.HOLIDAYS);
      if (options.now().isEmpty()
          && !(columns.is(Column.STARTED, Heading::isOwn) && isNumeric(columns, Column.STARTED))) {
        Note now = Source.words(". Give %s to plan only what remains.", Remedy.of("now"));
        columns =
            columns.without(
                findings, now, Column.STARTED, Column.FINISHED, Column.PERCENT, Column.REMAINING);
      }
    }
    columns = columns.without(findings, ": there is no table of calendars.", Column.CALENDAR);
    for (Column column : List.of(Column.COST, Column.COST_PER_PERIOD, Column.INCOME)) {
      try {
        columns.cells(column).forEach(cell -> values.money(cell, column.header()));
      } catch (FileException noAmount) {
        columns = columns.without(findings, Note.of(": ", noAmount.note()), column);
      }
    }
    return columns;
  }

  /** Tables that would be solved without their links: a saved schedule, and arrows. */
  private static void refuseLookalikes(Columns columns, List<Task> all, Values values) {
    Heading start = columns.get(Column.START);
    Heading finish = columns.get(Column.FINISH);
    if (start == null || finish == null || start.isGiven()) {
      return;
    }
    if (columns.has(Column.MODE) && !columns.has(Column.DURATION)) {
      throw values.error(
          start.cell(), "This table is a schedule, and not a project. Give the project's file.");
    }
    List<Task> work = all.stream().filter(Task::isWork).toList();
    int unlike = 0;
    for (Task task : work) {
      double[] numbers =
          Stream.of(Column.START, Column.FINISH, Column.DURATION)
              .map(column -> columns.cell(task.row(), column))
              .filter(cell -> cell != null && cell.isNumeric() && !Dates.isDateOrSerial(cell))
              .mapToDouble(cell -> values.numbers().number(cell, "The time"))
              .toArray();
      double over = numbers.length < 3 ? 0 : numbers[2] - (numbers[1] - numbers[0]);
      unlike += Math.abs(over) < 0.01 || over == 1 ? 0 : 1;
    }
    if (3 * unlike > work.size()) {
      String nodes =
          ColumnOption.pair(Column.FROM, start.cell())
              + ","
              + ColumnOption.pair(Column.TO, finish.cell());
      throw values
          .findings()
          .doubt(
              values.error(start.cell(), "The starts and finishes do not fit the durations."),
              List.of(
                  new Findings.Advice("If they are the nodes of arrows, give %s.", nodes),
                  ColumnOption.advice("If they are times, give %s.", Column.START, start.cell())));
    }
  }

  /** Names the columns that count in some rows only. */
  private void noteUnused(Findings findings) {
    Set<Cell> ofSummaries = new TreeSet<>(Comparator.comparingInt(Cell::column));
    Set<Cell> ofLaterRows = new TreeSet<>(Comparator.comparingInt(Cell::column));
    Map<Integer, Heading> headings = new HashMap<>();
    columns.inOrder().forEach(heading -> headings.put(heading.index(), heading));
    for (Task task : all) {
      if (task.kind == Task.Kind.SUMMARY) {
        findings.take(task.place(), task.name, "summary", "");
      }
      for (int i = task.kind == Task.Kind.SUMMARY ? 0 : 1; i < task.rows.size(); i++) {
        for (Cell cell : task.rows.get(i).cells()) {
          Heading heading = headings.get(cell.column());
          Column column = heading == null ? null : heading.column();
          Cell header =
              heading != null
                  ? heading.cell()
                  : columns.named().at(cell.column()) == null
                      ? null
                      : columns.header().get(cell.column());
          boolean counts =
              column != null
                  && (OF_SUMMARIES.contains(column)
                      || column.isKey()
                      || column.isLink()
                      || Links.DETAILS.contains(column));
          if (header != null
              && task.kind == Task.Kind.SUMMARY
              && !counts
              && Values.filled(cell) != null) {
            ofSummaries.add(header);
          } else if (header != null
              && i > 0
              && heading != null
              && (OF_FIRST_ROWS.contains(column)
                  || (cell.column() == nameColumn && !heading.isOwn()))) {
            ofLaterRows.add(header);
          }
        }
      }
    }
    findings.about(
        List.copyOf(ofSummaries), "does", "do", "not count for summaries, whose tasks decide.");
    findings.about(List.copyOf(ofLaterRows), "counts", "count", "only on a task's first row.");
  }

  public Columns columns() {
    return columns;
  }

  /** By task, its first row's cell in a column, or else that of the nearest summary above it. */
  public Map<String, Cell> cellsOf(Column column) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (Task task : columns.has(column) ? work : List.<Task>of()) {
      Stream.concat(
              Stream.of(task), OF_SUMMARIES.contains(column) ? task.ancestors() : Stream.empty())
          .flatMap(own -> Stream.ofNullable(columns.cell(own.row(), column)))
          .findFirst()
          .ifPresent(cell -> cells.put(task.id, cell));
    }
    return cells;
  }

  /** Each task's project. Where each is named once, above empty cells, it heads those rows. */
  public Map<String, Cell> projects(Values values) {
    Map<String, Cell> cells = cellsOf(Column.PROJECT);
    List<Cell> all = columns.cells(Column.PROJECT);
    if (!cells.isEmpty()
        && cells.size() < work.size()
        && work.get(0).base == null
        && cells.containsKey(work.get(0).id)
        && all.stream().map(Cell::text).distinct().count() == all.size()) {
      values.warn(all.get(0), "Each project was taken to go on down to the next one's row.");
      Cell last = all.get(0);
      for (Task task : work) {
        last = cells.getOrDefault(task.id, last);
        cells.put(task.id, last);
      }
    }
    return cells;
  }

  /** Whether the table is plain: modeplan's own headers, whole periods and links without lags. */
  public boolean isPlain() {
    return isPlain;
  }

  /** The same rows under fewer columns. */
  public Tasks without(Findings findings, Object reason, Column... left) {
    return new Tasks(this, columns.without(findings, reason, left));
  }

  private Tasks(Tasks other, Columns columns) {
    this.columns = columns;
    all = other.all;
    work = other.work;
    idColumn = other.idColumn;
    nameColumn = other.nameColumn;
    planned = other.planned;
    isPlain = other.isPlain;
  }

  /** The first day that the table plans or records work for. */
  public @Nullable LocalDate firstDay(Dates dates) {
    Stream<LocalDate> started =
        work.stream()
            .map(task -> columns.cell(task.row(), Column.STARTED))
            .filter(cell -> cell != null && Dates.isDate(cell))
            .map(cell -> dates.day(cell, "started"));
    return Stream.concat(started, Stream.ofNullable(planned.first()))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  public boolean ignoresWeekends() {
    return planned.ignoresWeekends();
  }
}
