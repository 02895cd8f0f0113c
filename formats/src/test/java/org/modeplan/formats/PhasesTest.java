package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;

class PhasesTest {
  private static final String SHELL =
      """
      Task,Start,End,Resources
      Shell,2027-03-01,2027-03-05,%s
      Dig,2027-03-01,2027-03-02,Ana
      Form,2027-03-03,2027-03-03,Ben
      Pour,2027-03-04,2027-03-05,Ana
      Roof,2027-03-08,2027-03-09,Ben
      """;

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void rowsThatSpanThoseBelowBecomeTheirGroups(boolean dated, boolean linked) {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder("Task,Days,Predecessors,Start,End\n");
      List<String> expected = new ArrayList<>();
      int time = 0;
      String last = "";
      for (String phase : List.of("Shell", "Roof", "Fit-out")) {
        int[] days = random.ints(2 + random.nextInt(3), 4, 8).toArray();
        int whole = Arrays.stream(days).sum();
        text.append(row(phase, "", time, whole, dated));
        for (int length : days) {
          String name = "Job" + (char) ('a' + expected.size());
          text.append(row(name, linked ? last : "", time, length, dated));
          expected.add(phase + ">" + name);
          time += length;
          last = name;
        }
      }
      OpenedProject opened = Tables.open(text.toString());
      assertEquals(expected, paths(opened.project()), text::toString);
      assertTrue(opened.notes().get(0).toString().contains("phases=none"), text::toString);
    }
  }

  private static String row(String name, String after, int start, int days, boolean dated) {
    LocalDate first = LocalDate.of(2027, 3, 1).plusDays(start);
    String dates = dated ? first + "," + first.plusDays(days - 1) : ",";
    return name + "," + days + "," + after + "," + dates + "\n";
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aNetworkWhoseTasksRunSideBySideLosesNone(boolean dated) {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder("Task,Days,Predecessors,Start,End\n");
      int[] finish = new int[10];
      for (int task = 0; task < finish.length; task++) {
        int[] before =
            task == 0
                ? new int[0]
                : random
                    .ints(1 + random.nextInt(2), Math.max(0, task - 4), task)
                    .distinct()
                    .toArray();
        int start = 0;
        List<String> names = new ArrayList<>();
        for (int other : before) {
          start = Math.max(start, finish[other]);
          names.add("J" + other);
        }
        finish[task] = start + 1 + random.nextInt(4);
        text.append(row("J" + task, String.join(";", names), start, finish[task] - start, dated));
      }
      assertEquals(10, Tables.open(text.toString()).project().activities().size(), text::toString);
    }
  }

  @Test
  void aSpanningRowWithItsOwnPeopleIsWorkUnlessTheUserSaysOtherwise() {
    assertEquals(
        List.of("Shell>Dig", "Shell>Form", "Shell>Pour", "Roof"), paths(SHELL.formatted(""), ""));
    assertEquals(5, paths(SHELL.formatted(""), "phases=none").size());
    String watched = SHELL.formatted("Foreman");
    assertEquals(5, paths(watched, "").size());
    assertTrue(Tables.open(watched).notes().get(0).toString().contains("phases=all"));
    assertEquals(4, paths(watched, "phases=all").size());
  }

  @Test
  void aLinkToAPhaseWaitsForAllItsTasks() {
    String text =
        """
        Task,Days,Predecessors
        Phase 1,5,
        Dig,2,
        Pour,3,Dig
        Roof,4,Phase 1
        """;
    Activity roof = Tables.open(text).project().activity("Roof").orElseThrow();
    assertEquals(List.of("Pour"), roof.predecessors());
  }

  @Test
  void rowsWithoutTheOthersDatesHeadThem() {
    String text =
        """
        Task,Start,End,Days
        Plan,,,9
        Ask,2027-03-01,2027-03-02,2
        Draw,2027-03-03,2027-03-03,1
        Build,,,7
        Dig,2027-03-04,2027-03-05,2
        Pour,2027-03-08,2027-03-08,1
        """;
    assertEquals(List.of("Plan>Ask", "Plan>Draw", "Build>Dig", "Build>Pour"), paths(text, ""));
  }

  @Test
  void tasksThatLastTheWholeProjectAreNoPattern() {
    String text = "Task,Start,End\nLead,1,9\nReport,1,9\nDig,1,4\nForm,3,6\nPour,7,9\n";
    assertEquals(5, paths(text, "").size());
  }

  @Test
  void aTableInOurOwnLayoutStaysFlat() {
    String text = "activity,duration,predecessors\nPhase 1,5,\nDig,2,\nPour,3,Dig\n";
    assertEquals(List.of("Phase 1", "Dig", "Pour"), paths(text, ""));
    assertEquals(List.of(), Tables.open(text).notes());
  }

  private static List<String> paths(String text, String columns) {
    ReadOptions options =
        columns.isEmpty() ? ReadOptions.DEFAULT : ReadOptions.builder().columns(columns).build();
    return paths(ProjectFiles.open(Tables.file("plan.csv", text), options).project());
  }

  private static List<String> paths(Project project) {
    return project.activities().stream()
        .map(
            task ->
                task.group().stream().map(it -> it + ">").reduce("", String::concat) + task.id())
        .toList();
  }
}
