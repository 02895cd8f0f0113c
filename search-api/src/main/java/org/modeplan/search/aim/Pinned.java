package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** An objective that sees the project as it was given, whatever caps are being tried on it. */
public final class Pinned extends BuiltIn {
  private final Objective objective;
  private final Project given;

  private Pinned(Objective objective, Project given) {
    super(objective.name(), objective.direction(), objective.quantity(), objective.description());
    this.objective = objective;
    this.given = given;
  }

  /** A step that lacks something in the given project, as a deadline, sees the capped one. */
  public static Objective to(Project given, Objective objective) {
    if (objective instanceof Lexicographic) {
      List<Objective> steps = new ArrayList<>(Lexicographic.stepsOf(objective));
      steps.replaceAll(step -> to(given, step));
      return new Lexicographic(steps);
    }
    boolean stays =
        objective instanceof NonAdditive
            || objective instanceof Pinned
            || objective.unmetNeed(given).isPresent();
    return stays ? objective : new Pinned(objective, given);
  }

  @Override
  public Optional<String> resource() {
    return objective.resource();
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return objective.activityValue(given, asGiven(activity), mode, start);
  }

  @Override
  public double completionValue(Project project, int completion) {
    return objective.completionValue(given, completion);
  }

  @Override
  public Optional<Note> need(Project project) {
    return Optional.empty();
  }

  @Override
  public OptionalInt noGainAfter(Project project) {
    return objective.noGainAfter(given);
  }

  @Override
  public Optional<List<Integer>> bends(Project project, Activity activity) {
    return objective.bends(given, asGiven(activity));
  }

  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    return objective.bestValue(given, asGiven(activity), mode, first, last);
  }

  @Override
  public boolean dependsOnStarts() {
    return objective.dependsOnStarts();
  }

  @Override
  public Picks picks() {
    return Picks.of(objective);
  }

  /** A cap changes nothing in an activity but its deadline. */
  private Activity asGiven(Activity activity) {
    return activity.deadline().isEmpty() ? activity : given.activity(activity.id()).orElseThrow();
  }
}
