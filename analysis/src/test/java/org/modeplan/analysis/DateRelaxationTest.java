package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;

class DateRelaxationTest {
  private static Activity.Builder task(String id, int duration, String resource) {
    return Activity.builder(id).mode(Mode.builder(duration).use(resource, 1).build());
  }

  private static Project.Builder site() {
    return Project.builder()
        .resource(Resource.renewable("van", 1))
        .resource(Resource.renewable("crane", 1));
  }

  private static Diagnosis diagnose(Project project) {
    return Diagnosis.of(project, Solvers.EXACT.solve(project), Solvers.EXACT);
  }

  @Test
  void namesOnlyTheRulesThatClash() {
    Project project =
        site()
            .activity(task("fetch", 2, "van").deadline(3).build())
            .activity(task("lift", 3, "crane").deadline(4).build())
            .activity(task("place", 2, "crane").latestStart(1).deadline(9).build())
            .build();
    Diagnosis diagnosis = diagnose(project);
    assertEquals(
        List.of(
            "With the links and the earliest dates, these cannot all hold: the deadline of \"lift\", 4; the latest start of \"place\", 1; the capacity of crane, 1."),
        diagnosis.causes());
    assertTrue(diagnosis.datesAreAtFault());
    assertEquals(
        "The latest dates cannot all be met, and were moved by the least in all: the deadline of \"lift\" from 4 to 5.",
        DateRelaxation.of(project, Solvers.EXACT).orElseThrow().toString());
  }

  @Test
  void isNotOfferedWhereItWouldNotHelp() {
    Project project =
        site().deadline(2).activity(task("lift", 3, "crane").deadline(1).build()).build();
    assertFalse(diagnose(project).datesAreAtFault());
    assertEquals(Optional.empty(), DateRelaxation.of(project, Solvers.EXACT));
  }

  @Test
  void noScheduleMissesTheDatesByLess() {
    int relaxed = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Project.Builder open = site().deadline(9);
      Project.Builder dated = site().deadline(9);
      for (int number = 0; number < 3; number++) {
        Activity.Builder task =
            task("t" + number, 1 + random.nextInt(3), random.nextInt(4) == 0 ? "van" : "crane");
        open.activity(task.build());
        int date = random.nextInt(5);
        dated.activity(
            (random.nextBoolean() ? task.deadline(date) : task.latestStart(date)).build());
      }
      Project project = dated.build();
      int least =
          BruteForce.schedules(open.build()).stream()
              .mapToInt(it -> missed(project, it))
              .min()
              .orElseThrow();
      Optional<DateRelaxation> found = DateRelaxation.of(project, Solvers.EXACT);
      assertEquals(least, found.map(it -> moved(project, it.project())).orElse(0), "seed " + seed);
      found.ifPresent(
          it -> assertEquals(List.of(), ScheduleChecker.violations(it.project(), it.schedule())));
      relaxed += found.isPresent() ? 1 : 0;
    }
    assertTrue(relaxed > 10);
  }

  private static int missed(Project project, Schedule schedule) {
    int sum = 0;
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      OptionalInt latest = activity.latestStart();
      sum += Math.max(0, (latest.isPresent() ? entry.start() : entry.finish()) - date(activity));
    }
    return sum;
  }

  private static int moved(Project before, Project after) {
    return after.activities().stream().mapToInt(DateRelaxationTest::date).sum()
        - before.activities().stream().mapToInt(DateRelaxationTest::date).sum();
  }

  private static int date(Activity activity) {
    return activity.latestStart().orElseGet(activity.deadline()::getAsInt);
  }
}
