package org.modeplan.model;

import org.jspecify.annotations.Nullable;

/** A constraint is faulty: it threw, or gave a false hint. */
public final class ConstraintException extends RuntimeException {
  private final String constraint;

  ConstraintException(Constraint constraint, String fault, @Nullable Throwable cause) {
    super("The constraint \"" + constraint.name() + "\" " + fault + ".", cause);
    this.constraint = constraint.name();
  }

  /** The name of the constraint at fault. */
  public String constraint() {
    return constraint;
  }
}
