package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.cli.terminal.Interruption;
import org.modeplan.cli.terminal.Session;
import org.modeplan.cli.terminal.Terminal;
import tools.jackson.databind.JsonNode;

class SolveCommandTest extends WithShed {
  @Test
  void tableShowsTheVerdictAndEachActivityWithItsShareAndBar() {
    Run run = Run.of("solve", shed, "--deadline", 6).exits(0);
    run.prints(
        "Status     optimal (proved)",
        "Objective  npv (highest)",
        "Value      150",
        "Gap        0%");
    run.prints(
        """
        Activity      Name           Mode  Start  Finish  Share  0                 6 Float   Held by
        walls                        1         0       2    100  ######                  0*  project start
        roof          Tile the roof  slow      2       6     50        ############      0*  walls
        (completion)                                   6      0                    |
        """);
    assertEquals("", run.err());
  }

  @Test
  void datedTableShowsGroupsDatesAndTheAuthorsUnit() throws IOException {
    Path file =
        write(
            "half-days.json",
            """
            {"format": "modeplan/1", "start": "2027-03-05", "period": "240 minutes",
             "calendars": [{"id": "site", "hours": ["08:00-16:00"]}],
             "unit": {"name": "day", "periods": 2},
             "activities": [
              {"id": "dig", "group": ["Ground"], "modes": [{"duration": 3}]},
              {"id": "order", "modes": [{"duration": 4}]},
              {"id": "pipe", "group": ["Ground", "Drains"], "predecessors": ["dig"], "modes": [{"duration": 2}]}]}
            """);
    Run.of("solve", file)
        .exits(0)
        .prints(
            "Value      2.5 days\n",
            "Finish     2027-03-09 12:00, after 2.5 days\n",
            """
            Ground
              dig         2027-03-05 08:00  2027-03-08 12:00  #########            0*  project start
              Drains
                pipe      2027-03-08 12:00  2027-03-09 12:00           ######      0*  dig
            order         2027-03-05 08:00  2027-03-08 16:00  ############       0.5   project start
            """);
  }

  @Test
  void eachStepOfAnExpressionHasItsValue() {
    Run.of("solve", shed, "--objective", "makespan then npv")
        .exits(0)
        .prints("Step 1     makespan 3 (proved)", "Value      120");
    JsonNode result =
        Run.of("solve", shed, "--objective", "peak:crew then npv", "--format", "json").json();
    assertEquals("[2.0,150.0]", result.get("values").toString());
    assertEquals("peak:crew", result.get("steps").get(0).get("objective").asString());
    Run.of("solve", shed, "--objective", "npv - 2*lunch")
        .exits(2)
        .tells("  npv - 2*lunch\n          ^");
  }

  @Test
  void jsonHoldsTheResultAndTheSchedule() {
    JsonNode result =
        Run.of(
                "solve",
                shed,
                "--format",
                "json",
                "--objective",
                "makespan",
                "--strategy",
                "best-first")
            .exits(0)
            .json();
    assertEquals(shed.toString(), result.get("file").asString());
    assertEquals("makespan", result.get("objective").asString());
    assertEquals("best-first", result.get("strategy").asString());
    assertEquals("optimal", result.get("status").asString());
    assertEquals(3, result.get("value").asDouble());
    assertEquals(3, result.get("bound").asDouble());
    assertEquals(3, result.get("completion").asInt());
    assertEquals(
        "{\"activity\":\"roof\",\"mode\":\"fast\",\"start\":2,\"finish\":3,\"float\":0,\"critical\":true,\"heldBy\":\"walls\"}",
        result.get("schedule").get(1).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void savedPlanPassesCheckWithTheSameValue(String name) {
    Path plan = folder.resolve(name);
    Run.of("solve", shed, "--output", plan).exits(0).tells("Wrote " + plan);
    assertEquals(
        150,
        Run.of("check", shed, plan, "--format", "json").exits(0).json().get("value").asDouble());
  }

  @Test
  void csvOnStandardOutputIsAPlanToo() throws IOException {
    Path plan = write("plan.csv", Run.of("solve", shed, "--format", "csv").exits(0).out());
    Run.of("check", shed, plan).exits(0).prints("Value      150");
  }

  @Test
  void reportIsWrittenQuietlyWhenAsked() throws IOException {
    Path page = folder.resolve("plan.html");
    assertEquals("", Run.of("solve", shed, "--report", page, "--quiet").exits(0).err());
    Run.assertHas(Files.readString(page), "<title>Shed", "Tile the roof");
  }

  @Test
  void infeasibleProjectGetsItsCureAndKeepsAnOlderPlan() throws IOException {
    Path plan = write("plan.json", "an older plan");
    Run run = Run.of("solve", shed, "--deadline", 2, "--format", "json", "--output", plan).exits(3);
    assertEquals("infeasible", run.json().get("status").asString());
    Run.assertHas(run.json().get("message").asString(), "the deadline from 2 to 3");
    assertFalse(run.json().has("value"));
    run.tells("is not written");
    assertEquals("an older plan", Files.readString(plan));
  }

  @Test
  void limitBeforeAnyScheduleIsUnknown() {
    Run run = Run.of("solve", shed, "--time-limit", "0.000000001", "--format", "json").exits(4);
    assertEquals("unknown", run.json().get("status").asString());
    run.prints("time limit");
  }

  @Test
  void zeroMeansNoTimeLimit() {
    Run.of("solve", shed, "--time-limit", 0).exits(0).prints("optimal");
  }

  @Test
  void interruptedSolveKeepsThePlanItStartedFrom() throws IOException {
    Path saved = folder.resolve("saved.json");
    Run.interrupted(
            "solve", shed, "--start-from", write("start.json", FAST_PLAN), "--output", saved)
        .exits(0)
        .prints("feasible", "Value      120", "cancelled");
    Run.of("check", shed, saved).exits(0).prints("Value      120");
  }

  @Test
  void aStartThatCannotBeRepairedIsNamedAndLeftOut() throws IOException {
    Path start = write("start.json", FAST_PLAN);
    Run.of("solve", shed, "--start-from", start, "--deadline", 2)
        .exits(3)
        .tells(start + ": ", "not valid", "could not be repaired");
  }

  @Test
  void noInputIsOverwrittenUnderAnyName() throws IOException {
    Path start = write("start.json", FAST_PLAN);
    Path alias = Files.createSymbolicLink(folder.resolve("alias.html"), shed);
    Run.of("solve", shed, "--output", shed).exits(2).tells("overwrite the input");
    Run.of("solve", shed, "--report", alias).exits(2).tells("overwrite the input");
    Run.of("solve", shed, "--start-from", start, "--output", start)
        .exits(2)
        .tells("overwrite the input");
    assertEquals(SHED, Files.readString(shed));
    assertEquals(FAST_PLAN, Files.readString(start));
  }

  @Test
  void outputsAreCheckedBeforeAnythingIsSolvedOrWritten() {
    Path plan = folder.resolve("plan.json");
    Run run =
        Run.of("solve", shed, "--output", plan, "--report", folder.resolve("absent/plan.html"));
    assertEquals("", run.exits(2).tells("does not exist").out());
    assertFalse(Files.exists(plan));
    Run.of("solve", shed, "--output", folder.resolve("plan.pdf"))
        .exits(2)
        .tells(".json or .csv or .xlsx");
  }

  @Test
  void planIsSavedEvenIfStandardOutputIsClosed() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Path plan = folder.resolve("plan.json");
    Terminal terminal = new Terminal(closed, new ByteArrayOutputStream(), Terminal.Traits.PIPES);
    Session session = new Session(terminal, new Interruption(), List.of());
    assertEquals(2, Modeplan.run(session, "solve", shed.toString(), "--output", plan.toString()));
    Run.of("check", shed, plan).exits(0);
  }

  @Test
  void unsuitableProjectIsBadInput() {
    Run.of("solve", shed, "--objective", "tardiness").exits(2).tells(shed + ": ", "due");
  }

  @Test
  void papersOptionsSelectBreadthFirstAndKeepTheOptimum() {
    JsonNode result =
        Run.of(
                "solve",
                shed,
                "--branching",
                "sets",
                "--bound",
                "resource-free",
                "--without",
                "left-shift,fixing",
                "--without",
                "preprocessing",
                "--stats",
                "--format",
                "json")
            .exits(0)
            .json();
    assertEquals("breadth-first", result.get("strategy").asString());
    assertEquals(150, result.get("value").asDouble());
    assertTrue(result.get("stats").get("seconds").has("preprocessing"));
  }

  @Test
  void statisticsStayOutOfCsv() {
    Run run = Run.of("solve", shed, "--stats", "--format", "csv").exits(0).tells("preprocessing");
    assertFalse(run.out().contains("preprocessing"));
    Run.of("solve", shed, "--stats").prints("Phase", "preprocessing");
  }

  @Test
  void checkpointMayNotBeAnotherOutput() {
    Path plan = folder.resolve("plan.json");
    Run.of("solve", shed, "--output", plan, "--checkpoint", folder.resolve("./plan.json"))
        .exits(2)
        .tells("--checkpoint", "Another option writes that file");
    assertFalse(Files.exists(plan));
  }
}
