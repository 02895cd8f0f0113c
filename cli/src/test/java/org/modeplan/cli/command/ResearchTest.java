package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.formats.ProjectFiles;
import tools.jackson.databind.JsonNode;

/** What an experiment needs: repeatable results, a batch that resumes, and many projects. */
class ResearchTest extends WithShed {
  private static final String NETWORK =
      """
      {"format": "modeplan/1", "deadline": 99,
       "resources": [{"id": "crew", "kind": "renewable", "capacity": 4}],
       "activities": [
        {"id": "a", "modes": [{"duration": 3, "use": {"crew": 4}}, {"duration": 4, "use": {"crew": 2}}]},
        {"id": "b", "modes": [{"duration": 3, "use": {"crew": 4}}, {"duration": 4, "use": {"crew": 2}}]}]}
      """;

  @Test
  void aResultRecordsVersionSeedAndOptions() {
    JsonNode result =
        Run.of(
                "solve",
                shed,
                "--format",
                "json",
                "--seed",
                7,
                "--without",
                "dominance",
                "--ignore-capacities",
                "--time-limit",
                5)
            .exits(0)
            .json();
    assertTrue(result.get("version").asString().matches("\\d+\\.\\d+\\.\\d+"));
    assertEquals(7, result.get("seed").asInt());
    assertEquals(
        "{\"ignore-capacities\":true,\"time-limit\":\"5\",\"without\":[\"dominance\"]}",
        result.get("options").toString());
  }

  @Test
  void aTradeoffAndARiskRecordThemToo() {
    for (Run run :
        List.of(
            Run.of("tradeoff", shed, "--format=json", "--seed=7", "--limit=makespan<=9"),
            Run.of(
                "risk", shed, "--format=json", "--seed=7", "--limit=makespan<=9", "--spread=9%"))) {
      JsonNode result = run.exits(0).json();
      assertTrue(result.has("version"));
      assertEquals(7, result.get("seed").asInt());
      assertEquals("[\"makespan<=9\"]", result.get("options").get("limit").toString());
    }
  }

  private void assertSkips(boolean skips, Path log, Object... options) {
    List<Object> words = new ArrayList<>(List.of("batch", shed, "--resume", log));
    words.addAll(List.of(options));
    Run.of(words.toArray()).exits(0).tells("Skipping " + (skips ? 1 : 0) + " of 1");
  }

  @Test
  void resumeSolvesAgainWhatHadAnotherStrategyOrRules() throws IOException {
    Path log = write("log.jsonl", Run.of("batch", shed, "--without", "dominance,left-shift").out());
    assertSkips(true, log, "--without", "left-shift", "--without", "dominance");
    assertSkips(
        true,
        log,
        "--without",
        "dominance,left-shift",
        "--strategy",
        "breadth-first",
        "--time-limit",
        9,
        "--threads",
        1,
        "--stats");
    assertSkips(false, log);
    assertSkips(false, log, "--without", "dominance");
    assertSkips(false, log, "--without", "dominance,left-shift", "--strategy", "best-first");
    assertSkips(false, log, "--without", "dominance,left-shift", "--seed", 1);
    assertSkips(false, log, "--without", "dominance,left-shift", "--deadline", 30);
  }

  @Test
  void resumeGivesMoreTimeOnlyToWhatHasNoProof() throws IOException {
    String line = Run.of("batch", shed, "--time-limit", 5).out().replace("optimal", "feasible");
    Path log = write("log.jsonl", line);
    assertSkips(true, log, "--time-limit", 5);
    assertSkips(false, log, "--time-limit", 50);
  }

  @Test
  void resumeKnowsTheDefaultObjective() throws IOException {
    Path log = write("log.jsonl", Run.of("batch", shed, "--objective", "makespan").out());
    assertSkips(true, log, "--objective", "makespan");
    assertSkips(false, log);
  }

  @Test
  void aLineOfAnEarlierReleaseCountsWhereAllThatItRecordsAgrees() throws IOException {
    String line = Run.of("batch", shed, "--strategy", "breadth-first").out();
    String old = line.replaceFirst(",\"version\":.*\"options\":\\{[^}]*}", "");
    assertFalse(old.contains("seed"), old);
    Path log = write("log.jsonl", old);
    assertSkips(true, log, "--without", "dominance", "--seed", 3);
    assertSkips(false, log);
    assertSkips(false, log, "--strategy", "breadth-first", "--objective", "makespan");
    assertSkips(false, log, "--strategy", "breadth-first", "--limit", "makespan <= 99");
    assertSkips(false, log, "--strategy", "breadth-first", "--plans", 1);
  }

  @Test
  void eachOfManyNetworksGetsTheProjectThatItGetsAlone() throws IOException {
    Path network = write("pair.json", NETWORK);
    Path out = folder.resolve("new/projects");
    Run.of("generate", shed, write("bad.mm", "x"), network, "--seed", 3, "--output", out)
        .exits(2)
        .tells("bad.mm");
    for (Path file : List.of(shed, network)) {
      assertEquals(
          Run.of("generate", file, "--seed", 3).out(),
          Files.readString(out.resolve(file.getFileName())));
    }
  }

  @Test
  void manyNetworksOverwriteNoInputAndNotEachOther() throws IOException {
    Path network = write("pair.json", NETWORK);
    Run.of("generate", shed, network, "--seed", 3).exits(2).tells("Name a folder");
    Run.of("generate", shed, network, "--seed", 3, "--output", folder).exits(2);
    assertEquals(NETWORK, Files.readString(network));
    Run.of(
            "generate",
            network,
            write("pair.mm", ""),
            "--seed",
            3,
            "--output",
            folder.resolve("out"))
        .exits(2)
        .tells("would both be written");
  }

  @Test
  void theDeadlineCanLiePastTheProvedShortestPlan() throws IOException {
    Path network = write("pair.json", NETWORK);
    Path out = folder.resolve("made.json");
    Run.of("generate", network, "--seed", 3, "--from-shortest", "--output", out).exits(0);
    // Side by side they take 4 periods, and in turn 6.
    assertEquals(4 + 3, ProjectFiles.read(out).deadline().orElseThrow());
    Run.of("generate", network, "--seed", 3, "--from-shortest", "--slack", 1.5, "--output", out)
        .exits(0);
    assertEquals(4 + 6, ProjectFiles.read(out).deadline().orElseThrow());
    Run.of(
            "generate",
            write("none.json", NETWORK.replace("\"capacity\": 4", "\"capacity\": 1")),
            "--seed",
            3,
            "--from-shortest")
        .exits(2)
        .tells("it has no schedule");
    Run.of("generate", network, "--seed", 3, "--time-limit", 1).exits(2).tells("--from-shortest");
  }
}
