package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.team.Casting;
import org.modeplan.formats.table.team.TeamText;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.roster.Roster;

/** The column that says who was picked for work that has started. */
final class StartedBy {
  private StartedBy() {}

  static @Nullable String text(Project project, Activity activity) {
    return activity
        .started()
        .map(started -> TeamText.of(Roster.picked(project, started.assigned())))
        .orElse(null);
  }

  /**
   * The project, with the people in each task's cell.
   *
   * @param arePlanned whether the cells also name those whom a task would start with
   */
  static Project applyTo(
      Project project, Map<String, Cell> cells, boolean arePlanned, Source source) {
    if (cells.isEmpty()) {
      return project;
    }
    TeamText names = new TeamText(project, source);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      Cell cell = cells.get(activity.id());
      activities.add(
          cell == null || (arePlanned && activity.started().isEmpty())
              ? activity
              : staffed(activity, cell, names, source));
    }
    return source.at(
        cells.values().iterator().next().place(),
        () -> project.toBuilder().activities(activities).build());
  }

  private static Activity staffed(Activity activity, Cell cell, TeamText names, Source source) {
    if (activity.started().isEmpty()) {
      throw source.error(
          cell.place(),
          "%q has not started. Give its actual start, or name its people under \"assigned to\".",
          activity.id());
    }
    List<Roster.Member> team = names.read(cell);
    Activity.Started started = activity.started().get();
    Casting casting = new Casting(started.mode(), team);
    if (!casting.fits()) {
      throw source.error(
          cell.place(),
          "%q are not the people that %q needs in mode %q. Correct the names, or the \"started mode\".",
          cell,
          activity.id(),
          started.mode().id());
    }
    return source.at(cell.place(), () -> activity.toBuilder().assigned(casting.assigned()).build());
  }
}
