package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;

/** Weighted finish less due date, so finishing early is a credit. */
@AutoService(Objective.class)
public final class Lateness extends DueDateObjective {
  public Lateness() {
    super("lateness", "Weighted finish less due date, so finishing early is a credit");
  }

  @Override
  double charge(Activity activity, int late) {
    return activity.tardinessWeight() * late;
  }
}
