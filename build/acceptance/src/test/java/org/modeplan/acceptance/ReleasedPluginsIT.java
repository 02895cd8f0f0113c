package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.app.Answer;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.model.InputFile;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomContracts;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;

/** An objective and a strategy that were compiled against a release run unchanged. */
class ReleasedPluginsIT {
  private static final Path ROAD = Build.ROOT.resolve("examples/carbon-plugin/road.json");

  /** What both releases proved for the road. */
  private static final double LEAST_CARBON = 92_000;

  @TempDir Path folder;

  private static Path written(String release, String name) {
    return Build.ROOT.resolve("build/acceptance/written").resolve(release).resolve(name);
  }

  private static Solver solver(String release) {
    return Solver.using(new Request().plugins(written(release, "plugins")))
        .withObjective("carbon")
        .withStrategy("enumerate")
        .withLimits(Limits.defaults().withThreads(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void theyServeEveryQuestion(String release) {
    Job job = new Request().solver(solver(release)).open(ROAD);
    Answer answer = job.solve();
    assertEquals(Status.OPTIMAL, answer.result().status());
    assertEquals(LEAST_CARBON, answer.result().value().orElseThrow());

    Path plan = folder.resolve("plan.json");
    answer.save(plan);
    assertEquals(LEAST_CARBON, job.check(Optional.of(InputFile.of(plan))).value().orElseThrow());

    List<Result> points = job.tradeoff(Optional.empty()).points();
    assertEquals(4, points.size());
    assertEquals(LEAST_CARBON, points.get(3).value().orElseThrow());

    Uncertainty spread = new Uncertainty(50, Optional.of(new Uncertainty.Spread(0.1, 0.3)), 0);
    assertEquals(50, job.risk(Optional.empty(), spread, true).forecast().orElseThrow().runs());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void theObjectiveTakesALimitThatTheStrategyIsRefused(String release) {
    Solver solver = solver(release).withObjective("makespan");
    Request request = new Request().limit("carbon <= " + LEAST_CARBON);
    Job kept = request.solver(solver.withStrategy("auto")).open(ROAD);
    assertEquals(
        Enumerator.optimum(kept.project(), kept.objective()), kept.solve().result().value());
    Job refused = request.solver(solver).open(ROAD);
    Program.assertHas(
        assertThrows(UnsuitableProjectException.class, refused::solve).getMessage(),
        "\"enumerate\" does not handle limits");
  }

  @ParameterizedTest
  @CsvSource({"0.1.0, 5", "0.2.0, 2"})
  void theStrategyIsExactOrElseRefusedWhatItCannotKnow(String release, int unknownRules) {
    Solver solver = solver(release);
    Set<String> refusals = new TreeSet<>();
    int solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Set<Feature> features = seed % 3 == 0 ? EnumSet.of(Feature.values()[seed / 3 % 3]) : Set.of();
      Project drawn = RandomProjects.with(seed, 3, features);
      Project project = drawn.toBuilder().deadline(drawn.deadline().orElse(10)).build();
      Objective objective = RandomProjects.tableObjective(seed);
      for (Project variant :
          List.of(
              project,
              RandomProjects.withStocks(seed, project),
              RandomPeople.addTo(project, seed),
              RandomContracts.withOverdraft(seed, RandomContracts.from(seed, project)))) {
        try {
          Result result = solver.withObjective(objective).solve(variant);
          assertEquals(
              Enumerator.optimum(variant, objective).orElse(Double.NaN),
              result.value().orElse(Double.NaN),
              1e-6,
              "seed " + seed);
          solved++;
        } catch (UnsuitableProjectException refusal) {
          Program.assertHas(refusal.getMessage(), "\"enumerate\" does not handle");
          refusals.add(refusal.getMessage());
        }
      }
    }
    assertEquals(unknownRules, refusals.size(), refusals::toString);
    assertTrue(solved > 80, solved + " were solved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void aBatchWithThemGoesOnFromTheReleasesOwnLines(String release) throws Exception {
    Files.copy(ROAD, folder.resolve("road.json"));
    Files.copy(ROAD, folder.resolve("lane.json"));
    Program batch =
        Build.java(folder, "-cp", Build.joined(Build.jarsOf("cli")), "org.modeplan.cli.Main")
            .with("batch", "road.json", "lane.json", "--resume", written(release, "batch.jsonl"))
            .with("--objective", "carbon", "--strategy", "enumerate")
            .setting("MODEPLAN_PLUGINS", written(release, "plugins"))
            .exits(0);
    Program.assertHas(batch.err(), "Skipping 1 of 2");
    Program.assertHas(batch.out(), "lane.json", "\"value\":" + LEAST_CARBON);
  }
}
