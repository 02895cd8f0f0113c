package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;

class OverdraftAnalysisTest {
  private static final double CLOSE = 1e-4;
  private static final Solver SOLVER = Solver.create();

  private static double optimum(Project project, Objective objective, double limit) {
    return Enumerator.optimum(project.toBuilder().overdraft(limit).build(), objective)
        .orElse(Double.NaN);
  }

  @Test
  void eachPointIsBestForItsLimitFromTheLeastToTheFirstThatCostsNothing() {
    int spread = 0;
    for (int seed = 0; seed < 40; seed++) {
      Project project = RandomContracts.of(seed);
      Solver solver = SOLVER.withObjective(seed % 4 == 3 ? "makespan" : "npv");
      Objective objective = solver.objectiveFor(project);
      Tradeoff found = Tradeoff.overOverdraft(project, solver);
      OptionalDouble least = Enumerator.optimum(project, new LeastOverdraft());
      String which = "seed " + seed;
      assertTrue(found.isComplete(), which);
      assertEquals(least.isEmpty(), found.points().isEmpty(), which);
      if (least.isEmpty()) {
        continue;
      }
      List<Double> limits = found.overdrafts();
      assertEquals(least.getAsDouble(), limits.get(0), CLOSE, which);
      for (int point = 0; point < limits.size(); point++) {
        double value = found.points().get(point).value().orElseThrow();
        assertEquals(optimum(project, objective, limits.get(point)), value, CLOSE, which);
      }
      double free = Enumerator.optimum(project, objective).orElseThrow();
      double most = limits.get(limits.size() - 1);
      assertEquals(free, optimum(project, objective, most), CLOSE, which);
      if (most > 0.01) {
        assertFalse(Math.abs(free - optimum(project, objective, most - 0.01)) < 1e-9, which);
      }
      spread += limits.size() > 2 ? 1 : 0;
    }
    assertTrue(spread > 2, spread + " have points between the ends");
  }

  @Test
  void theLimitsBetweenTheEndsAreRound() {
    assertEquals(
        List.of(350_000.0, 400_000.0, 450_000.0, 500_000.0),
        CreditSearch.roundLimits(312_450.5, 550_000));
  }

  @Test
  void withTooLittleCreditTheLeastOverdraftIsNamed() {
    int named = 0;
    for (int seed = 0; seed < 30; seed++) {
      Project project = RandomContracts.of(seed);
      double least = Enumerator.optimum(project, new LeastOverdraft()).orElse(0);
      if (least > 1) {
        Project tight = project.toBuilder().overdraft(least - 1).build();
        Result result = SOLVER.solve(tight);
        assertEquals(Status.INFEASIBLE, result.status());
        Diagnosis diagnosis = Diagnosis.of(tight, result, SOLVER);
        double enough = diagnosis.leastOverdraft().orElseThrow();
        assertTrue(enough > least - 1e-6 && enough < least + 0.01, "seed " + seed);
        assertTrue(diagnosis.message().contains("Raise the overdraft from"), diagnosis.message());
        named++;
      }
    }
    assertTrue(named > 3);
  }
}
