package org.modeplan.preprocess.pieces;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** Shows an objective only the project as it was given. Added activities are worth nothing. */
record LoweredObjective(Objective objective, Project given) implements RestatedObjective {
  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    Activity own = given.activity(activity.id()).orElse(null);
    if (own == null) {
      return 0;
    }
    if (!own.retainsLogic()) {
      return objective.activityValue(given, own, own.mode(mode.id()).orElseThrow(), start);
    }
    int began = own.started().orElseThrow().at();
    Mode asRun = own.asRun(new Schedule.Entry(own.id(), mode.id(), began, mode.finish(start)));
    return objective.activityValue(given, own, asRun, began);
  }

  @Override
  public Optional<List<Integer>> bends(Project project, Activity activity) {
    Optional<Activity> own = given.activity(activity.id());
    return own.isPresent() ? objective.bends(given, own.get()) : Optional.of(List.of());
  }

  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    Activity own = given.activity(activity.id()).orElse(null);
    if (own == null) {
      return OptionalDouble.of(0);
    }
    return own.retainsLogic()
        ? OptionalDouble.empty()
        : objective.bestValue(given, own, own.mode(mode.id()).orElseThrow(), first, last);
  }
}
