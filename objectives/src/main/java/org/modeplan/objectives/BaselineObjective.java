package org.modeplan.objectives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;
import org.modeplan.model.baseline.Baselines;

/** An objective that charges work which has not started for straying from its baseline. */
abstract class BaselineObjective extends BuiltIn {
  BaselineObjective(String name, Quantity quantity, String description) {
    super(name, Direction.MINIMIZE, quantity, description);
  }

  /** The charge for a start so many periods off. It never falls as the distance grows. */
  abstract double charge(int distance, boolean isPlannedMode);

  /** Whether the charge stays a straight line in the finish where a calendar pauses the work. */
  abstract boolean isStraightAcrossPauses();

  private static boolean counts(Activity activity) {
    return activity.baseline().isPresent() && activity.started().isEmpty();
  }

  @Override
  public final double activityValue(Project project, Activity activity, Mode mode, int start) {
    return least(project, activity, mode, start, start);
  }

  @Override
  public final OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    return OptionalDouble.of(least(project, activity, mode, first, last));
  }

  private double least(Project project, Activity activity, Mode mode, int first, int last) {
    if (!counts(activity)) {
      return 0;
    }
    int planned = Baselines.start(project, activity);
    int distance = Math.max(0, Math.max(first - planned, planned - last));
    return charge(distance, Baselines.allows(activity, mode.id()));
  }

  @Override
  public final Optional<List<Integer>> bends(Project project, Activity activity) {
    List<Integer> bends = new ArrayList<>();
    for (Mode mode : counts(activity) ? activity.modes() : List.<Mode>of()) {
      // Those who are picked bring calendars of their own, and so other finishes.
      boolean isKnown = mode.needs().isEmpty() || project.calendars().size() < 2;
      if (!isKnown || !(mode.workingTime().isContinuous() || isStraightAcrossPauses())) {
        return Optional.empty();
      }
      int finish = mode.finish(Baselines.start(project, activity));
      bends.addAll(List.of(finish - 1, finish, finish + 1));
    }
    return Optional.of(bends);
  }

  @Override
  public final Optional<Note> need(Project project) {
    return Baselines.anyIn(project)
        ? Optional.empty()
        : Optional.of(
            Note.of(
                name(),
                " has nothing to measure: no activity has a baseline. Give the earlier plan as ",
                Remedy.of("baseline"),
                ", or add \"baseline\" to the activities."));
  }

  @Override
  public final OptionalInt noGainAfter(Project project) {
    int latest = 0;
    for (Activity activity : project.activities()) {
      latest = counts(activity) ? Math.max(latest, Baselines.start(project, activity)) : latest;
    }
    return OptionalInt.of(latest);
  }

  @Override
  public Picks picks() {
    return Picks.TIMES;
  }
}
