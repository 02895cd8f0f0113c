package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** PSPLIB, MMLIB and Patterson files. */
class BenchmarkFilesTest {
  @Test
  void readsPsplibWithoutItsHorizonAndDueDate() {
    assertEquals(
        Samples.project(
            """
            resource,kind,capacity
            R1,renewable,7
            N1,nonrenewable,15
            activity,duration,predecessors,R1,N1
            1,0
            2,3,1,5,9
            2,8,,2
            3,4,1,3,6
            4,0,2;3
            """),
        Samples.project(Samples.text("network.mm")));
  }

  @Test
  void readsTheShorterHeadAndTabsOfMmlib() {
    String psplib = Samples.text("network.mm");
    String mmlib =
        psplib
            .substring(psplib.indexOf("jobs (incl"))
            .replaceAll("(?s)PROJECT INFORMATION.*?(?=PRECEDENCE)", "")
            .replace("DURATIONS:", "DURATIONS")
            .replace("RESOURCEAVAILABILITIES:", "\n RESOURCE AVAILABILITIES ")
            .replaceAll(" {2,}", "\t");
    assertEquals(Samples.project(psplib), Samples.project(mmlib));
  }

  @Test
  void readsStocksOfWhichJobsOfNoDurationTakeAndGiveNothing() {
    Project project =
        Samples.project("3 1 2\n4 9 0\n0 0 1 2 3 4 1 2\n5 3 6 0 0 7 1 3\n0 0 1 1 1 1 0\n");
    assertEquals(
        List.of(
            Resource.renewable("R1", 4),
            Resource.nonrenewable("S1", 9),
            Resource.nonrenewable("S2", 0)),
        project.resources());
    List<Mode> modes = project.activities().stream().map(it -> it.modes().get(0)).toList();
    assertEquals(
        List.of(Map.of(), Map.of("R1", 3, "S1", 6), Map.of()),
        modes.stream().map(Mode::use).toList());
    assertEquals(
        List.of(Map.of(), Map.of("S2", 7), Map.of()), modes.stream().map(Mode::gives).toList());
    Samples.assertRefused("2 1 1\n4 9\n0 0 0 0 1 2\n3 1 1", "line 4", "cut off");
  }

  @Test
  void readsPattersonRowsThatRunOverSeveralLines() {
    assertEquals(
        Samples.project(
            """
            resource,kind,capacity
            R1,renewable,5
            R2,renewable,3
            activity,duration,predecessors,R1,R2
            1,0
            2,3,1,4,1
            3,6,1,2
            4,0,2;3
            """),
        Samples.project(Samples.text("network.rcp")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          network.mm | 0   D | 1   D | line 10 | Doubly constrained
          network.mm | :  1\\n | :  2\\n | line 4 | several projects
          network.mm | 2   3\\n | 2   9\\n | line 18 | unknown successor 9
          network.mm | 2   3\\n | 2\\n | line 18 | missing from this line
          network.mm | 2   3\\n | 2 3 4\\n | line 18 | left over
          network.mm | 4        1          0 | 4 1 1 2 | line | cycle
          network.mm | 2     8 | 2 -8 | line 28 | negative
          network.mm | 2     8 | 2 8.5 | line 28 | not a whole number
          network.mm | 2     8 | 3 8 | line 28 | mode 2 should stand
          network.rcp | 6 2 0 | six 2 0 | line 8 | "six"
          network.rcp | 0 0 0 0 | 0 0 0 0 7 | line 9 | More follows
          """)
  void namesTheLineAndTheCause(String file, String old, String edit, String place, String cause) {
    Samples.assertRefused(Samples.edited(file, old.replace("\\n", "\n"), edit), place, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network.mm", "network.rcp"})
  void aCutOffFileIsNeverAnotherProject(String name) {
    String text = Samples.text(name);
    int lastDigit = text.replaceFirst("\\D+$", "").length();
    for (int length = 1; length < lastDigit; length++) {
      String cut = text.substring(0, length);
      assertThrows(FileException.class, () -> Samples.project(cut), cut);
    }
  }
}
