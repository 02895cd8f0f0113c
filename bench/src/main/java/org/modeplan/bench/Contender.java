package org.modeplan.bench;

import java.io.Serializable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** A solver with its settings. It is sent to a JVM of its own, and runs there. */
interface Contender extends Serializable {
  /** Its name in the per-case file. */
  String label();

  int threads();

  /** The share of the warm-up time that it needs. */
  double warmUpShare();

  Outcome solve(Project project, Objective objective, double limit);
}
