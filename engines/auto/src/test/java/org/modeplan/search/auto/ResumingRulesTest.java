package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.model.Limit;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Catalog;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Idle;

/** Checkpoints of projects with stocks, contracts, skills or limits. */
class ResumingRulesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final double NOISE = 1e-6;
  private static final Solver SOLVER = Solver.create().withLimits(Limits.defaults().withThreads(1));

  @TempDir Path folder;

  enum Rule {
    STOCKS,
    BILLING,
    OVERDRAFT,
    SKILLS,
    LIMIT;

    Project project(int seed) {
      Project plain = RandomProjects.of(seed, 9);
      return switch (this) {
        case STOCKS -> StocksTest.random(seed);
        case BILLING -> RandomContracts.from(seed, plain);
        case SKILLS -> RandomPeople.addTo(RandomProjects.of(seed, 7), seed);
        case OVERDRAFT -> {
          Project free = RandomContracts.from(seed, plain);
          double needed =
              best(free).map(it -> CashCurve.of(free, it).overdraftNeeded()).orElse(0.0);
          yield free.toBuilder().overdraft((seed % 3 == 0 ? 1 : 0.85) * needed).build();
        }
        case LIMIT -> {
          Objective makespan = Catalog.installed().objective("makespan");
          double span = best(plain).map(Valuation.of(plain, makespan)::value).orElse(9.0);
          yield plain.toBuilder().limit(Limit.atMost(makespan, span - seed % 3)).build();
        }
      };
    }

    private static Optional<Schedule> best(Project project) {
      return SOLVER.withObjective("npv").solve(project).schedule();
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachStopKeepsItsScheduleAndBoundAndTheProofIsTheSame(Rule rule) {
    int stops = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = rule.project(seed);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Objective objective = objectives.get(seed % objectives.size());
      double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
      Result direct = SOLVER.withObjective(objective).solve(project);
      Solver saving =
          SOLVER.withObjective(objective).withCheckpoint(Checkpoint.at(folder.resolve("" + seed)));
      String where = rule + " seed " + seed + ", " + objective.name();
      Result result = null;
      for (int news = 1; result == null || result.status() != direct.status(); news *= 2) {
        result = stoppedAfter(news, saving, project);
        Result kept = saving.withStrategy(new Idle("auto")).solve(project);
        if (result.value().isPresent()) {
          stops += result.status() == Status.FEASIBLE ? 1 : 0;
          double optimum = sign * direct.value().orElseThrow();
          double value = sign * result.value().getAsDouble();
          double bound = sign * result.bound().orElse(sign * Double.NEGATIVE_INFINITY);
          double keptBound = sign * kept.bound().orElse(sign * Double.NEGATIVE_INFINITY);
          assertTrue(kept.value().isPresent(), where + " lost its schedule");
          assertTrue(sign * kept.value().getAsDouble() <= value + NOISE, where + " lost its value");
          assertTrue(keptBound >= bound - NOISE, where + " lost its bound " + result + kept);
          assertTrue(keptBound <= optimum + NOISE, where + " has a false bound");
        }
      }
      assertEquals(direct.value().orElse(0), result.value().orElse(0), NOISE, where);
    }
    assertTrue(stops > 0, rule + " was never stopped");
  }

  private static Result stoppedAfter(int news, Solver solver, Project project) {
    Cancellation cancellation = new Cancellation();
    AtomicInteger left = new AtomicInteger(news);
    return solver
        .withCancellation(cancellation)
        .withListener(
            now -> {
              if (left.decrementAndGet() == 0) {
                cancellation.cancel();
              }
            })
        .solve(project);
  }

  @Test
  void anotherOverdraftOrLimitIsAnotherProject() {
    Project project = Rule.OVERDRAFT.project(1);
    Solver saving = SOLVER.withObjective("npv").withCheckpoint(Checkpoint.at(folder.resolve("a")));
    saving.solve(project);
    Limit limit = Limit.atMost(Catalog.installed().objective("makespan"), 99);
    for (Project.Builder other :
        List.of(project.toBuilder().overdraft(1e6), project.toBuilder().limit(limit))) {
      assertThrows(IllegalArgumentException.class, () -> saving.solve(other.build()));
    }
  }
}
