package org.modeplan.preprocess.cost;

/**
 * The best completion for each last finish. Waiting is allowed, so the cost of a last finish is the
 * least cost of any completion from then on, and never falls with time.
 */
public final class Handover {
  /** A smaller share of the cost is rounding noise, and no reason to wait. */
  private static final double LEAST_GAIN = 1e-12;

  private final int first;
  private final int[] completions;
  public final CostRow costs;

  /** Under an overdraft or a limit the search chooses the completion, and its cost may fall. */
  Handover(CostRow costs) {
    this.costs = costs;
    first = costs.first;
    completions = new int[0];
  }

  /** Takes the cost of each completion from {@code first} on, and overwrites it. */
  Handover(int first, double[] values) {
    this.first = first;
    completions = new int[values.length];
    double least = Double.POSITIVE_INFINITY;
    int when = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      if (!isWorthWaiting(values[i], least)) {
        when = first + i;
      }
      least = Math.min(least, values[i]);
      completions[i] = when;
      values[i] = least;
    }
    costs = new CostRow(start -> 0, first, values, values.length, true, 0);
  }

  /** Whether a later completion at one cost is better than an earlier one at another. */
  public static boolean isWorthWaiting(double earlier, double later) {
    return earlier > later + LEAST_GAIN * (100 + Math.abs(earlier));
  }

  public int completion(int lastFinish) {
    return completions.length == 0 ? lastFinish : completions[lastFinish - first];
  }
}
