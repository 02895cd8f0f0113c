package org.modeplan.search;

import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.preprocess.UnsuitableProjectException;

/** Refuses a project with a rule that no search keeps, so that none is ever ignored. */
final class Unhonoured {
  private Unhonoured() {}

  static void refuse(Project project) {
    for (Activity activity : project.activities()) {
      for (Mode mode : activity.modes()) {
        refuseIf(!mode.needs().isEmpty(), "a mode that needs skills");
      }
    }
  }

  private static void refuseIf(boolean has, String what) {
    if (has) {
      throw new UnsuitableProjectException(
          "This project has " + what + ", which no strategy handles. Remove it to solve the rest.");
    }
  }
}
