package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.modeplan.report.Odds;
import org.modeplan.report.text.Numbers;

/** The chance of finishing by each date, and the activities that most decide it. */
record RiskView(List<String> sentences, Chart curve, List<Driver> drivers) {
  /** More bars than this say nothing more. */
  private static final int MOST_DRIVERS = 12;

  /** The share of runs by which a date is called safe. */
  private static final double SAFE = 0.8;

  record Driver(String name, int row, double sensitivity, String note) {}

  /** Also adds its figures. */
  static RiskView of(Plan plan, Odds odds, List<Verdict.Figure> figures) {
    Clock clock = plan.clock;
    NavigableMap<Integer, Double> shares = new TreeMap<>(odds.finishedBy());
    int planned = plan.schedule.completion();
    int first = Math.min(planned, shares.firstKey());
    int last = Math.max(planned, shares.lastKey());
    Chart curve =
        new Chart(
            "odds",
            "Chance of having finished",
            "In percent of the runs of this plan",
            clock.axis(Math.max(0, first - 1), last + 1));
    shares.forEach(
        (time, share) -> {
          int next = requireNonNullElse(shares.higherKey(time), last + 1);
          curve
              .steps()
              .add(
                  new Chart.Step(
                      "level",
                      clock.point(time),
                      clock.point(next),
                      100 * share,
                      tip(clock, time, share)));
        });
    double onTime =
        planned < shares.firstKey() ? 0 : requireNonNull(shares.floorEntry(planned)).getValue();
    curve
        .dots()
        .add(
            new Chart.Dot(
                "own",
                clock.point(planned),
                100 * onTime,
                "plan: " + percent(onTime),
                tip(clock, planned, onTime)));
    Map.Entry<Integer, Double> safe =
        shares.entrySet().stream()
            .filter(it -> it.getValue() >= SAFE - Numbers.NOISE)
            .findFirst()
            .orElseGet(shares::lastEntry);
    String safeDate = clock.finish(safe.getKey());
    if (safe.getKey() != planned) {
      curve
          .dots()
          .add(
              new Chart.Dot(
                  "safe",
                  clock.point(safe.getKey()),
                  100 * safe.getValue(),
                  "P80: " + safeDate,
                  tip(clock, safe.getKey(), safe.getValue())));
    }
    figures.add(
        new Verdict.Figure(
            "Chance of that date", percent(onTime), "with uncertain durations", "risk"));
    figures.add(
        new Verdict.Figure(
            "80% safe",
            safeDate,
            safe.getKey() == planned ? "as planned" : clock.shift(planned, safe.getKey()),
            "risk"));
    return new RiskView(plan.names.in(odds.sentences()), curve, drivers(plan, odds));
  }

  private static List<Driver> drivers(Plan plan, Odds odds) {
    return odds.drivers().stream()
        .filter(it -> Math.abs(it.sensitivity()) >= 0.005)
        .sorted(Comparator.comparingDouble(it -> -Math.abs(it.sensitivity())))
        .limit(MOST_DRIVERS)
        .map(
            it ->
                new Driver(
                    plan.names.of(it.activity()),
                    plan.row(it.activity()),
                    it.sensitivity(),
                    "critical in " + percent(it.criticality()) + " of runs"))
        .toList();
  }

  private static String tip(Clock clock, int time, double share) {
    return percent(share) + " of runs finish by " + clock.finish(time);
  }

  /** What is not certain never shows as 0% or 100%. */
  static String percent(double share) {
    long whole = Math.round(100 * share);
    return whole == 0 && share > 0
        ? "<1%"
        : whole == 100 && share < 1 - Numbers.NOISE ? ">99%" : whole + "%";
  }
}
