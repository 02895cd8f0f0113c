package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.formats.ProjectFiles;

/** Projects for other solvers: PSPLIB files and integer programs. */
class ExportTest extends WithShed {
  /** Listed against its order, with a budget before a renewable, and a crane with no limit. */
  private static final String YARD =
      """
      {"format": "modeplan/1",
       "resources": [{"id": "sand", "kind": "nonrenewable", "capacity": 5},
                     {"id": "crew", "kind": "renewable", "capacity": 3},
                     {"id": "crane", "kind": "renewable", "capacity": 2147483647}],
       "activities": [
        {"id": "pave", "predecessors": ["dig"], "modes": [
          {"duration": 1, "use": {"crew": 2, "sand": 4}}, {"duration": 3, "use": {"crew": 2, "sand": 1}}]},
        {"id": "dig", "modes": [{"duration": 2, "use": {"crew": 2, "crane": 9}, "cash": {"end": 5}}]},
        {"id": "fence", "modes": [{"duration": 4, "use": {"crew": 2, "sand": 2, "crane": 9}}]}]}
      """;

  private static double makespan(Path file) {
    return Run.of("solve", file, "--objective", "makespan", "--format", "json")
        .exits(0)
        .json()
        .get("value")
        .asDouble();
  }

  @Test
  void aPsplibFileHasTheSameOptimumAndNamesWhatItLeftOut() throws IOException {
    Path yard = write("yard.json", YARD);
    Path copy = folder.resolve("yard.mm");
    Run.of("convert", yard, "--output", copy)
        .exits(0)
        .tells("ids, which became numbers; cash flows.");
    assertEquals(9, makespan(yard));
    assertEquals(9, makespan(copy));
    assertEquals(5, ProjectFiles.read(copy).activities().size());
  }

  @Test
  void aPsplibFileIsWrittenBackAsItWas() throws IOException {
    Path first = folder.resolve("first.mm");
    Path second = folder.resolve("second.mm");
    Run.of("convert", write("yard.json", YARD), "--output", first).exits(0);
    ProjectFiles.read(first, warning -> assertEquals("", warning));
    Run.of("convert", first, "--output", second).exits(0);
    assertEquals(Files.readString(first), Files.readString(second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mm | "format"      | "deadline": 20, "format"                            | the deadline
          mm | "format"      | "overdraft": 20, "format"                           | the overdraft
          mm | "id": "dig",  | "id": "dig", "release": 2,                          | releases that differ, as "dig" has
          mm | "id": "dig",  | "id": "dig", "deadline": 2,                         | a task's deadline
          mm | ["dig"]       | [{"activity": "dig", "lag": 1}]                     | lags or other types of link, as "pave" has
          mm | "capacity": 5 | "capacity": 5, "deliveries": [{"at": 2, "amount": 1}] | deliveries
          mm | "capacity": 3 | "capacity": 3, "changes": [{"from": 2, "capacity": 1}] | changes of capacity, as "crew" has
          sm | "format"      | "format"                                            | Write .mm instead
          """)
  void aRuleThatPsplibCannotHoldIsRefused(String ending, String old, String changed, String cause)
      throws IOException {
    Path copy = folder.resolve("yard." + ending);
    Run.of("convert", write("yard.json", YARD.replace(old, changed)), "--output", copy)
        .exits(2)
        .tells(cause);
    assertFalse(Files.exists(copy));
  }

  @Test
  void aProgramIsForTheObjectiveAndTheLimitsThatAreGiven() throws IOException {
    Path program = folder.resolve("shed.mps");
    Run.of("convert", shed, "--objective", "npv", "--limit", "makespan <= 5", "--output", program)
        .exits(0);
    Run.assertHas(
        Files.readString(program),
        "* Minimises minus npv",
        " x[roof,fast,2] cost -20\n",
        " end[6] limit1 6\n",
        " rhs limit1 5\n");
  }

  @Test
  void onlyAProgramTakesAnObjectiveAndOnlyOneThatAddsUp() {
    Run.of("convert", shed, "--objective", "npv", "--output", folder.resolve("shed.csv"))
        .exits(2)
        .tells("Write .mps");
    Run.of("convert", shed, "--objective", "makespan then npv", "--output", folder.resolve("a.mps"))
        .exits(2)
        .tells("does not add up");
    assertFalse(Files.exists(folder.resolve("a.mps")));
  }
}
