package org.modeplan.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Ends the searches that were given it, from any thread. They return their best so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  private final @Nullable BooleanSupplier condition;

  public Cancellation() {
    condition = null;
  }

  /** Also counts as cancelled whenever a condition holds. */
  Cancellation(BooleanSupplier condition) {
    this.condition = condition;
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled || (condition != null && condition.getAsBoolean());
  }
}
