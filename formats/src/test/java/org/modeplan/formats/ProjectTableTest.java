package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.roster.ProjectFinish;

/** Several projects in one plan, each with its due date and its rank. */
class ProjectTableTest {
  private static final String TASKS =
      """
      Task,Project,Duration
      Wire,Shop,3
      Paint, shop ,2
      Dig,Yard,4
      Roof,Barn,1

      """;

  private static List<Activity> ends(Project project) {
    return project.activities().stream().filter(ProjectFinish::isEnd).toList();
  }

  @Test
  void aProjectIsAGroupAndAMilestoneAfterAllItsTasks() {
    String start = "setting,value\nstart,2027-03-01\n\n";
    Project project =
        Tables.open(start + TASKS + "Project,Due\nShop,2027-03-12\nYard,\n").project();
    Activity shop = ends(project).get(0);
    assertEquals(List.of("Wire", "Paint"), shop.predecessors());
    assertEquals(OptionalInt.of(10), shop.due());
    assertEquals(0, shop.earlinessWeight());
    assertEquals(
        List.of("Shop", "Shop", "Yard", "Barn", "Shop", "Yard"),
        project.activities().stream().map(task -> task.group().get(0)).toList());
    assertTrue(project.objective().orElseThrow().startsWith("tardiness"));
  }

  @ParameterizedTest
  @CsvSource({
    "Priority, 1, 2, 3, 3, 2, 1",
    "Priority, 20, 5, 20, 1, 2, 1",
    "Priority, Low, High, Medium, 1, 3, 2",
    "Priority, P1, P0, P2, 2, 3, 1",
    "Weight, 0.5, 10, 2, 0.5, 10, 2"
  })
  void ofNPrioritiesTheFirstWeighsN(
      String header, String shop, String yard, String barn, double one, double two, double three) {
    String table =
        "Project,Due,%s\nShop,5,%s\nYard,5,%s\nBarn,5,%s\n".formatted(header, shop, yard, barn);
    assertEquals(
        List.of(one, two, three),
        ends(Tables.open(TASKS + table).project()).stream()
            .map(Activity::tardinessWeight)
            .toList());
  }

  @Test
  void aSlipInAProjectsNameIsRefused() {
    FileException fault =
        assertThrows(FileException.class, () -> Tables.open(TASKS + "Project,Due\nYards,5\n"));
    assertTrue(fault.problem().contains("Did you mean \"Yards\""), fault::problem);
  }

  @Test
  void aProjectThatIsNamedOnceHeadsTheRowsBelow() {
    String text = "Project,Task,Days\nShop,Wire,3\n,Paint,2\nYard,Dig,4\n\nProject,Due\nShop,5\n";
    assertEquals(List.of("Wire", "Paint"), ends(Tables.open(text).project()).get(0).predecessors());
  }

  @Test
  void anAmendmentMovesADueDateAndAddsNoSecondMilestone() {
    String plan = TASKS + "Project,Due\nShop,5\n";
    List<Activity> ends =
        ends(
            Tables.amend(Tables.file("plan.csv", plan), "Due,Project\n9,Shop\n4,Yard\n").project());
    assertEquals(
        List.of(OptionalInt.of(9), OptionalInt.of(4)), ends.stream().map(Activity::due).toList());
    assertEquals(List.of("Wire", "Paint"), ends.get(0).predecessors());
  }

  @Test
  void withoutThatTableTheColumnChangesNothing() {
    Project project = Tables.open(TASKS).project();
    assertEquals(List.of(), project.activities().get(0).group());
    assertEquals(Optional.empty(), project.objective());
  }
}
