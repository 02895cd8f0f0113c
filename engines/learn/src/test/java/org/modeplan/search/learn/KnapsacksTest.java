package org.modeplan.search.learn;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.propagator.Knapsack;
import org.modeplan.search.learn.propagator.Knapsacks;
import org.modeplan.search.learn.propagator.PreemptiveBound;

class KnapsacksTest {
  @Test
  void everyScheduleMeetsEveryKnapsackAndTheEnergyBound() {
    int boundsMetExactly = 0;
    for (long seed = 0; seed < 210; seed++) {
      Optional<Problem> problem =
          TightProjects.problem(
              seed < 150 ? TightProjects.of(seed, 5, 7) : TightProjects.withFeatures(seed, 4, 4),
              TightProjects.objective(2));
      List<Plan> plans = problem.map(each -> BruteForce.plans(each, 20_000)).orElse(List.of());
      if (plans.isEmpty()) {
        continue;
      }
      Instance instance = Instance.of(problem.get());
      boolean[] open = new boolean[instance.modes];
      Arrays.fill(open, true);
      List<Knapsack> rows = Knapsacks.budgets(instance);
      rows.add(Knapsacks.surrogate(instance, rows, open, instance.horizon));
      rows.addAll(Knapsacks.energies(instance));
      rows.add(Knapsacks.surrogate(instance, rows, open, instance.horizon / 2));
      Knapsack preemptive = preemptiveBound(instance, open);
      rows.add(preemptive);
      boolean metExactly = false;
      for (Plan plan : plans) {
        assertTrue(Knapsacks.earliestFinish(instance) <= plan.lastFinish(), "seed " + seed);
        for (Knapsack row : rows) {
          assertTrue(weight(instance, row, plan) <= row.limit(plan.lastFinish()), "seed " + seed);
        }
        metExactly |= weight(instance, preemptive, plan) > preemptive.limit(plan.lastFinish() - 1);
      }
      boundsMetExactly += metExactly ? 1 : 0;
    }
    assertTrue(boundsMetExactly > 30, "Only " + boundsMetExactly + " preemptive bounds were tight");
  }

  private static Knapsack preemptiveBound(Instance instance, boolean[] open) {
    PreemptiveBound preemptive = new PreemptiveBound(instance, open);
    Knapsack row = null;
    while (!preemptive.isFinished) {
      row = preemptive.advance();
    }
    assertNotNull(row);
    return row;
  }

  private static long weight(Instance instance, Knapsack row, Plan plan) {
    long weight = 0;
    for (int mode = 0; mode < instance.modes; mode++) {
      if (instance.problemMode[mode] == plan.mode(instance.activityOf[mode])) {
        weight += row.weight()[mode];
      }
    }
    return weight;
  }
}
