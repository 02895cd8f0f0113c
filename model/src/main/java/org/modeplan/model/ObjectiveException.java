package org.modeplan.model;

import org.jspecify.annotations.Nullable;

/** An objective is faulty: it threw, gave a value that is not a finite number, or a false hint. */
public final class ObjectiveException extends RuntimeException {
  private final String objective;

  /** The fault ends a sentence that begins with the objective's name. */
  public ObjectiveException(Objective objective, String fault, @Nullable Throwable cause) {
    super("The objective \"" + objective.name() + "\" " + fault + ".", cause);
    this.objective = objective.name();
  }

  /** The name of the objective at fault. */
  public String objective() {
    return objective;
  }
}
