package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.BonusStep;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** Every payment less every receipt, not discounted. */
@AutoService(Objective.class)
public final class Cost extends BuiltIn {
  public Cost() {
    super(
        "cost",
        Direction.MINIMIZE,
        Quantity.MONEY,
        "Every payment less every receipt, not discounted");
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return mode.netCost() - activity.price();
  }

  @Override
  public double completionValue(Project project, int completion) {
    // The advance and the retention are in the shares of the activities, whose prices they are.
    return project.overhead() * project.overheadTime().workedBefore(completion)
        + project.penaltyAt(completion)
        - project.bonusAt(completion);
  }

  @Override
  public Optional<Note> need(Project project) {
    return needToMeasure(
        project.hasMoney(), "there is no cash, resource cost or overhead", "costs");
  }

  /** Waiting pays only to leave a penalty behind, or to reach a higher bonus. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    List<BonusStep> steps = project.bonus();
    int last = 0;
    for (int step = 0; step < steps.size(); step++) {
      double next = step + 1 < steps.size() ? steps.get(step + 1).amount() : 0;
      if (next > steps.get(step).amount()) {
        last = steps.get(step).by() + 1;
      }
    }
    return OptionalInt.of(last);
  }

  @Override
  public boolean dependsOnStarts() {
    return false;
  }

  @Override
  public Picks picks() {
    return Picks.PAY;
  }
}
