package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;

/** Earliness plus tardiness. */
@AutoService(Objective.class)
public final class EarlinessTardiness extends DueDateObjective {
  public EarlinessTardiness() {
    super("earliness-tardiness", "Earliness plus tardiness");
  }

  @Override
  double charge(Activity activity, int late) {
    return late < 0 ? activity.earlinessWeight() * -late : activity.tardinessWeight() * late;
  }
}
