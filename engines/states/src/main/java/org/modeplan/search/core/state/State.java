package org.modeplan.search.core.state;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A partial schedule, reduced to what its completions depend on. The modes and starts that led to
 * it are found through its parents.
 */
public final class State {
  private static final int[] RELEASED = {};

  public final @Nullable State parent;
  public final int mode;
  public final int start;

  /** No unscheduled activity starts before this. */
  public final int time;

  public final double cost;

  /** The cost so far plus a bound on the cost to come. */
  public final double estimate;

  /**
   * What is spare of each budget; then a finish and a mode for each running activity, by finish.
   */
  public int[] data;

  /** One for each of the set's open lags; see {@link OpenLags}. */
  int[] limits = OpenLags.NO_LIMITS;

  /** By row of the sums; see {@link Headroom}. */
  public double[] room = Headroom.NO_ROWS;

  private @Nullable ScheduledSet set;

  State(
      @Nullable State parent,
      int mode,
      int start,
      ScheduledSet set,
      int time,
      double cost,
      double estimate,
      int[] data) {
    this.parent = parent;
    this.mode = mode;
    this.start = start;
    this.set = set;
    this.time = time;
    this.cost = cost;
    this.estimate = estimate;
    this.data = data;
  }

  public ScheduledSet set() {
    return requireNonNull(set);
  }

  /** Frees all but the way back, once no child is still to be built. */
  public void release() {
    set = null;
    data = RELEASED;
    limits = RELEASED;
    room = Headroom.NO_ROWS;
  }
}
