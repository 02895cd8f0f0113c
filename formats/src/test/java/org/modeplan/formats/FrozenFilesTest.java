package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Project;

/** Files of the first release, and the examples, keep opening. */
class FrozenFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"project.json", "project.csv", "project.xlsx"})
  void opensAProjectOfTheFirstRelease(String name) {
    assertEquals(Samples.PROJECT, Samples.project(Samples.bytes(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule.json", "schedule.csv", "schedule.xlsx"})
  void opensAScheduleOfTheFirstRelease(String name) {
    assertEquals(Samples.SCHEDULE, Samples.schedule(Samples.bytes(name)));
  }

  @Test
  void writesTheLayoutOfTheFirstRelease() throws IOException {
    StringWriter json = new StringWriter();
    ProjectFiles.writeJson(Samples.PROJECT, json);
    assertEquals(Samples.text("project.json"), json.toString());
    StringWriter csv = new StringWriter();
    ScheduleFiles.writeCsv(Samples.PROJECT, Samples.SCHEDULE, csv);
    assertEquals(Samples.text("schedule.csv"), csv.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "warehouse.json, 11",
    "product-launch.json, 10",
    "boiler-outage.json, 12",
    "building.csv, 25",
    "building.xlsx, 25"
  })
  void examplesOpenWithoutAWarning(String name, int activities) {
    List<String> warnings = new ArrayList<>();
    Project project = ProjectFiles.read(Path.of("../examples", name), warnings::add);
    assertEquals(activities, project.activities().size());
    assertEquals(List.of(), warnings);
  }

  @Test
  void bothFormsOfTheBuildingAreOneProject() {
    assertEquals(
        ProjectFiles.read(Path.of("../examples/building.csv")),
        ProjectFiles.read(Path.of("../examples/building.xlsx")));
  }
}
