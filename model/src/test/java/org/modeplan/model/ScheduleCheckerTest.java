package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleCheckerTest {
  private static final Project PROJECT =
      Project.builder()
          .deadline(10)
          .resource(Resource.renewable("crew", 3))
          .resource(Resource.nonrenewable("steel", 4))
          .activity(
              Activity.builder("dig")
                  .release(1)
                  .deadline(6)
                  .mode(Mode.builder(2).use("crew", 2).use("steel", 4).build())
                  .mode(Mode.builder(2).use("crew", 2).use("steel", 5).build())
                  .build())
          .activity(Activity.builder("fence").mode(Mode.builder(3).use("crew", 2).build()).build())
          .activity(
              Activity.builder("sign")
                  .after("dig")
                  .mode(Mode.builder(0).use("crew", 99).build())
                  .build())
          .build();

  private static Schedule.Builder starts(int dig, int fence, int sign) {
    return Schedule.builder()
        .add("dig", "1", dig, dig + 2)
        .add("fence", "1", fence, fence + 3)
        .add("sign", "1", sign, sign);
  }

  private static void assertBreaks(Schedule.Builder schedule, String... rules) {
    assertEquals(List.of(rules), ScheduleChecker.violations(PROJECT, schedule.build()));
  }

  @Test
  void everyLimitMayBeMetExactly() {
    assertBreaks(starts(1, 3, 3));
    assertBreaks(starts(4, 7, 10));
  }

  @Test
  void violationNamesItsRuleItsSubjectAndItsTimes() {
    assertEquals(
        List.of(
            "LISTING ghost 0 0",
            "WINDOW dig 0 2",
            "LINK sign 1 1",
            "DEADLINE  10 12",
            "CAPACITY crew 1 2"),
        ScheduleChecker.check(
                PROJECT, starts(0, 1, 1).add("ghost", "1", 0, 0).completion(12).build())
            .stream()
            .map(it -> it.rule() + " " + it.subject() + " " + it.from() + " " + it.to())
            .toList());
  }

  @Test
  void milestoneMayExceedCapacity() {
    assertBreaks(starts(1, 3, 4));
  }

  @Test
  void findsEachDateMissedByOne() {
    assertBreaks(starts(0, 3, 3), "\"dig\" starts at 0, before its release at 1.");
    assertBreaks(starts(5, 0, 7), "\"dig\" finishes at 7, after its deadline of 6.");
    assertBreaks(starts(1, 3, 2), "\"sign\" starts at 2, before \"dig\" finishes at 3.");
    assertBreaks(
        starts(1, 3, 3).completion(11), "The completion at 11 is after the deadline of 10.");
    assertBreaks(
        starts(1, 3, 3).completion(5), "\"fence\" finishes at 6, after the completion at 5.");
    assertBreaks(starts(2, -1, 4), "\"fence\" starts at -1, before its release at 0.");
  }

  @Test
  void givesTheStretchOfAnOverload() {
    assertBreaks(
        starts(1, 2, 3), "\"crew\" is needed at 4 units from 2 to 3, but its capacity is 3.");
  }

  @Test
  void findsABudgetOverrun() {
    assertBreaks(
        Schedule.builder().add("dig", "2", 1, 3).add("fence", "1", 3, 6).add("sign", "1", 3, 3),
        "\"steel\" is needed at 5 units in all, but its capacity is 4.");
  }

  @Test
  void listsEveryFaultOfTheEntries() {
    assertBreaks(
        Schedule.builder()
            .add("dig", "1", 1, 4)
            .add("dig", "1", 1, 3)
            .add("fence", "x", 3, 6)
            .add("ghost", "1", 0, 0),
        "\"dig\" starts at 1 and takes 2, so it finishes at 3, not 4.",
        "\"dig\" is scheduled more than once.",
        "\"fence\" has no mode \"x\".",
        "\"ghost\" is not an activity of the project.",
        "\"sign\" is not scheduled.");
  }

  @Test
  void sumsDoNotOverflow() {
    int most = Resource.UNLIMITED - 1;
    Mode greedy = Mode.builder(1).use("r", most).use("n", most).build();
    Project project =
        Project.builder()
            .resource(Resource.renewable("r", most))
            .resource(Resource.nonrenewable("n", most))
            .activity(Activity.builder("a").mode(greedy).build())
            .activity(Activity.builder("b").mode(greedy).build())
            .build();
    Schedule together = Schedule.builder().add("a", "1", 0, 1).add("b", "1", 0, 1).build();
    assertEquals(2, ScheduleChecker.violations(project, together).size());
  }
}
