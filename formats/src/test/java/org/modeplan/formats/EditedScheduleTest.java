package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;

/** A planner changes a plan by hand. */
class EditedScheduleTest {
  private final List<String> warnings = new ArrayList<>();

  private Schedule read(String text) {
    return ScheduleFiles.read(text.getBytes(UTF_8), Samples.PROJECT, Samples.source(warnings));
  }

  @Test
  void theFinishAndCompletionFollowAChangedStartOrMode() {
    Schedule edited =
        read(Samples.edited("schedule.csv", "fit,1,4", "fit,1,8").replace("slow", "fast"));
    assertEquals(
        Schedule.builder().add("strip", "fast", 0, 2).add("fit", "1", 8, 13).build(), edited);
    assertEquals(3, warnings.size());
    assertTrue(warnings.get(1).contains("cell D3: \"fit\" finishes at 13"), warnings.get(1));
  }

  @Test
  void anOnlyModeAndTheFinishMayBeLeftOut() {
    Schedule expected = Schedule.builder().add("fit", "1", 4, 9).build();
    assertEquals(expected, read("My plan\nStart;Activity;Owner\n4,0;fit;Ann\n"));
    assertEquals(expected, read("[{\"activity\": \"fit\", \"start\": 4}]"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void brokenRulesAreLeftForTheChecker() {
    Schedule schedule = read("activity,mode,start\nstrip,turbo,0\nfit,,-1\npaint,,3\n");
    assertEquals(
        List.of(
            "\"strip\" has no mode \"turbo\".",
            "\"paint\" is not an activity of the project.",
            "\"fit\" starts at -1, before its release at 3."),
        ScheduleChecker.violations(Samples.PROJECT, schedule));
  }

  @Test
  void aFinishInJsonIsKeptForTheChecker() {
    Schedule schedule = read(Samples.edited("schedule.json", "\"finish\": 9", "\"finish\": 8"));
    assertEquals(8, schedule.entries().get(1).finish());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          schedule.csv | strip,slow | strip, | cell B2 | The choices are: slow, fast
          schedule.csv | fit,1,4 | fit,1, | cell C3 | start is empty
          schedule.csv | fit,1,4 | fit,1,4.5 | cell C3 | not a whole number
          schedule.csv | 9,, | 9,,13 | cell F3 | disagrees
          schedule.csv | ,completion | ,completoin | cell F1 | Did you mean
          schedule.json | "completion" | "completoin" | line 2 | Did you mean
          schedule.json | "schedule" | "message" | '' | no "schedule"
          schedule.json | "start": 4, | '' | schedule[1] | "start" is missing
          """)
  void namesThePlaceAndTheCause(String file, String old, String edit, String place, String cause) {
    Samples.assertRefused(() -> read(Samples.edited(file, old, edit)), place, cause);
  }
}
