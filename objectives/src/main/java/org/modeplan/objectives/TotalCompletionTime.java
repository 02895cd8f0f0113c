package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** The sum of all finishes. */
@AutoService(Objective.class)
public final class TotalCompletionTime extends BuiltIn {
  public TotalCompletionTime() {
    super("total-completion-time", Direction.MINIMIZE, Quantity.PERIODS, "The sum of all finishes");
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return mode.finish(start);
  }

  @Override
  public Optional<List<Integer>> bends(Project project, Activity activity) {
    return Optional.of(List.of());
  }

  @Override
  public Picks picks() {
    return Picks.TIMES;
  }
}
