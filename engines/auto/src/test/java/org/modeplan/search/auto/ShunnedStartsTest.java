package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** A plugin may shun a start by the largest value there is, though sums of that overflow. */
class ShunnedStartsTest {
  private record Shunning(Objective table) implements Objective {
    @Override
    public String name() {
      return "shunning";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      double value = table.activityValue(project, activity, mode, start);
      return value > 6 ? Double.MAX_VALUE : value;
    }
  }

  @Test
  void theOptimumIsThatOfEnumerationAsAnAimAndUnderALimit() {
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      Project project = RandomProjects.of(seed, 4);
      Objective shunning = new Shunning(RandomProjects.tableObjective(seed));
      OptionalDouble least =
          project.deadline().isEmpty()
              ? OptionalDouble.empty()
              : Enumerator.optimum(project, shunning);
      if (least.orElse(Double.MAX_VALUE) < 100) {
        assertAgrees(project, shunning, seed);
        Limit limit = Limit.atMost(shunning, least.orElseThrow() + 6);
        assertAgrees(
            project.toBuilder().limit(limit).build(), RandomProjects.tableObjective(~seed), seed);
        compared++;
      }
    }
    assertTrue(compared > 80, compared + " were compared");
  }

  private static void assertAgrees(Project project, Objective objective, int seed) {
    Solver solver = Solver.of(objective).withLimits(Limits.defaults().withThreads(1));
    assertEquals(
        Enumerator.optimum(project, objective).orElseThrow(),
        solver.solve(project).value().orElse(Double.NaN),
        1e-6,
        "seed " + seed);
  }
}
