package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.team.TeamText;
import org.modeplan.model.Activity;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Time;
import org.modeplan.model.roster.Roster;

/** The sheet that collects progress. As it is written, it changes nothing in its project. */
public final class ProgressGrid {
  private final Project project;
  private final OwnUnits units;
  private final Map<String, Function<Schedule.Entry, @Nullable Object>> columns =
      new LinkedHashMap<>();

  private ProgressGrid(Project project) {
    this.project = project;
    units = new OwnUnits(project);
  }

  /** A row for each task that is under way, or that the schedule starts before a time. */
  public static Grid of(Project project, Schedule schedule, int until) {
    ProgressGrid sheet = new ProgressGrid(project);
    List<Schedule.Entry> due =
        schedule.entries().stream()
            .filter(entry -> sheet.isDue(entry, until))
            .sorted(Comparator.comparingInt(Schedule.Entry::start))
            .toList();
    sheet.chooseColumns(due, schedule);
    Grid grid = new Grid("Progress", List.copyOf(sheet.columns.keySet()));
    for (Schedule.Entry entry : due) {
      List<@Nullable Object> cells = new ArrayList<>();
      sheet.columns.values().forEach(column -> cells.add(column.apply(entry)));
      grid.add(cells.toArray());
    }
    return grid;
  }

  private boolean isDue(Schedule.Entry entry, int until) {
    Activity.Started started = activity(entry).started().orElse(null);
    if (started != null) {
      return started.finished().isEmpty() && entry.finish() > project.now();
    }
    return entry.start() < until || entry.finish() == until;
  }

  /** A header with "note" is for the eye, and is skipped when the sheet is read. */
  private void chooseColumns(List<Schedule.Entry> due, Schedule schedule) {
    columns.put("activity", entry -> TextMarks.protect(entry.activity()));
    if (due.stream().anyMatch(entry -> activity(entry).name().isPresent())) {
      columns.put("name", entry -> activity(entry).name().map(TextMarks::protect).orElse(null));
    }
    if (due.stream().anyMatch(entry -> activity(entry).modes().size() > 1)) {
      columns.put(
          "planned mode",
          entry -> activity(entry).modes().size() > 1 ? TextMarks.protect(entry.mode()) : null);
    }
    if (due.stream().anyMatch(entry -> !schedule.assigned(entry.activity()).isEmpty())) {
      columns.put(
          "planned people",
          entry -> TeamText.of(Roster.picked(project, schedule.assigned(entry.activity()))));
    }
    columns.put("note: planned start", entry -> units.time(ShownDates.start(project, entry)));
    columns.put("note: planned finish", entry -> units.time(ShownDates.finish(project, entry)));
    columns.put("note: remained", this::remained);
    columns.put("actual start", this::actualStart);
    columns.put("actual finish", entry -> null);
    columns.put("remaining" + unit(), entry -> null);
  }

  private @Nullable Object remained(Schedule.Entry entry) {
    OptionalInt left =
        activity(entry).started().map(Activity.Started::remaining).orElse(OptionalInt.empty());
    return left.isPresent() ? units.length(left.getAsInt()) : null;
  }

  private @Nullable Object actualStart(Schedule.Entry entry) {
    Time given = activity(entry).started().map(Activity.Started::time).orElse(null);
    if (given == null) {
      return null;
    }
    return units.time(given.isDate() ? given : project.timeline().asStart(entry.start()));
  }

  private String unit() {
    String name =
        project
            .unit()
            .map(DisplayUnit::name)
            .orElse(project.timeline().isDated() ? project.period().toString() : "");
    return List.of("hour", "day", "week", "month").contains(name) ? " (" + name + "s)" : "";
  }

  private Activity activity(Schedule.Entry entry) {
    return project.activity(entry.activity()).orElseThrow();
  }
}
