package org.modeplan.analysis.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.model.Activity;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkCalendar;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;

class RunTest {
  private static final int SEEDS = Integer.getInteger("seeds", 40);
  private static final Uncertainty WIDE =
      new Uncertainty(1, Optional.of(new Uncertainty.Spread(0.4, 2)), 0);

  /** Any valid plan serves, so the first one ends the search. */
  private static final Solver SOLVER =
      Solver.of("makespan")
          .withLimits(Limits.defaults().withThreads(1).withGap(1).withTime(Duration.ofSeconds(10)));

  /** Seven tasks with lags, two people on calendars of their own, a crew that dips, and a stock. */
  private static Project site(long seed) {
    Random random = new Random(seed);
    LocalDate start = LocalDate.of(2027, 3, 1);
    Project.Builder project =
        Project.builder()
            .start(Time.of(start))
            .calendar(WorkCalendar.STANDARD)
            .calendar(
                WorkCalendar.builder("short")
                    .week(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.THURSDAY))
                    .build())
            .calendar(
                WorkCalendar.builder("away")
                    .off(new DateSpan(start.plusDays(8), start.plusDays(11)))
                    .build())
            .resource(
                Resource.builder("ada", Resource.Kind.RENEWABLE, 1)
                    .skills(List.of("wire"))
                    .calendar("short")
                    .build())
            .resource(
                Resource.builder("bo", Resource.Kind.RENEWABLE, 1)
                    .skills(List.of("wire"))
                    .calendar("away")
                    .build())
            .resource(
                Resource.builder("boards", Resource.Kind.NONRENEWABLE, 1)
                    .delivery(Time.of(6 + random.nextInt(9)), 7)
                    .build());
    Resource.Builder crew = Resource.builder("crew", Resource.Kind.RENEWABLE, 3);
    project.resource(
        (seed % 2 == 0 ? crew : crew.change(Time.of(5), 1).change(Time.of(8), 3)).build());
    for (int task = 0; task < 7; task++) {
      Mode.Builder mode = Mode.builder(2 + random.nextInt(4)).use("crew", random.nextInt(3));
      mode.needs("wire", random.nextInt(5) / 3);
      int boards = random.nextInt(4);
      mode.use("boards", boards == 0 ? 1 : 0).gives("boards", boards == 1 ? 1 : 0);
      Activity.Builder activity = Activity.builder("t" + task).modes(List.of(mode.build()));
      if (task > 0 && random.nextBoolean()) {
        activity.link(
            Link.of(
                "t" + random.nextInt(task),
                random.nextBoolean() ? Link.Type.FS : Link.Type.SS,
                random.nextInt(3)));
      }
      project.activity(
          activity.time(TimeField.RELEASE, Time.of(random.nextInt(6) / 4 * 3)).build());
    }
    return project.build();
  }

  @Test
  void runsAgreeWithANaiveSimulatorWithinSamplingError() {
    int runs = Simulation.BLOCK;
    int same = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = site(seed);
      Schedule plan = SOLVER.solve(project).schedule().orElseThrow();
      Playbook book = new Playbook(project, plan, WIDE);
      Run run = new Run(book);
      int[][] periods = new int[runs][book.steps.length];
      book.draw(seed, periods);
      double difference = 0;
      for (int i = 0; i < runs; i++) {
        run.play(periods[i]);
        int naive = NaiveRun.completion(project, plan, run.periods);
        same += naive == run.completion ? 1 : 0;
        difference += run.completion - naive;
      }
      // A completion's deviation is about 3 periods here, so this is about two standard errors.
      assertEquals(0, difference / runs, 0.8, "seed " + seed);
    }
    assertTrue(same > 0.97 * SEEDS * runs, same + " of " + SEEDS * runs + " runs were the same");
  }

  @Test
  void withExactDurationsNoTaskIsLaterThanPlanned() {
    int played = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Project project = RandomProjects.with(seed, EnumSet.allOf(Feature.class));
      project = seed % 3 == 1 ? RandomProjects.withStocks(seed, project) : project;
      project = seed % 3 == 2 ? RandomPeople.addTo(project, seed) : project;
      Solver hurried = SOLVER.withLimits(SOLVER.limits().withTime(Duration.ofMillis(100)));
      Objective aim = RandomProjects.objectivesFor(project, seed).get(0);
      Schedule plan =
          (seed % 2 == 0 ? hurried : hurried.withObjective(aim))
              .solve(project)
              .schedule()
              .orElse(null);
      if (plan != null) {
        played++;
        Playbook book = new Playbook(project, plan, Uncertainty.DEFAULT);
        Run run = new Run(book);
        run.play();
        for (Step step : book.steps) {
          assertTrue(
              run.finishes[step.number] <= step.entry.finish(), "seed " + seed + ", " + step.entry);
        }
        assertTrue(!run.isOverbooked() && !run.isUnsettled, "seed " + seed);
      }
    }
    assertTrue(played > SEEDS / 2, played + " had a plan");
  }
}
