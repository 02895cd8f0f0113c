package org.modeplan.analysis;

import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** The objectives that the analyses solve with. All have whole values and are minimised. */
abstract class Measure extends BuiltIn {
  Measure() {
    super("analysis", Direction.MINIMIZE, Quantity.NUMBER, "");
  }

  /** Nothing, so that the first schedule ends the search. */
  static Measure none() {
    return new Measure() {};
  }

  static Measure completion() {
    return new Measure() {
      @Override
      public double completionValue(Project project, int completion) {
        return completion;
      }
    };
  }

  static Measure totalUse(String resource) {
    return new Measure() {
      @Override
      public double activityValue(Project project, Activity activity, Mode mode, int start) {
        return mode.use(resource);
      }
    };
  }

  /** The only use that is measured is a budget's. */
  @Override
  public Picks picks() {
    return Picks.TIMES;
  }

  @Override
  public boolean dependsOnStarts() {
    return false;
  }
}
