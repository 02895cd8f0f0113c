package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

class AttributeTablesTest {
  private static final Attributes AWKWARD =
      Attributes.NONE
          .with("number", 1.125)
          .with("digits", "12")
          .with("looks like a list", "[1, 2]")
          .with("bracketed", "[draft]")
          .with("none", List.of())
          .with("one", List.of(1e-9))
          .with("Mixed, Items", List.of(-2.5, "3", "", "say \"hi\", [x]", "=1+1", "[4]", 1e20));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "json"})
  void everyOwnersAttributesAreKept(String ending) {
    List<Double> year = IntStream.range(0, 8760).mapToObj(hour -> 100.125 + hour % 24).toList();
    Mode mode = Mode.builder(2).use("crew", 1).attributes(AWKWARD).build();
    Project project =
        Project.builder()
            .attributes(AWKWARD.with("prices", year))
            .resource(Resource.renewable("crew", 2).toBuilder().attributes(AWKWARD).build())
            .activity(Activity.builder("dig").attributes(AWKWARD).mode(mode).build())
            .build();
    Path file = folder.resolve("project." + ending);
    ProjectFiles.write(project, file);
    assertEquals(project, ProjectFiles.read(file));
  }

  @Test
  void rowsOfOneNameAreAList() throws IOException {
    String table =
        """
        setting,value
        attribute price,9
        Attribute zone,north
        attribute price,8.5

        activity,duration,attribute hours
        dig,2,"[6,7]"
        """;
    Project project = ProjectFiles.read(Files.writeString(folder.resolve("site.csv"), table));
    assertEquals(
        Attributes.NONE.with("price", List.of(9, 8.5)).with("zone", "north"), project.attributes());
    assertEquals(
        Attributes.NONE.with("hours", List.of(6, 7)),
        project.activities().get(0).modes().get(0).attributes());
  }
}
