package org.modeplan.preprocess.cost;

import org.modeplan.network.Network;
import org.modeplan.network.constraint.Candidates;

/** Bounds the cost of the schedules that finish after a time, from which no cost falls. */
final class LateCosts {
  private final Candidates candidates;
  private final Network network;
  private final Tabulation tabulation;
  private final int settled;
  private final double[] least;
  private final double leastTotal;

  /** The candidates must still have their whole horizon, and keep it while this is asked. */
  LateCosts(Candidates candidates, Tabulation tabulation, int settled) {
    this.candidates = candidates;
    network = candidates.network;
    this.tabulation = tabulation;
    this.settled = settled;
    least = new double[network.activities];
    double total = 0;
    for (int activity = 0; activity < least.length; activity++) {
      least[activity] = Double.POSITIVE_INFINITY;
      for (int mode : candidates.of(activity)) {
        int last =
            Math.min(
                candidates.lastStart[mode],
                network.firstStartFor(mode, Math.max(candidates.firstStart[mode], settled), 0));
        least[activity] = Math.min(least[activity], tabulation.least(mode, last));
      }
      total += least[activity];
    }
    leastTotal = total;
  }

  /** No schedule whose last finish is after {@code time}, which is not unsettled, costs less. */
  double after(int time) {
    if (time >= candidates.horizon) {
      return Double.POSITIVE_INFINITY;
    }
    // Under an overdraft or a limit, the completion alone may be what is late.
    double surcharge = candidates.hasSums ? 0 : Double.POSITIVE_INFINITY;
    for (int activity = 0; activity < least.length; activity++) {
      for (int mode : candidates.of(activity)) {
        int start = network.firstStartFor(mode, candidates.firstStart[mode], time + 1);
        if (start <= candidates.lastStart[mode]) {
          double more = start < settled ? 0 : tabulation.cost(mode, start) - least[activity];
          surcharge = Math.min(surcharge, Math.max(0, more));
        }
      }
    }
    return leastTotal + surcharge + tabulation.completionCost(time + 1);
  }

  /** The first time from {@code from} on after which no schedule costs less than {@code cost}. */
  int enoughFor(double cost, int from) {
    int low = from;
    int high = candidates.horizon;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (after(middle) >= cost) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }
}
