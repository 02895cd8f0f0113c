package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.InputFile;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** Tables that leave the choice of people to the solver, and names that must be on the list. */
class SkillTablesTest {
  private static final String PEOPLE =
      """
      Name,Skills,FTE
      Ada,"wiring, painter",1
      Bo,Painter ,0.5
      Cy Lund,driver,1

      """;

  /** Each mode of the first task, as its duration, its uses and its needs. */
  private static String modes(Project project) {
    return project.activities().get(0).modes().stream()
        .map(
            mode -> {
              Map<String, Integer> all = new TreeMap<>(mode.use());
              all.putAll(mode.needs());
              all.values().removeIf(units -> units == 0);
              return mode.duration() + " " + all;
            })
        .collect(Collectors.joining(" / "));
  }

  private static Project read(String tasks) {
    return Tables.open(PEOPLE + tasks).project();
  }

  private static void assertNoted(String words, Project project) {
    assertTrue(
        project.notes().stream().anyMatch(note -> note.contains(words)), project.notes()::toString);
  }

  private static void assertRefused(String words, String text) {
    String message = assertThrows(FileException.class, () -> Tables.open(text)).getMessage();
    assertTrue(String.valueOf(message).contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 painter, driver     | 4 {driver=1, painter=2}
          2 Painters and driver | 4 {driver=1, painter=2}
          painter x2; DRIVER    | 4 {driver=1, painter=2}
          painter (2)           | 4 {painter=2}
          painter, painter      | 4 {painter=2}
          wiring or driver      | 4 {wiring=1} / 4 {driver=1}
          ['wiring', 'driver']  | 4 {driver=1, wiring=1}
          any                   | 4 {}
          """)
  void aCellOfSkillsIsNeeds(String cell, String expected) {
    assertEquals(expected, modes(read("Task,Duration,Skill\nHall,4,\"" + cell + "\"\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          painter   |             | 6 {painter (FTE 1)=1} / 12 {painter (FTE 0.5)=1}
          wiring    |             | 6 {wiring=1}
          2 painter |             | 3 {painter=2}
          painter   | Bo          | 12 {Bo=1}
                    | ada ,  BO   | 4 {Ada=1, Bo=1}
                    | Ada OR Bo   | 6 {Ada=1} / 12 {Bo=1}
                    | Ada\u00A0or\u00A0\uFF22o | 6 {Ada=1} / 12 {Bo=1}
                    | Bo[50%]     | 12 {Bo=1}
                    | Bo[25%]     | 24 {Bo=1}
                    | cy  lund    | 6 {Cy Lund=1}
                    | 2 painters  | 3 {painter=2}
          wiring    | Lift        | 6 {Lift=1, wiring=1}
                    | Bo, Lift    | 12 {Bo=1, Lift=1}
          """)
  void workLastsByWhoDoesIt(String skill, String names, String expected) {
    String text =
        "resource,kind,capacity\nLift,renewable,1\n\nTask,Effort,Skill,Assigned to\nHall,6,%s,\"%s\"\n"
            .formatted(skill == null ? "" : skill, names == null ? "" : names);
    assertEquals(expected, modes(read(text)));
  }

  @Test
  void onlyThoseOfAModesFteHaveItsSkill() {
    Project project = read("Task,Work,Skill\nHall,6,painter\n");
    assertEquals(
        List.of(
            List.of("wiring", "painter", "painter (FTE 1)"),
            List.of("painter", "painter (FTE 0.5)"),
            List.of("driver")),
        project.resources().stream().map(Resource::skills).toList());
  }

  @Test
  void workInDaysIsNoCountOfWorkDays() {
    assertEquals("6 {Bo=1}", modes(read("Task,Work (days),Assignee\nHall,3,Bo\n")));
    assertEquals("3 {Bo=1}", modes(read("Task,Work days,Assignee\nHall,3,Bo\n")));
  }

  @Test
  void aRowWithoutADurationLastsItsWork() {
    Project project = read("Task,Duration,Work,Assignee\nHall,,3,Bo\nDry,2,9,Bo\n");
    assertEquals(
        List.of(6, 2),
        project.activities().stream().map(task -> task.modes().get(0).duration()).toList());
  }

  @Test
  void whatIsAssumedIsNoted() {
    assertNoted("each counts as FTE 1", read("Task,Work,Skill\nHall,6,2 painter\n"));
    assertNoted("without that skill", read("Task,Work,Skill,Owner\nHall,6,driver,Ada\n"));
    assertNoted("Nobody has the skill \"roofing\"", read("Task,Work,Skill\nHall,6,roofing\n"));
    assertNoted("nobody's time", read("Task,Work,Skill\nHall,6,\n"));
    assertNoted("picks nobody", Tables.open("Task,Work,Skill\nHall,6,driver\n").project());
  }

  @Test
  void aSlipIsRefusedWithItsRowAndTheNearestName() {
    String tasks = PEOPLE + "Task,Duration,Skill,Assigned to\nHall,4,,Ada\nLoft,4,";
    assertRefused("D8", tasks + ",Adda\n");
    assertRefused("The nearest name is \"Ada\"", tasks + ",Bo or Adda\n");
    assertRefused("The nearest name is \"Cy Lund\"", tasks + ",Cy\n");
    assertRefused("Did you mean \"painter\"", tasks + "paintr,\n");
    assertRefused("double quotes", "Name,Skills\nAda,wiring,painter\n\nTask,Duration\nHall,4\n");
    assertRefused(
        "The nearest name is \"Bonnie\"",
        "Name,Holidays\nAda,2027-03-02\nBonnie,2027-03-03\n\nTask,Days,Assignee\nA,1,Ada\nB,1,Bonie\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Skill,FTE\nBo,wiring,\n bo ,painter,50%",
        "Employee,Role,Hours per week\nBo,painter,20",
        "Name,Role,Expertise,FTE\nBo,foreman,painter,0.5",
        "ID,Name,Skills,Availability (%),Start date\nE7,Bo,painter,50,2019-01-07",
        "Name,Skills,FTE,Working days\nBo,painter,0.5,Mon-Fri\nTotal,,0.5,"
      })
  void peopleAreKnownUnderOtherHeaders(String people) {
    Project project = Tables.open("Task,Effort,Role\nHall,6,painter\n\n" + people).project();
    assertEquals("12 {painter=1}", modes(project));
    assertEquals(List.of("Bo"), project.resources().stream().map(Resource::id).toList());
  }

  @Test
  void aListOfContactsBindsNobody() {
    String text = "Task,Days,Owner\nHall,6,Di\n\nName,Role\nBo,sponsor\n";
    assertEquals(List.of(), Tables.open(text).project().resources());
  }

  @Test
  void aPartTimerCostsTheirShareOfTheRate() {
    String text = "Name,FTE,Day rate\nBo,0.5,400\n\nTask,Work,Assignee\nHall,3,Bo\n";
    assertEquals(1200, Tables.open(text).project().activities().get(0).modes().get(0).netCost());
  }

  @Test
  void aFileOfPeopleCountsAsIfItWereASheetOfTheTasks() {
    String tasks = "Task,Work,Skill,Owner\nHall,6,painter,\nLoft,2,,Bo\n";
    assertEquals(
        read(tasks).activities().stream().map(Activity::modes).toList(),
        Tables.amend(Tables.file("tasks.csv", tasks), PEOPLE).project().activities().stream()
            .map(Activity::modes)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          painter |           | task,assigned to\\nHall,bo          | 12 {Bo=1}
                  | Ada or Bo | task,assigned to\\nHall,Bo          | 12 {Bo=1}
                  | Ada or Bo | task,who,work\\nHall,Cy Lund,5      | 5 {Cy Lund=1}
                  | Ada       | task,skill\\nHall,driver            | 6 {driver=1}
          wiring  |           | task,skill\\nHall,2 painter         | 6 {painter=2}
          wiring  |           | task,due\\nHall,9                   | 6 {wiring=1}
          """)
  void anAmendmentsPeopleReplaceThePlans(String skill, String names, String with, String expected) {
    String plan =
        PEOPLE
            + "Task,Work,Skill,Assignee\nHall,6,%s,%s\n"
                .formatted(skill == null ? "" : skill, names == null ? "" : names);
    assertEquals(
        expected,
        modes(Tables.amend(Tables.file("plan.csv", plan), with.replace("\\n", "\n")).project()));
  }

  @Test
  void aNewcomerToAPlanGetsTheGradeOfTheirFte() {
    InputFile plan = Tables.file("plan.csv", PEOPLE + "Task,Work,Skill\nHall,6,painter\n");
    Project project = Tables.amend(plan, "Name,Skills,FTE\nDi,painter,0.5\nADA,,0.5\n").project();
    assertEquals(
        List.of("Ada", "Bo", "Di"),
        project.resources().stream()
            .filter(person -> person.skills().contains("painter (FTE 0.5)"))
            .map(Resource::id)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void convertingKeepsSkillsNeedsAndWhoHasStarted(String name, @TempDir Path folder) {
    List<String> odd = List.of("3D", "a, b", "Weld", "weld", "cut or fold", "none", "x|y", "2 up");
    Mode.Builder mode = Mode.builder(2).use("skill", 1).needs("unheard of", 1);
    odd.forEach(skill -> mode.needs(skill, skill.length() % 2 + 1));
    Mode begun = Mode.builder(3).needs("Weld", 1).needs("3D", 2).build();
    Project awkward =
        Project.builder()
            .now(Time.of(1))
            .resource(Resource.renewable("skill", 1))
            .resource(
                Resource.builder("Lee, Ada", Resource.Kind.RENEWABLE, 20)
                    .skills(odd)
                    .attributes(Attributes.NONE.with("site", "north"))
                    .build())
            .activity(Activity.builder("a").modes(List.of(mode.build())).build())
            .activity(
                Activity.builder("b")
                    .modes(List.of(begun))
                    .started(Time.ZERO)
                    .assigned(Map.of("Weld", Map.of("Lee, Ada", 1), "3D", Map.of("Lee, Ada", 2)))
                    .build())
            .build();
    Project graded = read("Task,Work,Skill\nHall,6,painter\nLoft,4,2 painter\n");
    for (Project project : List.of(awkward, graded)) {
      ProjectFiles.write(project, folder.resolve(name));
      assertEquals(project, ProjectFiles.read(folder.resolve(name)));
    }
  }
}
