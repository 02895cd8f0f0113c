package org.modeplan.search.learn.search;

import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Profile;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.propagator.Costs;

/** Whether an instance suits an engine, and the memory that the engine takes before it learns. */
public final class Footprint {
  /** The most periods that one call of a rule may scan, which keeps pauses prompt. */
  private static final long MOST_SCANNED = 30_000_000;

  private Footprint() {}

  public static boolean suits(Instance instance) {
    long scanned = instance.problem.isCompletionOnly() ? 0 : 4 * Costs.cells(instance);
    if (ProblemTables.of(instance.problem).hasUntabulatedSums()) {
      return false;
    }
    return scanned + sumAmounts(instance) + 30L * instance.modes * resources(instance)
        <= MOST_SCANNED;
  }

  public static long bytes(Encoding encoding) {
    Instance instance = encoding.instance;

    long arcs = (long) instance.lags.length + encoding.pairs.length;
    for (int[] successors : instance.successors) {
      arcs += successors.length;
    }
    return 16L * encoding.slotCount
        + 64L * encoding.viewCount
        + 32 * arcs
        + (40L * instance.modes + 80L * instance.activities) * (resources(instance) + 3)
        + Profile.periodBytes(instance, instance.horizon)
        + (instance.sums == null ? 0 : instance.sums.bytes())
        + (instance.problem.isCompletionOnly() ? 0 : Double.BYTES * Costs.cells(instance));
  }

  private static long sumAmounts(Instance instance) {
    return instance.sums == null ? 0 : instance.sums.bytes() / Double.BYTES;
  }

  private static int resources(Instance instance) {
    return instance.renewables + instance.budgets + instance.stocks.count;
  }
}
