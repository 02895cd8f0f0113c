package org.modeplan.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** An objective that sees the project as it was given, whatever deadline is being tried. */
final class PinnedObjective implements Objective {
  private final Objective objective;
  private final Project given;

  PinnedObjective(Objective objective, Project given) {
    this.objective = objective;
    this.given = given;
  }

  @Override
  public String name() {
    return objective.name();
  }

  @Override
  public Direction direction() {
    return objective.direction();
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return objective.activityValue(given, activity, mode, start);
  }

  @Override
  public double completionValue(Project project, int completion) {
    return objective.completionValue(given, completion);
  }

  @Override
  public Optional<String> unmetNeed(Project project) {
    return objective.unmetNeed(given);
  }

  @Override
  public OptionalInt noGainAfter(Project project) {
    return objective.noGainAfter(given);
  }

  @Override
  public boolean dependsOnStarts() {
    return objective.dependsOnStarts();
  }
}
