package org.modeplan.search.learn.propagator;

import java.util.List;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Keeps the overdraft and the limits. Each of their rows is a sum over modes and starts, as the
 * cost is, so each gets a {@link CostLimit} whose cutoff is its capacity.
 */
final class SumLimits {
  private SumLimits() {}

  static void register(Encoding encoding, Trail trail, List<Propagator> all) {
    Instance instance = encoding.instance;
    // The instance's own table may hold the stocks too, which have a propagator of their own.
    SumTable sums =
        ProblemTables.of(instance.problem).sums instanceof SumTable table ? table : null;
    for (int row = 0; sums != null && row < sums.count; row++) {
      double[] use = sums.use[row];
      Costs amounts =
          new Costs(encoding, (mode, start) -> use[sums.cell(instance.problemMode[mode], start)]);
      CostLimit limit = new CostLimit(encoding, trail, amounts);
      limit.lowerCutoff(sums.capacity(row));
      all.add(limit);
    }
  }
}
