package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.modeplan.model.InputFile;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Time;

/**
 * The file checks itself: of several readings it takes the one that agrees, or says first that none
 * does.
 */
class SelfCheckTest {
  private static final int SEEDS = Integer.getInteger("seeds", 200);
  private static final int TASKS = 8;

  /**
   * A network with its early starts, in units from the start. The first task has no predecessor.
   */
  private static final class Network {
    final int[] duration = new int[TASKS];
    final int[] predecessor = new int[TASKS];
    final int[] start = new int[TASKS];

    static Network of(Random random) {
      Network network = new Network();
      for (int i = 0; i < TASKS; i++) {
        network.duration[i] = 2 + random.nextInt(6);
        network.predecessor[i] = i == 0 ? -1 : random.nextInt(i);
        network.start[i] = i == 0 ? 0 : network.finish(network.predecessor[i]);
      }
      return network;
    }

    int finish(int task) {
      return start[task] + duration[task];
    }

    void assertLinks(Project project, String text) {
      for (int i = 1; i < TASKS; i++) {
        assertEquals(
            List.of("Job " + name(predecessor[i])),
            project.activities().get(i).predecessors(),
            text);
      }
    }
  }

  private static char name(int task) {
    return (char) ('P' + task);
  }

  private static LocalDate monday(Random random) {
    return LocalDate.of(2027, 1, 4).plusWeeks(random.nextInt(100));
  }

  private static LocalDate workday(LocalDate monday, int day) {
    return monday.plusDays(day / 5 * 7L + day % 5);
  }

  /** A unit of the network lasts so many days, and is written as a bare number. */
  private static List<List<String>> dated(
      Network network, LocalDate monday, String pattern, int days, int perUnit) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    List<List<String>> grid =
        new ArrayList<>(List.of(List.of("Task", "Duration", "Start", "Finish", "Predecessors")));
    for (int i = 0; i < TASKS; i++) {
      String start = format.format(workday(monday, network.start[i] * days));
      String finish = format.format(workday(monday, network.finish(i) * days - 1));
      String link = i == 0 ? "" : "Job " + name(network.predecessor[i]);
      grid.add(
          new ArrayList<>(
              List.of("Job " + name(i), "" + network.duration[i] * perUnit, start, finish, link)));
    }
    return grid;
  }

  @Test
  void weekdaysAndDurationsSettleTheOrderOfDatesAndTheUnit() {
    List<String> patterns =
        List.of(
            "dd/MM/yy",
            "MM/dd/yy",
            "yy-MM-dd",
            "EEE dd/MM/yy",
            "EEE MM/dd/yy",
            "EEE yy-MM-dd",
            "d/M/yyyy",
            "M/d/yyyy");
    // Days, weeks, hours and minutes: the days in a unit of the network, and the number written for
    // it.
    int[][] units = {{1, 1}, {5, 1}, {1, 8}, {1, 480}};
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Network network = Network.of(random);
      LocalDate monday = monday(random);
      int[] unit = units[seed / patterns.size() % units.length];
      String text =
          Tables.text(
              dated(network, monday, patterns.get(seed % patterns.size()), unit[0], unit[1]));
      Project project = Tables.open(text).project();
      assertEquals(Optional.of(Time.of(monday)), project.start(), text);
      int perDay = 480 / project.period().minutes().orElse(480);
      for (int i = 0; i < TASKS; i++) {
        assertEquals(
            network.duration[i] * unit[0] * perDay,
            project.activities().get(i).modes().get(0).duration(),
            text);
      }
      assertEquals(
          5, project.calendars().isEmpty() ? 5 : project.calendars().get(0).week().size(), text);
      assertFalse(project.notes().toString().contains("does not fit"), text);
    }
  }

  @Test
  void aCellThatNoReadingExplainsIsTheFirstNote() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Network network = Network.of(random);
      List<List<String>> grid = dated(network, monday(random), "EEE yyyy-MM-dd", 1, 1);
      int row = 2 + random.nextInt(TASKS - 1);
      List<String> cells = grid.get(row);
      int column = List.of(1, 3, 4).get(seed % 3);
      String other = "Job " + name(TASKS - 1);
      if (column == 4) {
        // The last row is no task's predecessor, so this makes no cycle with the first.
        row = 1;
        cells = grid.get(row);
        grid.get(TASKS).set(4, "");
      }
      cells.set(
          column,
          column == 1
              ? "" + (network.duration[row - 1] + 9)
              : column == 3 ? "Sun" + cells.get(3).substring(3) : other);
      String text = Tables.text(grid);
      assertEquals(
          Place.cell("", row + 1, column + 1).in("plan.csv"),
          Tables.open(text).notes().get(0).place(),
          text);
    }
  }

  @Test
  void aRowThatSpansThoseBelowIsTheFirstNote() {
    String text =
        "Task,Start,End\nShell,2027-03-01,2027-03-05\nDig,2027-03-01,2027-03-02\nPour,2027-03-03,2027-03-05\n";
    assertTrue(
        Tables.open(text)
            .project()
            .notes()
            .get(0)
            .contains("row 2: \"Shell\" spans the rows below"));
  }

  @Test
  void aToolsListOfResourcesMayHaveANamelessRowAndWordsLikeAHeaders() throws IOException {
    String tasks = "ID,Name,Duration,Predecessors,Resource Names\n1,Dig,2 days,,Process\n";
    for (String resources :
        List.of(
            "ID,Name,Type,Max Units\n0,,Work,100%\n1,Process,Work,200%\n",
            "Resource Name,Code,Type,Max Units\nEstimator,ES,Labor,1\nProcess,PR,Labor,2\n")) {
      InputFile file = Tables.workbook("Tasks", tasks, "Resources", resources);
      Project project = ProjectFiles.open(file, ReadOptions.DEFAULT).project();
      assertEquals(2, project.resource("Process").orElseThrow().capacity(), resources);
    }
  }

  @Test
  void codesThatBecameDatesAreSkippedIfNoLinkNeedsThem() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("Plan");
      List<String> texts = List.of("No", "Task", "Days", "", "Dig", "2");
      IntStream.range(0, texts.size()).forEach(i -> sheet.value(i / 3, i % 3, texts.get(i)));
      sheet.value(1, 0, LocalDate.of(2027, 1, 1));
      sheet.style(1, 0).format("d-mmm").set();
    }
    Project project =
        ProjectFiles.open(InputFile.of("plan.xlsx", bytes.toByteArray()), ReadOptions.DEFAULT)
            .project();
    assertEquals("Dig", project.activities().get(0).id());
  }

  /** One summary over all, then the tasks, whose links count rows from {@code first}. */
  private static String outline(Network network, int first, int added) {
    int span = IntStream.range(0, TASKS).map(network::finish).max().orElseThrow();
    StringBuilder text =
        new StringBuilder("Task Name,Duration,Predecessors\nAll," + (span + added) + " days,\n");
    for (int i = 0; i < TASKS; i++) {
      String link = i == 0 ? "" : "" + (network.predecessor[i] + 1 + first);
      text.append("   Job " + name(i) + "," + network.duration[i] + " days," + link + "\n");
    }
    return text.toString();
  }

  @Test
  void summariesSettleWhichRowsLinksName() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network = Network.of(new Random(seed));
      String text = outline(network, seed % 3, 0);
      network.assertLinks(Tables.open(text).project(), text);
    }
  }

  @Test
  void aSummaryThatNoLinksExplainIsTheFirstNote() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network = Network.of(new Random(seed));
      String text = outline(network, 1, 99);
      OpenedProject opened = Tables.open(text);
      assertEquals(Place.cell("", 2, 2).in("plan.csv"), opened.notes().get(0).place(), text);
      network.assertLinks(opened.project(), text);
    }
  }
}
