package org.modeplan.search.core.layers;

/**
 * Raises the bound by ruling out one deadline after another. Each sweep takes several times as long
 * as the last, so the early ones cost little, and show which direction is quicker.
 */
final class Climb extends Sweeper {
  /** Until a sweep takes this long, it is run in the other direction too. */
  private static final long COMPARING = 120_000_000;

  /** Strides are set so that each sweep takes about this many times as long as the last. */
  private static final double GROWTH = 5;

  /** A shorter sweep tells nothing about growth. */
  private static final long SHORTEST = 200_000;

  /** Growth slows as the deadline rises, to about this part of what was last measured. */
  private static final double SLOWING = 0.7;

  /** A proof is within reach if it is expected to take no more than this beyond the work so far. */
  private static final double REACH = 30e9;

  /** Its share while it holds the bound. With a proof in reach, it grows by 1 for each ramp. */
  private static final double SHARE = 0.5;

  private static final double RAMP = 50e6;
  private static final double MOST_SHARE = 8;

  /** The work after which its share falls while another method holds the bound. */
  private static final long PATIENCE = 40_000_000;

  /** The last deadline that it ruled out, and the ticks that this took in the quicker direction. */
  private int lastDeadline = -1;

  private long lastTicks;

  /** The logarithm of the factor by which one more period has lately lengthened a sweep. */
  private double slope = Math.log(GROWTH);

  private boolean isComparing;

  Climb(LayeredSearch whole) {
    super(whole);
  }

  @Override
  boolean isOfUse() {
    return !whole.directions.isEmpty();
  }

  @Override
  double deserved() {
    double work = (double) meter.ticks() + 1;
    if (whole.ruledOut < whole.floor() - 1) {
      return Math.min(SHARE, Math.pow((PATIENCE + GROWTH * gainedAt) / work, 2));
    }
    double forecast = lastTicks * Math.exp(SLOWING * slope * (whole.deadline() - lastDeadline));
    return lastTicks == 0 || forecast < REACH + work
        ? Math.min(MOST_SHARE, SHARE + work / RAMP)
        : SHARE;
  }

  @Override
  void plan() {
    if (isComparing) {
      start(1 - whole.quicker, lastDeadline, Integer.MAX_VALUE);
      return;
    }
    long stride = Math.max(1, Math.round(Math.log(GROWTH) / slope));
    long aim = Math.max(whole.floor(), lastDeadline < 0 ? 0 : lastDeadline + stride);
    // The last sweep but one would add much to the time of a proof, and prove little.
    boolean isNear =
        lastDeadline >= 0
            && whole.deadline() - aim <= stride
            && Math.exp(slope * (whole.deadline() - lastDeadline)) < 4 * GROWTH;
    start(
        whole.quicker,
        (int) (isNear ? whole.deadline() : Math.min(aim, whole.deadline())),
        Integer.MAX_VALUE);
  }

  @Override
  boolean isWorthFinishing(LayeredSweep given, long ticks) {
    return isComparing
        ? ticks < lastTicks
        : given.isExhaustive
            && given.deadline <= whole.deadline()
            && given.deadline >= whole.floor();
  }

  @Override
  boolean learnFrom(LayeredSweep given, long ticks) {
    if (isComparing) {
      isComparing = false;
      if (given.isDone() && ticks < lastTicks) {
        whole.quicker = whole.directions.indexOf(given.direction);
        lastTicks = Math.max(SHORTEST, ticks);
      }
    } else if (given.isDone() && !given.hasSchedule()) {
      if (lastDeadline >= 0 && given.deadline > lastDeadline) {
        double measured =
            Math.log(Math.max(SHORTEST, ticks) / (double) lastTicks)
                / (given.deadline - lastDeadline);
        // Strides may at most double, since short sweeps are often cut short by a bound.
        slope = Math.max(slope / 2, measured);
      }
      lastDeadline = given.deadline;
      lastTicks = Math.max(SHORTEST, ticks);
      isComparing = ticks < COMPARING && ticks > SHORTEST;
    }
    return !given.ranShortOfMemory;
  }
}
