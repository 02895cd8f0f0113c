package org.modeplan.objectives;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** An objective that charges each activity for the distance of its finish from its due date. */
abstract class DueDateObjective extends BuiltIn {
  DueDateObjective(String name, String description) {
    super(name, Direction.MINIMIZE, Quantity.PERIODS, description);
  }

  /** The charge for finishing {@code late} periods after the due date; negative if before. */
  abstract double charge(Activity activity, int late);

  @Override
  public final double activityValue(Project project, Activity activity, Mode mode, int start) {
    OptionalInt due = activity.due();
    return due.isPresent() ? charge(activity, mode.finish(start) - due.getAsInt()) : 0;
  }

  @Override
  public final Optional<List<Integer>> bends(Project project, Activity activity) {
    return Optional.of(activity.due().stream().boxed().toList());
  }

  @Override
  public final Optional<Note> need(Project project) {
    return needDueDates(project);
  }

  @Override
  public final OptionalInt noGainAfter(Project project) {
    int latest = 0;
    for (Activity activity : project.activities()) {
      latest = Math.max(latest, activity.due().orElse(0));
    }
    return OptionalInt.of(latest);
  }

  @Override
  public Picks picks() {
    return Picks.TIMES;
  }
}
