package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.modeplan.model.Link;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;

/** The rows and their links, in blocks that a printer can keep whole and a browser can skip. */
final class Gantt {
  /** In pixels, as in the style sheet. */
  static final int ROW_HEIGHT = 24;

  /** Small blocks leave little of a page empty; each repeats the links that cross it. */
  private static final int BLOCK_ROWS = 10;

  /** More links than this hide the bars. */
  private static final int MOST_LINKS = 150;

  /** Among many links, one that crosses more rows than this cannot be followed by eye. */
  private static final int LONGEST_LINK = 30;

  /** From a row's top to its bar, in pixels. */
  private static final int BAR_INSET = 5;

  /** Over more days than this, not even a month's shutdown is wide enough to shade. */
  private static final int MOST_SHADED_DAYS = 20_000;

  record Block(List<Line> lines, List<Arrow> arrows) {}

  /** The lists hold numbers of rows and resources, so no user text is ever a selector. */
  record Line(Row row, List<Bars.Shape> shapes, String details, String before, String uses) {}

  /** Across from one end, then up or down to another; heights are pixels from the block's top. */
  record Arrow(String fromX, int fromY, String toX, int toY) {}

  record Flag(String kind, String at, String label) {}

  record DaysOff(String at, String width) {}

  final Axis time;
  final Bars bars;
  final List<Row> rows;
  final List<Block> blocks = new ArrayList<>();
  final List<Flag> flags = new ArrayList<>();
  final List<DaysOff> daysOff = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The resources that something uses, by the number that rows refer to. */
  final List<String> resources = new ArrayList<>();

  private final Project project;
  private final Clock clock;
  private final Map<String, Row> rowsById = new HashMap<>();

  Gantt(
      Project project, List<Job> jobs, Schedule schedule, Optional<Schedule> baseline, Axis time) {
    this.project = project;
    this.time = time;
    clock = jobs.get(0).clock();
    bars = new Bars(clock, time, project.now(), baseline);
    rows = Row.outline(jobs);
    for (Resource resource : project.resources()) {
      if (jobs.stream().anyMatch(job -> job.mode().use(resource.id()) > 0)) {
        resources.add(resource.id());
      }
    }
    addLines();
    addArrows(jobs);
    addDaysOff();
    if (project.now() > 0) {
      addFlag("now", "Now", clock.begin(project.now()), clock.start(project.now()));
    }
    addFlag("completion", "Completion", clock.end(schedule), clock.completion(schedule));
    if (baseline.isPresent()) {

      addFlag("before", "In the file", clock.end(baseline.get()), clock.completion(baseline.get()));
    }
    if (project.deadline().isPresent()) {
      String given = clock.given(project.givenDeadline().orElseThrow());
      addFlag("deadline", "Deadline", clock.end(project.deadline().getAsInt()), given);
    }
  }

  boolean hasArrows() {
    return blocks.stream().anyMatch(block -> !block.arrows.isEmpty());
  }

  private void addLines() {
    for (Row row : rows) {
      if (row.job() != null) {
        rowsById.put(row.job().activity().id(), row);
      }
    }
    Map<String, String> numbers = new HashMap<>();
    resources.forEach(id -> numbers.put(id, Integer.toString(numbers.size())));
    for (Row row : rows) {
      if (row.number() % BLOCK_ROWS == 0) {
        blocks.add(new Block(new ArrayList<>(), new ArrayList<>()));
      }
      Job job = row.job();
      String before = "";
      String uses = "";
      if (job != null) {
        before =
            job.activity().links().stream()
                .map(link -> Integer.toString(rowOf(link.predecessor()).number()))
                .collect(Collectors.joining(" "));
        uses =
            job.mode().use().keySet().stream()
                .filter(id -> job.mode().use(id) > 0)
                .map(numbers::get)
                .collect(Collectors.joining(" "));
      }
      Line line = new Line(row, bars.of(row), bars.details(row), before, uses);
      blocks.get(row.number() / BLOCK_ROWS).lines.add(line);
    }
  }

  private Row rowOf(String activity) {
    return requireNonNull(rowsById.get(activity));
  }

  private void addArrows(List<Job> jobs) {
    boolean crowded =
        jobs.stream().mapToLong(job -> job.activity().links().size()).sum() > MOST_LINKS;
    for (Job job : jobs) {
      Row to = rowOf(job.activity().id());
      List<Link> links = job.activity().links();
      for (Link link : crowded ? tightest(job).stream().toList() : links) {
        Row from = rowOf(link.predecessor());
        int distance = Math.abs(from.number() - to.number());
        if (distance > 0 && (!crowded || distance <= LONGEST_LINK)) {
          addArrow(from, link.type(), to);
        }
      }
    }
    if (crowded) {
      notes.add(
          "Only each activity's tightest link is drawn, and only from a row nearby. The table lists them all.");
    }
  }

  private Optional<Link> tightest(Job job) {
    return job.activity().links().stream()
        .max(
            Comparator.comparingLong(
                link -> {
                  Row from = rowOf(link.predecessor());
                  long end = link.type().fromFinish() ? from.finish() : from.start();
                  return end + link.lag() - (link.type().toFinish() ? job.finish() : job.start());
                }));
  }

  private void addArrow(Row from, Link.Type type, Row to) {
    String fromX = time.at(place(from, type.fromFinish()));
    String toX = time.at(place(to, type.toFinish()));
    int inset = from.number() < to.number() ? BAR_INSET : ROW_HEIGHT - BAR_INSET;
    int last = Math.max(from.number(), to.number()) / BLOCK_ROWS;
    for (int block = Math.min(from.number(), to.number()) / BLOCK_ROWS; block <= last; block++) {
      int top = block * BLOCK_ROWS;
      int fromY = (from.number() - top) * ROW_HEIGHT + ROW_HEIGHT / 2;
      int toY = (to.number() - top) * ROW_HEIGHT + inset;
      blocks.get(block).arrows.add(new Arrow(fromX, fromY, toX, toY));
    }
  }

  private double place(Row row, boolean atFinish) {
    return atFinish ? clock.end(row.entry()) : clock.begin(row.entry());
  }

  /** The days that the default calendar does not work, where they are wide enough to see. */
  private void addDaysOff() {
    boolean byDay =
        project.period().equals(PeriodLength.DAY) || project.period().minutes().isPresent();
    if (!clock.isDated() || !byDay || time.to() - time.from() > MOST_SHADED_DAYS) {
      return;
    }
    Timeline timeline = project.timeline();
    WorkingTime usual =
        timeline.workingTime(project.calendars().stream().limit(1).map(it -> it.id()).toList());
    long since = (long) clock.begin(0);
    long last = Math.min((long) time.to(), LocalDate.of(9999, 12, 30).toEpochDay());
    for (long day = Math.max(since, (long) time.from()); day <= last; day++) {
      Time date = Time.of(LocalDate.ofEpochDay(day));
      if (usual.workedBefore(timeline.ends(date)) > usual.workedBefore(timeline.begins(date))) {
        shade((double) since, (double) day);
        since = day + 1;
      }
    }
    shade((double) since, time.to());
  }

  private void shade(double from, double to) {
    if (time.share(to) - time.share(from) >= 2 * Bars.THINNEST) {
      daysOff.add(new DaysOff(time.at(from), time.between(from, to)));
    }
  }

  private void addFlag(String kind, String name, double at, String when) {
    if (time.shows(at)) {
      String side = time.share(at) < 0.3 ? " rightward" : "";
      flags.add(new Flag(kind + side, time.at(at), name + " " + when));
    } else if (at > time.to()) {
      notes.add("The " + kind + ", " + when + ", lies beyond the chart.");
    }
  }
}
