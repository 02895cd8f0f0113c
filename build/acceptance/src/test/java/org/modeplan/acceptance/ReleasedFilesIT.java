package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.search.Catalog;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.sample.Idle;

/** What a release wrote opens whole. */
class ReleasedFilesIT {
  private static final Path WRITTEN = Build.ROOT.resolve("build/acceptance/written");
  private static final double NOISE = 1e-6;

  /** It only keeps a fault from hanging the build. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Stopped PLAIN_NPV = new Stopped("0.2.0/plain", "npv", "auto");
  private static final Stopped DATED_NPV = new Stopped("0.2.0/dated", "npv", "auto");

  private static final Stopped EVERY_NPV = new Stopped("0.3.0/every", "npv", "auto");

  /** What 0.2.0 proved for {@link #PLAIN_NPV}, without a checkpoint. */
  private static final double PLAIN_OPTIMUM = 3205.9381753973307;

  @TempDir Path folder;

  /** A search that a time limit ended, with its checkpoint and the result that it printed. */
  record Stopped(String name, String objective, String strategy) {
    Path file(String extension) {
      return WRITTEN.resolve(name + "-" + objective + "-" + strategy + extension);
    }

    Project project() {
      Project read = ProjectFiles.read(WRITTEN.resolve(name + ".json"));
      Limit limit = Limit.atMost(Catalog.installed().objective("makespan"), 35);
      return name.endsWith("limited") ? read.toBuilder().limit(limit).build() : read;
    }

    Schedule schedule() {
      return ScheduleFiles.read(file(".json"), project());
    }

    double printed(String field) throws IOException {
      return Pattern.compile("\"" + field + "\":([^,]+)")
          .matcher(Files.readString(file(".json")))
          .results()
          .mapToDouble(match -> Double.parseDouble(match.group(1)))
          .findFirst()
          .orElseThrow();
    }
  }

  static List<Stopped> searches() {
    return List.of(
        PLAIN_NPV,
        new Stopped("0.2.0/plain", "makespan", "clause-learning"),
        new Stopped("0.2.0/long", "makespan", "auto"),
        DATED_NPV);
  }

  static Stream<Stopped> allSearches() {
    return Stream.concat(
        searches().stream(),
        Stream.of(
            EVERY_NPV,
            new Stopped("0.3.0/contract", "npv", "auto"),
            new Stopped("0.3.0/limited", "npv", "auto"),
            new Stopped("0.3.0/team", "makespan", "auto")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aTableHoldsTheSameProjectAsTheJson(String extension) {
    for (Stopped stopped : List.of(DATED_NPV, EVERY_NPV)) {
      Path table = WRITTEN.resolve(stopped.name + "." + extension);
      assertEquals(stopped.project(), ProjectFiles.read(table));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule.json", "schedule.csv", "schedule.xlsx"})
  void aScheduleStaysValidAndKeepsItsValue(String file) throws IOException {
    for (Stopped stopped : List.of(DATED_NPV, EVERY_NPV)) {
      Project project = stopped.project();
      Schedule schedule = ScheduleFiles.read(stopped.file("").resolveSibling(file), project);
      assertEquals(stopped.schedule(), schedule);
      assertEquals(List.of(), ScheduleChecker.violations(project, schedule));
      Valuation npv = Valuation.of(project, Catalog.installed().objective("npv"));
      assertEquals(stopped.printed("value"), npv.value(schedule), NOISE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.3.0/held.xer", "0.3.0/held.xml"})
  void theDatesThatHoldAWrittenPlanAreStillNoRules(String file) {
    Project project = ProjectFiles.read(WRITTEN.resolve(file));
    Activity lift = project.activity("lift").orElseThrow();
    assertEquals(0, lift.release());
    assertEquals(16, Baselines.start(project, lift));
  }

  /** A miss on the project's fingerprint throws, and one on the problem's loses both. */
  @ParameterizedTest
  @MethodSource("allSearches")
  void aCheckpointGivesBackItsScheduleAndItsBound(Stopped stopped) throws IOException {
    Result result =
        resuming(stopped).withStrategy(new Idle(stopped.strategy)).solve(stopped.project());
    assertEquals(stopped.printed("value"), result.value().orElse(Double.NaN), NOISE);
    assertEquals(stopped.printed("bound"), result.bound().orElse(Double.NaN), NOISE);
    assertEquals(stopped.schedule(), result.schedule().orElseThrow());
  }

  /** Another strategy's name misses the snapshot, as another problem's bytes would. */
  @ParameterizedTest
  @MethodSource("searches")
  void aMissedSnapshotWouldShow(Stopped stopped) throws IOException {
    Result result = resuming(stopped).withStrategy(new Idle("other")).solve(stopped.project());
    assertNotEquals(stopped.printed("value"), result.value().orElse(Double.NaN), NOISE);
    assertNotEquals(stopped.printed("bound"), result.bound().orElse(Double.NaN), NOISE);
  }

  @ParameterizedTest
  @MethodSource("allSearches")
  void theStrategyReadsItsOpenPartsAndLosesNothing(Stopped stopped) throws IOException {
    Limits brief = Limits.defaults().withThreads(1).withTime(Duration.ofSeconds(3));
    Result result = resuming(stopped).withLimits(brief).solve(stopped.project());
    double low = Math.min(stopped.printed("value"), stopped.printed("bound")) - NOISE;
    double high = Math.max(stopped.printed("value"), stopped.printed("bound")) + NOISE;
    for (double end : List.of(result.value().orElseThrow(), result.bound().orElseThrow())) {
      assertTrue(low <= end && end <= high, result::toString);
    }
  }

  @Test
  void theOpenPartsStillHoldTheOptimum() throws IOException {
    Result result = resuming(PLAIN_NPV).solve(PLAIN_NPV.project());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(PLAIN_OPTIMUM, result.value().orElseThrow(), NOISE);
  }

  /** On a copy, since a solve saves its checkpoint again. */
  private Solver resuming(Stopped stopped) throws IOException {
    Path copy = Files.copy(stopped.file(".checkpoint"), folder.resolve("checkpoint"));
    return Solver.of(stopped.objective)
        .withStrategy(stopped.strategy)
        .withLimits(Limits.defaults().withThreads(1).withTime(PATIENCE))
        .withCheckpoint(Checkpoint.at(copy));
  }
}
