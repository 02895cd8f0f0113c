package org.modeplan.analysis;

import java.util.OptionalInt;
import java.util.function.ToIntBiFunction;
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
    return ofOne(id, 0, Mode::finish);
  }

  /** The periods by which an activity starts before {@code release}. */
  static Measure headStartOf(String id, int release) {
    return ofOne(id, release, (mode, start) -> Math.max(0, release - start));
  }

  /** A value of one activity's mode and start, which does not fall from {@code settled} on. */
  private static Measure ofOne(String id, int settled, ToIntBiFunction<Mode, Integer> value) {
    return new Measure() {
      @Override
      public double activityValue(Project project, Activity activity, Mode mode, int start) {
        return activity.id().equals(id) ? value.applyAsInt(mode, start) : 0;
      }

      @Override
      public OptionalInt noGainAfter(Project project) {
        return OptionalInt.of(settled);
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
