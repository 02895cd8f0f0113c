package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownDatesTest {
  /** Time 5 is the evening of Friday the 5th, and the morning of Monday the 8th. */
  @ParameterizedTest
  @CsvSource({
    "false, DUE, 2027-03-08, 2027-03-05",
    "true, DUE, 2027-03-05, 2027-03-08",
    "false, RELEASE, 2027-03-08, 2027-03-08",
    "false, RELEASE, 2027-03-06, 2027-03-06",
    "true, RELEASE, 2027-03-06, 2027-03-06",
    "false, RELEASE, 2027-03-02, 2027-03-05",
    "false, RELEASE, 5, 2027-03-05",
    "true, EARLIEST_FINISH, 2027-03-05, 2027-03-05",
    "true, DEADLINE, 2027-03-05, 2027-03-05",
    "true, DEADLINE, 2027-03-09, 2027-03-08",
  })
  void milestoneIsShownOnTheDayThatHoldsIt(
      boolean opens, TimeField field, String time, String shown) {
    Project project =
        project(milestone().startMilestone(opens).time(field, Time.parse(time).orElseThrow()))
            .build();
    Schedule schedule = Schedule.builder().add("m", "1", 5, 5).build();
    assertEquals(shown, ShownDates.start(project, schedule.entries().get(0)).toString());
    assertEquals(shown, ShownDates.completion(project, schedule).toString());
  }

  @Test
  void milestoneThatWaitsForNowIsNotShownInThePast() {
    Time monday = Time.parse("2027-03-08").orElseThrow();
    Project project = project(milestone()).now(monday).build();
    assertEquals(monday, ShownDates.finish(project, new Schedule.Entry("m", "1", 5, 5)));
  }

  @Test
  void milestoneThatWasReachedIsShownOnThatDay() {
    Time monday = Time.parse("2027-03-08").orElseThrow();
    Project project = project(milestone().started(monday).finished(monday)).now(Time.of(9)).build();
    assertEquals(monday, ShownDates.finish(project, new Schedule.Entry("m", "1", 5, 5)));
  }

  @Test
  void completionThatWaitsHasItsOwnDate() {
    Project project = project(milestone().startMilestone(true)).build();
    Schedule schedule = Schedule.builder().add("m", "1", 5, 5).completion(7).build();
    assertEquals("2027-03-09", ShownDates.completion(project, schedule).toString());
  }

  private static Activity.Builder milestone() {
    return Activity.builder("m").mode(Mode.builder(0).build());
  }

  private static Project.Builder project(Activity.Builder only) {
    return Project.builder().start(Time.parse("2027-03-01").orElseThrow()).activity(only.build());
  }
}
