package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Activity;
import org.modeplan.model.InputFile;
import org.modeplan.model.Project;
import org.modeplan.model.Time;

/** An amendment applies each cell to all that it is about, or refuses it. */
class AmendmentTest {
  private static final InputFile PLAN =
      Tables.file(
          "plan.csv",
          """
      setting,value
      start,2027-03-01
      now,2027-03-15

      resource,kind,capacity
      hoist,renewable,1

      activity,mode,duration,started,remaining
      piles,,12,2027-03-02,4
      deck,slow,6,,
      ,fast,4,,
      """);

  private static Activity amended(String table, String id) {
    return Tables.amend(PLAN, table).project().activity(id).orElseThrow();
  }

  @Test
  void remainingWorkGoesOnFromNow() {
    assertEquals(
        9 + 7, amended("activity,remaining\npiles,7\n", "piles").modes().get(0).duration());
  }

  @Test
  void anActualFinishKeepsTheActualStart() {
    Activity piles = amended("activity,finished\npiles,2027-03-04\n", "piles");
    assertEquals(Time.of(LocalDate.of(2027, 3, 2)), piles.started().orElseThrow().time());
    assertEquals(3, piles.modes().get(0).duration());
  }

  @Test
  void aRowWithoutAModeAmendsThemAll() {
    assertEquals(
        List.of(1, 1),
        amended("activity,hoist\ndeck,1\n", "deck").modes().stream()
            .map(mode -> mode.use("hoist"))
            .toList());
  }

  @Test
  void progressSurvivesATable(@TempDir Path folder) {
    for (String table :
        List.of("activity,remaining\npiles,7\n", "activity,finished\npiles,2027-03-04\n")) {
      Project project = Tables.amend(PLAN, table).project();
      ProjectFiles.write(project, folder.resolve("copy.csv"));
      assertEquals(project, ProjectFiles.read(folder.resolve("copy.csv")));
    }
  }

  @Test
  void revenueThatTheObjectiveIgnoresIsNoted() {
    assertTrue(
        Tables.amend(PLAN, "activity,revenue\ndeck,900\n")
            .project()
            .notes()
            .toString()
            .contains("revenue does not count"));
    assertTrue(
        Tables.open("Task,Days,Revenue\nDeck,2,900\n")
            .project()
            .notes()
            .toString()
            .contains("revenue does not count"));
  }

  @Test
  void anElapsedLagCostsNoOverheadAtWeekends() {
    String text =
        "setting,value\nstart,2027-03-01\noverhead,5\n\nTask,Days,Predecessors\nCast,5,\nStrip,2,Cast+2 edays\n";
    assertEquals(7, Tables.open(text).project().overheadTime().workedBefore(9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      activity,duration\\ndeck,5 | cell B2 | several modes
      activity,duration\\npiles,20 | row 2 | decides how long
      activity,remaining\\ndeck,2 | cell B2 | has not started
      activity,hiost\\ndeck,1 | cell B1 | Did you mean "hoist"?
      activity,start\\ndeck,2027-04-01 | cell B1 | cannot be applied
      activity,name\\ndeck,piles | cell B2 | another task
      activity,mode,duration\\ndeck,slow,2 edays | cell C2 | works every day
      resource,kind,capacity\\nhoist,nonrenewable,2 | cell B2 | cannot change
      setting,value\\nperiod,hour | cell B2 | cannot change
      """)
  void refusesWhatItCannotApply(String table, String place, String cause) {
    Samples.assertRefused(() -> Tables.amend(PLAN, table.replace("\\n", "\n")), place, cause);
  }
}
