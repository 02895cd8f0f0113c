package org.modeplan.search.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Search;
import org.modeplan.search.Solver;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.overload.OverloadAnnealing;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** {@link Runs} checks each schedule that becomes the best. */
class OverloadAnnealingTest {
  @Test
  void offersOnlyValidSchedulesAndMostlyReachesTheOptimum() {
    int improvable = 0;
    int reached = 0;
    for (int seed = 0; seed < 120; seed++) {
      Set<Feature> features = seed % 3 == 0 ? Set.of() : EnumSet.allOf(Feature.class);
      Project project = RandomProjects.with(seed, features);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        OptionalDouble first = Runs.solve(project, objective, FirstSchedule::find).value();
        double optimum = Enumerator.optimum(project, objective).orElse(Double.NaN);
        if (first.isPresent() && Math.abs(first.getAsDouble() - optimum) > 1e-6) {
          double value = Runs.solve(project, objective, annealing(5000)).value().orElseThrow();
          improvable++;
          reached += Math.abs(value - optimum) < 1e-6 ? 1 : 0;
        }
      }
    }
    assertTrue(improvable > 25 && reached > 0.7 * improvable, reached + " of " + improvable);
  }

  @Test
  void improvesAProjectWhoseResourcesAreFull() {
    Project project = Samples.project(70, 2, 1, 1).toBuilder().deadline(110).build();
    Solver solver = Solver.of("npv");
    double first = Runs.solve(project, solver, FirstSchedule::find).value().orElseThrow();
    assertTrue(Runs.solve(project, solver, annealing(700_000)).value().orElseThrow() > first);
  }

  private static Consumer<Search> annealing(int moves) {
    return search -> {
      FirstSchedule.find(search);
      OverloadAnnealing annealing = new OverloadAnnealing(new Context(search, 1));
      annealing.hear(search.best().orElseThrow());
      for (int move = 0; move < moves; move++) {
        annealing.step();
      }
    };
  }
}
