package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

class PiecesJsonTest {
  private static final String TEXT =
      """
      {
        "format": "modeplan/1",
        "now": 3,
        "resources": [
          {"id": "crane", "kind": "renewable", "capacity": 2}
        ],
        "activities": [
          {"id": "go", "startMilestone": true, "modes": [
            {"duration": 0}
          ]},
          {"id": "dig", "started": {"at": 0, "finished": 2}, "modes": [
            {"duration": 2}
          ]},
          {"id": "wall", "predecessors": ["go"], "started": {"at": 2, "remaining": 4, "retainedLogic": true}, "modes": [
            {"duration": 5, "use": {"crane": [{"from": 0, "to": 1, "units": 2}, {"from": 3, "to": 5, "units": 1}]}, "splits": [{"after": 3, "gap": 2}]}
          ]}
        ]
      }
      """;

  @Test
  void readsEveryFieldAndWritesTheSameText() throws IOException {
    StringWriter text = new StringWriter();
    ProjectFiles.writeJson(Samples.project(TEXT.getBytes(UTF_8)), text);
    assertEquals(TEXT, text.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void aSavedScheduleKeepsHowLongTheRestWaits(String name, @TempDir Path folder) {
    Project project = Samples.project(TEXT.getBytes(UTF_8));
    Schedule schedule =
        Schedule.builder()
            .add("go", "1", 6, 6)
            .add("dig", "1", 0, 2)
            .add("wall", "1", 2, 12)
            .build();
    ScheduleFiles.write(project, schedule, folder.resolve(name));
    assertEquals(schedule, ScheduleFiles.read(folder.resolve(name), project));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "to": 5|"to": 6|modes[0]|the duration is 5
      "to": 1|"to": 0|use.crane[0]|Give a later
      "gap": 2|"gap": 0|splits[0]|Give 1 or more
      "gap": 2|"gab": 2|splits[0].gab|Did you mean "gap"
      "finished": 2|"finished": 2, "remaining": 1|started.remaining|some remains
      "remaining": 4, |''|activities[2]|no work for it to hold back
      "startMilestone": true|"startMilestone": 1|startMilestone|true or false
      """)
  void namesThePlaceOfAFault(String right, String wrong, String place, String words) {
    byte[] bytes = TEXT.replace(right, wrong).getBytes(UTF_8);
    String message = assertThrows(FileException.class, () -> Samples.project(bytes)).getMessage();
    assertTrue(message.contains(place) && message.contains(words), message);
  }
}
