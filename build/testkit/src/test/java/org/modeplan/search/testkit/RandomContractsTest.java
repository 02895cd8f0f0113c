package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.Flows;
import org.modeplan.model.cash.LeastOverdraft;

/** Holds the model's cash flows against {@link Balances}, which follows the definitions. */
class RandomContractsTest {
  private static final int SEEDS = 150;
  private static final double CLOSE = 1e-8;
  private static final Objective NPV = Installed.CATALOG.objective("npv");
  private static final Objective COST = Installed.CATALOG.objective("cost");

  @Test
  void everyViewOfTheCashAgreesWithTheDefinitions() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.of(seed);
      Optional<Schedule> schedule =
          Enumerator.bestSchedule(project, RandomProjects.tableObjective(seed));
      if (schedule.isPresent()) {
        compare(project, schedule.get(), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > SEEDS / 2);
  }

  private static void compare(Project project, Schedule schedule, String seed) {
    Balances balances = new Balances(project);
    double[] expected = balances.of(schedule);
    double[] listed = new double[expected.length + 100];
    Flows.Sink sink = (time, amount) -> listed[time] += amount;
    Flows.ofCompletion(project, schedule.completion(), sink);
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Flows.ofActivity(project, activity, activity.asRun(entry), entry.start(), sink);
    }
    CashCurve curve = CashCurve.of(project, schedule);
    double[] rows = new double[listed.length];
    curve.rows().forEach(row -> rows[row.time()] = row.in() - row.out());
    double net = 0;
    double today = 0;
    for (int time = 0; time < listed.length; time++) {
      double amount = time < expected.length ? expected[time] : 0;
      assertEquals(amount, listed[time], CLOSE, seed);
      assertEquals(amount, rows[time], CLOSE, seed);
      net += amount;
      today += amount * project.discount().factor(time);
    }
    assertEquals(today, Valuation.of(project, NPV).value(schedule), CLOSE, seed);
    assertEquals(-net, Valuation.of(project, COST).value(schedule), CLOSE, seed);
    assertEquals(balances.overdraftFor(List.of(expected)), curve.overdraftNeeded(), CLOSE, seed);
  }

  @Test
  void theCheckerAndTheEnumeratorAgreeOnTheLeastOverdraft() {
    int binding = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.of(seed);
      double least = Enumerator.optimum(project, new LeastOverdraft()).orElse(0);
      if (least > 0.01) {
        Project enough = project.toBuilder().overdraft(least).build();
        Project tooLittle = project.toBuilder().overdraft(least - 0.001).build();
        Schedule best = Enumerator.bestSchedule(enough, NPV).orElseThrow();
        assertEquals(List.of(), ScheduleChecker.violations(enough, best), "seed " + seed);
        assertEquals(1, ScheduleChecker.violations(tooLittle, best).size(), "seed " + seed);
        assertEquals(Optional.empty(), Enumerator.bestSchedule(tooLittle, NPV), "seed " + seed);
        double free = Enumerator.optimum(project, NPV).orElseThrow();
        binding += Valuation.of(project, NPV).value(best) < free - 0.001 ? 1 : 0;
      }
    }
    assertTrue(binding > SEEDS / 10, binding + " bind");
  }

  @Test
  void noStartBeatsTheBestValueOfItsRange() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.of(seed);
      for (Activity activity : project.activities()) {
        Mode mode = activity.modes().get(0);
        int first = mode.workingTime().nextWorked(seed % 5);
        int last = mode.workingTime().nextWorked(first + seed % 7);
        double best =
            NPV.bestValue(project, activity, mode, first, last).orElse(Double.POSITIVE_INFINITY);
        for (int start = first; start <= last; start = mode.workingTime().nextWorked(start + 1)) {
          double value = NPV.activityValue(project, activity, mode, start);
          assertTrue(value <= best + CLOSE, "seed " + seed);
        }
      }
    }
  }
}
