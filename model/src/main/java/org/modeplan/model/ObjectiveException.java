package org.modeplan.model;

import org.jspecify.annotations.Nullable;

/** An objective is faulty: it threw, or gave a value that is not a finite number. */
public final class ObjectiveException extends RuntimeException {
  private final String objective;

  ObjectiveException(Objective objective, String fault, @Nullable Throwable cause) {
    super("The objective \"" + objective.name() + "\" " + fault + ".", cause);
    this.objective = objective.name();
  }

  /** The name of the objective at fault. */
  public String objective() {
    return objective;
  }
}
