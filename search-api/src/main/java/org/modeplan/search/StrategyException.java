package org.modeplan.search;

import org.jspecify.annotations.Nullable;

/** A strategy is faulty: it threw, or offered an invalid schedule. */
public final class StrategyException extends RuntimeException {
  private final String strategy;

  StrategyException(String strategy, String fault, @Nullable Throwable cause) {
    super("The strategy \"" + strategy + "\" " + fault, cause);
    this.strategy = strategy;
  }

  /** The name of the strategy at fault. */
  public String strategy() {
    return strategy;
  }
}
