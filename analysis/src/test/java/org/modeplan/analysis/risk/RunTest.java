package org.modeplan.analysis.risk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import org.modeplan.model.Valuation;
import org.modeplan.model.WorkCalendar;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.RandomContracts;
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
    int runs = SEEDS * Simulation.BLOCK;
    long same = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      double[] differences = differences(site(seed), seed);
      same += DoubleStream.of(differences).filter(gap -> gap == 0).count();
      // A completion's deviation is about 3 periods here, so this is about two standard errors.
      assertEquals(0, DoubleStream.of(differences).average().orElseThrow(), 0.8, "seed " + seed);
    }
    assertTrue(same > 0.97 * runs, same + " of " + runs + " runs were the same");
  }

  /** Crews of every size, so that they fill several words; the last three are seldom used. */
  private static Project yard(long seed) {
    Random random = new Random(seed);
    Project.Builder project = Project.builder();
    int[] capacities = {2, 3, 5, 1 << 20, 1 << 21, 1 << 22, 1, 1, 2};
    for (int crew = 0; crew < capacities.length; crew++) {
      project.resource(Resource.renewable("c" + crew, capacities[crew]));
    }
    for (int task = 0; task < 20; task++) {
      Mode.Builder mode = Mode.builder(2 + random.nextInt(4));
      for (int crew = 0; crew < capacities.length; crew++) {
        if (random.nextInt(crew < 6 ? 3 : 10) == 0) {
          mode.use("c" + crew, 1 + random.nextInt(capacities[crew] / 2 + 1));
        }
      }
      Activity.Builder activity = Activity.builder("t" + task).modes(List.of(mode.build()));
      for (int before = 0; before < task; before++) {
        if (random.nextInt(task == 19 ? 2 : 12) == 0) {
          activity.after("t" + before);
        }
      }
      project.activity(activity.build());
    }
    return project.build();
  }

  @Test
  void runsOnManyCrewsAgreeWithANaiveSimulator() {
    int same = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      same += (int) DoubleStream.of(differences(yard(seed), seed)).filter(gap -> gap == 0).count();
    }
    // They may pick another of two tasks that are ready at once.
    assertTrue(same > 0.97 * SEEDS / 4 * Simulation.BLOCK, same + " runs were the same");
  }

  /** By run of a block, how much later it completes than the naive one. */
  private static double[] differences(Project project, long seed) {
    Schedule plan = SOLVER.solve(project).schedule().orElseThrow();
    Playbook book = new Playbook(project, plan, WIDE);
    Run run = new Run(book);
    int[][] periods = new int[Simulation.BLOCK][book.steps.length];
    book.draw(seed, periods);
    return Stream.of(periods)
        .mapToDouble(
            drawn -> {
              run.play(drawn);
              return run.completion - NaiveRun.completion(project, plan, drawn);
            })
        .toArray();
  }

  @Test
  void aRunIsWorthWhatTheObjectiveSays() {
    int valued = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.of(seed);
      Solver solver = SOLVER.withObjective("npv");
      Schedule plan = solver.solve(project).schedule().orElse(null);
      if (plan != null) {
        valued++;
        Objective npv = solver.objectiveFor(project);
        Playbook book = new Playbook(project, plan, Uncertainty.DEFAULT);
        Run run = new Run(book);
        run.play();
        Accounts accounts = new Accounts(book, npv);
        double[] values = {accounts.keep(run, 0), accounts.keep(run, 1)};
        accounts.addActivities(values, 0, 2);
        Schedule.Builder played = Schedule.builder();
        for (Step step : book.steps) {
          played.add(
              step.entry.activity(),
              step.entry.mode(),
              run.starts[step.number],
              run.finishes[step.number]);
        }
        double value = Valuation.of(project, npv).value(played.build());
        assertArrayEquals(new double[] {value, value}, values, 1e-7, "seed " + seed);
      }
    }
    assertTrue(valued > SEEDS / 4, valued + " had a plan");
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
