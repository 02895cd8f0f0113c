package org.modeplan.formats.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.task.Frame;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.aim.DefaultObjective;

/** Changes a project by the tables of another file. Each of their cells counts, or is refused. */
final class Amendment {
  /** The plan has its own outline and dates, and keeps its tasks. */
  private static final List<Column> FIXED =
      List.of(
          Column.LEVEL,
          Column.WBS,
          Column.PARENT,
          Column.IS_SUMMARY,
          Column.ROW_TYPE,
          Column.MILESTONE,
          Column.START,
          Column.FINISH,
          Column.ACTIVE,
          Column.INACTIVE,
          Column.STATUS);

  private Amendment() {}

  /** The columns, unless one of them could not be applied. */
  static Columns requireUsable(Columns columns, Values values) {
    List<Cell> unusable = new ArrayList<>(columns.skipped());
    FIXED.stream()
        .filter(column -> !columns.cells(column).isEmpty())
        .forEach(column -> unusable.add(columns.all(column).get(0).cell()));
    for (Cell header : unusable) {
      if (!UnknownColumns.isRemark(header)) {
        throw values
            .findings()
            .doubt(
                values.error(
                    header,
                    "The column %q cannot be applied to the plan. Correct its name or, for a resource, add"
                        + " that; to skip it, put \"note\" before its name.%s",
                    header,
                    Spelling.suggest(header.text(), columns.named().resources())),
                List.of(UnknownColumns.skipping(header)));
      }
    }
    values.findings().leaveOut(unusable, ".");
    return columns;
  }

  static Project apply(Project plan, Reading reading) {
    Values values = reading.values();
    SettingsTable settings = reading.settings();
    Time start = reading.start().or(plan::start).orElse(null);
    Assembly assembly = new Assembly(reading, start, plan.calendars());
    List<WorkCalendar> calendars = assembly.calendars();
    requireSame(
        settings.get("period"), plan.period().equals(settings.period()), plan.period(), values);
    Optional<DisplayUnit> unit = settings.unit();
    requireSame(
        unit.isEmpty() ? null : settings.get("unit"),
        unit.equals(plan.unit()),
        plan.unit()
            .map(own -> own.name() + " of " + CellText.number(own.periods()) + " periods")
            .orElse("period"),
        values);
    String everyDay =
        calendars.stream()
            .filter(one -> one.week().size() == DayOfWeek.values().length && one.off().isEmpty())
            .map(WorkCalendar::id)
            .findFirst()
            .orElse(null);
    Length elapsed = values.firstElapsed();
    if (elapsed != null && start != null && everyDay == null) {
      throw values.error(
          elapsed.cell(),
          "The plan has no calendar that works every day. Add one, or give working time.");
    }
    Frame frame =
        assembly.frame(
            () -> assembly.choice().fixed(plan.period(), plan.unit()),
            calendars,
            elapsed == null ? null : everyDay);
    Project.Builder base = plan.toBuilder().resources(List.of()).calendars(List.of());
    if (settings.get("overhead") != null
        && plan.overheadCalendar().isEmpty()
        && onlyLagsHaveOtherCalendars(plan)) {
      base.overheadCalendar(plan.calendars().get(0).id());
    }
    Project project =
        assembly.fill(
            base,
            frame,
            calendars,
            plan.discount(),
            plan.givenNow().equals(Time.ZERO) ? null : plan.givenNow());
    if (settings.get("objective") == null) {
      project = withObjective(plan, project, reading.hasCash());
      if (reading.projects().hasDueDatesIn(project)
          && DefaultObjective.of(plan).equals(DefaultObjective.SHORTEST)
          && !reading.hasCash()) {
        project = ProjectTable.aimedAtDueDates(project);
      }
      project.objective().ifPresent(assembly::noteRevenue);
    }
    return project;
  }

  /** Then the days that only those calendars work are no days of work. */
  private static boolean onlyLagsHaveOtherCalendars(Project plan) {
    Stream<Optional<String>> ofWork =
        plan.activities().stream()
            .flatMap(
                activity ->
                    Stream.concat(
                        Stream.of(activity.calendar()),
                        activity.modes().stream().map(Mode::calendar)));
    return plan.calendars().size() > 1
        && ofWork.flatMap(Optional::stream).allMatch(plan.calendars().get(0).id()::equals);
  }

  private static void requireSame(@Nullable Cell setting, boolean same, Object own, Values values) {
    if (setting != null && !same) {
      throw values.error(
          setting, "The plan counts in %q, which cannot change here. Give times in that.", own);
    }
  }

  /**
   * Costs alone do not change what a plan is solved for. An overhead or a penalty does, and so do
   * prices, and cash with a deadline.
   */
  private static Project withObjective(Project plan, Project project, boolean cash) {
    if (plan.objective().isPresent()) {
      if ((cash && project.deadline().isPresent()) || (project.hasPrices() && !plan.hasPrices())) {
        return project.toBuilder().noObjective().build();
      }
      return project.overhead() != plan.overhead()
              || (plan.penalty().isEmpty() && project.penalty().isPresent())
          ? DefaultObjective.withTimePriced(project)
          : project;
    }
    return cash || project.hasPrices() || plan.hasCashFlows() || !project.hasCashFlows()
        ? project
        : project.toBuilder()
            .objective(DefaultObjective.whateverTheCash(project, project.hasDueDates()))
            .build();
  }
}
