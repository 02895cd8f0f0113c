package org.modeplan.search;

/** Ends the searches that were given it, from any thread. They return their best so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  public Cancellation() {}

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
