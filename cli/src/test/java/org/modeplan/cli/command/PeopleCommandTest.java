package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** One team, from its table to each person's plan. */
class PeopleCommandTest {
  /** Ada wires when she is back, on 4 and 5 March. Bo takes until the 8th to paint. */
  private static final String TEAM =
      """
      setting,value
      start,2027-03-01

      Name,Skills,FTE,Holidays
      Ada,wiring,1,2027-03-01/2027-03-03
      Bo,painting,0.5,
      Cy,driving,1,

      Project,Due
      Hall,2027-03-05
      Loft,2027-03-10

      Task,Project,Work,Skill
      Wire,Hall,2,wiring
      Paint,Hall,3,painting
      Prime,Loft,1,painting
      """;

  @TempDir Path folder;
  private Path team;

  @BeforeEach
  void writeTheTable() throws IOException {
    team = Files.writeString(folder.resolve("team.csv"), TEAM);
  }

  private static String words(Run run) {
    return run.out().replaceAll(" +", " ");
  }

  @Test
  void theTableSaysWhoDoesWhatWhomItWaitsForAndWhatIsLate() {
    Run.assertHas(
        words(Run.of("solve", team).exits(0)),
        "Wire Ada 2027-03-04 2027-03-05",
        "Ada, away until 2027-03-03",
        "Bo, held by Paint",
        "Ada 100% 40% 2027-03-01/2027-03-03 Wire",
        "Bo 50% 100% Paint, Prime",
        "Cy 100% 0%\n",
        "Hall 2027-03-08 2027-03-05 1 day late",
        "Loft 2027-03-10 2027-03-10 on time");
  }

  @Test
  void aCopySaysThatStartedTasksLackThosePicked() throws IOException {
    String begun = "setting,value\nstart,2027-03-01\nnow,2027-03-02\n\nactivity,duration,started\n";
    Path plan = folder.resolve("plan.xml");
    Path table = Files.writeString(folder.resolve("begun.csv"), begun + "Wire,3,2027-03-01\n");
    Run.of("convert", table, "--output", plan).exits(0);
    Path people =
        Files.writeString(
            folder.resolve("people.csv"),
            "Name,Skills\nAda,wiring\n\nactivity,skill\nWire,wiring\n");
    Run.of("solve", plan, "--with", people, "--output", folder.resolve("copy.xml"))
        .exits(0)
        .tells("Started tasks keep the file's assignments");
  }

  @Test
  void machinesAreNotCalledPeople() throws IOException {
    Path yard =
        Files.writeString(
            folder.resolve("yard.csv"), "Task,Days,Resources\nLift,2,Crane\nMix,4,Mixer\n");
    Path plan = folder.resolve("plan.xlsx");
    String shown = words(Run.of("solve", yard, "--output", plan).exits(0));
    Run.assertHas(shown, "Activity Uses Start", "Resource Load Tasks", "Crane 50% Lift");
    assertEquals("", Run.of("check", yard, plan).exits(0).err());
  }

  @Test
  void jsonHasARowForEachPersonAndProject() {
    JsonNode result = Run.of("solve", team, "--format", "json").exits(0).json();
    assertEquals(
        "{\"person\":\"Bo\",\"tasks\":[\"Paint\",\"Prime\"],\"daysOff\":[],\"worked\":8,\"load\":1}",
        result.get("people").get(1).toString());
    assertEquals(1, result.get("projects").get(0).get("lateBy").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan.xer"})
  void aSavedPlanKeepsItsPeople(String name) {
    Run.of("solve", team, "--output", folder.resolve(name)).exits(0);
    Run checked = Run.of("check", team, folder.resolve(name)).exits(0);
    Run.assertHas(words(checked), "Bo 50% 100% Paint, Prime");
    assertEquals("", checked.err());
  }

  @Test
  void aPlanningToolHasAPartTimerAtHalfUnitsWithTheWorkAsGiven() throws IOException {
    Path plan = folder.resolve("plan.xml");
    Run solved = Run.of("solve", team, "--output", plan).exits(0);
    assertFalse(solved.err().contains("Read again"), solved.err());
    String assignments = Files.readString(plan).replaceFirst("(?s).*<Assignments>", "");
    Run.assertHas(
        assignments, "<Units>0.5</Units>", "<Work>PT24H0M0S</Work>", "<Work>PT16H0M0S</Work>");
  }

  @Test
  void aPlannerMayHandATaskToSomeoneElse() throws IOException {
    Path plan = folder.resolve("plan.csv");
    Run.of("solve", team, "--output", plan).exits(0);
    String saved = Files.readString(plan);
    Files.writeString(plan, saved.replaceFirst("(?m),Ada$", ",cy"));
    Run.of("check", team, plan).prints("invalid", "Cy", "wiring");
    Files.writeString(plan, saved.replaceFirst("(?m),Ada$", ",Adda"));
    Run.of("check", team, plan).exits(2).tells("The nearest name is \"Ada\"");
  }

  @Test
  void aCalendarIsForEveryoneOrForOne() throws IOException {
    Path calendar = folder.resolve("bo.ics");
    Run.of("solve", team, "--output", calendar, "--person", "bo").exits(0);
    assertEquals(
        List.of("SUMMARY:Paint", "SUMMARY:Prime"),
        Files.readAllLines(calendar).stream().filter(line -> line.startsWith("SUMMARY")).toList());
    Run.of("solve", team, "--output", calendar, "--person", "Boo")
        .exits(2)
        .tells("nearest name is \"Bo\"");
    Run.of("solve", team, "--person", "Bo").exits(2).tells("--output NAME.ics");
    Files.writeString(team, "Task,Days\nWire,2\n");
    Run.of("solve", team, "--output", calendar).exits(2).tells("--start");
  }

  private List<String> hires(String skill) {
    List<String> points = new ArrayList<>();
    Run run =
        Run.of("tradeoff", team, "--over", skill, "--objective", "makespan", "--format", "json");
    for (JsonNode point : run.exits(0).json().get("points")) {
      points.add(point.get("hires").asInt() + ": " + point.get("completion"));
    }
    return points;
  }

  @Test
  void aTradeoffOverASkillSaysWhatEachHireIsWorth() throws IOException {
    assertEquals(List.of("0: 8", "1: 6"), hires("Painting"));
    Run.of("tradeoff", team, "--over", "driving")
        .exits(0)
        .prints("A hire gains nothing", "nothing to do");
    Run.of("tradeoff", team, "--over", "roofing").exits(2).tells("no resource or skill", "wiring");
    String people = "Name,Skills\nAda,wiring\nBo,wiring\n\n";
    Files.writeString(team, people + "Task,Days,Assignee\nA,4,Ada or Bo\nB,4,Ada or Bo\nC,4,Ada\n");
    assertEquals(List.of("0: 8", "1: 4"), hires("wiring"));
    Files.writeString(team, people + "Task,Days,Skill\nA,4,2 roofing\n");
    assertEquals(List.of("2: 4"), hires("roofing"));
  }
}
