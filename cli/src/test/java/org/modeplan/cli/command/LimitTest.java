package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Limits on other objectives, and the overdraft as a rule and as an aim. */
class LimitTest extends WithShed {
  /** Each wall takes 4 periods for 100, or 2 for 160, and earns 200 a period after it is done. */
  private static final String WALLS =
      """
      {"format": "modeplan/1", "deadline": 12, "objective": "makespan", "billing": {"paidAfter": 1},
       "activities": [
        {"id": "east", "price": 200, "modes": [
          {"duration": 4, "cash": {"start": -100}}, {"duration": 2, "cash": {"start": -160}}]},
        {"id": "west", "price": 200, "modes": [
          {"duration": 4, "cash": {"start": -100}}, {"duration": 2, "cash": {"start": -160}}]}]}
      """;

  private Path walls;

  @BeforeEach
  void writeTheWalls() throws IOException {
    walls = write("walls.json", WALLS);
  }

  @Test
  void aLimitRulesOutTheBestPlan() {
    assertEquals(2, solved("--limit", "cost <= -80").get("value").asInt());
    assertEquals(4, solved("--limit", "cost<=-81").get("value").asInt());
    assertEquals(
        4, solved("--limit", "npv >= 1e2", "--limit", "makespan <= 9").get("value").asInt());
    assertEquals(7, solved("--limit", "makespan >= 7").get("value").asInt());
  }

  @Test
  void anInfeasibleResultNamesTheLimits() {
    Run.of("solve", walls, "--limit", "cost <= -200", "--limit", "makespan <= 3")
        .exits(3)
        .prints("cost <= -200", "makespan <= 3");
  }

  @Test
  void checkHoldsAScheduleToALimit() {
    Path plan = folder.resolve("plan.json");
    Run.of("solve", walls, "--output", plan).exits(0);
    Run.of("check", walls, plan, "--limit", "cost <= -80").exits(0);
    Run.of("check", walls, plan, "--limit", "cost <= -100")
        .exits(3)
        .prints("breaks cost <= -100", "-80");
  }

  @Test
  void aSavedProjectSaysThatItLacksTheLimit() {
    Run.of("solve", walls, "--limit", "cost <= -80", "--save-project", folder.resolve("copy.json"))
        .exits(0)
        .tells("copy.json", "holds no limit", "cost <= -80");
  }

  @Test
  void riskPlaysAPlanThatKeepsTheLimitAndSaysThatTheRunsNeedNot() {
    Run.of("risk", walls, "--limit", "npv >= 100", "--spread", "20%", "--runs", 50, "--robust")
        .exits(0)
        .prints("The planned finish, 4 periods", "whether or not that keeps npv >= 100.");
  }

  @Test
  void aTradeoffShowsEveryStep() {
    Run.of("tradeoff", walls, "--objective", "npv then makespan")
        .exits(0)
        .prints("Completion  npv  Value", "2   80      2  optimal", "4  200      4  optimal");
  }

  @Test
  void aLimitThatCannotBeKeptAsARuleSaysWhatIsAllowed() {
    Run.of("solve", walls, "--limit", "overdraft <= 5").exits(2).tells("--limit", "such as cost");
    Run.of("solve", walls, "--limit", "cost then npv <= 5").exits(2).tells("does not add up");
    Run.of("solve", walls, "--limit", "cost < 5").exits(2).tells("<= or >=");
    Run.of("solve", walls, "--limit", "carbon <= 5").exits(2).tells("Choose one of");
    Run.of("solve", walls, "--limit", "tardiness <= 5")
        .exits(2)
        .tells("no activity has a due date");
  }

  @Test
  void stepsComeInAnyOrder() {
    assertEquals(
        "[-200.0,4.0]", solved("--objective", "cost then makespan").get("values").toString());
    assertEquals(
        "[100.0,7.0]", solved("--objective", "overdraft then makespan").get("values").toString());
  }

  @Test
  void aTaskThatWaitsForMoneySaysSo() {
    Run.of("solve", walls, "--overdraft", 100).exits(0).prints("waiting for money");
  }

  @Test
  void otherStrategiesDeclineWhatCanBind() {
    Run.of("solve", walls, "--overdraft", 100, "--strategy", "breadth-first")
        .exits(2)
        .tells("does not handle an overdraft");
    Run.of("solve", walls, "--limit", "cost <= -81", "--strategy", "best-first")
        .exits(2)
        .tells("does not handle limits");
    assertEquals(2, solved("--overdraft", 320, "--strategy", "best-first").get("value").asInt());
  }

  private JsonNode solved(Object... options) {
    Object[] all = new Object[options.length + 4];
    System.arraycopy(new Object[] {"solve", walls, "--format", "json"}, 0, all, 0, 4);
    System.arraycopy(options, 0, all, 4, options.length);
    JsonNode result = Run.of(all).exits(0).json();
    assertEquals("optimal", result.get("status").asString());
    return result;
  }
}
