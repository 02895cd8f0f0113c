package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import org.modeplan.model.Objective;

/** The sum of the distances between each start and its baseline. */
@AutoService(Objective.class)
public final class TotalShift extends BaselineObjective {
  public TotalShift() {
    super("shift", Quantity.PERIODS, "The periods by which starts differ from their baseline");
  }

  @Override
  double charge(int distance, boolean isPlannedMode) {
    return distance;
  }

  @Override
  boolean isStraightAcrossPauses() {
    return false;
  }
}
