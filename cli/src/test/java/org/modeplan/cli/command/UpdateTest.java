package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import tools.jackson.databind.JsonNode;

/** The weekly update: progress in, a plan that moves little out, and what changed. */
class UpdateTest extends WithShed {
  /** One crew does dig, pour, frame and roof, a week each from Monday 1 March. */
  private static final String BARN =
      """
      {"format": "modeplan/1", "start": "2027-03-01",
       "resources": [{"id": "crew", "kind": "renewable", "capacity": 1, "cost": 100}],
       "objective": "makespan",
       "activities": [
        {"id": "dig", "name": "Dig", "modes": [{"duration": 5, "use": {"crew": 1}}]},
        {"id": "pour", "name": "Pour", "predecessors": ["dig"], "modes": [{"duration": 5, "use": {"crew": 1}}]},
        {"id": "frame", "name": "Frame", "predecessors": ["pour"], "modes": [{"duration": 5, "use": {"crew": 1}}]},
        {"id": "roof", "name": "Roof", "predecessors": ["frame"], "modes": [{"duration": 5, "use": {"crew": 1}}]},
        {"id": "fence", "name": "Fence", "release": "2027-04-05", "modes": [{"duration": 1}]}]}
      """;

  private static final String HEADER = "name,actual start,actual finish,remaining\n";
  private static final String LEAST = "makespan then moved";

  private Path barn;
  private Path plan;

  @BeforeEach
  void planTheBarn() throws IOException {
    barn = write("barn.json", BARN);
    plan = folder.resolve("plan.json");
    Run.of("solve", barn, "--output", plan).exits(0);
  }

  private Run update(Path project, String now, String rows, Object... more) throws IOException {
    Path progress = write("progress.csv", HEADER + rows);
    Stream<Object> first = Stream.of("solve", project, "--with", progress, "--now", now);
    return Run.of(Stream.concat(first, Stream.of(more)).toArray());
  }

  private Path saved(String ending) {
    Path first = folder.resolve("week0." + ending);
    Run.of("solve", barn, "--save-project", first).exits(0);
    return first;
  }

  /** Each started task's days, and the days that remain of it. */
  private static List<String> progress(Path file) {
    Project project = ProjectFiles.read(file);
    List<String> all = new ArrayList<>(List.of("now " + project.timeline().asStart(project.now())));
    for (Activity activity : project.activities()) {
      activity
          .started()
          .ifPresent(
              work ->
                  all.add(
                      project.timeline().asStart(work.at())
                          + work.finished().map(end -> " to " + end).orElse("")
                          + (work.finished().isEmpty() ? " +" + work.remaining().orElse(0) : "")));
    }
    all.subList(1, all.size()).sort(null);
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx", "xml", "xer"})
  void fourUpdatesInARowLoseNothing(String ending) throws IOException {
    String dug = "2027-03-02 to 2027-03-10";
    List<List<String>> weeks =
        List.of(
            List.of("2027-03-08", "Dig,2027-03-02,,3\n", "2027-04-05"),
            List.of("2027-03-15", "Dig,,2027-03-10,\nPour,2027-03-11,,7\n", "2027-04-06"),
            List.of("2027-03-22", "Pour,,,4\n", "2027-04-08"),
            List.of("2027-03-29", "Pour,,2027-03-24,\nFrame,2027-03-25,,2\n", "2027-04-06"));
    List<List<String>> kept =
        List.of(
            List.of("now 2027-03-08", "2027-03-02 +3"),
            List.of("now 2027-03-15", dug, "2027-03-11 +7"),
            List.of("now 2027-03-22", dug, "2027-03-11 +4"),
            List.of("now 2027-03-29", dug, "2027-03-11 to 2027-03-24", "2027-03-25 +2"));
    Path project = saved(ending);
    for (int week = 0; week < weeks.size(); week++) {
      List<String> news = weeks.get(week);
      Path next = folder.resolve("week" + (week + 1) + "." + ending);
      update(project, news.get(0), news.get(1), "--objective", LEAST, "--save-project", next)
          .exits(0)
          .prints("optimal", "Finish     " + news.get(2));
      assertEquals(kept.get(week), progress(next), "week " + (week + 1));
      JsonNode again = Run.of("solve", next, "--objective", LEAST, "--format", "json").json();
      assertEquals(news.get(2), again.get("completionDate").asString());
      assertEquals(0, again.get("moved").asInt());
      project = next;
    }
    // The crew costs 100 a day, and the tasks now take 7, 10, 4 and 5.
    Run.of("solve", project, "--objective", "cost").prints("Value      2600");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void theSheetListsWhatIsDueAndChangesNothingUntilFilledIn(String ending) throws IOException {
    Path sheet = folder.resolve("sheet." + ending);
    Path next = folder.resolve("next.json");
    update(
            barn,
            "2027-03-08",
            "Dig,2027-03-02,,3\n",
            "--progress-sheet",
            sheet,
            "--save-project",
            next)
        .exits(0);
    Path copy = folder.resolve("copy.json");
    Run.of("convert", next, "--with", sheet, "--output", copy).exits(0);
    assertEquals(Files.readString(next), Files.readString(copy));
    if (ending.equals("csv")) {
      assertEquals(
          """
          activity,name,note: planned start,note: planned finish,note: remained,actual start,actual finish,remaining (days)
          dig,Dig,2027-03-02,2027-03-10,3,2027-03-02,,
          pour,Pour,2027-03-11,2027-03-17,,,,
          frame,Frame,2027-03-18,2027-03-24,,,,
          """,
          Files.readString(sheet));
      Files.writeString(sheet, Files.readString(sheet).replace("02,,\n", "02,2027-03-12,\n"));
      Run.of("solve", next, "--with", sheet, "--now", "2027-03-15")
          .prints("\"Dig\" (dig) takes 2 days longer");
    }
  }

  @Test
  void workStartsInTheModeThatWasPlannedForIt() throws IOException {
    Path sheet = folder.resolve("sheet.csv");
    Run.of("solve", shed, "--objective", "makespan", "--progress-sheet", sheet).exits(0);
    Run.of("solve", shed, "--with", sheet).exits(0);
    Files.writeString(sheet, Files.readString(sheet).replace("fast,2,3,,,,", "fast,2,3,,2,,"));
    Files.writeString(sheet, Files.readString(sheet).replace(",0,2,,,,", ",0,2,,0,2,"));
    Run.of("solve", shed, "--with", sheet, "--now", 2).exits(0).prints("Value      120");
  }

  @Test
  void progressThatContradictsItselfIsRefusedWithItsRow() throws IOException {
    String first = "Dig,2027-03-01,2027-03-05,\n";
    update(barn, "2027-03-15", first + "Pour,2027-03-10,2027-03-08,\n")
        .exits(2)
        .tells("row 3", "before it started");
    update(barn, "2027-03-15", first + "Pour,2027-03-10,2027-03-16,\n")
        .exits(2)
        .tells("cell A3", "finished at 2027-03-16, which is after now");
    update(barn, "2027-03-15", first + "Pour,2027-03-16,,\n")
        .exits(2)
        .tells("cell A3", "after now");
    update(barn, "2027-03-15", first + "Pour,2027-03-08,2027-03-12,2\n")
        .exits(2)
        .tells("D3", "twice");
    update(barn, "2027-03-15", first + "Pour,,,2\n").exits(2).tells("D3", "has not started");
    update(barn, "2027-03-05", first).exits(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"plan.json", "plan.csv", "plan.xlsx", "plan.xml", "plan.xer", "project.xlsx"})
  void saysWhatMovedAndWhyAgainstAnyEarlierPlan(String name) throws IOException {
    Path earlier = folder.resolve(name);
    Run.of("solve", barn, name.startsWith("plan") ? "--output" : "--save-project", earlier)
        .exits(0);
    JsonNode result =
        update(barn, "2027-03-08", "Dig,2027-03-01,,8\n", "--baseline", earlier, "--format", "json")
            .exits(0)
            .json();
    assertEquals(3, result.get("moved").asInt());
    JsonNode frame = result.get("schedule").get(2);
    assertEquals(10, frame.get("baselineStart").asInt());
    assertEquals(8, frame.get("movedBy").asInt());
    assertEquals("follows Pour; caused by Dig", frame.get("movedBecause").asString());
    assertEquals("2 days later than the baseline.", result.at("/baseline/comparison").asString());
    Run.assertHas(
        result.at("/changes/summary").toString(),
        "3 of 4 tasks yet to start moved: 3 later",
        "takes 8 days longer, which delays 3 tasks and the finish.",
        "The net cost rises by 800, to 2800.");
  }

  @Test
  void aToolsOwnPlanIsTheBaselineAndItsNotesAreOfTheUpdatedPlan() throws IOException {
    Run run =
        update(saved("xer"), "2027-03-15", "Dig,2027-03-01,2027-03-05,\nPour,2027-03-08,,2\n");
    run.exits(0).prints("2 of 3 tasks yet to start moved", "takes 2 days longer", "Moved", "+2");
    assertFalse(run.out().contains("not begun") || run.out().contains("critical path"), run.out());
  }

  @Test
  void aToolsLatestDateIsJudgedAfterTheProgressIsIn() throws IOException {
    write(
        "barn.json",
        BARN.replace("\"name\": \"Pour\",", "\"name\": \"Pour\", \"deadline\": \"2027-03-15\","));
    Path tool = saved("xer");
    String onTime = update(tool, "2027-03-08", "Dig,2027-03-01,2027-03-05,\n").exits(0).out();
    assertFalse(onTime.contains("became due dates"), onTime);
    update(tool, "2027-03-08", "Dig,2027-03-01,,4\n").exits(0).prints("became due dates: pour");
  }

  @Test
  void workStartsWithThePeopleThatWerePlannedForIt() throws IOException {
    Path team =
        write(
            "team.json",
            """
            {"format": "modeplan/1",
             "resources": [{"id": "ann", "kind": "renewable", "capacity": 1, "skills": ["weld"], "cost": 9},
                           {"id": "ben", "kind": "renewable", "capacity": 1, "skills": ["weld"], "cost": 1}],
             "activities": [{"id": "a", "modes": [{"duration": 3, "needs": {"weld": 1}}]},
                            {"id": "b", "predecessors": ["a"], "modes": [{"duration": 2, "needs": {"weld": 1}}]}]}
            """);
    Path sheet = folder.resolve("sheet.csv");
    Path earlier = folder.resolve("team-plan.json");
    Run.of("solve", team, "--objective", "cost", "--progress-sheet", sheet, "--output", earlier)
        .exits(0);
    Files.writeString(sheet, Files.readString(sheet).replace(",0,3,,,,", ",0,3,,0,,4"));
    JsonNode repaired =
        Run.interrupted(
                "solve",
                team,
                "--with",
                sheet,
                "--now",
                1,
                "--start-from",
                earlier,
                "--format",
                "json")
            .tells("was repaired")
            .json();
    assertEquals(1, repaired.at("/schedule/0/assigned/weld/ben").asInt());
    assertEquals(7, repaired.get("completion").asInt());
  }

  @Test
  void aTaskCopiedInMsProjectDoesNotTakeTheIdOfItsOriginal() throws IOException {
    Path xml = saved("xml");
    Files.writeString(
        xml, Files.readString(xml).replace(">pour<", ">dig<").replace(">roof<", ">2<"));
    assertEquals(
        List.of("dig", "UID 2", "frame", "2", "fence"),
        ProjectFiles.read(xml).activities().stream().map(Activity::id).toList());
  }

  @Test
  void workUnderWayWithoutNewsIsNamed() throws IOException {
    Path next = folder.resolve("next.json");
    update(barn, "2027-03-08", "Dig,2027-03-02,,3\n", "--save-project", next).exits(0);
    update(next, "2027-03-15", "Fence,,,\n").prints("as much remains as before: \"dig\".");
  }

  @Test
  void aBrokenPlanToStartFromIsRepairedWithoutASearch() throws IOException {
    Path slip = write("slip.csv", "name,duration\nDig,7\n");
    Run.interrupted("solve", barn, "--with", slip, "--start-from", plan)
        .exits(0)
        .tells("was repaired")
        .prints("2027-03-30");
  }

  @Test
  void aBaselineOfAnotherProjectOrNoneIsRefused() throws IOException {
    Run.of("solve", barn, "--baseline", write("other.json", FAST_PLAN.replace("roof", "tiles")))
        .exits(2)
        .tells("No task here");
    Run.of("solve", barn, "--objective", LEAST)
        .exits(2)
        .tells("no activity has a baseline", "--baseline");
    Run.of("solve", barn, "--baseline", plan, "--output", plan)
        .exits(2)
        .tells("overwrite the input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2w", "14d", "10", "2027-03-08/2027-03-19", "5/15"})
  void theWindowCutsTheTable(String window) throws IOException {
    String out =
        update(barn, "2027-03-08", "Dig,2027-03-01,2027-03-05,\n", "--window", window)
            .exits(0)
            .out();
    List<String> shown =
        Stream.of("Dig", "Pour", "Frame", "Roof", "Fence")
            .filter(name -> out.lines().anyMatch(line -> line.matches("\\w+ +" + name + " .*")))
            .toList();
    assertEquals(List.of("Pour", "Frame"), shown, out);
    assertTrue(out.contains("2 of 5 tasks"), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "0w", "2027-03-19/2027-03-08", "3w/4w"})
  void aWindowThatIsNoneIsRefused(String window) {
    Run.of("solve", barn, "--window", window).exits(2).tells("--window", "Give");
  }

  @Test
  void aBatchIsOneSheetWithARowForEachFileAndErrorsAsText() {
    List<String> rows =
        Run.of("batch", barn, "=gone.json", "--baseline", plan, "--format", "csv")
            .exits(2)
            .out()
            .lines()
            .toList();
    assertEquals(3, rows.size());
    assertTrue(rows.get(0).startsWith("file,status,objective,value,bound,gap,completion,span,"));
    assertTrue(
        rows.get(1).startsWith(barn + ",optimal,makespan,26,26,0,26,26,2027-04-05,0,"),
        rows.get(1));
    assertTrue(rows.get(2).startsWith("'=gone.json,error,,"), rows.get(2));
  }
}
