package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.OptionalInt;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** The completion time. */
@AutoService(Objective.class)
public final class Makespan extends BuiltIn {
  public Makespan() {
    super("makespan", Direction.MINIMIZE, "The completion time");
  }

  @Override
  public double completionValue(Project project, int completion) {
    return completion;
  }

  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.of(0);
  }

  @Override
  public boolean dependsOnStarts() {
    return false;
  }
}
