package org.modeplan.formats.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** The plan in a planning tool's file, as a schedule of a project that may count other periods. */
public final class ToolSchedule {
  private ToolSchedule() {}

  public static Schedule of(OpenedProject file, Project project, Source source) {
    Schedule plan =
        file.plan()
            .orElseThrow(
                () ->
                    source.error(
                        "There is no plan here. Schedule it in its tool, and save it again."));
    Timeline own = file.project().timeline();
    if (own.isDated() && !project.timeline().isDated()) {
      throw source.error(
          "This plan is in dates, but the project has none. Give it ", Remedy.of("start"), ".");
    }
    ScheduleDraft draft = new ScheduleDraft(project, source);
    for (Schedule.Entry given : plan.entries()) {
      Time date = own.asStart(given.start(), given.finish());
      Integer start = date.isDate() ? null : given.start();
      Time day = date.isDate() ? date : null;
      String mode = mode(given, own, project);
      ScheduleRow row = new ScheduleRow(given.activity(), mode, start, null, day, null);
      Schedule.Entry entry = draft.complete(row, Place.NONE);
      draft.add(entry, entry.finish(), Place.NONE);
    }
    return draft.build();
  }

  /** A tool knows no modes, so only the dates can tell which is meant. */
  private static @Nullable String mode(Schedule.Entry given, Timeline own, Project project) {
    Timeline timeline = project.timeline();
    int start = timeline.begins(own.asStart(given.start()));
    int finish = timeline.ends(own.asFinish(given.finish()));
    List<Mode> fitting =
        project.activity(given.activity()).map(Activity::modes).orElse(List.of()).stream()
            .filter(mode -> mode.finish(start) == finish)
            .toList();
    return fitting.size() == 1 ? fitting.get(0).id() : null;
  }
}
