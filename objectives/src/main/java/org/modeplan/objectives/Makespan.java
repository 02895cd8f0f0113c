package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** The completion time. */
@AutoService(Objective.class)
public final class Makespan extends BuiltIn {
  public Makespan() {
    super("makespan", Direction.MINIMIZE, Quantity.COMPLETION, "The completion time");
  }

  @Override
  public double completionValue(Project project, int completion) {
    return completion;
  }

  @Override
  public boolean dependsOnStarts() {
    return false;
  }

  @Override
  public Picks picks() {
    return Picks.TIMES;
  }
}
