package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** What planners expect of the people who are picked, beyond the best value. */
class PickingTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final Solver SOLVER =
      Solver.of("makespan")
          .withStrategy(new AutoStrategy())
          .withLimits(Limits.defaults().withoutTimeLimit().withThreads(1));

  private static Resource.Builder person(String id, String... skills) {
    return Resource.builder(id, Resource.Kind.RENEWABLE, 1).skills(List.of(skills));
  }

  private static Activity.Builder task(String id, int duration, String skill, int people) {
    return Activity.builder(id).mode(Mode.builder(duration).needs(skill, people).build());
  }

  private static Set<String> who(Result result, String activity) {
    Set<String> people = new TreeSet<>();
    result
        .schedule()
        .orElseThrow()
        .assigned(activity)
        .values()
        .forEach(role -> people.addAll(role.keySet()));
    return people;
  }

  private static Project.Builder withWelders(int count) {
    Project.Builder project = Project.builder();
    IntStream.range(0, count)
        .forEach(number -> project.resource(person("w" + number, "weld").build()));
    return project;
  }

  /** Each welder is away on another day. */
  private static Project.Builder withHolidays(int count) {
    Project.Builder project =
        Project.builder().start(Time.of(MONDAY)).calendar(WorkCalendar.STANDARD);
    for (int number = 0; number < count; number++) {
      String id = "w" + number;
      project.calendar(
          WorkCalendar.builder(id).off(DateSpan.of(MONDAY.plusWeeks(number + 1))).build());
      project.resource(person(id, "weld").calendar(id).build());
    }
    return project;
  }

  @Test
  void namesASkillThatNobodyHasBeforeAnySearch() {
    Result result =
        SOLVER.solve(withWelders(1).activity(task("lift", 2, "drive", 1).build()).build());
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "\"lift\" needs 1 \"drive\", but nobody has that skill. Give it to somebody, or choose from: weld.",
        result.message().orElseThrow());
    assertEquals(Map.of(), result.statistics().counts());
  }

  @Test
  void namesSkillsThatAreTooFewOnlyTogether() {
    Mode both = Mode.builder(2).needs("weld", 1).needs("drive", 1).needs("paint", 1).build();
    Project project =
        Project.builder()
            .resource(person("ann", "weld", "drive").build())
            .resource(person("bo", "paint").build())
            .activity(Activity.builder("lift").mode(both).build())
            .build();
    assertEquals(
        "\"lift\" needs 1 \"weld\" and 1 \"drive\", but only 1 with any of those skills can be had: ann. Add somebody, or need fewer.",
        SOLVER.solve(project).message().orElseThrow());
  }

  @Test
  void fiftyWhoAreAlikeAreSearchedAsOnePool() {
    List<Activity> tasks =
        IntStream.range(0, 8)
            .mapToObj(n -> task("t" + n, 2 + n % 3, "weld", 14 + n).build())
            .toList();
    Resource pool = person("pool", "weld").capacity(50).build();
    Result fifty = SOLVER.solve(withWelders(50).activities(tasks).build());
    Result one = SOLVER.solve(Project.builder().resource(pool).activities(tasks).build());
    assertEquals(Status.OPTIMAL, fifty.status());
    assertEquals(one.value(), fifty.value());
    assertEquals(one.statistics().counts(), fifty.statistics().counts());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsAPersonOnAChainOfWork(boolean haveCalendars) {
    Project.Builder project = haveCalendars ? withHolidays(2) : withWelders(2);
    for (int step = 0; step < 4; step++) {
      for (String chain : step % 2 == 0 ? List.of("a", "b") : List.of("b", "a")) {
        Activity.Builder task = task(chain + step, 1, "weld", 1);
        project.activity((step == 0 ? task : task.after(chain + (step - 1))).build());
      }
    }
    Result result = SOLVER.solve(project.build());
    for (int step = 1; step < 4; step++) {
      assertEquals(who(result, "a0"), who(result, "a" + step));
      assertEquals(who(result, "b0"), who(result, "b" + step));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void doesNotHandAllTheWorkToTheFirstName(boolean haveCalendars) {
    Project.Builder project = haveCalendars ? withHolidays(3) : withWelders(3);
    IntStream.range(0, 3)
        .forEach(n -> project.activity(task("t" + n, 1, "weld", 1).release(n).build()));
    Result result = SOLVER.solve(project.build());
    assertEquals(3, Stream.of("t0", "t1", "t2").map(id -> who(result, id)).distinct().count());
  }

  @Test
  void aTaskThatWaitsNamesWhomItWaitsFor() {
    Project project =
        withWelders(1)
            .activity(task("first", 3, "weld", 1).latestStart(0).build())
            .activity(task("second", 2, "weld", 1).build())
            .build();
    Slack second = SOLVER.solve(project).floats().get(1);
    assertEquals(Slack.Hold.RESOURCE, second.hold());
    assertEquals("w0, held by first", second.heldBy());
  }

  /** At no time are too few there, but whoever does the long task is missed by a short one. */
  @Test
  void aPersonStaysForTheWholeOfATask() {
    Project project =
        Project.builder()
            .resource(person("ann", "weld", "drive").build())
            .resource(person("bo", "weld", "paint").build())
            .activity(task("long", 4, "weld", 1).build())
            .activity(task("haul", 2, "drive", 1).build())
            .activity(task("coat", 2, "paint", 1).after("haul").build())
            .build();
    Result result = SOLVER.solve(project);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(6, result.value().orElseThrow());
  }

  /** Any two of the tasks work on one day, and never all three: a pool of two would do. */
  @Test
  void twoWhoAreAlikeCannotShareThreeTasksThatMeetInPairs() {
    Project.Builder project = withWelders(2).start(Time.of(MONDAY)).deadline(3);
    for (int day = 0; day < 3; day++) {
      project.calendar(
          WorkCalendar.builder("c" + day).off(DateSpan.of(MONDAY.plusDays(day))).build());
      project.activity(task("t" + day, 2, "weld", 1).calendar("c" + day).build());
    }
    assertEquals(Status.INFEASIBLE, SOLVER.solve(project.build()).status());
  }

  @Test
  void startedWorkThatNamesNobodyGoesToThoseWhoAreFreeWithANote() {
    Project project =
        withWelders(2)
            .now(Time.of(1))
            .activity(task("open", 3, "weld", 1).started(Time.ZERO).build())
            .activity(
                task("known", 3, "weld", 1)
                    .started(Time.ZERO)
                    .assigned(Map.of("weld", Map.of("w0", 1)))
                    .build())
            .activity(task("next", 1, "weld", 1).build())
            .build();
    Result result = SOLVER.solve(project);
    assertEquals(Set.of("w1"), who(result, "open"));
    assertEquals(4, result.value().orElseThrow());
    assertTrue(result.notes().get(0).contains("\"open\" by w1"), result.notes().toString());
    assertEquals(List.of(), ScheduleChecker.violations(project, result.schedule().orElseThrow()));
  }

  @Test
  void tooManyKindsOfTeamStillGetAValidScheduleButNoFalseProof() {
    Project project =
        withHolidays(16)
            .activity(task("a", 58, "weld", 6).build())
            .activity(task("b", 50, "weld", 6).build())
            .build();
    Result result = SOLVER.solve(project);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.message().orElseThrow().contains("too many ways"));
    assertEquals(58, result.bound().orElseThrow());
    // Five welders are away only after the first task has ended.
    assertEquals(59, result.value().orElseThrow());
  }

  @Test
  void aPeakCountsThoseWhoArePicked() {
    Project project =
        Project.builder()
            .deadline(2)
            .resource(person("hired", "weld").capacity(5).build())
            .resource(person("ann", "weld").build())
            .activity(task("a", 2, "weld", 3).build())
            .build();
    Result result = SOLVER.withObjective("peak:hired then makespan").solve(project);
    assertEquals(List.of(2.0, 2.0), result.values());
  }

  @Test
  void aPeakCountsThoseWhoHaveStarted() {
    Project project =
        Project.builder()
            .deadline(9)
            .resource(person("hired", "weld").capacity(5).build())
            .activity(task("a", 2, "weld", 3).started(Time.ZERO).build())
            .activity(task("b", 2, "weld", 1).build())
            .build();
    Result result = SOLVER.withObjective("peak:hired").solve(project);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3, result.value().orElseThrow());
    assertEquals(1, result.notes().size());
  }

  @Test
  void saysSoWhenNoTeamWorksOnTheSameDays() {
    Project.Builder project =
        Project.builder().start(Time.of(MONDAY)).calendar(WorkCalendar.STANDARD);
    for (DayOfWeek day : List.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY)) {
      project.calendar(WorkCalendar.builder(day.name()).week(Set.of(day)).build());
      project.resource(person(day.name(), "weld").calendar(day.name()).build());
    }
    Result result = SOLVER.solve(project.activity(task("a", 1, "weld", 2).build()).build());
    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(result.message().orElseThrow().contains("can never finish"));
  }

  @Test
  void aCheckpointKeepsTheTeams(@TempDir Path folder) {
    Project.Builder project = withWelders(2);
    IntStream.range(0, 5)
        .forEach(n -> project.activity(task("t" + n, n < 2 ? 3 : 2, "weld", 1).build()));
    Solver saving = SOLVER.withCheckpoint(Checkpoint.at(folder.resolve("saved")));
    Result solved = saving.solve(project.build());
    Solver hurried = SOLVER.withLimits(Limits.defaults().withTime(Duration.ZERO));
    assertNotEquals(solved.value(), hurried.solve(project.build()).value());
    Result resumed =
        hurried.withCheckpoint(Checkpoint.at(folder.resolve("saved"))).solve(project.build());
    assertEquals(solved.value(), resumed.value());
  }

  @Test
  void aProblemRefusesNeedsRatherThanIgnoreThem() {
    Project project = withWelders(1).activity(task("a", 1, "weld", 1).build()).build();
    Preprocessor preprocessor = Preprocessor.of(SOLVER.objectiveFor(project));
    assertThrows(UnsuitableProjectException.class, () -> preprocessor.reduce(project));
  }
}
