package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StaffingTest {
  private static final Mode WELD = Mode.builder(3).needs("weld", 1).build();

  /** From a Monday. Ann is away on Tuesday and costs 5; Bo is counted in halves. */
  private static final Project PROJECT =
      Project.builder()
          .start(Time.of(LocalDate.of(2027, 3, 1)))
          .calendar(WorkCalendar.builder("site").build())
          .calendar(WorkCalendar.builder("ann").off(DateSpan.of(LocalDate.of(2027, 3, 2))).build())
          .resource(person("ann", 1, "weld").calendar("ann").cost(5).build())
          .resource(person("bo", 2, "weld").scale(2).build())
          .resource(person("cy", 1, "drive").build())
          .activity(Activity.builder("a").mode(WELD).build())
          .activity(Activity.builder("b").mode(WELD).build())
          .build();

  private static Resource.Builder person(String id, int units, String skill) {
    return Resource.builder(id, Resource.Kind.RENEWABLE, units).skills(List.of(skill));
  }

  private static Map<String, Map<String, Integer>> by(String person) {
    return Map.of("weld", Map.of(person, 1));
  }

  private static Schedule.Builder both(String first, int finish, String second) {
    return Schedule.builder()
        .add("a", "1", 0, finish)
        .assign("a", by(first))
        .add("b", "1", 0, 3)
        .assign("b", by(second));
  }

  private static List<String> faults(Schedule.Builder schedule) {
    return ScheduleChecker.violations(PROJECT, schedule.build());
  }

  @Test
  void thosePickedBringTheirCalendarsAndCosts() {
    Schedule schedule = both("ann", 4, "bo").build();
    Mode mode = PROJECT.asRun(schedule, schedule.entries().get(0));
    assertEquals(4, mode.finish(0));
    assertEquals(15, mode.netCost());
    assertEquals(List.of(), ScheduleChecker.violations(PROJECT, schedule));
    assertTrue(faults(both("ann", 3, "bo")).get(0).contains("so it finishes at 2027-03-04"));
  }

  @Test
  void aNeedTakesAWholePerson() {
    assertTrue(faults(both("bo", 3, "bo")).get(0).startsWith("\"bo\" is needed at 200%"));
  }

  @Test
  void eachNeedIsFilledBySomebodyWithTheSkill() {
    assertEquals(
        List.of("\"a\" has \"cy\" for \"weld\", who does not have that skill."),
        faults(both("cy", 3, "bo")));
    assertEquals(
        List.of("\"a\" needs 1 \"weld\", but has nobody assigned."),
        faults(both("cy", 3, "bo").assign("a", Map.of())));
  }

  @Test
  void theStaffedProjectHasTheSameScheduleWithoutNeeds() {
    Schedule schedule = both("ann", 4, "bo").build();
    Project staffed = PROJECT.staffedAs(schedule);
    assertFalse(staffed.hasNeeds());
    assertEquals(Map.of("bo", 2), staffed.activity("b").orElseThrow().modes().get(0).use());
    assertEquals(List.of(), ScheduleChecker.violations(staffed, schedule));
  }

  @Test
  void startedWorkKeepsItsPeopleAndTheirPauses() {
    Project started = PROJECT.withActivity("a", it -> it.started(Time.ZERO).assigned(by("ann")));
    assertEquals(4, started.activity("a").orElseThrow().started().orElseThrow().mode().finish(0));
    Schedule changed = both("bo", 3, "bo").build();
    assertTrue(ScheduleChecker.violations(started, changed).get(0).contains("other people"));
  }

  @Test
  void startedWorkMustHaveThePeopleThatItNeeds() {
    Map<String, Map<String, Integer>> two = Map.of("weld", Map.of("ann", 1, "bo", 1));
    assertThrows(
        InvalidProjectException.class,
        () -> PROJECT.withActivity("a", it -> it.started(Time.ZERO).assigned(two)));
  }

  @Test
  void somebodyNamedForPartOfAModeMayBePickedForAllOfIt() {
    Mode part = WELD.toBuilder().use(new PartUse("bo", 1, 2, 1)).build();
    Project project = PROJECT.withActivity("a", it -> it.modes(List.of(part)));
    Activity activity = project.activity("a").orElseThrow();
    assertEquals(
        2 + 3 + 2, project.staffed(activity, activity.modes().get(0), by("bo")).work("bo"));
  }
}
