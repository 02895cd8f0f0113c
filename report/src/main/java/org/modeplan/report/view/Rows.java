package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Outline;

/** Makes the rows of a plan, with what is drawn in each. */
final class Rows {
  /** Of many who let go of a resource at once, so many get an arrow. */
  private static final int MOST_HOLDERS = 3;

  private final Plan plan;
  private final Clock clock;
  private final Moves moves;
  private final Facts facts;
  private final Map<String, Integer> resources = new HashMap<>();

  Rows(Plan plan, Moves moves, Facts facts) {
    this.plan = plan;
    this.moves = moves;
    this.facts = facts;
    clock = plan.clock;
    plan.project.resources().forEach(resource -> resources.put(resource.id(), resources.size()));
  }

  Row of(Outline<Job> line) {
    String heading = line.heading();
    return heading == null ? activity(line.first(), line.depth()) : group(heading, line);
  }

  private Row group(String name, Outline<Job> line) {
    List<Job> members = line.members();
    int finish = members.stream().mapToInt(Job::finish).max().orElseThrow();
    Schedule.Entry whole = new Schedule.Entry("", "", line.first().start(), finish);
    List<Shape> shapes = new ArrayList<>();
    moves.before(members).ifPresent(old -> shapes.add(span("old", old)));
    shapes.add(span("summary", whole));
    return new Row(
        "",
        name,
        line.depth(),
        members.size(),
        clock.begin(whole),
        clock.end(whole),
        false,
        facts.dates(whole),
        shapes,
        List.of(),
        List.of(),
        null,
        null);
  }

  private Row activity(Job job, int depth) {
    Cause cause = Cause.of(plan, job);
    List<Integer> uses =
        job.mode().use().keySet().stream()
            .filter(id -> job.mode().use(id) > 0)
            .map(id -> requireNonNull(resources.get(id)))
            .toList();
    return new Row(
        job.id(),
        Names.own(job.activity()),
        depth,
        0,
        clock.begin(job.entry()),
        clock.end(job.entry()),
        job.slack().critical(),
        facts.of(job, cause),
        shapes(job, cause),
        arrows(job, cause),
        uses,
        moves.distance(job),
        facts.criticality(job));
  }

  private List<Shape> shapes(Job job, Cause cause) {
    List<Shape> shapes = new ArrayList<>();
    moves.before(List.of(job)).ifPresent(old -> shapes.add(span("old", old)));
    if (cause.ready() < job.start() && !job.hasStarted()) {
      shapes.add(
          new Shape("wait " + cause.kind(), clock.begin(cause.ready()), clock.begin(job.entry())));
    }
    if (job.slack().periods() > 0) {
      int last = job.mode().finish(job.start() + job.slack().periods());
      shapes.add(new Shape("float", clock.end(job.entry()), clock.end(last)));
    }
    int now = plan.project.now();
    boolean done = job.hasStarted() && job.finish() <= now;
    String kind =
        (job.start() == job.finish() ? "bar instant" : "bar")
            + (done ? " done" : job.slack().critical() ? " critical" : "")
            + (job.isLate() ? " late" : "");
    shapes.add(span(kind, job.entry()));
    if (job.hasStarted() && !done && job.start() < now) {
      shapes.add(new Shape("progress done", clock.begin(job.start()), clock.end(now)));
    }
    List<Job.Run> runs = job.runs();
    for (int i = 1; i < runs.size(); i++) {
      if (runs.get(i - 1).to() < runs.get(i).from()) {
        shapes.add(
            new Shape("pause", clock.end(runs.get(i - 1).to()), clock.begin(runs.get(i).from())));
      }
    }
    addDates(shapes, job.activity());
    return shapes;
  }

  private void addDates(List<Shape> shapes, Activity activity) {
    if (activity.started().isEmpty()) {
      if (activity.release() > 0) {
        shapes.add(mark("release", clock.begin(activity.release())));
      }
      activity.deadline().ifPresent(limit -> shapes.add(mark("limit", clock.end(limit))));
    }
    activity.due().ifPresent(due -> shapes.add(mark("due", clock.end(due))));
  }

  private List<Row.Arrow> arrows(Job job, Cause cause) {
    List<Row.Arrow> arrows = new ArrayList<>();
    boolean byLink = cause.kind().equals("link");
    for (Link link : job.activity().links()) {
      Job before = plan.job(link.predecessor());
      arrows.add(
          new Row.Arrow(
              byLink && cause.behind().contains(before) ? "link" : "slack",
              plan.row(before.id()),
              place(before, link.type().fromFinish()),
              place(job, link.type().toFinish())));
    }
    if (!byLink) {
      for (Job holder : cause.behind().stream().limit(MOST_HOLDERS).toList()) {
        // One that goes on may have let go of a part, or have paused.
        double from = Math.min(place(holder, true), place(job, false));
        arrows.add(new Row.Arrow(cause.kind(), plan.row(holder.id()), from, place(job, false)));
      }
    }
    arrows.removeIf(arrow -> arrow.row() < 0);
    return arrows;
  }

  private double place(Job job, boolean atFinish) {
    return atFinish ? clock.end(job.entry()) : clock.begin(job.entry());
  }

  private Shape span(String kind, Schedule.Entry entry) {
    return new Shape(kind, clock.begin(entry), clock.end(entry));
  }

  private static Shape mark(String kind, double at) {
    return new Shape(kind, at, at);
  }
}
