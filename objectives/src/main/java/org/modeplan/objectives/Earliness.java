package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;

/** Weighted periods by which activities finish before they are due. */
@AutoService(Objective.class)
public final class Earliness extends DueDateObjective {
  public Earliness() {
    super("earliness", "Weighted periods by which activities finish before they are due");
  }

  @Override
  double charge(Activity activity, int late) {
    return activity.earlinessWeight() * Math.max(0, -late);
  }
}
