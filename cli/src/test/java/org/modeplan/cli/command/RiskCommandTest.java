package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RiskCommandTest {
  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("job.csv"), text);
  }

  @Test
  void itSaysHowLikelyTheDateIsAndWhatDrivesIt() throws IOException {
    Path job = table("Task,Duration,Predecessors,Cost\nDig,10,,100\nPour,1,Dig,50\n");
    Run.of(
            "risk",
            job,
            "--spread",
            "-0%,+100%",
            "--start",
            "2027-03-01",
            "--report",
            folder.resolve("risk.html"))
        .exits(0)
        .prints(
            "The planned finish, 2027-03-15, is met in 2",
            "is 80% safe",
            "P80",
            "Driven by",
            "Dig",
            "flatters");
    Run.assertHas(Files.readString(folder.resolve("risk.html")), "80% safe");
    JsonNode json =
        Run.of("risk", job, "--spread=-10%,+30%", "--start", "2027-03-01", "--format", "json")
            .exits(0)
            .json();
    assertEquals(150, json.get("value").get("p90").asDouble());
    assertEquals("2027-03-15", json.get("completionDate").get("p50").asString());
    assertEquals(1, json.get("activities").get(0).get("criticality").asDouble());
  }

  @Test
  void badInputSaysWhatToGive() throws IOException {
    Path job = table("Task,Duration,Predecessors\nDig,10,\nPour,1,Dig\n");
    Run.of("risk", job).exits(2).tells("has no estimates", "--spread");
    Run.of("risk", job, "--spread", "30").exits(2).tells("such as -10%,+30%");
    Run.of("risk", job, "--spread", "9%", "--correlation", "2").exits(2).tells("from 0 to 1");
    Run.of("risk", job, "--spread", "9%", "--deadline", 3).exits(3).prints("infeasible");
    Path plan = Files.writeString(folder.resolve("plan.csv"), "activity,start\nDig,0\nPour,2\n");
    Run.of("risk", job, plan, "--spread", "9%").exits(2).tells("not valid");
    Path reversed = table("task,optimistic,likely,pessimistic\nDig,12,5,4\nPour,1,2,3\n");
    Run.of("risk", reversed).exits(2).tells("cell B2", "Give the shorter one first");
  }

  @Test
  void aRobustPlanSaysWhatItGivesUp() throws IOException {
    Path job =
        table(
            """
            resource,kind,capacity
            crane,renewable,1

            activity,mode,duration,optimistic,pessimistic,crane
            lift,gamble,10,10,40,1
            lift,sure,11,11,11,1
            """);
    Path plan = folder.resolve("safer.csv");
    Run.of("risk", job, "--robust", "--output", plan)
        .exits(0)
        .prints("met in 100% of runs", "not proved", "its makespan is 11, not 10");
    assertTrue(Files.readString(plan).contains("lift,sure,0,11"));
    JsonNode given = Run.of("risk", job, plan, "--format", "json").exits(0).json();
    assertEquals(11, given.get("span").get("p90").asInt());
  }
}
