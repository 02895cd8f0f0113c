package org.modeplan.search.local.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.portfolio.SearchOver;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class LagrangianSearchTest {
  private static final int SEEDS = 200;

  private final Tally raised = new Tally();
  private final Tally scheduled = new Tally();

  @Test
  void theBoundRisesButNeverExceedsTheOptimumAtAnyStride() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project =
          RandomProjects.with(seed, seed % 3 == 0 ? Set.of() : EnumSet.allOf(Feature.class));
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        Optional<Schedule> best = Enumerator.bestSchedule(project, objective);
        if (best.isPresent()) {
          Sample.within(project, objective, search -> check(project, best.get(), search));
        }
      }
    }
    raised.assertAtLeast(SEEDS);
    scheduled.assertAtLeast(SEEDS);
  }

  private void check(Project project, Schedule best, Search search) {
    Optional<Plan> optimum = search.problem().toPlan(best);
    if (optimum.isEmpty() || search.problem().sink() == 0) {
      return;
    }
    double first = search.bound();
    try {
      for (int stride = 5; stride > 0; stride--) {
        LagrangianSearch method = new LagrangianSearch(new Context(search, 0), stride);
        for (int step = 0; step < 20; step++) {
          method.step();
        }
      }
    } catch (SearchOver over) {
      assertTrue(search.isOver());
    }
    assertTrue(search.bound() <= optimum.get().cost() + Sample.NOISE, project.toString());
    raised.addIf(search.bound() > first + 0.01);
    if (search.best().isPresent()) {
      scheduled.addIf(true);
      Schedule found = search.problem().toSchedule(search.best().get());
      assertEquals(List.of(), ScheduleChecker.violations(project, found));
    }
  }
}
