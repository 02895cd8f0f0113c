package org.modeplan.search.auto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import org.modeplan.search.program.IntegerProgram;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;

/** GLPK solves exported programs, and must get our optima. It needs glpsol on the path. */
class GlpkTest {
  private static final int SEEDS = Integer.getInteger("seeds", 14);
  private static final Solver SOLVER = Solver.create().withLimits(Limits.defaults().withThreads(1));
  private static final Objective MAKESPAN = Catalog.installed().objective("makespan");

  @TempDir Path folder;

  enum Kind {
    PLAIN,
    LAGS_CALENDARS_AND_PROGRESS,
    PIECES,
    STOCKS,
    OVERDRAFT,
    LIMIT,
    PEOPLE;

    Project project(int seed) {
      Project rich = RandomProjects.with(seed, 4, EnumSet.allOf(Feature.class));
      return switch (this) {
        case PLAIN -> RandomProjects.of(seed, 4);
        case LAGS_CALENDARS_AND_PROGRESS -> rich;
        case PIECES -> RandomPieces.of(seed);
        case STOCKS -> StocksTest.random(seed);
        case OVERDRAFT -> RandomContracts.withOverdraft(seed, RandomContracts.of(seed));
        case LIMIT -> limited(rich);
        case PEOPLE -> RandomPeople.addTo(RandomProjects.of(seed, 3), seed);
      };
    }
  }

  /** Just above the least total completion time, so that the limit binds other objectives. */
  private static Project limited(Project project) {
    Objective total = Catalog.installed().objective("total-completion-time");
    double least = Enumerator.optimum(project, total).orElse(0);
    return project.toBuilder().limit(Limit.atMost(total, least + 2)).build();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void glpkGetsOurOptimumAndThatOfEnumeration(Kind kind) throws Exception {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = kind.project(seed);
      List<Objective> sums = RandomProjects.objectivesFor(project, seed);
      Objective objective = sums.get(seed % sums.size());
      String where = "seed " + seed + ", " + objective.name();
      OptionalDouble theirs = glpk(project, objective);
      for (OptionalDouble ours :
          List.of(
              SOLVER.withObjective(objective).solve(project).value(),
              Enumerator.optimum(project, objective))) {
        assertEquals(ours.isPresent(), theirs.isPresent(), where);
        assertEquals(ours.orElse(0), theirs.orElse(0), 1e-5, where);
      }
      feasible += theirs.isPresent() ? 1 : 0;
    }
    assertTrue(feasible > 2, feasible + " had a schedule");
  }

  @Test
  void anyIdsGiveNamesThatASolverReads() throws Exception {
    Project.Builder project = Project.builder().resource(Resource.renewable("die Crew", 1));
    for (String id : List.of("pour, cure", "@end", "é".repeat(300), "é".repeat(301))) {
      project.activity(
          Activity.builder(id).mode(Mode.builder(1).id("a b").use("die Crew", 1).build()).build());
    }
    assertEquals(OptionalDouble.of(4), glpk(project.build(), MAKESPAN));
    assertTrue(Files.readString(folder.resolve("p.mps")).contains(" x[pour%2C+cure,a+b,3] "));
  }

  @Test
  void aProgramThatIsTooLargeOrHasNoSumIsRefused() {
    Project.Builder project = Project.builder().resource(Resource.renewable("crew", 1));
    for (String id : List.of("a", "b")) {
      project.activity(
          Activity.builder(id).mode(Mode.builder(4000).use("crew", 1).build()).build());
    }
    assertRefused(project.build(), MAKESPAN, "more than 10000000 entries");
    assertRefused(project.build(), Catalog.installed().objective("peak:crew"), "does not add up");
  }

  private static void assertRefused(Project project, Objective objective, String cause) {
    String message =
        assertThrows(UnsuitableProjectException.class, () -> IntegerProgram.of(project, objective))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** The optimum in the objective's own sign; empty if the program has no solution. */
  private OptionalDouble glpk(Project project, Objective objective)
      throws IOException, InterruptedException {
    Path program = folder.resolve("p.mps");
    Path solution = folder.resolve("p.sol");
    try (Writer out = Files.newBufferedWriter(program, US_ASCII)) {
      IntegerProgram.of(project, objective).write(out);
    }
    Process glpsol =
        new ProcessBuilder("glpsol", "--freemps", "" + program, "--write", "" + solution)
            .redirectErrorStream(true)
            .start();
    String log = new String(glpsol.getInputStream().readAllBytes(), US_ASCII);
    assertEquals(0, glpsol.waitFor(), log);
    // The line is "s mip ROWS COLUMNS STATUS VALUE", with the status o if optimal and n if none.
    String[] summary =
        Files.readAllLines(solution).stream()
            .filter(line -> line.startsWith("s mip"))
            .findFirst()
            .orElseThrow()
            .split(" ", -1);
    assertTrue(summary[4].matches("[on]"), log);
    double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    return summary[4].equals("o")
        ? OptionalDouble.of(sign * Double.parseDouble(summary[5]))
        : OptionalDouble.empty();
  }
}
