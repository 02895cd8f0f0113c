package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Split;
import org.modeplan.model.Time;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.SchedulingProgressedActivities;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.WorkContour;

/** Short assignments, splits, work that waits, and where milestones and early tasks lie. */
class PieceReadingTest {
  private Draft plan;

  @BeforeEach
  void begin(@TempDir Path folder) {
    plan = new Draft(folder);
  }

  private ResourceAssignment visit(Task task, LocalDateTime from, LocalDateTime to, int hours) {
    ResourceAssignment work = Draft.assign(task, plan.resource("Ann", 100, 10), 100);
    work.setWork(Duration.getInstance(hours, TimeUnit.HOURS));
    work.setRemainingWork(work.getWork());
    work.setCost(10 * hours);
    work.setRemainingCost(10 * hours);
    Draft.cover(work, from, to);
    return work;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void anAssignmentHoldsItsResourceOnlyBetweenItsDates(String format) {
    visit(plan.task("dig", 8), Draft.morning(5), Draft.evening(8), 16);
    Mode mode = Draft.mode(plan.read(format), "dig");
    assertEquals(List.of(new PartUse("Ann", 4, 6, 1)), mode.partUses());
    assertEquals(160, mode.netCost(), 1e-9);
  }

  @Test
  void datesThatAreTooShortForTheWorkAreNotBelieved() {
    visit(plan.task("dig", 8), Draft.morning(1), Draft.evening(2), 64);
    assertFalse(Draft.mode(plan.read(), "dig").isInPieces());
  }

  @Test
  void aPartShortensThePeriodOrGrowsToALongerOneAtTheSameCost() {
    visit(plan.task("dig", 3), Draft.morning(2).withHour(13), Draft.evening(2), 4);
    assertEquals(List.of(new PartUse("Ann", 3, 4, 1)), Draft.mode(plan.read(), "dig").partUses());
    ReadOptions days = ReadOptions.builder().period(PeriodLength.DAY).build();
    Mode mode = Draft.mode(ProjectFiles.open(plan.save("xml"), days).project(), "dig");
    assertEquals(List.of(new PartUse("Ann", 1, 2, 1)), mode.partUses());
    assertEquals(40, mode.netCost(), 1e-9);
  }

  /** Three days of work from Monday to Friday. */
  private Path splitTask() {
    Task dig = plan.task("dig", 3);
    dig.setFinish(Draft.evening(5));
    visit(dig, Draft.START, Draft.evening(5), 24).setWorkContour(WorkContour.CONTOURED);
    return plan.save("xml");
  }

  @Test
  void dayByDayWorkShowsWhereATaskIsSplit() throws IOException {
    StringBuilder days = new StringBuilder();
    for (int day = 1; day <= 5; day++) {
      days.append(
          "<TimephasedData><Type>1</Type><Start>%s:00</Start><Finish>%s:00</Finish><Unit>2</Unit><Value>PT%dH0M0S</Value></TimephasedData>"
              .formatted(Draft.morning(day), Draft.evening(day), day == 2 || day == 3 ? 0 : 8));
    }
    Path file = splitTask();
    Files.writeString(
        file, Files.readString(file).replace("</Assignment>", days + "</Assignment>"));
    Project project = ProjectFiles.read(file);
    assertEquals(List.of(new Split(1, 2)), Draft.mode(project, "dig").splits());
    assertEquals(3, Draft.mode(project, "dig").duration());
    assertEquals(List.of(), project.notes());
  }

  @Test
  void aSplitWhosePlaceIsUnknownStillTakesItsTime() {
    Project project = ProjectFiles.read(splitTask());
    assertEquals("2027-03-05", Draft.finish(project));
    assertEquals(240, Draft.mode(project, "dig").netCost(), 1e-9);
    Draft.assertNote(project, "does not say where split tasks pause");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void workThatResumesLaterFreesItsResourceMeanwhile(String format) {
    Task dig = plan.task("dig", 4);
    Draft.begin(dig, Draft.START, 2);
    dig.setStop(Draft.evening(2));
    dig.setResume(Draft.morning(8));
    dig.setRemainingEarlyStart(Draft.morning(8));
    dig.setFinish(Draft.evening(9));
    plan.file.getProjectProperties().setStatusDate(Draft.evening(2));
    Activity read = Draft.named(plan.read(format), "dig");
    assertEquals(List.of(new Split(2, 3)), read.modes().get(0).splits());
    assertEquals(2, read.started().orElseThrow().remaining().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "xer, RETAINED_LOGIC, 9, 2027-03-10",
    "xer, PROGRESS_OVERRIDE, 2, 2027-03-08",
    "xml, RETAINED_LOGIC, 9, 2027-03-10",
    "xml, RETAINED_LOGIC, 2, 2027-03-08"
  })
  void theRestWaitsForItsPredecessorWhereTheToolHasItSo(
      String format, SchedulingProgressedActivities logic, int resumes, String finish) {
    Task roof = plan.task("roof", 3);
    Draft.link(plan.at(plan.task("walls", 5), Draft.morning(2)), roof);
    Draft.begin(roof, Draft.START, 2);
    roof.setRemainingEarlyStart(Draft.morning(resumes));
    roof.setResume(format.equals("xml") ? Draft.morning(resumes) : null);
    roof.setFinish(Draft.evening(resumes + 1));
    plan.file.getProjectProperties().setStatusDate(Draft.morning(2));
    plan.file.getProjectProperties().setSchedulingProgressedActivities(logic);
    Project project = plan.read(format);
    assertEquals(resumes == 9, Draft.named(project, "roof").retainsLogic());
    assertEquals(finish, Draft.finish(project));
  }

  @Test
  void convertingKeepsWhatRemainsForALaterNow(@TempDir Path folder) {
    Draft.begin(plan.task("dig", 4), Draft.START, 3);
    plan.file.getProjectProperties().setStatusDate(Draft.morning(2));
    Project project = plan.read("xer");
    ProjectFiles.write(project, folder.resolve("plan.json"));
    Project again = ProjectFiles.read(folder.resolve("plan.json"));
    assertEquals(project, again);
    assertEquals("2027-03-10", Draft.finish(again.toBuilder().now(Time.of(5)).build()));
  }

  @Test
  void aTaskBeforeTheProjectsStartDrawsNoOtherThere() {
    plan.task("dig", 2);
    Task permit = plan.at(plan.task("permit", 1), Draft.morning(-6));
    Draft.constrain(permit, ConstraintType.MUST_START_ON, Draft.morning(-6));
    Project project = plan.read();
    assertEquals("2027-03-02", Draft.finish(project));
    Draft.assertNote(project, "may stay there: 2 \"permit\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          START_NO_EARLIER_THAN  | 2027-03-08T08:00 | {RELEASE=2027-03-08}
          FINISH_NO_EARLIER_THAN | 2027-03-08T08:00 | {RELEASE=2027-03-08}
          START_NO_EARLIER_THAN  | 2027-03-06T08:00 | {RELEASE=2027-03-06}
          START_NO_EARLIER_THAN  | 2027-03-05T17:00 | {EARLIEST_FINISH=2027-03-05}
          """)
  void aMilestoneKeepsTheDayOfItsDate(ConstraintType type, LocalDateTime date, String times) {
    Draft.constrain(plan.at(plan.task("opening", 0), date), type, date);
    assertEquals(times, Draft.named(plan.read(), "opening").givenTimes().toString());
  }

  @Test
  void primaveraNamesItsStartMilestones() {
    Task go = plan.at(plan.task("go", 0), Draft.morning(3));
    Draft.link(plan.task("dig", 2), go);
    go.setActivityType(ActivityType.START_MILESTONE);
    assertTrue(Draft.named(plan.read("xer"), "go").isStartMilestone());
    go.setActivityType(ActivityType.FINISH_MILESTONE);
    assertFalse(Draft.named(plan.read("xer"), "go").isStartMilestone());
  }
}
