package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.analysis.Forecast.Breach;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Estimate;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;

/** Forecasts against closed forms. Each tolerance is about four standard errors. */
class ForecastTest {
  /** A fair die: 1 to 6 periods, each as likely. */
  private static final Estimate DIE = new Estimate(0.5, 3, 6.4999999, Estimate.Shape.UNIFORM);

  private static final Solver SOLVER = Solver.create();

  private static Activity.Builder task(String id, Mode.Builder mode) {
    return Activity.builder(id).modes(List.of(mode.build()));
  }

  private static Mode.Builder die() {
    return Mode.builder(3).estimate(DIE);
  }

  private static Project.Builder of(Activity.Builder... tasks) {
    Project.Builder project = Project.builder().resource(Resource.renewable("crane", 1));
    List.of(tasks).forEach(task -> project.activity(task.build()));
    return project;
  }

  private static Forecast play(
      Project.Builder builder, Uncertainty uncertainty, Solver solver, int... starts) {
    Project project = builder.build();
    Schedule.Builder plan = Schedule.builder();
    for (int i = 0; i < starts.length; i++) {
      Activity task = project.activities().get(i);
      plan.add(task.id(), "1", starts[i], task.modes().get(0).finish(starts[i]));
    }
    return Forecast.of(project, plan.build(), uncertainty, solver);
  }

  private static Forecast play(Project.Builder project, int... starts) {
    return play(project, Uncertainty.DEFAULT, SOLVER, starts);
  }

  @ParameterizedTest
  @CsvSource({
    "PERT, 1, 150, 1.5",
    "TRIANGULAR, 1, 183.33, 2.3",
    "UNIFORM, 1, 225, 3",
    "PERT, 100, 15000, 150"
  })
  void aTaskHasTheMeanOfItsShape(Estimate.Shape shape, int scale, double mean, double tolerance) {
    Estimate estimate =
        new Estimate(
            100 * scale, 100 * scale, (shape == Estimate.Shape.PERT ? 400 : 350) * scale, shape);
    Forecast forecast = play(of(task("a", Mode.builder(100).estimate(estimate))), 0);
    assertEquals(mean, forecast.meanCompletion(), tolerance);
    assertEquals(1, forecast.drivers().get(0).sensitivity(), 0.01);
  }

  @Test
  void aChainAndTasksOnOneCraneAreASum() {
    Forecast chain = play(of(task("a", die()), task("b", die()).after("a")), 0, 3);
    Forecast crane =
        play(of(task("a", die().use("crane", 1)), task("b", die().use("crane", 1))), 3, 0);
    for (Forecast forecast : List.of(chain, crane)) {
      assertEquals(7, forecast.meanCompletion(), 0.1);
      assertEquals(15 / 36.0, forecast.onTime(), 0.02);
      assertEquals(9, forecast.completionAt(0.8));
      assertEquals(
          List.of(1.0, 1.0),
          forecast.drivers().stream().map(Forecast.Driver::criticality).toList());
      assertEquals(0.70, forecast.drivers().get(0).sensitivity(), 0.03);
    }
  }

  @Test
  void parallelTasksAreAMaximum() {
    Forecast forecast = play(of(task("a", die()), task("b", die())), 0, 0);
    assertEquals(161 / 36.0, forecast.meanCompletion(), 0.06);
    assertEquals(0.25, forecast.onTime(), 0.02);
    assertEquals(21 / 36.0, forecast.drivers().get(1).criticality(), 0.02);
  }

  @Test
  void aTaskThatOnlyStartsBesideAnotherIsNotWhatHoldsIt() {
    Project.Builder project =
        of(task("a", Mode.builder(1).use("crew", 1)), task("b", die().use("crew", 1)))
            .resource(Resource.renewable("crew", 2));
    assertEquals(1 / 6.0, play(project, 0, 0).drivers().get(0).criticality(), 0.02);
  }

  @Test
  void aTaskThatNeedsTheCraneOnlyAtFirstStartsAsSoonAsItCan() {
    Activity.Builder lift =
        task("b", Mode.builder(5).use(new PartUse("crane", 0, 2, 1))).after("a");
    assertEquals(3.5 + 5, play(of(task("a", die()), lift), 0, 3).meanCompletion(), 0.07);
  }

  @Test
  void milestonesThatSwapStocksWaitForNoDelivery() {
    Project.Builder project =
        of(
            task("a", Mode.builder(0).use("sand", 1).gives("lime", 1)),
            task("b", Mode.builder(0).use("lime", 1).gives("sand", 1)));
    for (String stock : List.of("sand", "lime")) {
      project.resource(
          Resource.builder(stock, Resource.Kind.NONRENEWABLE, 0).delivery(Time.of(9), 1).build());
    }
    assertEquals(0, play(project, 0, 0).meanCompletion());
  }

  @Test
  void aTaskOvertakesNoneOnItsCrane() {
    Activity.Builder first = task("b", Mode.builder(1).use("crane", 1)).after("a");
    Forecast forecast =
        play(of(task("a", die()), first, task("c", Mode.builder(1).use("crane", 1))), 0, 3, 4);
    assertEquals(3.5 + 2, forecast.meanCompletion(), 0.07);
  }

  @Test
  void aLinkToAFinishDoesNotKnowTheDraw() {
    Activity.Builder second = task("b", die()).link(Link.of("a", Link.Type.FF, 0));
    // It starts at 7 to finish at 10, and overruns by 1, 2 or 3 in half of the runs.
    assertEquals(11, play(of(task("a", Mode.builder(10)), second), 0, 7).meanCompletion(), 0.05);
  }

  @Test
  void aLinkHoldsEvenIfItsSuccessorStartsFirst() {
    Activity.Builder late = task("a", die()).time(TimeField.RELEASE, Time.of(7));
    Activity.Builder wide = task("b", Mode.builder(10)).link(Link.of("a", Link.Type.FF, 0));
    Forecast forecast = play(of(late, wide, task("c", Mode.builder(5)).after("b")), 7, 0, 10);
    assertEquals(16, forecast.meanCompletion(), 0.05);
    assertEquals(Map.of(), forecast.breaches());
  }

  @Test
  void onlyWhatRemainsOfStartedWorkVaries() {
    Activity.Builder begun =
        task("a", Mode.builder(40).estimate(new Estimate(40, 40, 80, Estimate.Shape.UNIFORM)))
            .started(Time.ZERO);
    assertEquals(45, play(of(begun).now(Time.of(30)), 0).meanCompletion(), 0.12);
  }

  @Test
  void deadlinesMaximumLagsAndTheOverdraftAreCountedAndNotKept() {
    Activity.Builder paid = task("a", die().cash(Cash.of(0, -10, 0)));
    Activity.Builder next =
        task("b", Mode.builder(0)).after("a").link(Link.of("a", Link.Type.SS, 0).withMaxLag(3));
    Forecast forecast = play(of(paid, next).deadline(5).overdraft(40), 0, 3);
    assertEquals(1 / 6.0, forecast.breaches().getOrDefault(Breach.DEADLINE, 0.0), 0.015);
    assertEquals(3 / 6.0, forecast.breaches().getOrDefault(Breach.LAGS, 0.0), 0.02);
    assertEquals(2 / 6.0, forecast.breaches().getOrDefault(Breach.OVERDRAFT, 0.0), 0.02);
    assertEquals(5 / 6.0, forecast.onTime(), 0.015);
    assertEquals(-35, forecast.meanValue(), 0.7);
  }

  @Test
  void durationsThatMoveTogetherKeepTheirOwnOdds() {
    Project.Builder parallel = of(task("a", die()), task("b", die()));
    Forecast together = play(parallel, new Uncertainty(10_000, Optional.empty(), 1), SOLVER, 0, 0);
    assertEquals(3.5, together.meanCompletion(), 0.07);
    // Two normals of correlation 1/2 are both below their medians in 1/4 + asin(1/2)/2pi of draws.
    Forecast halfway = play(parallel, new Uncertainty(10_000, Optional.empty(), 0.5), SOLVER, 0, 0);
    assertEquals(1 / 3.0, halfway.onTime(), 0.02);
  }

  @Test
  void theSeedDecidesAndTheThreadsDoNot() {
    Project.Builder project =
        of(
            task("a", die().cash(Cash.of(0, -0.1, 0))),
            task("b", die()).after("a"),
            task("c", die()));
    List<List<Object>> results =
        List.of(
                SOLVER.withLimits(Limits.defaults().withThreads(1)),
                SOLVER.withLimits(Limits.defaults().withThreads(5)),
                SOLVER.withSeed(1))
            .stream()
            .map(solver -> play(project, Uncertainty.DEFAULT, solver, 0, 3, 0))
            .map(
                forecast ->
                    List.<Object>of(
                        forecast.finishedBy(), forecast.drivers(), forecast.meanValue()))
            .toList();
    assertEquals(results.get(0), results.get(1));
    assertNotEquals(results.get(0), results.get(2));
  }
}
