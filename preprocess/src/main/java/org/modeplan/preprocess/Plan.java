package org.modeplan.preprocess;

/** A schedule in a {@link Problem}'s numbering, with its cost. Immutable. */
public final class Plan {
  private final int[] modes;
  private final int[] starts;
  private final double cost;

  Plan(int[] modes, int[] starts, double cost) {
    this.modes = modes;
    this.starts = starts;
    this.cost = cost;
  }

  public int mode(int activity) {
    return modes[activity];
  }

  public int start(int activity) {
    return starts[activity];
  }

  /** A copy of each activity's mode. */
  public int[] modes() {
    return modes.clone();
  }

  /** A copy of each activity's start. */
  public int[] starts() {
    return starts.clone();
  }

  /** The sink's start. */
  public int lastFinish() {
    return starts[starts.length - 1];
  }

  public double cost() {
    return cost;
  }
}
