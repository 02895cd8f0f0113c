package org.modeplan.search.testkit.sample;

import java.util.List;

/** A valid mode and start for each activity, the sink included. */
@SuppressWarnings("ArrayRecordComponent") // Each is listed once, so identity is equality.
public record Solution(int[] modes, int[] starts, double cost) {
  public boolean liesIn(Starts domain) {
    for (int activity = 0; activity < modes.length; activity++) {
      if (!domain.has(modes[activity], starts[activity])) {
        return false;
      }
    }
    return true;
  }

  /** Infinite if there is none. */
  public static double leastCost(List<Solution> solutions) {
    return solutions.stream().mapToDouble(Solution::cost).min().orElse(Double.POSITIVE_INFINITY);
  }
}
