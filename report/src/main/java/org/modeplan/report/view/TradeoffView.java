package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** The frontier of value against completion, as a chart and as rows. */
record TradeoffView(Chart chart, List<Row> rows, List<String> notes) {
  /** More points than this are thinned evenly, to keep the chart and the table readable. */
  private static final int MOST_POINTS = 80;

  record Row(String completion, String value, String gain, String gainPerPeriod, String proof) {}

  /** Takes at least one point; {@code chosen} is the completion of the plan on the page. */
  static TradeoffView of(List<Result> all, boolean complete, String valueName, int chosen) {
    List<Result> points = thinned(all);
    Result first = points.get(0);
    Result last = points.get(points.size() - 1);
    double low = Math.min(value(first), value(last));
    double high = Math.max(value(first), value(last));
    Chart chart =
        new Chart(
            valueName,
            "Against the completion time",
            Axis.ofTime(completion(first), completion(last)),
            Axis.ofValues(low, high, high > low ? 1e-6 : 1));
    TradeoffView view = new TradeoffView(chart, new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < points.size(); i++) {
      view.add(points.get(i), points.get(Math.max(0, i - 1)), chosen);
    }
    if (!complete) {
      view.notes.add("A limit ended the search, so there may be more points, or better ones.");
    } else if (all.size() == 1) {
      view.notes.add("There is nothing to trade: the best plan is also the earliest.");
    } else {
      view.notes.add("The frontier is complete: no other completion improves on an earlier one.");
    }
    if (all.size() > points.size()) {
      view.notes.add(points.size() + " of the " + Numbers.whole(all.size()) + " points are shown.");
    }
    return view;
  }

  private void add(Result point, Result previous, int chosen) {
    int wait = completion(point) - completion(previous);
    double change = value(point) - value(previous);
    boolean proved = point.status() == Status.OPTIMAL;
    String gap =
        point.gap().isPresent() ? ", gap " + Numbers.percent(point.gap().getAsDouble()) : "";
    Row row =
        new Row(
            Numbers.whole(completion(point)),
            Numbers.amount(value(point)),
            wait == 0 ? "" : Numbers.signed(change),
            wait == 0 ? "" : Numbers.signed(change / wait),
            proved ? "Proved best" : "Not proved" + gap);
    rows.add(row);
    if (wait > 0) {
      chart.addStep(completion(previous), completion(point), value(previous), value(point));
    }
    String tip =
        "Completion " + row.completion + "\n" + chart.title() + ": " + row.value + "\n" + row.proof;
    String label = completion(point) == chosen ? "this plan" : "";
    chart.addDot(proved ? "proved" : "unproved", completion(point), value(point), label, tip);
  }

  private static List<Result> thinned(List<Result> points) {
    if (points.size() <= MOST_POINTS) {
      return points;
    }
    return IntStream.range(0, MOST_POINTS)
        .mapToObj(i -> points.get((int) (i * (points.size() - 1L) / (MOST_POINTS - 1))))
        .toList();
  }

  private static int completion(Result point) {
    return point.schedule().orElseThrow().completion();
  }

  private static double value(Result point) {
    return point.value().orElseThrow();
  }
}
