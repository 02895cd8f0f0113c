package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Time;

/** Who does a task, and when they are away. */
class PeopleTest {
  private static final String TASKS = "Task,Duration,Assigned To\nWire,10,Ada\nPaint,10,Bo\n";

  private static Project read(String... sheets) throws IOException {
    ReadOptions options = ReadOptions.builder().start(Time.of(LocalDate.of(2027, 3, 1))).build();
    return ProjectFiles.open(Tables.workbook(sheets), options).project();
  }

  private static List<Integer> finishes(Project project) {
    return project.activities().stream()
        .map(activity -> activity.modes().get(0).finish(0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Name,Holidays\\nAda,2027-03-02\\nCy,2027-03-03 | 11 | 10
      Name,FTE,Holidays\\nAda,1,2027-03-02/2027-03-04\\nBo,1, | 13 | 10
      Name,Vacation\\nBo,2027-03-02\\nBo,2027-03-04 | 10 | 12
      Holiday,Who\\n2027-03-02,Bo\\n2027-03-03,all | 10 | 11
      Name,Week\\nAda,Mon-Thu\\nBo, | 12 | 10
      """)
  void daysOffStopOnlyThatPerson(String people, int ada, int bo) throws IOException {
    assertEquals(
        List.of(ada, bo), finishes(read("Tasks", TASKS, "People", people.replace("\\n", "\n"))));
  }

  @Test
  void namesThatNoTaskHasArePublicHolidays() throws IOException {
    Project project = read("Tasks", TASKS, "Off", "Name,Holidays\nFounders' Day,2027-03-02");
    assertEquals(List.of(DateSpan.of(LocalDate.of(2027, 3, 2))), project.calendars().get(0).off());
  }

  @Test
  void ownersBindOnlyBesideATableOfPeople() throws IOException {
    String tasks = TASKS.replace("Assigned To", "Owner");
    assertEquals(List.of(), read("Tasks", tasks).resources());
    Project project = read("Tasks", tasks, "People", "Name,Hourly rate\nAda,50\nBo,");
    assertEquals(Map.of("Ada", 1), project.activities().get(0).modes().get(0).use());
    assertEquals(400, project.resources().get(0).cost());
  }

  @Test
  void workIsSharedByFteAndRoundedUp() throws IOException {
    Project project =
        read(
            "Tasks",
            "Task,Effort,Assignee\nWire,10,Ada or Bo\nPaint,10,\"Ada, Bo\"",
            "People",
            "Name,FTE\nAda,1\nBo,0.5");
    List<Mode> either =
        List.of(
            Mode.builder(10).id("Ada").use("Ada", 1).build(),
            Mode.builder(20).id("Bo").use("Bo", 1).build());
    assertEquals(either, project.activities().get(0).modes());
    assertEquals(7, project.activities().get(1).modes().get(0).duration());
  }

  @Test
  void aSheetOfAssignmentsBinds() throws IOException {
    Project project =
        read(
            "Tasks",
            "ID,Name,Duration\n1,Wire,2 days\n2,Paint,1 day",
            "Assignments",
            "Task Name,Resource Name,Work,Units\nWire,\"Lee, Ada\",16h,200%\nWire,Bo,16h,100%");
    assertEquals(Map.of("Lee, Ada", 2, "Bo", 1), project.activities().get(0).modes().get(0).use());
  }
}
