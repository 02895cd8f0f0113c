package org.modeplan.search.local.relaxation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Solution;
import org.modeplan.search.testkit.sample.Tally;

class PricedRowsTest {
  private final Tally implied = new Tally();

  @Test
  void noScheduleExceedsAnImpliedRow() {
    Sample.forEach(
        200,
        sample -> {
          Instance instance = new Context(sample.search(), 0).instance;
          PricedRows rows = new PricedRows(instance);
          for (int row = instance.renewables; row < rows.count; row++) {
            implied.addIf(!sample.solutions().isEmpty());
            for (Solution solution : sample.solutions()) {
              check(instance, rows, row, solution);
            }
          }
        });
    implied.assertAtLeast(100);
  }

  private static void check(Instance instance, PricedRows rows, int row, Solution solution) {
    int[] used = new int[instance.horizon];
    for (int activity = 0; activity < instance.sink; activity++) {
      int mode = solution.modes()[activity];
      int start = solution.starts()[activity];
      for (int period = start; period < instance.finish(mode, start); period++) {
        used[period] += instance.works(mode, period) ? rows.use(mode, row) : 0;
        assertTrue(used[period] <= rows.capacity(row, period));
      }
    }
  }
}
