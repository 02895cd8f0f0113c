package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.Headings;
import org.modeplan.formats.table.task.Frame;
import org.modeplan.formats.table.task.TaskTable;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.PeriodChoice;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.aim.DefaultObjective;

/** Reads a project from the tables of a spreadsheet, or lays them over one. */
public final class SheetProjectReader {
  private static final String ELAPSED = "elapsed";

  private final Source source;
  private final @Nullable Project plan;
  private final Values values;
  private final TableFinder tables;
  private final SettingsTable settings;
  private final ResourceTable resources;
  private final CalendarTable calendars;
  private final ActivityColumns columns;
  private final TaskTable tasks;
  private final Row header;
  private final ProjectDraft draft;

  private SheetProjectReader(Spreadsheet spreadsheet, Source source, @Nullable Project plan) {
    this.source = source;
    this.plan = plan;
    values = new Values(spreadsheet, source);
    Shares shares = new Shares(values);
    ColumnOption option = new ColumnOption(source);
    tables = TableFinder.ofProject(spreadsheet, option, plan == null, source);
    settings = new SettingsTable(tables.get(Table.Kind.SETTINGS), values);
    resources =
        new ResourceTable(
            tables.get(Table.Kind.RESOURCES),
            plan == null ? List.of() : plan.resources(),
            values,
            shares);
    calendars =
        new CalendarTable(
            tables.get(Table.Kind.CALENDARS), plan == null ? List.of() : plan.calendars(), values);
    Table table = tables.get(Table.Kind.ACTIVITIES);
    // Tables laid over a plan may have no tasks at all.
    header =
        table != null
            ? table.header()
            : new Row(List.of(new Cell("", 1, 0, Cell.Kind.TEXT, "activity")), 1);
    List<Row> rows = table == null ? List.of() : table.rows();
    if (rows.isEmpty() && plan == null) {
      throw source.error(header.place(), "The table has no activities. Add at least one.");
    }
    columns =
        new ActivityColumns(header, rows, resources.ids(), table == null ? null : option, source);
    if (!Headings.hasKey(columns.present())
        || (plan == null
            && !Headings.hasDurations(columns.present())
            && !columns.has(Column.FINISH))) {
      throw new HeaderRows(option, true).notUnderstood(List.of(List.of(header)), source);
    }
    tasks = new TaskTable(header, rows, columns, values, shares, plan);
    draft =
        new ProjectDraft(
            source,
            plan == null
                ? Project.builder()
                : plan.toBuilder().resources(List.of()).calendars(List.of()));
  }

  public static Project read(Spreadsheet spreadsheet, Source source) {
    return new SheetProjectReader(spreadsheet, source, null).read();
  }

  /** Lays the tables' modes, cash, times, resources and settings over a plan. */
  public static Project layOver(Project plan, Spreadsheet spreadsheet, Source source) {
    return new SheetProjectReader(spreadsheet, source, plan).read();
  }

  /** All the evidence of decimal marks, date order and fractions is gathered before it is used. */
  private Project read() {
    Table links = tables.get(Table.Kind.LINKS);
    if (links != null) {
      tasks.readLinkTable(links.header(), links.rows());
    }
    if (!columns.isOwnLayout() && plan == null) {
      settings.readLoose(tables.loose());
    }
    List<Cell> holidays = holidays();
    holidays.forEach(calendars::learnFrom);
    settings.measure();
    resources.measure();
    boolean hasCalendars = tables.get(Table.Kind.CALENDARS) != null;
    tasks.survey(settings.isPlain() && !hasCalendars);
    if (!hasCalendars && !columns.isOwnLayout() && plan == null) {
      columns.leaveOut(
          ": there is no table of calendars, so every task follows the same.", Column.CALENDAR);
    }
    boolean cash =
        columns.has(Column.CASH_START)
            || columns.has(Column.CASH_PER_PERIOD)
            || columns.has(Column.CASH_END)
            || settings.hasBonus();
    if (tasks.isPlain() && cash) {
      columns.leaveOut(
          ": the cash columns hold the money.", Column.COST, Column.COST_PER_PERIOD, Column.INCOME);
    }
    Time start = start();
    holidays.addAll(tasks.holidays());
    List<WorkCalendar> worked = calendars(start, holidays);
    WorkCalendar standard = worked.isEmpty() ? WorkCalendar.STANDARD : worked.get(0);
    List<Length> durations = source.at(header.place(), () -> tasks.measure(standard));
    Frame frame = frame(start, worked, durations);
    settings.applyTo(draft, frame, plan);
    resources.addTo(draft, frame.scale(), tasks.uses(), header.place());
    Time now = tasks.addTo(draft, frame, now(frame.scale()));
    if (now != null) {
      draft.settings().now(now);
    }
    draft.field("activities", header.place());
    return withObjective(draft.build(), cash);
  }

  private List<Cell> holidays() {
    List<Cell> holidays = new ArrayList<>(settings.holidays());
    Table table = tables.get(Table.Kind.HOLIDAYS);
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      List<Cell> dates = row.cells().stream().filter(Dates::isDate).toList();
      if (dates.size() == 2) {
        holidays.add(Values.part(dates.get(0), dates.get(0).text() + " .. " + dates.get(1).text()));
      } else {
        holidays.addAll(dates);
      }
      if (dates.isEmpty()) {
        source.warn(row.place(), "This row of holidays has no date with a year, and was skipped.");
      }
    }
    return holidays;
  }

  private @Nullable Time start() {
    Cell cell = settings.get("start");
    if (source.options().start().isPresent()) {
      return source.options().start().get();
    }
    if (cell != null) {
      return TimeScale.withoutMidnight(values.dates().time(cell, "start"), cell);
    }
    if (plan != null) {
      return plan.start().orElse(null);
    }
    LocalDate first = tasks.firstDay();
    return first == null ? null : Time.of(first);
  }

  private List<WorkCalendar> calendars(@Nullable Time start, List<Cell> holidays) {
    calendars.read();
    Cell week = settings.get("week");
    if (week != null) {
      calendars.first(week.place()).week(calendars.week(week));
    } else if (tables.get(Table.Kind.CALENDARS) == null && tasks.ignoresWeekends()) {
      calendars.first(header.place()).week(EnumSet.allOf(DayOfWeek.class));
      source.warn(
          header.place(),
          "The table's dates count weekends as work, so every day is worked. To change that, add the setting \"week\": \"Mon-Fri\".");
    }
    if (start == null && settings.holidays().isEmpty() && !holidays.isEmpty()) {
      source.warn(
          holidays.get(0).place(),
          "The holidays were left out, as the project has no start. Give ",
          Remedy.of("start"),
          " to use them.");
    } else {
      for (Cell list : holidays) {
        values.dates().spans(list, "A holiday").forEach(calendars.first(list.place())::off);
      }
    }
    return calendars.build();
  }

  private Frame frame(@Nullable Time start, List<WorkCalendar> given, List<Length> durations) {
    List<WorkCalendar> all = new ArrayList<>(given);
    WorkCalendar first = all.isEmpty() ? WorkCalendar.STANDARD : all.get(0);
    Length elapsed = values.firstElapsed();
    boolean needsElapsed = elapsed != null && start != null && plan == null && all.size() < 2;
    if (needsElapsed) {
      all = new ArrayList<>(List.of(first));
      all.add(
          WorkCalendar.builder(ELAPSED)
              .week(EnumSet.allOf(DayOfWeek.class))
              .hours(first.hours())
              .build());
    } else if (elapsed != null) {
      source.warn(
          elapsed.cell().place(),
          "Elapsed time was counted as working time"
              + (start == null ? ", as the project has no start." : "."));
    }
    all.forEach(calendar -> draft.calendar(calendar, calendars.place(calendar.id())));
    try {
      TimeScale scale = scale(start, all, durations);
      draft.settings().period(scale.period());
      scale.unit().ifPresent(draft.settings()::unit);
      if (start != null) {
        draft.settings().start(start);
      }
      Timeline timeline =
          start == null ? Timeline.UNDATED : Timeline.of(start, scale.period(), all);
      return new Frame(scale, timeline, first.id(), needsElapsed ? ELAPSED : null);
    } catch (InvalidProjectException e) {
      Cell period = settings.get("period");
      Place place =
          period != null && e.field().equals("period")
              ? period.place()
              : calendars.place(first.id());
      throw source.error(
          place.isWholeFile() ? header.place() : place, String.valueOf(e.getMessage()));
    }
  }

  private TimeScale scale(@Nullable Time start, List<WorkCalendar> all, List<Length> durations) {
    Cell named = settings.get("unit");
    Optional<DisplayUnit> unit = settings.unit();
    PeriodLength period = settings.period();
    Unit stated = named != null ? Unit.named(named.text()) : columns.unit(Column.DURATION);
    PeriodChoice choice = new PeriodChoice(values, start, stated, durations);
    if (plan != null) {
      if (unit.isPresent()
          && plan.unit().isPresent()
          && !unit.get().name().equals(plan.unit().get().name())) {
        throw values.error(
            requireNonNull(named),
            "The plan counts in the unit "
                + Source.quote(plan.unit().get().name())
                + ". Give times in that.");
      }
      return choice.fixed(plan.period(), plan.unit());
    }
    Optional<PeriodLength> asked = source.options().period();
    if (asked.isPresent() && !asked.get().equals(period)) {
      return choice.rounded(asked.get(), period);
    }
    return unit.isPresent()
        ? choice.fixed(period == null ? PeriodLength.DAY : period, unit)
        : choice.fitted(period, all);
  }

  private @Nullable Time now(TimeScale scale) {
    Optional<Time> asked = source.options().now();
    Cell cell = settings.get("now");
    if (asked.isPresent() && (scale.isDated() || !asked.get().isDate())) {
      Time time = asked.get();
      return time.isDate()
          ? time
          : Time.of(
              scale.periods(
                  new Length(time.periods().orElseThrow(), null, false, header.first(), "now")));
    }
    if (cell != null) {
      return scale.time(cell, "now", null);
    }
    return plan == null || plan.givenNow().equals(Time.ZERO) ? null : plan.givenNow();
  }

  /** Costs alone, or due dates in another's table, do not change what a table is solved for. */
  private Project withObjective(Project project, boolean cash) {
    if (settings.get("objective") != null) {
      return project;
    }
    if (plan != null && plan.objective().isPresent()) {
      if (cash && project.deadline().isPresent()) {
        return project.toBuilder().noObjective().build();
      }
      return project.overhead() != plan.overhead()
          ? DefaultObjective.withTimePriced(project)
          : project;
    }
    Heading due = columns.get(Column.DUE);
    boolean targets =
        due != null && !columns.isOwnLayout() && plan == null && project.hasDueDates();
    if (cash || (plan != null && plan.hasCashFlows()) || !(project.hasCashFlows() || targets)) {
      return project;
    }
    if (targets && due != null) {
      source.warn(
          due.cell().place(),
          "Due dates may be missed. Give ",
          new Remedy("objective", "tardiness"),
          " to meet them as well as can be.");
    }
    String objective = DefaultObjective.whateverTheCash(project, project.hasDueDates() && !targets);
    return project.toBuilder().objective(objective).build();
  }
}
