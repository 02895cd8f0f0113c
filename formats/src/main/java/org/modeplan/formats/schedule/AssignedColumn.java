package org.modeplan.formats.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.team.TeamText;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.roster.Roster;

/** The column of a schedule's table that says who does each task, and that a planner may change. */
final class AssignedColumn {
  private final Project project;
  private final ScheduleDraft draft;
  private final Source source;
  private final TeamText names;
  private final boolean hasPeople;

  AssignedColumn(Project project, ScheduleDraft draft, Source source) {
    this.project = project;
    this.draft = draft;
    this.source = source;
    names = new TeamText(project, source);
    hasPeople = !Roster.peopleOf(project).isEmpty();
  }

  /** Gives the draft a row's people, and returns its mode: the given one, or what they imply. */
  @Nullable String read(String id, @Nullable String given, @Nullable Cell filled) {
    Activity activity = project.activity(id).orElse(null);
    Cell cell = Values.filled(filled);
    ListedTeam team = activity == null || cell == null || !hasPeople ? null : team(cell);
    if (activity == null || cell == null || team == null) {
      return given;
    }
    List<Mode> fitting = team.fitting(activity.modes());
    Mode mode =
        given != null
            ? activity.mode(given).orElse(null)
            : activity.modes().size() == 1
                ? activity.modes().get(0)
                : fitting.size() == 1 ? fitting.get(0) : null;
    if (mode == null) {
      return given;
    }
    if (!team.fits(mode) && mode.needs().isEmpty()) {
      source.warn(
          cell.place(),
          "The mode of %q says who does it, so %q was ignored.%s",
          id,
          cell,
          fitting.size() == 1 ? " To go by the names, clear the mode." : "");
    } else if (!team.fits(mode) && fitting.size() == 1) {
      mode = fitting.get(0);
      source.warn(cell.place(), "With these people, %q is in mode %q.", id, mode.id());
    }
    if (!mode.needs().isEmpty()) {
      draft.assign(id, team.assigned(mode));
    }
    return mode.id();
  }

  /** Where nobody is picked, the column may be a planner's own, and stops nothing. */
  private @Nullable ListedTeam team(Cell cell) {
    try {
      return draft.team(names.read(cell));
    } catch (FileException unknown) {
      if (project.hasNeeds()) {
        throw unknown;
      }
      source.warn(cell.place(), "%q is not a list of the project's people, and was ignored.", cell);
      return null;
    }
  }
}
