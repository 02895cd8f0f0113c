package org.modeplan.network.constraint.sum;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;

/**
 * The sums of a schedule that is being made. Under a limit, what is not yet placed counts with
 * about its least. Under the overdraft it counts with nothing, and the overhead runs on. These are
 * guesses, so they suit heuristics only.
 */
public final class PartialTally {
  /** A longer window is searched for its least amount at about this many starts. */
  private static final int SAMPLES = 32;

  /** Once all has been paid, so many more starts are tried, since the days of billing matter. */
  private static final int PATIENCE = 64;

  private final Sums sums;
  private final int[] activityOf;
  private final Balance balance;

  /** By limit, then activity. */
  private final double[][] least;

  /** By limit: what is spare with nothing placed, and now. */
  private final double[] allSpare;

  private final double[] spare;

  /**
   * Starts with nothing placed. The network has the sums' modes, and the completion as its sink.
   */
  public PartialTally(Sums sums, Network network) {
    this.sums = sums;
    activityOf = network.activityOf;
    least = new double[sums.limits][network.activities];
    allSpare = new double[sums.limits];
    for (int limit = 0; limit < sums.limits; limit++) {
      Arrays.fill(least[limit], Double.POSITIVE_INFINITY);
      for (int mode = 0; mode < network.modes; mode++) {
        int activity = activityOf[mode];
        least[limit][activity] = Math.min(least[limit][activity], leastOf(network, limit, mode));
      }
      // A stride may miss all that a constraint allows, as one of 24 hours meets only nights.
      if (Arrays.stream(least[limit]).sum() > sums.capacity(limit)) {
        lowerToFloors(network, limit);
      }
      allSpare[limit] = sums.capacity(limit) - Arrays.stream(least[limit]).sum();
    }
    spare = allSpare.clone();
    double credit = sums.hasOverdraft ? sums.capacity(sums.limits) : 0;
    balance = new Balance(sums, credit, network.lastStart[sums.completion]);
  }

  private void lowerToFloors(Network network, int limit) {
    for (int mode = 0; mode < network.modes; mode++) {
      OptionalDouble floor =
          sums.floor(limit, mode, network.firstStart[mode], network.lastStart[mode]);
      int activity = activityOf[mode];
      least[limit][activity] =
          Math.min(least[limit][activity], floor.orElse(Double.POSITIVE_INFINITY));
    }
  }

  private double leastOf(Network network, int limit, int mode) {
    int last = network.lastStart[mode];
    int stride = 1 + (last - network.firstStart[mode]) / SAMPLES;
    double lowest = sums.value(limit, mode, last);
    for (int start = network.firstStart[mode];
        start < last;
        start = network.nextStart(mode, start + stride)) {
      lowest = Math.min(lowest, sums.value(limit, mode, start));
    }
    return lowest;
  }

  public void clear() {
    System.arraycopy(allSpare, 0, spare, 0, spare.length);
    balance.clear();
  }

  /** Counts a mode with a sign of 1, and takes it out with -1. */
  public void add(int mode, int start, int sign) {
    for (int limit = 0; limit < spare.length; limit++) {
      spare[limit] -= sign * extra(limit, mode, start);
    }
    if (sums.hasOverdraft) {
      balance.add(mode, start, sign);
    }
  }

  /** Whether a mode takes nothing that is not there. */
  public boolean affords(int mode, int start) {
    for (int limit = 0; limit < spare.length; limit++) {
      if (extra(limit, mode, start) > Math.max(0, spare[limit])) {
        return false;
      }
    }
    return !sums.hasOverdraft || balance.firstBroken(mode, start) == Balance.NO_ROW;
  }

  /** Whether what is placed has not paid for itself, so that the credit may run out. */
  boolean isRunningDry() {
    return sums.hasOverdraft && balance.finallyOwed() > 0;
  }

  /** The last start that is worth trying for a mode that is ready at a time. */
  public int lastHope(int ready) {
    return sums.limits > 0
        ? WorkingTime.NEVER
        : Math.min(WorkingTime.NEVER, Math.max(ready, balance.lastPayment()) + PATIENCE);
  }

  private double extra(int limit, int mode, int start) {
    return sums.value(limit, mode, start) - least[limit][activityOf[mode]];
  }
}
