package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TradeoffCommandTest extends WithShed {
  @Test
  void jsonListsResultsEarliestFirst() {
    JsonNode tradeoff = Run.of("tradeoff", shed, "--format", "json").exits(0).json();
    List<String> points = new ArrayList<>();
    for (JsonNode point : tradeoff.get("points")) {
      points.add(
          point.get("completion")
              + " "
              + point.get("value")
              + " "
              + point.get("status").asString());
    }
    assertEquals(List.of("3 120.0 optimal", "6 150.0 optimal"), points);
    assertTrue(tradeoff.get("complete").asBoolean());
  }

  @Test
  void tableSaysWhatEachEarlierCompletionGivesUp() {
    Run.of("tradeoff", shed)
        .exits(0)
        .prints("3    120        30  optimal", "6    150         0  optimal");
  }

  @Test
  void csvHasOneRowForEachPoint() {
    assertEquals(
        "completion,value,bound,status\n3,120,120,optimal\n6,150,150,optimal\n",
        Run.of("tradeoff", shed, "--format", "csv").exits(0).out());
  }

  @Test
  void reportGainsTheFrontier() throws IOException {
    Path page = folder.resolve("plan.html");
    Run.of("tradeoff", shed, "--report", page).exits(0);
    Run.assertHas(Files.readString(page), "What is time worth?");
  }

  @Test
  void infeasibleProjectHasNoPointsAndSaysWhy() {
    Run run =
        Run.of("tradeoff", shed, "--deadline", 2, "--format", "json")
            .exits(3)
            .prints("from 2 to 3");
    assertTrue(run.json().get("points").isEmpty());
  }

  @Test
  void overACapacityEachPointHasItsCapacityAndGain() throws IOException {
    // Two can do only the slow roof; a third allows the fast one.
    Run.of("tradeoff", shed, "--over", "crew", "--objective", "makespan", "--start", "2027-03-01")
        .exits(0)
        .prints(
            """
            Capacity  Completion        Date  Value  Gain  Status   Gap
                   2           6  2027-03-08      6        optimal   0%
                   3           3  2027-03-03      3     3  optimal   0%
            """);
    JsonNode points =
        Run.of("tradeoff", shed, "--over", "crew", "--capacity", "crew=1", "--format", "json")
            .exits(0)
            .json()
            .get("points");
    assertEquals(1, points.size());
    assertEquals(2, points.get(0).get("capacity").asInt());
    Run.of("tradeoff", shed, "--over", "crew", "--format", "csv")
        .prints("status,capacity", "optimal,2");
    Path page = folder.resolve("crew.html");
    Run.of("tradeoff", shed, "--over", "crew", "--capacity", "crew=1", "--report", page).exits(0);
    Run.assertHas(Files.readString(page), "crew");
    Run.of("tradeoff", shed, "--over", "crane").exits(2).tells("--over", "Choose one of: crew.");
  }
}
