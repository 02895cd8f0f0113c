package org.modeplan.preprocess;

import java.util.ServiceLoader;
import org.modeplan.model.Objective;

/** Finds a built-in objective without compiling against it. */
final class Installed {
  private Installed() {}

  static Objective objective(String name) {
    for (Objective objective : ServiceLoader.load(Objective.class)) {
      if (objective.name().equals(name)) {
        return objective;
      }
    }
    throw new AssertionError(name + " is not installed");
  }
}
