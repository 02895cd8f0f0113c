package org.modeplan.search.auto;

import org.modeplan.search.core.price.Tune;

/** Learns how hard a subproblem may be for a sweep to close it faster than splitting would. */
final class Reach {
  /** Sweeps are aimed at this share of their width, so that most of them succeed. */
  private static final double AIM = Tune.of("aim", 0.6);

  /** Hardness grows with about this power of a sweep's widest level. */
  private static final double POWER = Tune.of("rpower", 0.25);

  /** How much of the way one sweep moves the reach towards what it showed. */
  private static final double TRUST = Tune.of("trust", 0.3);

  private static final double GAP = Tune.of("rgap", 0.5);

  /** Each subproblem that is not swept stretches the reach a little, so that it is tested again. */
  private static final double STRETCH = Tune.of("stretch", 0.002);

  private final int width;
  private double logReach = Double.NaN;

  Reach(int width) {
    this.width = width;
  }

  /** A wide gap and a large domain both multiply the states. */
  static double logHardness(double gap, int domainSize) {
    return GAP * Math.log(gap + 1e-9) + Math.log(domainSize);
  }

  boolean covers(double logHardness) {
    logReach += STRETCH;
    return width > 0 && !(logHardness > logReach);
  }

  /** Notes a sweep that closed its subproblem with this many states at its widest. */
  void closed(double logHardness, int widest) {
    move(logHardness + POWER * Math.log(AIM * width / (widest + 10)), TRUST);
  }

  /** Notes a sweep that ran out of width; the earlier it did, the harder the subproblem was. */
  void failed(double logHardness, double shareOfLevels) {
    move(logHardness + POWER * Math.log(AIM * shareOfLevels * shareOfLevels), 2 * TRUST);
  }

  private void move(double shown, double trust) {
    logReach = Double.isNaN(logReach) ? shown : logReach + Math.min(1, trust) * (shown - logReach);
  }
}
