package org.modeplan.analysis;

import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.aim.BuiltIn;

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

  static Measure finishOf(String id) {
    return new Measure() {
      @Override
      public double activityValue(Project project, Activity activity, Mode mode, int start) {
        return activity.id().equals(id) ? mode.finish(start) : 0;
      }

      @Override
      public boolean dependsOnStarts() {
        return true;
      }
    };
  }

  /** The periods by which an activity starts before {@code release}. */
  static Measure headStartOf(String id, int release) {
    return new Measure() {
      @Override
      public double activityValue(Project project, Activity activity, Mode mode, int start) {
        return activity.id().equals(id) ? Math.max(0, release - start) : 0;
      }

      @Override
      public OptionalInt noGainAfter(Project project) {
        return OptionalInt.of(release);
      }

      @Override
      public boolean dependsOnStarts() {
        return true;
      }
    };
  }

  @Override
  public boolean dependsOnStarts() {
    return false;
  }
}
