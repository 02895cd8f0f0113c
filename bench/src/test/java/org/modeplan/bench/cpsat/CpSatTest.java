package org.modeplan.bench.cpsat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.cases.Generated;
import org.modeplan.bench.contender.Outcome;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomProjects;

class CpSatTest {
  @ParameterizedTest
  @EnumSource(names = {"POOLS", "PEOPLE"})
  void theModelsForSkillsAgreeWithEnumeration(Formulation formulation) {
    Objective makespan = Catalog.installed().objective("makespan");
    for (int seed = 0; seed < 6; seed++) {
      Project project = Generated.project("skills:4x4x2", seed);
      Outcome outcome = new CpSat(formulation, 2, "").solve(project, makespan, 20);
      assertTrue(outcome.isProved());
      assertEquals(Enumerator.optimum(project, makespan).orElseThrow(), outcome.value());
    }
  }

  /** The limit is a little wider than the least, since the model rounds payments up. */
  @ParameterizedTest
  @EnumSource(names = {"INTERVAL", "TIME_INDEXED"})
  void theModelsOfAnOverdraftAgreeWithEnumeration(Formulation formulation) {
    Objective npv = Catalog.installed().objective("npv");
    for (int seed = 0; seed < 30; seed++) {
      Project tight = RandomContracts.withOverdraft(seed, RandomContracts.of(seed));
      Project project =
          tight.toBuilder().overdraft(tight.overdraft().orElseThrow() + 0.0123).build();
      OptionalDouble optimum = Enumerator.optimum(project, npv);
      Outcome outcome = new CpSat(formulation, 2, "").solve(project, npv, 20);
      assertEquals(optimum.isEmpty(), outcome.isInfeasible(), "seed " + seed);
      if (optimum.isPresent()) {
        assertTrue(outcome.isProved(), "seed " + seed);
        assertEquals(optimum.getAsDouble(), outcome.value(), 1e-3, "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"POOLS", "PEOPLE"})
  void everyModelAgreesWithEnumeration(Formulation formulation) {
    for (int seed = 0; seed < 64; seed++) {
      Project plain =
          seed < 12
              ? RandomProjects.of(seed)
              : RandomProjects.with(seed, EnumSet.allOf(Feature.class));
      Project project = seed < 40 ? plain : RandomProjects.withStocks(seed, plain);
      List<Objective> all = RandomProjects.objectivesFor(project, seed);
      for (Objective objective :
          List.of(all.get(seed % all.size()), all.get((seed + 3) % all.size()))) {
        OptionalDouble optimum = Enumerator.optimum(project, objective);
        Outcome outcome = new CpSat(formulation, 2, "").solve(project, objective, 20);
        String place = "seed " + seed + ", " + objective.name() + ", " + optimum + ", " + outcome;
        assertEquals(optimum.isEmpty(), outcome.isInfeasible(), place);
        if (optimum.isPresent()) {
          Case task = new Case("", Path.of(""), objective, Double.NaN, Double.NaN, false);
          assertTrue(task.gain(outcome.bound(), optimum.getAsDouble()) > -1e-8, place);
          assertTrue(outcome.isProved() || formulation == Formulation.LINEARIZED, place);
          if (outcome.isProved()) {
            assertEquals(optimum.getAsDouble(), outcome.value(), 1e-3, place);
          }
        }
      }
    }
  }
}
