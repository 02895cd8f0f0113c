package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.modeplan.model.Activity;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;

/** What is drawn in each row of the Gantt chart. It notes the kinds, for the legend. */
final class Bars {
  /** A pause under this share of the chart's width cannot be seen. */
  static final double THINNEST = 0.0015;

  /** A CSS class and a CSS position. */
  record Shape(String kind, String style) {}

  private final Clock clock;
  private final Axis time;
  private final int now;
  private final Map<String, Schedule.Entry> before = new HashMap<>();
  private final Set<String> kinds = new TreeSet<>();

  Bars(Clock clock, Axis time, int now, Optional<Schedule> baseline) {
    this.clock = clock;
    this.time = time;
    this.now = now;
    baseline.ifPresent(old -> old.entries().forEach(entry -> before.put(entry.activity(), entry)));
  }

  /** Whether any row so far has a shape of this kind. */
  boolean drew(String kind) {
    return kinds.contains(kind);
  }

  List<Shape> of(Row row) {
    List<Shape> shapes = new ArrayList<>();
    baseline(row).ifPresent(old -> span(shapes, "old", old));
    Job job = row.job();
    String critical = row.isCritical() ? " critical" : "";
    if (job == null) {
      span(shapes, "summary" + critical, row.entry());
      return shapes;
    }
    if (job.slack().periods() > 0) {
      int last = job.mode().finish(job.start() + job.slack().periods());
      add(shapes, "float", time.box(clock.end(row.entry()), clock.end(last)));
    }
    boolean done = job.hasStarted() && job.finish() <= now;
    String kind = (done ? " done" : critical) + (job.isLate() ? " late" : "");
    span(shapes, "bar" + kind + (job.start() == job.finish() ? " instant" : ""), row.entry());
    if (job.hasStarted() && !done && job.start() < now) {
      span(shapes, "progress done", row.entry(job.start(), now));
    }
    addPauses(shapes, job);
    addDates(shapes, job.activity());
    return shapes;
  }

  String details(Row row) {
    Job job = row.job();
    String own =
        job != null
            ? job.details()
            : row.name()
                + "\n"
                + Numbers.count(row.members().size(), "activity", "activities")
                + "\nFrom "
                + clock.between(row.entry());
    return own + baseline(row).map(old -> "\nIn the file: " + clock.between(old)).orElse("");
  }

  private Optional<Schedule.Entry> baseline(Row row) {
    int start = Integer.MAX_VALUE;
    int finish = Integer.MIN_VALUE;
    for (Job job : row.members()) {
      Schedule.Entry old = before.get(job.activity().id());
      if (old != null) {
        start = Math.min(start, old.start());
        finish = Math.max(finish, old.finish());
      }
    }
    return start <= finish ? Optional.of(row.entry(start, finish)) : Optional.empty();
  }

  private void addPauses(List<Shape> shapes, Job job) {
    List<Job.Run> runs = job.runs();
    for (int i = 1; i < runs.size(); i++) {
      double from = clock.end(runs.get(i - 1).to());
      double to = clock.begin(runs.get(i).from());
      if (time.share(to) - time.share(from) >= THINNEST) {
        add(shapes, "pause", time.box(from, to));
      }
    }
  }

  private void addDates(List<Shape> shapes, Activity activity) {
    if (activity.started().isEmpty()) {
      if (activity.release() > 0) {
        mark(shapes, "release", clock.begin(activity.release()));
      }
      activity.deadline().ifPresent(limit -> mark(shapes, "limit", clock.end(limit)));
    }
    activity.due().ifPresent(due -> mark(shapes, "due", clock.end(due)));
  }

  private void span(List<Shape> shapes, String kind, Schedule.Entry entry) {
    double from = clock.begin(entry);
    add(
        shapes,
        kind,
        "left:" + time.at(from) + ";--length:" + time.between(from, clock.end(entry)));
  }

  private void mark(List<Shape> shapes, String kind, double at) {
    if (time.shows(at)) {
      add(shapes, kind, "left:" + time.at(at));
    }
  }

  private void add(List<Shape> shapes, String kind, String style) {
    shapes.add(new Shape(kind, style));
    kinds.addAll(List.of(kind.split(" ")));
  }
}
