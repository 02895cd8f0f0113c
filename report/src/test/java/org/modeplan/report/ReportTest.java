package org.modeplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.report.Samples.SOLVER;
import static org.modeplan.report.Samples.WAREHOUSE;
import static org.modeplan.report.Samples.report;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.RandomProjects;

class ReportTest {
  private static final Solver NO_TIME =
      SOLVER.withLimits(Limits.defaults().withTime(Duration.ZERO));

  private static void assertShows(String page, String... parts) {
    for (String part : parts) {
      assertTrue(page.contains(part), "missing: " + part);
    }
  }

  private static void assertLacks(String page, String... parts) {
    for (String part : parts) {
      assertFalse(page.contains(part), "present: " + part);
    }
  }

  private static String field(String name, String text) {
    return "\"" + name + "\":\"" + text + "\"";
  }

  @Test
  void showsTheVerdictAndEveryChart() {
    assertShows(
        report(WAREHOUSE, SOLVER).html(),
        "This is the best possible plan",
        "\"987.28\"",
        "Completion 9",
        "Deadline 12",
        "8 (1 period late)",
        field("Mode", "normal"),
        "Peak 6 of 6, for 5 periods",
        "30 of 40 used, 10 left",
        "2,200 received",
        "1,080 paid",
        "680 needed",
        "Ends at +1,120");
  }

  @Test
  void aMaximumLagNamesTheActivityThatPulls() {
    Mode day = Mode.builder(1).build();
    Project project =
        Project.builder()
            .activity(Activity.builder("a").name("Mix").mode(day).build())
            .activity(
                Activity.builder("b")
                    .name("Pour")
                    .mode(day)
                    .release(5)
                    .link(Link.after("a").withMaxLag(1))
                    .build())
            .activity(
                Activity.builder("c")
                    .name("Wash")
                    .mode(day)
                    .link(Link.after("a").withMaxLag(3))
                    .build())
            .build();
    assertShows(report(project, SOLVER).json(), field("Held by", "maximum lag to Pour"));
  }

  @Test
  void whatChangedHasNamesWithoutIdsAndAGivenPlanIsNotCalledUnproved() {
    Activity pour = Activity.builder("a7").name("Pour").mode(Mode.builder(1).build()).build();
    Project project = Project.builder().activity(pour).build();
    Objective aim = SOLVER.objectiveFor(project);
    Result given = Result.of(project, aim, Schedule.builder().add("a7", "1", 2, 3).build());
    String view =
        Report.of(project, aim, given)
            .withBaseline(Schedule.builder().add("a7", "1", 0, 1).build())
            .json();
    assertShows(view, "The furthest is \\\"Pour\\\", +2", "This is the plan as given");
  }

  @Test
  void aDatedPlanReadsInDates() {
    assertShows(
        Samples.datedPage(),
        "It starts on 1 Mar 2027. Lengths are in working days.",
        "Now 3 Mar 2027",
        "Completion 16 Mar 2027",
        "Baseline 19 Mar 2027",
        "3 days earlier",
        field("kind", "pause"),
        field("kind", "off"),
        "capacity 3",
        "capacity 1",
        "dig SS+3",
        "Half days were rounded up.");
  }

  @Test
  void cashCountsResourcesAndOverheadButNotPauses() {
    // The crew works 4 + 2 * 4 + 4 days at 10, and the overhead of 5 runs for 14 periods.
    assertShows(Samples.datedPage(), "230 paid", "Ends at \u2212230");
  }

  @Test
  void aTaskThatIsReadyWaitsForSomeoneWhoIsAway() {
    Project project =
        Project.builder()
            .start(Samples.march(1))
            .calendar(WorkCalendar.builder("site").build())
            .calendar(
                WorkCalendar.builder("late")
                    .week(EnumSet.of(DayOfWeek.THURSDAY, DayOfWeek.FRIDAY))
                    .build())
            .resource(Resource.builder("Ana", Resource.Kind.RENEWABLE, 1).calendar("late").build())
            .activity(Activity.builder("dig").mode(Mode.builder(1).build()).build())
            .activity(
                Activity.builder("check")
                    .after("dig")
                    .mode(Mode.builder(1).use("Ana", 1).build())
                    .build())
            .build();
    long tuesday = LocalDate.of(2027, 3, 2).toEpochDay();
    assertShows(
        report(project, SOLVER).json(),
        field("Held by", "Ana, away until 3 Mar 2027"),
        field("kind", "wait resource") + ",\"from\":" + tuesday + ",\"to\":" + (tuesday + 2));
  }

  @Test
  void oddsGiveTheChanceOfThePlanAndASafeDate() {
    Odds odds =
        new Odds(
            List.of(),
            new TreeMap<>(Map.of(8, 0.1, 9, 0.4, 11, 0.8, 12, 1.0)),
            List.of(new Odds.Driver("dig", 0.999, 0.6)));
    assertShows(
        report(WAREHOUSE, SOLVER).withRisk(odds).json(),
        "plan: 40%",
        "P80: 11",
        "2 periods later",
        field("Criticality", ">99%"));
  }

  @Test
  void eachStepHasItsFigure() {
    assertShows(
        report(WAREHOUSE, SOLVER.withObjective("makespan then peak:crew then npv")).html(),
        "has a lower makespan, and that none as good in that has a lower peak of crew, and",
        field("name", "Peak of crew") + "," + field("value", "6"),
        "\"987.28\"");
  }

  @Test
  void chartsTheFrontierOverACapacity() {
    Result result = SOLVER.solve(WAREHOUSE);
    Report report = report(WAREHOUSE, SOLVER);
    assertShows(
        report.withCapacityTradeoff("crew", List.of(6, 8), List.of(result, result), true).html(),
        "What is more crew worth?",
        "Capacity 8",
        "this plan");
    assertThrows(
        IllegalArgumentException.class,
        () -> report.withCapacityTradeoff("crew", List.of(6, 8), List.of(result), true));
  }

  @Test
  void usersTextStaysText() {
    assertLacks(Samples.awkwardPage(), "<b>", "<b class", "'></");
    assertShows(Samples.awkwardPage(), "<h1>Warehouse&lt;b&gt;&amp;\"'&gt;&lt;/title&gt;");
    Project infeasible = Samples.warehouse(Samples.AWKWARD).toBuilder().deadline(1).build();
    assertLacks(report(infeasible, SOLVER).html(), "<b>", "<b class");
  }

  @Test
  void refersToNothingOutsideItself() {
    assertLacks(report(WAREHOUSE, SOLVER).html(), "src=", "href=", "url(", "@import", "://");
  }

  @Test
  void anUnprovedPlanIsNotCalledBest() {
    Schedule start = SOLVER.solve(WAREHOUSE).schedule().orElseThrow();
    String page = report(WAREHOUSE, NO_TIME.startingFrom(start)).html();
    assertShows(
        page, "a better one may exist", "How good a plan could be is not known", "time limit");
    assertLacks(page, "best possible", "is proved", "proved optimal");
  }

  @Test
  void withoutAScheduleItExplainsAndDrawsNothing() {
    String page =
        report(WAREHOUSE.toBuilder().deadline(8).build(), SOLVER)
            .withExplanation(List.of("Move the deadline."))
            .html();
    assertShows(page, "No plan is possible", "Move the deadline.");
    assertLacks(page, "\"plan\":");
    assertShows(report(WAREHOUSE, NO_TIME).html(), "No plan was found yet");
  }

  @Test
  void leavesOutWhatAProjectLacks() {
    Project bare =
        Project.builder()
            .activity(Activity.builder("a").mode(Mode.builder(0).build()).build())
            .build();
    String view = report(bare, SOLVER).json();
    assertShows(view, "Project plan", "bar instant", "\"cash\":[]", "\"loads\":[]");
    assertLacks(view, "Due date", "Share of value", "Moved", "NaN");
  }

  @Test
  void aFarDeadlineDoesNotSquashTheChart() {
    assertShows(
        report(WAREHOUSE.toBuilder().deadline(5_000).build(), SOLVER).html(),
        "The deadline, 5,000, lies beyond the chart.");
  }

  @Test
  void aLongHorizonDoesNotLengthenThePage() {
    String view = Samples.chain(2, 900_000).json();
    assertShows(view, "Cash per 20,000 periods", "1,800,000 needed");
    assertTrue(view.length() < 100_000, view.length() + " characters");
  }

  @Test
  void chartsATradeoffWithEachPointsStatus() {
    Schedule earliest = SOLVER.solve(WAREHOUSE).schedule().orElseThrow();
    Schedule later = Schedule.builder().add("dig", "normal", 2, 6).add("frame", "1", 6, 11).build();
    Project delayed = WAREHOUSE.toBuilder().now(Time.of(2)).build();
    List<Result> points =
        List.of(SOLVER.solve(WAREHOUSE), NO_TIME.startingFrom(later).solve(delayed));
    Report report = report(WAREHOUSE, SOLVER.startingFrom(earliest));
    assertShows(
        report.withTradeoff(points, false).html(),
        "there may be more points",
        "Proved best\"]",
        "Not proved\"]",
        "this plan");
    assertThrows(
        IllegalArgumentException.class,
        () -> report.withTradeoff(List.of(points.get(1), points.get(0)), true));
  }

  @Test
  void refusesAResultThatIsNotForTheProjectOrTheObjective() {
    Result result = SOLVER.solve(WAREHOUSE);
    Objective npv = SOLVER.objectiveFor(WAREHOUSE);
    assertThrows(
        IllegalArgumentException.class, () -> Report.of(Samples.warehouse("2"), npv, result));
    assertThrows(
        IllegalArgumentException.class,
        () -> Report.of(WAREHOUSE, RandomProjects.tableObjective(1), result));
  }

  @Test
  void theMachinesLocaleChangesNothing() {
    String expected = report(WAREHOUSE, SOLVER).html();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(expected, report(WAREHOUSE, SOLVER).html());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void drawsAnyAwkwardProject() {
    for (int seed = 0; seed < 40; seed++) {
      Project project =
          RandomProjects.with(
              seed, 1 + seed % 4, seed % 2 == 0 ? Set.of() : EnumSet.allOf(Feature.class));
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        assertLacks(
            report(project, SOLVER.withObjective(objective)).json(),
            "NaN",
            "Infinity",
            "\u221e",
            "\u22120\"",
            field("kind", "wait "));
      }
    }
  }
}
