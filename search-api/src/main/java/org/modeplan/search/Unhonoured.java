package org.modeplan.search;

import org.modeplan.model.Project;

/** Every rule is kept now, so this goes with its one call. */
final class Unhonoured {
  private Unhonoured() {}

  static void refuse(Project project) {}
}
