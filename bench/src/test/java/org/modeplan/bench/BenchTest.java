package org.modeplan.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.bench.contender.Ideas;
import org.modeplan.bench.cpsat.CpSat;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.generator.Networks;
import org.modeplan.search.SearchOptions;

class BenchTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void reusedFiguresAreLabelled() {
    String first = folder.resolve("first.csv").toString();
    assertEquals(0, bench("mixed:5,cases=2,model=interval", "--csv", first), err::toString);
    assertTrue(
        out.toString().contains("| mixed:5 | 2 | 20.0 s | cp-sat interval |"), out::toString);
    assertTrue(out.toString().contains("| 2 / 2 |"), out::toString);
    assertEquals(0, bench("mixed:5,cases=2", "--reuse", first, "--csv", first + "2"));
    assertTrue(out.toString().contains("interval (from an earlier run)"), out::toString);
    assertEquals(2, bench("mixed:5", "--csv", first));
  }

  @Test
  void reuseReportsTheModelThatProvesMostAndTheFastest() throws IOException {
    Path first = folder.resolve("first.csv");
    assertEquals(0, bench("mixed:5,cases=2", "--modeplan-only", "--csv", "" + first));
    List<String> lines = Files.readAllLines(first);
    Path earlier = folder.resolve("earlier.csv");
    Files.write(
        earlier,
        List.of(
            lines.get(0),
            answeredBy("interval", lines.get(1), "optimal", 10),
            answeredBy("interval", lines.get(2), "optimal", 10),
            answeredBy("time-indexed", lines.get(1), "optimal", 0.01),
            answeredBy("time-indexed", lines.get(2), "feasible", 20)));
    assertEquals(0, bench("mixed:5,cases=2", "--reuse", "" + earlier, "--csv", first + "2"));
    assertTrue(out.toString().contains("| cp-sat interval (from an earlier run)"), out::toString);
    assertTrue(
        out.toString().contains("| cp-sat time-indexed (from an earlier run)"), out::toString);
  }

  private static String answeredBy(String model, String line, String status, double seconds) {
    String[] cells = line.split(",", -1);
    cells[5] = CpSat.PREFIX + model;
    cells[6] = status;
    cells[9] = "" + seconds;
    return String.join(",", cells);
  }

  @Test
  void aDisagreementFailsTheRun() throws IOException {
    ProjectFiles.write(Networks.random(1, 4), folder.resolve("a.json"));
    Files.writeString(
        folder.resolve("expected.csv"),
        "file,objective,status,value,bound\na.json,makespan,infeasible,,\n");
    assertEquals(1, bench("" + folder, "--modeplan-only", "--csv", "" + folder.resolve("out.csv")));
    assertTrue(err.toString().contains("expected.csv says infeasible"), err::toString);
  }

  @Test
  void theServerAnswersEveryRequestOfACrowdRightly() {
    String csv = folder.resolve("server.csv").toString();
    assertEquals(
        0, bench("server", "mixed:5,cases=2", "--requests=12", "--csv", csv), err::toString);
    assertTrue(out.toString().contains("| 12 of 12 |"), out::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nowhere", "wet:5,evry=2", "wet:5,every=0", "wet:5,model=x", "wet:5,limit=x"})
  void aBadFamilyIsAUsageError(String family) {
    assertEquals(2, bench(family));
    assertEquals(1, err.toString().lines().count(), err::toString);
  }

  @Test
  void thePapersConfigurationHasOnlyItsThreeRules() {
    SearchOptions paper = Ideas.PAPER.options();
    assertEquals(SearchOptions.Branching.SETS, paper.branching());
    assertEquals(SearchOptions.Bound.RESOURCE_FREE, paper.bound());
    assertEquals(
        "[PREPROCESSING, LEFT_SHIFT, DOMINANCE]",
        Stream.of(SearchOptions.Rule.values()).filter(paper::uses).toList().toString());
  }

  private int bench(String... arguments) {
    return Bench.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.concat(Stream.of(arguments), Stream.of("--warm-up=0")).toArray(String[]::new));
  }
}
