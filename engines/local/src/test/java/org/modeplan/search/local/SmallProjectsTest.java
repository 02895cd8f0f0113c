package org.modeplan.search.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

class SmallProjectsTest {
  private static final int PROJECTS = 150;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void neverBeatsEnumerationAndNearlyAlwaysReachesIt(boolean withFeatures) {
    int feasible = 0;
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < PROJECTS; seed++) {
      Project project =
          withFeatures
              ? RandomProjects.with(seed, EnumSet.allOf(Feature.class))
              : RandomProjects.of(seed);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        String label = seed + " " + objective.name();
        OptionalDouble optimum = Enumerator.optimum(project, objective);
        OptionalDouble value = Runs.solve(project, objective, Runs.improving(2000)).value();
        assertEquals(optimum.isPresent(), value.isPresent(), label);
        if (optimum.isPresent()) {
          double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
          double loss = sign * (value.getAsDouble() - optimum.getAsDouble());
          assertTrue(loss > -1e-6, label);
          feasible++;
          if (loss > 1e-6) {
            missed.add(label);
          }
        }
      }
    }
    assertTrue(feasible > PROJECTS);
    assertTrue(missed.size() <= feasible / 50, missed.size() + " of " + feasible + ": " + missed);
  }
}
