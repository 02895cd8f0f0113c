package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

class SkillFilesTest {
  private static final String DZN =
      """
      % seed = 3
      mint = 5;
      nActs = 4;
      dur = [0,2,3,0];
      nSkills = 2;
      sreq = [| 0,0,
        | 1,1,
        | 0,2,
        | 0,0, |];
      nResources = 2;
      mastery = [| true,true,
        | false,true, |];
      nPrecs = 4; /* two lists */
      pred = [1,1,2,3];
      succ = [2,3,4,4];
      USEFUL_RES = [{}, {1,2}, {1,2}, {}];
      """;

  private static Project read(String text) {
    return Samples.project(text);
  }

  @Test
  void readsTheNeedsSkillsAndLinksOfAnMspspFile() {
    Project project = read(DZN);
    assertEquals(List.of("K1", "K2"), project.resource("P1").orElseThrow().skills());
    assertEquals(List.of("K2"), project.resource("P2").orElseThrow().skills());
    Mode third = project.activity("3").orElseThrow().modes().get(0);
    assertEquals(3, third.duration());
    assertEquals(Map.of("K2", 2), third.needs());
    assertEquals(List.of("2", "3"), project.activity("4").orElseThrow().predecessors());
    assertEquals(List.of(), project.notes());
  }

  @Test
  void namesAnMspspFieldThatItDoesNotKnow() {
    assertTrue(
        Samples.warnings(DZN + "levels = [1,2];").get(0).contains("\"levels\" was not used"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "[0,2,3,0]# [0,2,3]# has 3 entries, but needs 4",
        "[0,2,3,0]# [0,2.5,3,0]# not a whole number",
        "[2,3,4,4]# [2,3,4,5]# unknown activity 5",
        "false,true# no,true# Give true or false",
        "nPrecs = 4;# nPrecs = 4# does not end with",
        "nPrecs = 4;# ''# \"nPrecs\" is missing",
        "{1,2}, {}];# {1,# cut off",
        "mint = 5;# nActs = 5;# given twice"
      })
  void saysWhatIsWrongWithAnMspspFile(String right, String wrong, String message) {
    String fault =
        assertThrows(FileException.class, () -> read(DZN.replace(right, wrong))).getMessage();
    assertTrue(fault.contains(message), fault);
  }

  @Test
  void aJsonScheduleKeepsWhoIsAssigned(@TempDir Path folder) {
    Project project = read(DZN);
    Schedule schedule =
        Schedule.builder()
            .add("1", "1", 0, 0)
            .add("2", "1", 0, 2)
            .assign("2", Map.of("K1", Map.of("P1", 1), "K2", Map.of("P2", 1)))
            .add("3", "1", 2, 5)
            .assign("3", Map.of("K2", Map.of("P1", 1, "P2", 1)))
            .add("4", "1", 5, 5)
            .build();
    Path file = folder.resolve("plan.json");
    ScheduleFiles.write(project, schedule, file, WriteOptions.DEFAULT);
    assertEquals(schedule, ScheduleFiles.read(file, project));
  }
}
