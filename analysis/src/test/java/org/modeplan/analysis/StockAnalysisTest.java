package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Schedule.Entry;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;
import org.modeplan.search.Catalog;
import org.modeplan.search.Floats;
import org.modeplan.search.Result;
import org.modeplan.search.testkit.RandomProjects;

/** What is said of a stock: who waits for it, how far its givers may slip, and what would cure. */
class StockAnalysisTest {
  private static final Objective MAKESPAN = Catalog.installed().objective("makespan");

  private static Project.Builder workshop() {
    return Project.builder()
        .start(Time.of(LocalDate.of(2027, 3, 1)))
        .resource(
            Resource.builder("oak", Resource.Kind.NONRENEWABLE, 1)
                .delivery(Time.of(LocalDate.of(2027, 3, 8)), 4)
                .build())
        .resource(Resource.nonrenewable("legs", 0))
        .activity(task("turn", Mode.builder(2).use("oak", 3).gives("legs", 4)))
        .activity(task("join", Mode.builder(1).use("legs", 4)))
        .activity(task("spare", Mode.builder(1).gives("legs", 1)));
  }

  private static Activity task(String id, Mode.Builder mode) {
    return Activity.builder(id).mode(mode.build()).build();
  }

  @Test
  void aTaskSaysWhichDeliveryOrGiverItWaitsFor() {
    List<Slack> floats = Solvers.EXACT.withObjective(MAKESPAN).solve(workshop().build()).floats();
    assertEquals(new Slack("turn", 0, true, Slack.Hold.RESOURCE, "delivery of oak"), floats.get(0));
    assertEquals(new Slack("join", 0, true, Slack.Hold.RESOURCE, "legs, from turn"), floats.get(1));
  }

  @Test
  void namesTheDeliveryThatWouldGiveAPlan() {
    Project project = workshop().deadline(Time.of(LocalDate.of(2027, 3, 8))).build();
    Result infeasible = Solvers.EXACT.withObjective(MAKESPAN).solve(project);
    assertEquals(
        List.of(
            "move the deadline from 2027-03-08 to 2027-03-10",
            "deliver 2 more oak by 2027-03-04",
            "move the delivery of 4 oak from 2027-03-08 to 2027-03-04"),
        Diagnosis.of(project, infeasible, Solvers.EXACT).cures().stream()
            .map(Cure::toString)
            .toList());
  }

  @Test
  void theCheckerSaysWhoTakesWhatIsNotThere() {
    Schedule early =
        Schedule.builder()
            .add("turn", "1", 0, 2)
            .add("join", "1", 2, 3)
            .add("spare", "1", 0, 1)
            .build();
    assertEquals(
        List.of(
            "\"oak\" is short by 2 at 2027-03-01, when \"turn\" takes some; enough is there at 2027-03-08."),
        ScheduleChecker.violations(workshop().build(), early));
  }

  /** The latest starts are one schedule, so all may use their whole float at once. */
  @Test
  void noSlipWithinTheFloatsEmptiesAStock() {
    int slipped = 0;
    for (long seed = 0; seed < 50; seed++) {
      Project project = RandomProjects.withStocks(seed, BruteForce.project(seed, 3));
      List<Schedule> all = BruteForce.schedules(project);
      Random random = new Random(seed);
      for (int tries = 0; tries < 6 && !all.isEmpty(); tries++) {
        Schedule given = all.get(random.nextInt(all.size()));
        List<Slack> floats = Floats.of(project, MAKESPAN, given);
        List<Entry> late = new ArrayList<>();
        for (Entry entry : given.entries()) {
          int start = entry.start() + floats.get(late.size()).periods();
          int finish = BruteForce.mode(project, entry).finish(start);
          late.add(new Entry(entry.activity(), entry.mode(), start, finish));
          slipped += start > entry.start() ? 1 : 0;
        }
        assertEquals(
            List.of(),
            ScheduleChecker.violations(project, BruteForce.of(late, given.completion())),
            "seed " + seed);
      }
    }
    assertTrue(slipped > 60, slipped + " slipped");
  }
}
