package org.modeplan.bench.contender;

import java.io.Serializable;
import java.nio.file.Path;
import org.modeplan.model.Objective;

/** A solver with its settings. It is sent to a JVM of its own, and runs there. */
public interface Contender extends Serializable {
  /** Its name in the per-case file. */
  String label();

  int threads();

  /** The share of the warm-up time that it needs. */
  default double warmUpShare() {
    return 1;
  }

  /** That of its JVM. */
  default String classPath() {
    return System.getProperty("java.class.path");
  }

  Outcome solve(Path file, Objective objective, double limit);
}
