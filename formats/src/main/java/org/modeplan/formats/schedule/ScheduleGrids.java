package org.modeplan.formats.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.team.TeamText;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Slack;
import org.modeplan.model.Timeline;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.model.roster.Roster;

/** A schedule as tables to write. */
public final class ScheduleGrids {
  static final String NOTES_SHEET = "Solver notes";

  /** Every column that may be written, in order. Any other in a file is the planner's. */
  static final List<String> COLUMNS =
      List.of(
          "activity",
          "mode",
          "start",
          "finish",
          "name",
          "completion",
          "startDate",
          "finishDate",
          "float",
          "critical",
          "heldBy",
          "baselineStart",
          "movedBy");

  private ScheduleGrids() {}

  /** The completion has a column only if it differs from the last finish. */
  public static Grid rows(Project project, Schedule schedule, WriteOptions options) {
    Map<String, Function<Schedule.Entry, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("activity", entry -> TextMarks.protect(entry.activity()));
    columns.put("mode", entry -> TextMarks.protect(entry.mode()));
    columns.put("start", Schedule.Entry::start);
    columns.put("finish", Schedule.Entry::finish);
    if (project.activities().stream().anyMatch(activity -> activity.name().isPresent())) {
      columns.put(
          "name", entry -> text(project.activity(entry.activity()).flatMap(Activity::name)));
    }
    if (schedule.completion() != schedule.lastFinish()) {
      columns.put(
          "completion",
          entry -> entry.equals(schedule.entries().get(0)) ? schedule.completion() : null);
    }
    Timeline timeline = project.timeline();
    if (timeline.isDated()) {
      columns.put("startDate", entry -> ShownDates.start(project, entry));
      columns.put("finishDate", entry -> ShownDates.finish(project, entry));
    }
    if (!options.floats().isEmpty()) {
      Function<Schedule.Entry, Optional<Slack>> slack =
          entry -> Optional.ofNullable(options.floats().get(entry.activity()));
      columns.put("float", entry -> slack.apply(entry).map(Slack::periods).orElse(null));
      columns.put(
          "critical",
          entry -> slack.apply(entry).map(known -> known.critical() ? "yes" : "no").orElse(null));
      columns.put(
          "heldBy",
          entry -> text(slack.apply(entry).map(Slack::heldBy).filter(text -> !text.isEmpty())));
    }
    Roster roster = Roster.of(project, schedule);
    if (roster.hasPeople()) {
      columns.put("assigned", entry -> TeamText.of(roster.team(entry.activity())));
    }
    if (Baselines.anyIn(project)) {
      Function<Schedule.Entry, Optional<Integer>> planned =
          entry ->
              project
                  .activity(entry.activity())
                  .filter(activity -> activity.baseline().isPresent())
                  .map(activity -> Baselines.start(project, activity));
      columns.put("baselineStart", entry -> planned.apply(entry).orElse(null));
      columns.put(
          "movedBy", entry -> planned.apply(entry).map(at -> entry.start() - at).orElse(null));
    }
    Grid grid = new Grid("Schedule", List.copyOf(columns.keySet()));
    for (Schedule.Entry entry : schedule.entries()) {
      List<@Nullable Object> cells = new ArrayList<>();
      columns.values().forEach(column -> cells.add(column.apply(entry)));
      grid.add(cells.toArray());
    }
    return grid;
  }

  private static @Nullable String text(Optional<String> text) {
    return text.map(TextMarks::protect).orElse(null);
  }

  /**
   * The sheets of a workbook: the rows, and the people, projects, cash and notes if there are any.
   */
  public static List<Grid> sheets(Project project, Schedule schedule, WriteOptions options) {
    List<Grid> sheets = new ArrayList<>(List.of(rows(project, schedule, options)));
    sheets.addAll(RosterGrids.of(project, schedule));
    CashSheet.of(project, schedule).ifPresent(sheets::add);
    Grid notes = new Grid(NOTES_SHEET, List.of("note"));
    options.notes().forEach(note -> notes.add(TextMarks.protect(note)));
    if (!options.notes().isEmpty()) {
      sheets.add(notes);
    }
    return sheets;
  }

  /** Whether modeplan writes a column of this name on this sheet; a CSV file's sheet is "". */
  public static boolean isOwn(String sheet, String header) {
    if (sheet.equals(CashSheet.TITLE)) {
      return CashSheet.COLUMNS.contains(header);
    }
    return sheet.equals(NOTES_SHEET)
        ? header.equals("note")
        : (sheet.isEmpty() || sheet.equals("Schedule")) && COLUMNS.contains(header);
  }
}
