package org.modeplan.formats;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.modeplan.formats.table.ProgressGrid;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Timeline;
import org.modeplan.model.baseline.Baselines;

/**
 * The files of an update: the plan to compare with, and the sheet that collects progress. Safe to
 * call from many threads. Every method reports a fault as a {@link FileException}.
 */
public final class UpdateFiles {
  private UpdateFiles() {}

  /**
   * The project with the plan in a file as its baseline, matching tasks by id. The file is a
   * schedule, a planning tool's plan, or a project that has a baseline. It need not be valid.
   */
  public static Project withBaseline(Project project, InputFile file, Consumer<Note> notes) {
    Source source = new Source(file, ReadOptions.DEFAULT, notes);
    Project result;
    Set<String> ids = new HashSet<>();
    try {
      Schedule plan = source.read(bytes -> ScheduleFiles.read(bytes, project, source, true));
      plan.entries().forEach(entry -> ids.add(entry.activity()));
      result = Baselines.adopt(project, plan);
    } catch (FileException noSchedule) {
      Project other = projectWithBaseline(file, noSchedule);
      Schedule plan = Baselines.asPlanned(other);
      plan.entries().forEach(entry -> ids.add(entry.activity()));
      if (other.timeline().isDated() != project.timeline().isDated()
          || (!other.timeline().isDated() && !other.unit().equals(project.unit()))) {
        throw source.error(
            "This project counts time otherwise. Give a plan with the same unit, or give both a start date.");
      }
      result = Baselines.adopt(project, retimed(plan, other.timeline(), project.timeline()));
    }
    noteStrangers(ids, project, source);
    return result;
  }

  private static Schedule retimed(Schedule plan, Timeline from, Timeline to) {
    Schedule.Builder retimed = Schedule.builder();
    for (Schedule.Entry entry : plan.entries()) {
      int start = to.begins(from.asStart(entry.start()));
      int finish = entry.finish() > entry.start() ? to.ends(from.asFinish(entry.finish())) : start;
      retimed.add(entry.activity(), entry.mode(), start, finish);
    }
    return retimed.build();
  }

  private static Project projectWithBaseline(InputFile file, FileException noSchedule) {
    Project other;
    try {
      other = ProjectFiles.open(file, ReadOptions.DEFAULT).project();
    } catch (FileException noProject) {
      throw noSchedule;
    }
    if (!Baselines.anyIn(other)) {
      throw noSchedule;
    }
    return other;
  }

  private static void noteStrangers(Set<String> ids, Project project, Source source) {
    List<String> added =
        project.activities().stream().map(Activity::id).filter(id -> !ids.contains(id)).toList();
    if (added.size() == project.activities().size()) {
      throw source.error(
          "No task here has the id of one of the project's, such as "
              + Source.quote(added.get(0))
              + ". Give an earlier plan of this project.");
    }
    List<String> gone = ids.stream().filter(id -> project.activity(id).isEmpty()).sorted().toList();
    if (!added.isEmpty()) {
      source.warn("Tasks that the baseline lacks never count as moved: " + Overlay.some(added));
    }
    if (!gone.isEmpty()) {
      source.warn(
          "Tasks of the baseline that the project lacks were left out: " + Overlay.some(gone));
    }
  }

  /**
   * Writes a .csv or .xlsx sheet of the work that is under way, or due to start before a time. Once
   * it is filled in, it is an {@link ReadOptions#amendment amendment} of the project.
   */
  public static void writeProgressSheet(
      Project project, Schedule schedule, int until, Path file, WriteOptions options) {
    OutputFormat.writeTables(
        new Source(file, options.warnings()), List.of(ProgressGrid.of(project, schedule, until)));
  }
}
