package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Valuation;
import org.modeplan.model.WorkingTime;
import org.modeplan.report.text.Numbers;

/** An activity as it is scheduled. */
record Job(
    Project project,
    Clock clock,
    Activity activity,
    Mode mode,
    int start,
    int finish,
    double share,
    Slack slack) {
  /** Periods that are worked one after another. */
  record Run(int from, int to) {}

  /** By start, then finish, then precedence. */
  static List<Job> inOrder(
      Project project, Clock clock, Schedule schedule, List<Slack> floats, Valuation valuation) {
    Map<String, Integer> places = new HashMap<>();
    schedule.entries().forEach(entry -> places.put(entry.activity(), places.size()));
    List<Job> jobs = new ArrayList<>();
    for (Activity activity : project.precedenceOrder()) {
      int place = requireNonNull(places.get(activity.id()));
      Schedule.Entry entry = schedule.entries().get(place);
      Mode mode = activity.asRun(entry);
      double share = valuation.share(entry);
      jobs.add(
          new Job(
              project,
              clock,
              activity,
              mode,
              entry.start(),
              entry.finish(),
              share,
              floats.get(place)));
    }
    jobs.sort(Comparator.comparingInt(Job::start).thenComparingInt(Job::finish));
    return jobs;
  }

  Schedule.Entry entry() {
    return new Schedule.Entry(activity.id(), mode.id(), start, finish);
  }

  /** Of the whole job, between its splits and its calendars' pauses. */
  List<Run> runs() {
    return mode.stretches().stream().flatMap(stretch -> runs(stretch).stream()).toList();
  }

  List<Run> runs(Stretch stretch) {
    return runs(mode.workingTime(), stretch.start(mode, start), stretch.length());
  }

  static List<Run> runs(WorkingTime time, int start, int periods) {
    List<Run> runs = new ArrayList<>();
    int finish = time.finish(start, periods);
    for (int from = time.nextWorked(start); from < finish; ) {
      int to = finish - start == periods ? finish : time.nextPause(from, finish);
      runs.add(new Run(from, to));
      from = to == finish ? to : time.nextWorked(to);
    }
    return runs;
  }

  String name() {
    return activity.name().filter(name -> !name.isBlank()).orElse(activity.id());
  }

  /** The mode's id, unless it is the only one and has no name of its own. */
  String modeLabel() {
    return activity.modes().size() == 1 && mode.id().equals("1") ? "" : mode.id();
  }

  boolean hasStarted() {
    return activity.started().isPresent();
  }

  boolean isLate() {
    return finish > activity.due().orElse(finish);
  }

  /** The due date and how it is met, or nothing. */
  String due() {
    if (activity.due().isEmpty()) {
      return "";
    }
    int due = activity.due().getAsInt();
    String distance = clock.number(Math.abs(finish - due)) + (isLate() ? " late" : " early");
    return given(TimeField.DUE) + " (" + (finish == due ? "on time" : distance) + ")";
  }

  private String given(TimeField field) {
    Time time = activity.givenTimes().get(field);
    boolean isStart = field == TimeField.RELEASE || field == TimeField.LATEST_START;
    if (time == null) {
      return "";
    }
    return isStart && !time.isDate()
        ? clock.start(time.periods().orElseThrow())
        : clock.given(time);
  }

  String uses() {
    return mode.use().entrySet().stream()
        .filter(use -> use.getValue() > 0)
        .map(
            use ->
                Usage.units(project.resource(use.getKey()).orElseThrow(), use.getValue())
                    + " "
                    + use.getKey())
        .collect(Collectors.joining(", "));
  }

  String after() {
    return activity.links().stream().map(this::describe).collect(Collectors.joining(", "));
  }

  private String describe(Link link) {
    if (link.type() == Link.Type.FS && link.lag() == 0 && link.maxLag().isEmpty()) {
      return link.predecessor();
    }
    return link.predecessor()
        + " "
        + link.type()
        + (link.lag() > 0 ? "+" : "")
        + (link.lag() == 0 ? "" : clock.number(link.lag()))
        + (link.maxLag().isEmpty()
            ? ""
            : " (at most " + clock.number(link.maxLag().getAsInt()) + ")");
  }

  /** The float as a cell: colour alone must not say that it is critical. */
  String floatText() {
    return slack.critical() ? "critical" : hasStarted() ? "" : clock.number(slack.periods());
  }

  /** Everything about it, a line each. */
  String details() {
    List<String> lines = new ArrayList<>();
    lines.add(name().equals(activity.id()) ? name() : name() + " (" + activity.id() + ")");
    addLine(lines, "Mode: ", modeLabel());
    lines.add("From " + clock.between(entry()) + ", " + clock.length(mode.duration()));
    if (slack.critical()) {
      lines.add("On the critical chain");
    } else if (!hasStarted()) {
      lines.add("Float: " + clock.length(slack.periods()));
    }
    addLine(lines, "Held by: ", hasStarted() ? "" : slack.heldBy());
    addLine(lines, "After: ", after());
    addLine(lines, "Uses: ", uses());
    addLine(lines, "Calendar: ", mode.calendar().or(activity::calendar).orElse(""));
    addLine(lines, "Release: ", given(TimeField.RELEASE));
    addLine(lines, "Latest start: ", given(TimeField.LATEST_START));
    addLine(lines, "Earliest finish: ", given(TimeField.EARLIEST_FINISH));
    addLine(lines, "Due: ", due());
    addLine(lines, "Deadline: ", given(TimeField.DEADLINE));
    addLine(lines, "Share of the value: ", share == 0 ? "" : Numbers.grouped(share));
    return String.join("\n", lines);
  }

  private static void addLine(List<String> lines, String label, String text) {
    if (!text.isEmpty()) {
      lines.add(label + text);
    }
  }
}
