package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.outline.Outline;
import org.modeplan.formats.outline.OutlineException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkCalendar;

/**
 * Reads a task table in three steps, since the period depends on all its times: {@link #survey},
 * {@link #measure} and {@link #addTo}.
 */
public final class TaskTable {
  private final ActivityColumns columns;
  private final Values values;
  private final Source source;
  private final Shares shares;
  private final @Nullable Project plan;
  private final Network network;
  private final PlannedDates planned;
  private final Uses uses;
  private final Lags lags;
  private final List<Task> work = new ArrayList<>();
  private boolean plain;

  /**
   * Sorts the rows into tasks, and links them.
   *
   * @param plan the project that the table is laid over, if any
   */
  public TaskTable(
      Row header,
      List<Row> rows,
      ActivityColumns columns,
      Values values,
      Shares shares,
      @Nullable Project plan) {
    this.columns = columns;
    this.values = values;
    this.shares = shares;
    this.plan = plan;
    source = values.source();
    network = new Network(header, rows, columns, values, plan);
    planned = new PlannedDates(network.tasks(), columns, values);
    uses = new Uses(columns, values, shares);
    lags = new Lags(columns, values);
    for (Row row : network.rows()) {
      columns.teach(row, values);
    }
  }

  public void readLinkTable(Row header, List<Row> rows) {
    network.readLinkTable(header, rows);
  }

  /**
   * Finds what is work, keeps the times for the period to fit, and reads the planned dates.
   *
   * @param plainSettings whether the other tables hold only a name, a deadline, rates and a bonus
   */
  public void survey(boolean plainSettings) {
    plain = plainSettings && plan == null && network.isPlainOwn() && hasPlainTimes();
    new UnknownColumns(columns, network.rows(), source).review(network::seemLinks);
    if (plan != null) {
      columns.leaveOut(
          ": the plan has its own outline and dates.",
          Column.LEVEL,
          Column.WBS,
          Column.PARENT,
          Column.START,
          Column.FINISH,
          Column.ACTIVE,
          Column.INACTIVE);
    } else {
      Hierarchy hierarchy = new Hierarchy(network.tasks(), columns, values);
      hierarchy.read(
          network.idColumn(),
          network.nameColumn(),
          network.index(columns.get(Column.PARENT)),
          plain);
    }
    network.tasks().stream().filter(Task::isWork).forEach(work::add);
    refuseLookalikes();
    if (plain) {
      leaveOutRemarks();
    }
    for (Column column : List.of(Column.START, Column.FINISH, Column.FINISHED, Column.HOLIDAYS)) {
      cells(column).forEach(values.dates()::learnFrom);
    }
    List<Column> times = new ArrayList<>(ActivityRows.TIMES.keySet());
    times.addAll(List.of(Column.STARTED, Column.CONSTRAINT_DATE, Column.REMAINING));
    for (Column column : times) {
      cells(column).forEach(cell -> values.keepTime(cell, columns.unit(column)));
    }
    planned.read();
  }

  private boolean hasPlainTimes() {
    for (Row row : network.rows()) {
      Cell duration = row.get(columns.index(Column.DURATION));
      if (duration != null
          && !(duration.isNumeric() && Keys.text(duration).chars().allMatch(Character::isDigit))) {
        return false;
      }
    }
    return Stream.of(Column.RELEASE, Column.DEADLINE, Column.DUE).allMatch(this::isNumeric)
        && network.tasks().stream()
            .allMatch(task -> task.row().get(columns.index(Column.DURATION)) != null);
  }

  /**
   * A plain table counts periods, so its dates and progress are remarks unless they are asked for.
   */
  private void leaveOutRemarks() {
    Heading start = columns.get(Column.START);
    boolean asked =
        source.options().useDates()
            || (start != null && start.certainty() == Heading.Certainty.GIVEN);
    if (!asked) {
      columns.leaveOut(
          Note.of(". Give ", Remedy.of("use-dates"), " to plan from the table's dates."),
          Column.START,
          Column.FINISH,
          Column.HOLIDAYS);
      Heading started = columns.get(Column.STARTED);
      if (source.options().now().isEmpty()
          && (started == null
              || started.certainty() != Heading.Certainty.OWN
              || !isNumeric(Column.STARTED))) {
        columns.leaveOut(
            Note.of(". Give ", Remedy.of("now"), " to plan only what remains."),
            Column.STARTED,
            Column.FINISHED,
            Column.PERCENT,
            Column.REMAINING);
      }
    }
    columns.leaveOut(": there is no table of calendars.", Column.CALENDAR);
    for (Column column : List.of(Column.COST, Column.COST_PER_PERIOD, Column.INCOME)) {
      try {
        cells(column).forEach(cell -> values.money(cell, column.header()));
      } catch (FileException noAmount) {
        columns.leaveOut(": " + noAmount.problem(), column);
      }
    }
  }

  /** Tables that would be solved without their links: a saved schedule, and arrows. */
  private void refuseLookalikes() {
    Heading start = columns.get(Column.START);
    Heading finish = columns.get(Column.FINISH);
    if (start == null
        || finish == null
        || network.hasLinks()
        || start.certainty() == Heading.Certainty.GIVEN) {
      return;
    }
    if (columns.has(Column.MODE) && !columns.has(Column.DURATION)) {
      throw values.error(
          start.cell(), "This table is a schedule, and not a project. Give the project's file.");
    }
    int unlike = 0;
    for (Task task : work) {
      Cell from = columns.cell(task.row(), Column.START);
      Cell to = columns.cell(task.row(), Column.FINISH);
      Cell duration = columns.cell(task.row(), Column.DURATION);
      if (from != null
          && to != null
          && duration != null
          && from.isNumeric()
          && to.isNumeric()
          && duration.isNumeric()
          && !Dates.isDateOrSerial(from)) {
        double gap = values.numbers().number(to, "finish") - values.numbers().number(from, "start");
        double over = values.numbers().number(duration, "duration") - gap;
        unlike += Math.abs(over) < 0.01 || over == 1 ? 0 : 1;
      }
    }
    if (3 * unlike > work.size()) {
      throw values.error(
          start.cell(),
          "The starts and finishes do not fit the durations. If they are the nodes of arrows, give ",
          ColumnOption.example("from=" + start.cell().text() + ",to", finish.cell()),
          "; if they are times, ",
          ColumnOption.example("start", start.cell()),
          ".");
    }
  }

  /** Whether the table is plain: modeplan's own headers, whole periods and links without lags. */
  public boolean isPlain() {
    return plain;
  }

  /** The first day that the table plans or records work for. */
  public @Nullable LocalDate firstDay() {
    LocalDate first = planned.first();
    for (Task task : work) {
      Cell cell = columns.cell(task.row(), Column.STARTED);
      if (cell != null && Dates.isDate(cell)) {
        LocalDate day = values.dates().day(cell, "started");
        first = first == null || day.isBefore(first) ? day : first;
      }
    }
    return first;
  }

  public boolean ignoresWeekends() {
    return planned.ignoresWeekends();
  }

  /** The cells of a column of holidays beside the tasks. */
  public List<Cell> holidays() {
    return cells(Column.HOLIDAYS);
  }

  private List<Cell> cells(Column column) {
    return network.rows().stream()
        .map(row -> columns.cell(row, column))
        .filter(Objects::nonNull)
        .toList();
  }

  private boolean isNumeric(Column column) {
    return cells(column).stream().allMatch(Cell::isNumeric);
  }

  /** Reads the durations, which it returns, the lags and the uses. */
  public List<Length> measure(WorkCalendar calendar) {
    planned.follow(calendar);
    Options options = new Options(columns, network.rows(), planned, values);
    List<Length> durations = new ArrayList<>();
    for (Task task : work) {
      options.read(task);
      task.rows.forEach(uses::read);
      for (Task.Option option : task.options) {
        if (option.duration() != null) {
          durations.add(option.duration());
        }
      }
    }
    for (Task task : network.tasks()) {
      task.ties.forEach(lags::measure);
      if (task.kind == Task.Kind.SUMMARY && columns.cell(task.row(), Column.RESOURCES) != null) {
        source.warn(
            task.row().place(),
            "The resources of the summary " + Source.quote(task.name) + " were left out.");
      }
    }
    return durations;
  }

  public Uses uses() {
    return uses;
  }

  /**
   * Adds the activities, and returns the project's "now": the given one, or what the rows imply.
   */
  public @Nullable Time addTo(ProjectDraft draft, Frame frame, @Nullable Time now) {
    Progress progress = new Progress(work, columns, values, frame, now);
    Modes modes = new Modes(columns, values, frame, uses, shares, draft);
    Outline outline = new Outline(frame.timeline(), note -> source.warn(note));
    Map<String, Task> byId = new HashMap<>();
    try {
      for (Task task : network.tasks()) {
        byId.put(task.id, task);
        String parent = task.parent == null ? null : task.parent.id;
        ActivityRows rows = new ActivityRows(task, columns, values, frame);
        switch (task.kind) {
          case WORK ->
              outline.task(activity(task, rows, modes, progress), parent, planned.order(task));
          case SUMMARY ->
              outline.summary(
                  task.id, groupName(task), parent, lags.links(task, frame, draft), rows.times());
          case NO_WORK -> outline.leftOut(task.id, lags.links(task, frame, draft));
        }
      }
      List<Activity> activities = outline.activities();
      for (Activity activity : activities) {
        Task task = requireNonNull(byId.get(activity.id()));
        Place place = task.rows.isEmpty() ? Place.NONE : task.row().place(network.idColumn());
        draft.activity(
            withRelease(activity, task, frame),
            place,
            task.ties.isEmpty() ? place : task.ties.get(0).cell().place());
      }
      if (plan == null && !network.hasLinks() && activities.size() > 1) {
        source.warn(
            "The table has no links, so its tasks may all run at once. If a column holds them, name it, as with ",
            new Remedy("columns", "predecessors=HEADER"),
            ".");
      }
    } catch (OutlineException e) {
      Task task = byId.get(e.id());
      throw source.error(
          task == null || task.rows.isEmpty() ? Place.NONE : task.row().place(),
          String.valueOf(e.getMessage()));
    }
    return progress.now();
  }

  /** A summary of the whole project would put every task in the same group. */
  private String groupName(Task summary) {
    boolean whole =
        summary.parent == null
            && summary.children.stream().anyMatch(task -> task.kind == Task.Kind.SUMMARY);
    for (int i = 0; whole && i < network.tasks().size(); i++) {
      Task other = network.tasks().get(i);
      whole = other.parent != null || other.kind == Task.Kind.NO_WORK || other.equals(summary);
    }
    return whole ? "" : summary.name;
  }

  private Activity activity(Task task, ActivityRows rows, Modes modes, Progress progress) {
    Activity base = task.base;
    List<Mode> old = base == null ? List.of() : rescaled(base.modes());
    Activity.Builder activity =
        task.rows.isEmpty() && base != null
            ? base.toBuilder()
            : rows.read(network.nameColumn(), modes.draft());
    List<Mode> all = modes.of(task, old);
    lags.links(task, modes.frame(), modes.draft()).forEach(activity::link);
    if (base != null && base.started().isPresent()) {
      Activity.Started started = base.started().get();
      String id = started.mode().id();
      activity.started(
          started.time(),
          all.stream().anyMatch(mode -> mode.id().equals(id)) ? id : all.get(0).id());
    }
    activity.modes(all);
    return task.rows.isEmpty() ? activity.build() : progress.apply(task, activity.build());
  }

  /** A plan's modes, in the finer shares that the table may have called for. */
  private List<Mode> rescaled(List<Mode> modes) {
    List<Mode> finer = new ArrayList<>();
    for (Mode mode : modes) {
      Mode.Builder builder = mode.toBuilder();
      mode.use().forEach((id, units) -> builder.use(id, shares.refined(id, units)));
      finer.add(builder.build());
    }
    return finer;
  }

  /** Nothing else says when a task without predecessors can begin, so its planned start does. */
  private Activity withRelease(Activity activity, Task task, Frame frame) {
    boolean free = activity.links().isEmpty() && activity.started().isEmpty() && task.isWork();
    Time start = free ? planned.start(task, frame.scale()) : null;
    if (start == null || start.equals(Time.ZERO)) {
      return activity;
    }
    source.warn("Tasks without predecessors start no earlier than the table has them.");
    Time own = activity.givenTimes().getOrDefault(TimeField.RELEASE, start);
    return activity.toBuilder()
        .time(TimeField.RELEASE, Outline.stricter(TimeField.RELEASE, own, start, frame.timeline()))
        .build();
  }
}
