package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** The frontier of value against completion, a capacity or the overdraft, as a chart and rows. */
final class TradeoffView {
  /** More points than this are thinned evenly, to keep the chart and the table readable. */
  private static final int MOST_POINTS = 80;

  /** {@code own} is the row of the plan on the page, or -1. */
  record Section(
      String heading,
      String note,
      Chart chart,
      List<String> columns,
      List<List<String>> rows,
      int own) {}

  private final Subject subject;
  private final Project project;
  private final Clock clock;
  private final Names names;
  private final Curve curve;
  private final boolean overTime;
  private final int count;

  /** What is varied, in a sentence. */
  private final String varied;

  TradeoffView(Subject subject, Curve curve, Names names) {
    this.subject = subject;
    this.curve = curve;
    this.names = names;
    project = subject.project;
    clock = new Clock(project);
    overTime = curve.over() == Curve.Over.TIME;
    count = curve.points().size();
    varied = overTime ? "completion" : curve.resource() == null ? "overdraft" : "capacity";
  }

  /** Of several steps, the first is charted. */
  Section section() {
    int[] shown =
        IntStream.range(0, Math.min(count, MOST_POINTS))
            .map(i -> count <= MOST_POINTS ? i : (int) (i * (count - 1L) / (MOST_POINTS - 1)))
            .toArray();
    String more = curve.resource() == null ? "overdraft" : curve.resource().id();
    String limitName = Character.toUpperCase(varied.charAt(0)) + varied.substring(1);
    String valueName = Verdict.valueName(subject.objective);
    Chart chart =
        new Chart(
            "frontier",
            Verdict.valueName(curve.points().get(0).objectives().get(0)),
            "Against the " + varied + (curve.resource() == null ? "" : " of " + more),
            new Axis(place(0), place(count - 1), overTime && clock.isDated()));
    List<List<String>> rows = new ArrayList<>();
    int own = own();
    for (int i = 0; i < shown.length; i++) {
      int point = shown[i];
      List<String> row = row(point, shown[Math.max(0, i - 1)]);
      rows.add(row);
      boolean proved = curve.points().get(point).status() == Status.OPTIMAL;
      String tip =
          limitName
              + " "
              + row.get(0)
              + "\n"
              + valueName
              + ": "
              + row.get(1)
              + "\n"
              + status(point);
      chart
          .dots()
          .add(
              new Chart.Dot(
                  proved ? "proved" : "unproved",
                  place(point),
                  value(point),
                  point == own ? "this plan" : "",
                  tip));
    }
    List<String> columns =
        new ArrayList<>(
            List.of(
                limitName,
                valueName,
                "Given up",
                "Gain on the row above",
                "Per " + (overTime ? clock.unit() : "unit"),
                "Against the best",
                "Status"));
    String heading = overTime ? "What is time worth?" : "What is more " + more + " worth?";
    return new Section(
        heading,
        note(shown.length),
        chart,
        columns,
        rows,
        Math.max(-1, Arrays.binarySearch(shown, own)));
  }

  /** The point of the plan on the page, or of the limit that the project has; else -1. */
  private int own() {
    if (overTime) {
      return curve
          .limits()
          .indexOf((double) subject.result.schedule().map(Schedule::completion).orElse(-1));
    }
    double given =
        curve.resource() == null
            ? project.overdraft().orElse(Double.MAX_VALUE)
            : curve.resource().capacity();
    return (int) curve.limits().stream().filter(limit -> limit <= given).count() - 1;
  }

  private String note(int shown) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Each point is the best plan found "
            + (overTime ? "that completes by its time." : "with its " + varied + "."));
    if (!curve.complete()) {
      notes.add("A limit ended the search, so there may be more points, or better ones.");
    } else if (curve.resource() != null) {
      notes.add(
          "The frontier is complete: less gives no plan, and no other capacity gains anything.");
    } else if (overTime && count == 1) {
      notes.add("There is nothing to trade: the best plan is also the earliest.");
    } else if (overTime) {
      notes.add("The frontier is complete: no other completion improves on an earlier one.");
    }
    if (count > 1) {
      notes.add("What a point gives up is counted from the last, which is the best.");
    }
    if (count > shown) {
      notes.add(shown + " of the " + Numbers.whole(count) + " points are shown.");
    }
    return String.join(" ", notes);
  }

  private List<String> row(int point, int previous) {
    Result result = curve.points().get(point);
    double more = size(point) - size(previous);
    double change = value(point) - value(previous);
    return List.of(
        limit(point),
        IntStream.range(0, result.steps().size())
            .mapToObj(step -> Numbers.grouped(value(result, step)))
            .collect(Collectors.joining(", then ")),
        Numbers.grouped(Math.abs(value(count - 1) - value(point))),
        point == previous ? "" : Numbers.signed(change),
        more == 0 ? "" : Numbers.signed(change / more),
        differences(schedule(point), schedule(count - 1)),
        status(point));
  }

  /** What a point does otherwise than the best: its completion, its modes and its starts. */
  private String differences(Schedule schedule, Schedule best) {
    Map<String, Schedule.Entry> theirs = new HashMap<>();
    best.entries().forEach(entry -> theirs.put(entry.activity(), entry));
    List<String> modes = new ArrayList<>();
    int moved = 0;
    for (Schedule.Entry entry : schedule.entries()) {
      Schedule.Entry other = theirs.getOrDefault(entry.activity(), entry);
      moved += other.start() == entry.start() ? 0 : 1;
      if (!other.mode().equals(entry.mode())) {
        modes.add(names.of(entry.activity()) + " (" + entry.mode() + ")");
      }
    }
    return Stream.of(
            schedule.completion() == best.completion()
                ? ""
                : clock.shift(best.completion(), schedule.completion()),
            modes.isEmpty() ? "" : "other modes for " + Names.listed(modes),
            moved == 0 ? "" : Numbers.count(moved, "start moves", "starts move"))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private String status(int point) {
    Result result = curve.points().get(point);
    String gap = result.gap().isPresent() ? ", gap " + Numbers.percent(result.gap()) : "";
    return result.status() == Status.OPTIMAL ? "Proved best" : "Not proved" + gap;
  }

  private String limit(int point) {
    if (overTime) {
      return clock.completion(schedule(point))
          + (clock.isDated() ? " (" + clock.inUnits(size(point)) + ")" : "");
    }
    Double limit = curve.limits().get(point);
    return curve.resource() == null
        ? Numbers.grouped(limit)
        : Load.units(curve.resource(), limit.longValue());
  }

  /** The limit in money, in whole units of the resource, or in the author's unit of time. */
  private double size(int point) {
    Double limit = curve.limits().get(point);
    return overTime
        ? project.span(limit.intValue())
        : limit / (curve.resource() == null ? 1 : curve.resource().scale());
  }

  private double place(int point) {
    return overTime ? clock.point(schedule(point).completion()) : size(point);
  }

  private Schedule schedule(int point) {
    return curve.points().get(point).schedule().orElseThrow();
  }

  private double value(int point) {
    return value(curve.points().get(point), 0);
  }

  private double value(Result result, int step) {
    return new Units(project).inOwnUnit(result.objectives().get(step), result.values().get(step));
  }
}
