package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Resource.Delivery;

/** The table of deliveries, and the columns of what tasks give. */
class DeliveriesTest {
  private static final String JOINERY =
      """
      setting,value
      start,2027-03-01

      resource,kind,capacity
      crew,renewable,2

      Material,Delivery date,Qty
      oak,2027-03-06,2.5
      Oak,2027-03-02,4

      task,duration,predecessors,crew,oak,legs,gives legs
      Turn,2,,1,3,,4
      Join,1,Turn,1,1,4,
      """;

  @TempDir Path folder;

  private static Mode mode(Project project, String id) {
    return project.activity(id).orElseThrow().modes().get(0);
  }

  @Test
  void aStockThatIsOnlyDeliveredOrGivenBeginsEmpty() {
    Project project = Samples.project(JOINERY);
    Resource oak = project.resource("oak").orElseThrow();
    assertEquals(Resource.nonrenewable("legs", 0), project.resource("legs").orElseThrow());
    assertEquals(List.of(0, 2), List.of(oak.capacity(), oak.scale()));
    // The 6th is a Saturday.
    assertEquals(List.of(new Delivery(1, 8), new Delivery(5, 5)), oak.deliveries());
    assertEquals(Map.of("legs", 4), mode(project, "Turn").gives());
    assertEquals(Map.of("crew", 1, "oak", 2, "legs", 4), mode(project, "Join").use());
    assertEquals(List.of(), Samples.warnings(JOINERY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "json"})
  void convertingKeepsDeliveriesAndWhatIsGiven(String extension) {
    Project project = Samples.project(JOINERY);
    Path file = folder.resolve("joinery." + extension);
    ProjectFiles.write(project, file);
    assertEquals(project, ProjectFiles.read(file));
  }

  @Test
  void anAmendmentReplacesTheDeliveriesThatItNamesAndRefinesTheRest() throws IOException {
    Project later = amended("material,date,quantity\noak,2027-03-15,7\n");
    assertEquals(List.of(new Delivery(10, 14)), later.resource("oak").orElseThrow().deliveries());

    Project finer = amended("task,oak,gives legs\nJoin,0.25,\nTurn,,5\n");
    assertEquals(
        List.of(new Delivery(1, 16), new Delivery(5, 10)),
        finer.resource("oak").orElseThrow().deliveries());
    assertEquals(Map.of("legs", 5), mode(finer, "Turn").gives());
  }

  private Project amended(String table) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), JOINERY, UTF_8);
    Path with = Files.writeString(folder.resolve("with.csv"), table, UTF_8);
    return ProjectFiles.open(plan, ReadOptions.builder().with(with).build()).project();
  }

  @Test
  void aMaterialThatNoTaskTakesIsSkippedWithANote() {
    String more = JOINERY.replace("Oak,2027-03-02,4", "glue,soon,a pot");
    assertTrue(Samples.project(more).resource("glue").isEmpty());
    assertTrue(Samples.warnings(more).toString().contains("No task takes \"glue\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Oak,2027-03-02,4 | crew,2027-03-02,4 | A9  | only a stock takes deliveries
          Oak,2027-03-02,4 | oak,2027-03-02,   | C9  | Give it a quantity
          Oak,2027-03-02,4 | oak,,4            | B9  | Give it a date
          Oak,2027-03-02,4 | ,2027-03-02,4     | A9  | Give it a material
          Oak,2027-03-02,4 | oak,2027-03-02,-4 | C9  | quantity
          Oak,2027-03-02,4 | legz,2027-03-02,4 | A9  | Did you mean "legs"
          Qty              | Quantiy           | C7  | Did you mean "quantity"
          gives legs       | gives crew        | A12 | renewable
          """)
  void aFaultIsRefusedWithItsPlace(String old, String replacement, String place, String cause) {
    Samples.assertRefused(JOINERY.replace(old, replacement), place, cause);
  }
}
