package org.modeplan.formats.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.task.Activities;
import org.modeplan.formats.table.task.Frame;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.PeriodChoice;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Discount;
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

/**
 * Builds a project from a reading, on top of what is there: nothing, or the plan that it amends.
 */
final class Assembly {
  private static final String ELAPSED = "elapsed";

  private final Reading reading;
  private final Values values;
  private final Source source;
  private final SettingsTable settings;
  private final Columns columns;
  private final Place header;
  private final @Nullable Time start;
  private final CalendarTable calendars;
  private final Activities activities;
  private final Set<String> withCalendars;
  private final List<WorkCalendar> worked;
  private final PeriodChoice choice;

  /** Reads the calendars, and then every time, so that a period can be chosen. */
  Assembly(Reading reading, @Nullable Time start, List<WorkCalendar> planned) {
    this.reading = reading;
    this.start = start;
    values = reading.values();
    source = values.source();
    settings = reading.settings();
    columns = reading.tasks().columns();
    header = columns.header().place();
    activities =
        new Activities(
            reading.tasks(),
            values,
            reading.shares(),
            reading.resources().staff(),
            reading.isContract());
    calendars = new CalendarTable(reading.tables().get(Table.Kind.CALENDARS), planned, values);
    readDefaultCalendar();
    reading
        .resources()
        .people()
        .refuseSlips(activities.uses().mostNamed(), reading.resources().staff());
    withCalendars =
        reading
            .resources()
            .people()
            .addCalendars(calendars, reading.resources()::calendar, start != null);
    worked = calendars.build();
    List<Length> durations = source.at(header, () -> activities.measure(standard()));
    Cell unit = settings.get("unit");
    choice =
        new PeriodChoice(
            values,
            start,
            unit != null ? Unit.named(unit.text()) : columns.unit(Column.DURATION),
            durations);
  }

  /** The project that a reading describes. */
  static Project build(Reading reading) {
    LocalDate first = reading.tasks().firstDay(reading.values().dates());
    return new Assembly(
            reading, reading.start().orElse(first == null ? null : Time.of(first)), List.of())
        .build();
  }

  private Project build() {
    List<WorkCalendar> all = new ArrayList<>(worked);
    boolean elapsed = start != null && values.firstElapsed() != null;
    Project.Builder project = Project.builder();
    if (elapsed && all.stream().noneMatch(calendar -> calendar.id().equals(ELAPSED))) {
      all.addAll(all.isEmpty() ? List.of(standard()) : List.of());
      all.add(
          WorkCalendar.builder(ELAPSED)
              .week(EnumSet.allOf(DayOfWeek.class))
              .hours(standard().hours())
              .build());
      project.overheadCalendar(standard().id());
    }
    Frame frame = frame(() -> scale(all), all, elapsed ? ELAPSED : null);
    Project built = fill(project, frame, all, Discount.NONE, null);
    activities.check(built, frame);
    return withObjective(built);
  }

  private WorkCalendar standard() {
    return worked.isEmpty() ? WorkCalendar.STANDARD : worked.get(0);
  }

  List<WorkCalendar> calendars() {
    return worked;
  }

  PeriodChoice choice() {
    return choice;
  }

  private void readDefaultCalendar() {
    calendars.read();
    Cell week = settings.get("week");
    if (week != null) {
      calendars.first(week.place()).week(calendars.week(week));
    } else if (!reading.tables().containsKey(Table.Kind.CALENDARS)
        && reading.tasks().ignoresWeekends()) {
      calendars.first(header).week(EnumSet.allOf(DayOfWeek.class));
      source.warn(
          header,
          "The table's dates count weekends as work, so every day is worked. To change that, add"
              + " the setting \"week\": \"Mon-Fri\".");
    }
    List<Cell> holidays = new ArrayList<>(settings.holidays());
    Table table = reading.tables().get(Table.Kind.HOLIDAYS);
    if (table != null) {
      Set<String> resources = reading.resources().ids();
      resources.addAll(activities.uses().mostNamed().keySet());
      holidays.addAll(reading.resources().people().sort(table, resources));
    }
    holidays.addAll(columns.cells(Column.HOLIDAYS));
    if (start == null && settings.holidays().isEmpty() && !holidays.isEmpty()) {
      values.warn(
          holidays.get(0),
          "The holidays were left out, as the project has no start. Give %s to use them.",
          Remedy.of("start"));
    } else {
      holidays.forEach(
          list ->
              values.dates().spans(list, "A holiday").forEach(calendars.first(list.place())::off));
    }
  }

  private TimeScale scale(List<WorkCalendar> all) {
    Optional<DisplayUnit> unit = settings.unit();
    PeriodLength period = settings.period();
    Optional<PeriodLength> asked = source.options().period();
    if (asked.isPresent() && !asked.get().equals(period)) {
      return choice.rounded(asked.get(), period);
    }
    return unit.isPresent()
        ? choice.fixed(period == null ? PeriodLength.DAY : period, unit)
        : choice.fitted(period, all);
  }

  Frame frame(
      Supplier<TimeScale> scales, List<WorkCalendar> all, @Nullable String elapsedCalendar) {
    Length elapsed = values.firstElapsed();
    if (elapsed != null && start == null) {
      values.warn(
          elapsed.cell(), "Elapsed time was counted as working time, as the project has no start.");
    }
    try {
      TimeScale scale = scales.get();
      Timeline timeline =
          start == null ? Timeline.UNDATED : Timeline.of(start, scale.period(), all);
      return new Frame(scale, timeline, standard().id(), elapsedCalendar);
    } catch (InvalidProjectException e) {
      Cell period = settings.get("period");
      Place place =
          period != null && e.field().equals("period")
              ? period.place()
              : calendars.place(standard().id());
      throw source.error(place.isWholeFile() ? header : place, e.note());
    }
  }

  /**
   * Puts the tables into a project, which has this discount and this "now" unless they say more.
   */
  Project fill(
      Project.Builder project,
      Frame frame,
      List<WorkCalendar> all,
      Discount discount,
      @Nullable Time now) {
    TimeScale scale = frame.scale();
    ProjectDraft draft = new ProjectDraft(source, project.period(scale.period()));
    all.forEach(calendar -> draft.calendar(calendar, calendars.place(calendar.id())));
    scale.unit().ifPresent(project::unit);
    Optional.ofNullable(start).ifPresent(time -> source.at(header, () -> project.start(time)));
    settings.applyTo(draft, frame, discount);
    reading.resources().addTo(draft, scale, activities.uses(), withCalendars, header);
    activities.addTo(draft, frame, now(scale, now));
    draft.field("activities", header);
    describe(scale);
    Project built =
        StartedBy.applyTo(
            settings.attributes.addTo(draft.build()),
            reading.tasks().cellsOf(Column.STARTED_BY),
            !columns.is(Column.STARTED_BY, Heading::isOwn),
            source);
    if (ContractSettings.areIn(settings)) {
      built = new ContractSettings(settings, values, frame).applyTo(built);
    }
    return reading.projects().applyTo(built, reading.tasks().projects(values), scale);
  }

  private @Nullable Time now(TimeScale scale, @Nullable Time otherwise) {
    Time asked = source.options().now().orElse(null);
    Cell cell = settings.get("now");
    if (asked != null && !asked.isDate()) {
      return Time.of(
          scale.periods(
              new Length(
                  asked.periods().orElseThrow(), null, false, columns.header().first(), "now")));
    }
    return asked != null && scale.isDated()
        ? asked
        : cell != null ? scale.time(cell, "now", null) : otherwise;
  }

  /** Adds to the reading the order of the dates, and the unit of the durations. */
  private void describe(TimeScale scale) {
    for (Heading heading : columns.inOrder()) {
      Cell sample =
          columns.rows().stream()
              .map(row -> Values.filled(row.get(heading.index())))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (sample != null && Dates.isDate(sample) && !heading.column().isKey()) {
        boolean clear = sample.text().matches("\\d{4}.*|.*\\p{L}{3,}.*\\d.*\\d{4}.*");
        values.findings().detail(heading.place(), clear ? "dates" : values.dates().describe());
      } else if (sample != null && heading.column() == Column.DURATION && heading.unit() == null) {
        String unit =
            scale
                .unit()
                .map(DisplayUnit::name)
                .orElse(scale.isDated() ? scale.period().toString() : "period");
        values
            .findings()
            .detail(
                heading.place(),
                sample.isNumeric() && !columns.has(Column.UNIT)
                    ? unit + "s"
                    : "each in its own unit");
      }
    }
  }

  /** Costs alone, or due dates in another's table, do not change what a table is solved for. */
  private Project withObjective(Project project) {
    if (project.hasPrices()) {
      return project;
    }
    if (settings.get("objective") == null
        && !reading.hasCash()
        && reading.projects().hasDueDatesIn(project)) {
      return ProjectTable.aimedAtDueDates(project);
    }
    Heading due = columns.isOwnLayout() || !project.hasDueDates() ? null : columns.get(Column.DUE);
    if (settings.get("objective") != null
        || reading.hasCash()
        || !(project.hasCashFlows() || due != null)) {
      return project;
    }
    if (due != null) {
      values.warn(
          due.cell(),
          "Due dates may be missed. Give %s to meet them as well as can be.",
          new Remedy("objective", "tardiness"));
    }
    String objective =
        DefaultObjective.whateverTheCash(project, project.hasDueDates() && due == null);
    noteRevenue(objective);
    return project.toBuilder().objective(objective).build();
  }

  void noteRevenue(String objective) {
    if (!reading.isContract()
        && !objective.equals("cost")
        && !objective.equals("npv")
        && !columns.cells(Column.INCOME).isEmpty()) {
      values.warn(
          columns.all(Column.INCOME).get(0).cell(),
          "The revenue does not count in the default objective, %s. Give %s to plan for it.",
          objective,
          new Remedy("objective", "npv"));
    }
  }
}
