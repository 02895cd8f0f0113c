package org.modeplan.plans;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.OpenedProject;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.plans.time.EarlyDates;
import org.mpxj.ActivityStatus;
import org.mpxj.ActivityType;
import org.mpxj.Availability;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.WorkContour;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.cpm.CpmException;

/** Nothing is dropped unseen, and the file checks itself. */
class WholeReadingTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);

  /** Each changes one thing that bears on the best plan, for a task that has a predecessor. */
  private static final Map<String, BiConsumer<Draft, Task>> CHANGES =
      Map.ofEntries(
          entry("duration", (plan, task) -> last(task, Draft.days(9))),
          entry("start", (plan, task) -> delay(plan, task)),
          entry(
              "finish",
              (plan, task) ->
                  RandomPlan.date(task, task.getStart(), task.getFinish().plusWeeks(2))),
          entry("lag", (plan, task) -> relink(task, link(task).getType(), Draft.days(3))),
          entry(
              "link type",
              (plan, task) -> relink(task, RelationType.FINISH_FINISH, link(task).getLag())),
          entry(
              "earliest start",
              (plan, task) -> constrain(task, ConstraintType.START_NO_EARLIER_THAN)),
          entry(
              "latest start", (plan, task) -> constrain(task, ConstraintType.START_NO_LATER_THAN)),
          entry(
              "earliest finish",
              (plan, task) -> constrain(task, ConstraintType.FINISH_NO_EARLIER_THAN)),
          entry(
              "latest finish",
              (plan, task) -> constrain(task, ConstraintType.FINISH_NO_LATER_THAN)),
          entry("fixed start", (plan, task) -> constrain(task, ConstraintType.MUST_START_ON)),
          entry(
              "as late as possible",
              (plan, task) -> task.setConstraintType(ConstraintType.AS_LATE_AS_POSSIBLE)),
          entry("task's calendar", (plan, task) -> task.setCalendar(plan.everyDay())),
          entry(
              "holiday",
              (plan, task) -> plan.standard.addCalendarException(LocalDate.of(2027, 3, 3))),
          entry("weekday", (plan, task) -> close(plan.standard, DayOfWeek.FRIDAY)),
          entry("resource's calendar", (plan, task) -> giveLeave(plan, task)),
          entry("maximum units", (plan, task) -> limit(work(task).getResource(), 300)),
          entry(
              "material", (plan, task) -> work(task).getResource().setType(ResourceType.MATERIAL)),
          entry("units", (plan, task) -> work(task).setUnits(200)),
          entry("short assignment", (plan, task) -> shorten(task)),
          entry("contour", (plan, task) -> contour(plan, task)),
          entry("assignment's cost", (plan, task) -> cost(work(task), 1234)),
          entry(
              "another resource",
              (plan, task) -> Draft.assign(task, plan.resource("Ann", 100, 0), 100)),
          entry(
              "status date",
              (plan, task) -> plan.file.getProjectProperties().setStatusDate(Draft.morning(4))),
          entry("actual start", (plan, task) -> Draft.begin(task, Draft.START, 1)));

  private static final Map<String, BiConsumer<Draft, Task>> IN_MS_PROJECT =
      Map.of(
          "deadline", (plan, task) -> task.setDeadline(Draft.evening(30)),
          "inactive", (plan, task) -> task.setActive(false),
          "fixed cost", (plan, task) -> task.setFixedCost(70),
          "elapsed duration",
              (plan, task) -> last(task, Duration.getInstance(9, TimeUnit.ELAPSED_DAYS)),
          "inserted project", (plan, task) -> task.setSubprojectFile("annex.mpp"),
          "budget resource", (plan, task) -> work(task).getResource().setType(ResourceType.COST));

  private static final Map<String, BiConsumer<Draft, Task>> IN_PRIMAVERA =
      Map.of(
          "level of effort", (plan, task) -> task.setActivityType(ActivityType.LEVEL_OF_EFFORT),
          "second constraint",
              (plan, task) -> {
                task.setSecondaryConstraintType(ConstraintType.FINISH_NO_LATER_THAN);
                task.setSecondaryConstraintDate(Draft.evening(80));
              },
          "external early start", (plan, task) -> task.setExternalEarlyStart(Draft.morning(80)),
          "external late finish", (plan, task) -> task.setExternalLateFinish(Draft.evening(80)),
          "expected finish", (plan, task) -> task.setExpectedFinish(Draft.evening(80)),
          "must finish by",
              (plan, task) -> plan.file.getProjectProperties().setMustFinishBy(Draft.evening(80)));

  @TempDir Path folder;

  private static void last(Task task, Duration duration) {
    task.setDuration(duration);
    task.setRemainingDuration(duration);
  }

  private static void delay(Draft plan, Task task) {
    plan.at(task, task.getStart().plusWeeks(2));
    RandomPlan.date(task, task.getStart(), task.getFinish());
  }

  private static void giveLeave(Draft plan, Task task) {
    ProjectCalendar own = plan.everyDay();
    own.addCalendarException(task.getFinish().toLocalDate());
    work(task).getResource().setCalendar(own);
  }

  private static Relation link(Task task) {
    return task.getPredecessors().get(0);
  }

  private static void relink(Task task, RelationType type, Duration lag) {
    Relation old = link(task);
    task.getParentFile().getRelations().remove(old);
    Draft.link(old.getPredecessorTask(), task, type, lag);
  }

  private static void constrain(Task task, ConstraintType type) {
    Draft.constrain(task, type, Draft.morning(80));
  }

  private static void close(ProjectCalendar calendar, DayOfWeek day) {
    calendar.setWorkingDay(day, false);
    calendar.getCalendarHours(day).clear();
  }

  private static ResourceAssignment work(Task task) {
    return task.getResourceAssignments().get(0);
  }

  private static void limit(org.mpxj.Resource resource, double percent) {
    resource
        .getAvailability()
        .set(
            0,
            new Availability(
                LocalDateTimeHelper.START_DATE_NA, LocalDateTimeHelper.END_DATE_NA, percent));
  }

  private static void shorten(Task task) {
    work(task).setWork(Duration.getInstance(8, TimeUnit.HOURS));
    work(task).setRemainingWork(work(task).getWork());
    Draft.cover(work(task), task.getStart(), task.getStart().withHour(17));
  }

  private static void contour(Draft plan, Task task) {
    WorkContour bell =
        new WorkContour(
            Integer.valueOf(70), "Rising", false, WorkContour.BACK_LOADED.getCurveValues());
    plan.file.getWorkContours().add(bell);
    work(task)
        .setWorkContour(
            task.getParentFile().getProjectProperties().getStatusDate() == null
                ? WorkContour.BELL
                : bell);
  }

  private static void cost(ResourceAssignment work, double amount) {
    work.setCost(amount);
    work.setRemainingCost(amount);
  }

  private RandomPlan staffed(String format, long seed) throws CpmException {
    RandomPlan plan = new RandomPlan(folder, format, seed);
    plan.schedule(Draft.START);
    plan.staff();
    return plan;
  }

  private static List<Object> seen(Project project) {
    return List.of(project, project.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void nothingIsDroppedUnseen(String format) throws CpmException {
    Map<String, BiConsumer<Draft, Task>> changes = new HashMap<>(CHANGES);
    changes.putAll(format.equals("xml") ? IN_MS_PROJECT : IN_PRIMAVERA);
    List<String> unseen = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Object> before = seen(staffed(format, seed).open().project());
      assertEquals(before, seen(staffed(format, seed).open().project()));
      for (Map.Entry<String, BiConsumer<Draft, Task>> change : changes.entrySet()) {
        RandomPlan plan = staffed(format, seed);
        change.getValue().accept(plan.draft, plan.tasks.get(1 + plan.random.nextInt(5)));
        if (seen(plan.open().project()).equals(before)) {
          unseen.add(change.getKey() + " (seed " + seed + ")");
        }
      }
    }
    assertEquals(List.of(), unseen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void theToolsDatesAgreeWithTheReadingOrTheFirstNoteSaysSo(String format) throws CpmException {
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      RandomPlan plan = staffed(format, seed);
      OpenedProject opened = plan.open();
      assertEquals(List.of(), opened.project().notes(), "seed " + seed);
      assertEquals(opened.plan().orElseThrow(), EarlyDates.of(opened.project()), "seed " + seed);

      Task moved = plan.tasks.get(1 + plan.random.nextInt(5));
      delay(plan.draft, moved);
      // A remark of the reader's that would otherwise come first.
      Draft.assign(plan.tasks.get(0), plan.draft.resource("Ann", 50, 0), 100);
      List<String> notes = plan.open().project().notes();
      assertTrue(notes.get(0).matches("(Without capacities|The file starts).*"), notes::toString);
      assertTrue(notes.stream().anyMatch(note -> note.contains(moved.getName())), notes::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xer", "pmxml"})
  void workOutOfSequenceEndsWhenPrimaveraSaysSo(String format) throws CpmException {
    int retained = 0;
    for (int seed = 0; seed < 15 * SEEDS; seed++) {
      RandomPlan plan = new RandomPlan(folder, format, seed);
      for (Task task : plan.tasks.subList(1, 6)) {
        if (plan.random.nextBoolean()) {
          boolean done = plan.random.nextBoolean();
          Draft.constrain(task, ConstraintType.AS_SOON_AS_POSSIBLE, Draft.START);
          Draft.begin(task, Draft.START, done ? 0 : task.getDuration().getDuration() - 2);
          task.setActualDuration(Draft.days(2));
          task.setActualFinish(done ? Draft.evening(2) : null);
          task.setActivityStatus(done ? ActivityStatus.COMPLETED : ActivityStatus.IN_PROGRESS);
        }
      }
      plan.schedule(Draft.morning(3));
      OpenedProject opened = plan.open();
      Project project = opened.project();
      Schedule early = EarlyDates.of(project);
      assertEquals(List.of(), ScheduleChecker.violations(project, early), "seed " + seed);
      for (Schedule.Entry entry : early.entries()) {
        Task task =
            plan.tasks.stream()
                .filter(it -> it.getName().equals(entry.activity()))
                .findAny()
                .orElseThrow();
        LocalDateTime finish = project.timeline().endOf(entry.finish() - 1);
        assertEquals(task.getFinish(), finish, "seed " + seed + ", " + task.getName());
      }
      assertEquals(early, opened.plan().orElseThrow(), "seed " + seed);
      retained += project.activities().stream().anyMatch(Activity::retainsLogic) ? 1 : 0;
    }
    assertNotEquals(0, retained);
  }
}
