package org.modeplan.search.bound.domain;

/** How pricing trades its time against the last of its bound. */
public enum Pace {
  /** For the many subproblems of a tree. */
  BRISK(0.03, 0.06, 2, 0.02, 16, 60, 1.04, 0.04),

  /** For one domain whose states are then searched at length. */
  PATIENT(0.005, 0.012, 5, 0.005, 32, 200, 1.01, 0.005);

  /** A step that loses less than this share of the gap is still taken; it gets past corners. */
  public final double slack;

  /** A lower weight steadies the direction, but lets it follow the prices more slowly. */
  public final double leastWeight;

  /** Rounds of steps between two searches for cuts. */
  public final int roundsPerSeparation;

  /** Smaller shares of the fractional schedule are left-overs from early steps. */
  public final double leastShare;

  /** The most modes whose shares the deepest cut is sought for, and the most pivots for it. */
  public final int mostSupport;

  public final int mostPivots;

  /** A cut whose load is less than this is not worth its row. */
  public final double broken;

  /** A cut with less than this share of its stretch's prices costs more time than it adds. */
  public final double idleShare;

  Pace(
      double slack,
      double leastWeight,
      int roundsPerSeparation,
      double leastShare,
      int mostSupport,
      int mostPivots,
      double broken,
      double idleShare) {
    this.slack = slack;
    this.leastWeight = leastWeight;
    this.roundsPerSeparation = roundsPerSeparation;
    this.leastShare = leastShare;
    this.mostSupport = mostSupport;
    this.mostPivots = mostPivots;
    this.broken = broken;
    this.idleShare = idleShare;
  }
}
