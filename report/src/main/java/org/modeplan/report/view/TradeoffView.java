package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** The frontier of value against completion or a capacity, as a chart and as rows. */
final class TradeoffView {
  /** More points than this are thinned evenly, to keep the chart and the table readable. */
  private static final int MOST_POINTS = 80;

  record Point(String limit, String value, String gain, String gainPerUnit, String proof) {}

  final String heading;
  final String limitName;
  final String valueName;
  final String unit;
  final Chart chart;
  final List<Point> points = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final Project project;
  private final Clock clock;
  private final Page.Curve curve;

  /** The page must have at least one point. Of several steps, the first is charted. */
  TradeoffView(Page page) {
    project = page.project();
    clock = new Clock(project);
    curve = page.tradeoff();
    String id = curve.resource().map(Resource::id).orElse("");
    heading = id.isEmpty() ? "What is time worth?" : "What is more " + id + " worth?";
    limitName = id.isEmpty() ? "Completion" : "Capacity";
    unit = id.isEmpty() ? clock.unit() : "unit";
    valueName = Verdict.valueName(page.objective());
    int count = curve.points().size();
    int[] shown =
        IntStream.range(0, Math.min(count, MOST_POINTS))
            .map(i -> count <= MOST_POINTS ? i : (int) (i * (count - 1L) / (MOST_POINTS - 1)))
            .toArray();
    double low = Math.min(value(0), value(count - 1));
    double high = Math.max(value(0), value(count - 1));
    chart =
        new Chart(
            Verdict.valueName(curve.points().get(0).objectives().get(0)),
            id.isEmpty() ? "Against the completion time" : "Against the capacity of " + id,
            id.isEmpty()
                ? clock.axis(limit(0) - (clock.isDated() ? 1 : 0), limit(count - 1))
                : Axis.ofNumbers(place(0), place(count - 1), 1),
            Axis.ofValues(low, high, high > low ? 1e-6 : 1));
    int own = own(page.result());
    for (int i = 0; i < shown.length; i++) {
      add(shown[i], shown[Math.max(0, i - 1)], own);
    }
    addNotes(id.isEmpty());
  }

  /** The point of the plan on the page, or of the capacity that the project has; else -1. */
  private int own(Result result) {
    if (curve.resource().isEmpty()) {
      return curve.limits().indexOf(result.schedule().map(Schedule::completion).orElse(-1));
    }
    int capacity = curve.resource().get().capacity();
    return (int) curve.limits().stream().filter(limit -> limit <= capacity).count() - 1;
  }

  private void addNotes(boolean overTime) {
    int count = curve.points().size();
    notes.add(
        overTime
            ? "Each point is the best plan found that completes by its time."
            : "Each point is the best plan found with its capacity.");
    if (!curve.complete()) {
      notes.add("A limit ended the search, so there may be more points, or better ones.");
    } else if (!overTime) {
      notes.add(
          "The frontier is complete: less gives no plan, and no other capacity gains anything.");
    } else if (count == 1) {
      notes.add("There is nothing to trade: the best plan is also the earliest.");
    } else {
      notes.add("The frontier is complete: no other completion improves on an earlier one.");
    }
    if (count > points.size()) {
      notes.add(points.size() + " of the " + Numbers.whole(count) + " points are shown.");
    }
  }

  private void add(int index, int previous, int own) {
    Result result = curve.points().get(index);
    double more = size(index) - size(previous);
    double change = value(index) - value(previous);
    boolean proved = result.status() == Status.OPTIMAL;
    String gap = result.gap().isPresent() ? ", gap " + Numbers.percent(result.gap()) : "";
    Point point =
        new Point(
            curve.resource().map(it -> Usage.units(it, limit(index))).orElseGet(() -> when(index)),
            IntStream.range(0, result.steps().size())
                .mapToObj(step -> Numbers.grouped(value(result, step)))
                .collect(Collectors.joining(", then ")),
            index == previous ? "" : Numbers.signed(change),
            more == 0 ? "" : Numbers.signed(change / more),
            proved ? "Proved best" : "Not proved" + gap);
    points.add(point);
    if (index > previous) {
      chart.addStep("frontier", place(previous), place(index), value(previous), value(index));
    }
    String tip =
        limitName + " " + point.limit + "\n" + valueName + ": " + point.value + "\n" + point.proof;
    String label = index == own ? "this plan" : "";
    chart.addDot(proved ? "proved" : "unproved", place(index), value(index), label, tip);
  }

  private String when(int index) {
    return clock.completion(curve.points().get(index).schedule().orElseThrow())
        + (clock.isDated() ? " (" + clock.inUnits(size(index)) + ")" : "");
  }

  private int limit(int index) {
    return curve.limits().get(index);
  }

  /** The limit in whole units of the resource, or in the author's unit of time. */
  private double size(int index) {
    return curve.resource().isPresent()
        ? (double) limit(index) / curve.resource().get().scale()
        : project.span(limit(index));
  }

  private double place(int index) {
    if (curve.resource().isPresent()) {
      return size(index);
    }
    // Among dates, a point at the end of its last day would seem to lie on the next.
    double end = clock.end(limit(index));
    return clock.isDated() ? (clock.begin(limit(index) - 1) + end) / 2 : end;
  }

  private double value(int index) {
    return value(curve.points().get(index), 0);
  }

  private double value(Result result, int step) {
    return new Units(project).inOwnUnit(result.objectives().get(step), result.values().get(step));
  }
}
