package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Objective;

/** How many activities have another start or mode than their baseline. */
@AutoService(Objective.class)
public final class Moved extends BaselineObjective {
  public Moved() {
    super(
        "moved",
        Quantity.NUMBER,
        "How many activities have another start or mode than their baseline");
  }

  @Override
  double charge(int distance, boolean isPlannedMode) {
    return distance == 0 && isPlannedMode ? 0 : 1;
  }

  @Override
  boolean isStraightAcrossPauses() {
    return true;
  }
}
