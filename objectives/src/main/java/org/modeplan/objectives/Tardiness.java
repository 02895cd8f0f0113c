package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;

/** Weighted periods by which activities finish after they are due. */
@AutoService(Objective.class)
public final class Tardiness extends DueDateObjective {
  public Tardiness() {
    super("tardiness", "Weighted periods by which activities finish after they are due");
  }

  @Override
  double charge(Activity activity, int late) {
    return activity.tardinessWeight() * Math.max(0, late);
  }
}
