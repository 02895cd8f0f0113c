package org.modeplan.plans;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.plans.Draft.morning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.mpxj.ConstraintType;
import org.mpxj.MPXJException;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.mspdi.MSPDIReader;

/** The constraints that keep a written plan in place are no rules of the next solve. */
class HoldTest {
  private static final List<String> NAMES = List.of("free", "released", "linked");

  @TempDir Path folder;
  private int copies;

  private Draft draft() {
    Draft plan = new Draft(folder);
    Task free = plan.task("free", 1);
    Task released = plan.at(plan.task("released", 1), morning(3));
    Draft.constrain(released, ConstraintType.START_NO_EARLIER_THAN, morning(3));
    Draft.link(free, plan.at(plan.task("linked", 1), morning(2)));
    return plan;
  }

  private Path write(Project project, Path source, String format, int... starts) {
    Schedule.Builder schedule = Schedule.builder();
    for (int i = 0; i < starts.length; i++) {
      Activity task = Draft.named(project, NAMES.get(i));
      schedule.add(task.id(), task.modes().get(0).id(), starts[i], starts[i] + 1);
    }
    WriteOptions.Builder options = WriteOptions.builder();
    if (source != null) {
      options.source(source, ReadOptions.DEFAULT);
    }
    Path copy = folder.resolve("copy" + copies++ + "." + format);
    ScheduleFiles.write(project, schedule.build(), copy, options.build());
    OpenedProject again = ProjectFiles.open(copy, ReadOptions.DEFAULT);
    for (int i = 0; i < starts.length; i++) {
      String id = Draft.named(again.project(), NAMES.get(i)).id();
      assertEquals(
          starts[i],
          again.plan().orElseThrow().entries().stream()
              .filter(it -> it.activity().equals(id))
              .findFirst()
              .orElseThrow()
              .start());
    }
    return copy;
  }

  private Path write(Path source, String format, int... starts) {
    return write(ProjectFiles.read(source), source, format, starts);
  }

  private static List<Integer> releases(Path file) {
    Project project = ProjectFiles.read(file);
    return NAMES.stream().map(name -> Draft.named(project, name).release()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "xml, xml, xml",
    "xer, xer, xer",
    "pmxml, pmxml, pmxml",
    "xml, xer, xml",
    "xer, xml, xer",
    "xer, xer, pmxml",
    "none, xml, xml",
    "none, xer, xer"
  })
  void weekAfterWeekOnlyTheUsersDatesCount(String from, String first, String then)
      throws IOException {
    Path source = draft().save(from.equals("none") ? "xer" : from);
    Path file =
        write(ProjectFiles.read(source), from.equals("none") ? null : source, first, 4, 6, 8);
    assertEquals(List.of(0, 2, 0), releases(file));
    for (int[] starts : new int[][] {{4, 6, 8}, {0, 7, 3}, {1, 2, 2}, {0, 2, 1}}) {
      file = write(file, then, starts);
      assertEquals(List.of(0, 2, 0), releases(file));
    }
    assertFalse(Files.readString(file, ISO_8859_1).contains("start no earlier than"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void aDateThatTheUserHasChangedIsTheirs(String format) throws IOException {
    Path file = write(draft().save(format), format, 4, 6, 8);
    String text = Files.readString(file, ISO_8859_1);
    // Every date of that morning but the one in the field.
    Files.writeString(
        file, text.replaceAll("(?<!than )2027-03-05(.08)", "2027-03-04$1"), ISO_8859_1);
    assertEquals(List.of(3, 2, 0), releases(file));
    assertEquals(List.of(3, 2, 0), releases(write(file, format, 5, 6, 8)));
  }

  @Test
  void aManualTaskKeepsItsFirstStartAsItsRelease() {
    Draft plan = draft();
    plan.at(plan.file.getTasks().get(0), morning(2)).setTaskMode(TaskMode.MANUALLY_SCHEDULED);
    Path file = write(plan.save("xml"), "xml", 4, 6, 8);
    assertEquals(List.of(1, 2, 0), releases(file));
    assertEquals(List.of(1, 2, 0), releases(write(file, "xml", 3, 6, 8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void soDoesAManualSummary(String last) {
    Draft plan = new Draft(folder);
    Task summary = plan.at(plan.task("all", 1), morning(2));
    summary.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
    NAMES.forEach(name -> plan.at(plan.task(summary, name, 1), morning(2)));
    Path file = write(write(plan.save("xml"), "xml", 4, 6, 8), "xml", 5, 6, 8);
    assertEquals(List.of(1, 1, 1), releases(file));
    assertEquals(List.of(1, 1, 1), releases(write(file, last, 3, 6, 1)));
  }

  @Test
  void theUsersTextFieldsStay() throws MPXJException {
    Draft plan = draft();
    plan.file.getTasks().get(0).setText(30, "theirs");
    Path file = write(write(plan.save("xml"), "xml", 4, 6, 8), "xml", 3, 6, 8);
    Task free = new MSPDIReader().read(file.toFile()).getTasks().get(0);
    assertEquals("theirs", free.getText(30));
    assertTrue(free.getText(29).endsWith("2027-03-04T08:00"));
  }
}
