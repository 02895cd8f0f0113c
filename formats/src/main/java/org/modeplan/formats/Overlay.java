package org.modeplan.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.TableReader;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.InputFile;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** Lays the table of {@link ReadOptions#amendment} over a project and its file's own plan. */
record Overlay(Spreadsheet sheets, Source source, boolean mainIsTable) {
  /**
   * Reads the table's cells.
   *
   * @param main the project's file
   * @param mainIsTable if so, the columns, the sheet and the encoding given were about it, and not
   *     about this one
   */
  static Overlay read(InputFile table, Source main, boolean mainIsTable) {
    ReadOptions given = main.options();
    ReadOptions.Builder options = ReadOptions.builder().asContract(given.asContract());
    given.start().ifPresent(options::start);
    given.now().ifPresent(options::now);
    given.capacities().forEach(options::capacity);
    if (!mainIsTable) {
      given.columns().ifPresent(options::columns);
      given.sheet().ifPresent(options::sheet);
      given.encoding().ifPresent(options::encoding);
    }
    Source source = new Source(table, options.build(), main.notes());
    byte[] bytes = source.bytes();
    Spreadsheet sheets =
        Decoder.isWorkbook(bytes)
            ? Workbooks.read(bytes, source)
            : CsvReader.read(Decoder.text(bytes, source), source);
    return new Overlay(sheets, source, mainIsTable);
  }

  OpenedProject apply(OpenedProject opened) {
    OpenedProject amended = TableReader.amend(opened.project(), sheets, source, !mainIsTable);
    Project project = amended.project();
    if (opened.plan().isPresent()) {
      project = withPlannedModes(opened.project(), project);
    }
    if (source.options().now().isPresent() || project.now() != opened.project().now()) {
      noteSilence(opened.project(), project);
    }
    Project updated = project;
    return OpenedProject.of(
            updated, opened.plan().map(plan -> moved(plan, opened.project(), updated)))
        .withReading(Stream.concat(opened.reading().stream(), amended.reading().stream()).toList());
  }

  /** A tool's plan has one mode for each task, so any that the table adds would be a change. */
  private static Project withPlannedModes(Project before, Project after) {
    List<Activity> activities = new ArrayList<>(after.activities());
    activities.replaceAll(
        activity -> {
          Baseline baseline = activity.baseline().orElse(null);
          if (baseline == null || baseline.mode().isPresent() || activity.modes().size() == 1) {
            return activity;
          }
          String planned = before.activity(activity.id()).orElseThrow().modes().get(0).id();
          Optional<String> mode = Optional.of(modeLike(planned, activity).id());
          return activity.toBuilder()
              .baseline(new Baseline(baseline.start(), mode, baseline.finish()))
              .build();
        });
    return after.toBuilder().activities(activities).build();
  }

  private static Mode modeLike(String id, Activity activity) {
    return activity.mode(id).orElse(activity.modes().get(0));
  }

  /** What remains counts from now, so work that nobody reported on slips as now moves on. */
  private void noteSilence(Project before, Project after) {
    List<String> unchanged = new ArrayList<>();
    for (Activity activity : after.activities()) {
      int left = remaining(activity);
      if (left > 0 && left == remaining(before.activity(activity.id()).orElse(activity))) {
        unchanged.add(activity.id());
      }
    }
    if (!unchanged.isEmpty()) {
      source.warn("Of these tasks under way, as much remains as before: " + some(unchanged));
    }
  }

  private static int remaining(Activity activity) {
    return activity.started().map(started -> started.remaining().orElse(0)).orElse(0);
  }

  /** The same starts in the new project, whose calendars and modes' ids may be others. */
  private static Schedule moved(Schedule plan, Project from, Project to) {
    boolean sameTime = from.start().equals(to.start()) && from.calendars().equals(to.calendars());
    Schedule.Builder moved = Schedule.builder();
    for (Schedule.Entry entry : plan.entries()) {
      Activity activity = to.activity(entry.activity()).orElseThrow();
      Mode mode = modeLike(entry.mode(), activity);
      int start =
          sameTime ? entry.start() : to.timeline().begins(from.timeline().asStart(entry.start()));
      moved.add(activity.id(), mode.id(), start, mode.finish(start));
    }
    return moved.build();
  }

  /** The first few in quotes, and a full stop. */
  static String some(List<String> names) {
    List<String> first = names.stream().limit(3).map(Source::quote).toList();
    int more = names.size() - first.size();
    return String.join(", ", first) + (more > 0 ? " and " + more + " more." : ".");
  }
}
