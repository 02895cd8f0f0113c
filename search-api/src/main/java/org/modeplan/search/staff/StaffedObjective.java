package org.modeplan.search.staff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.pieces.RestatedObjective;

/** Values a mode of a {@link PlainProject} as the given project's, with its cheapest team. */
record StaffedObjective(Objective objective, Project given, PlainProject plain)
    implements RestatedObjective {
  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    Teams teams = plain.teamsOf(activity.id(), mode.id());
    Activity own = teams.demand.activity;
    Mode asRun =
        own.retainsLogic() ? teams.demand.waiting(start, mode.finish(start)) : teams.staffed();
    return objective.activityValue(given, own, asRun, start);
  }

  @Override
  public Optional<List<Integer>> bends(Project project, Activity activity) {
    return objective.bends(given, given.activity(activity.id()).orElseThrow());
  }

  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    Teams teams = plain.teamsOf(activity.id(), mode.id());
    return objective.bestValue(given, teams.demand.activity, teams.staffed(), first, last);
  }
}
