package org.modeplan.report.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;

/** What lies behind the bars: the time that is charted, its days off and its key dates. */
record Backdrop(Axis axis, List<Shape> daysOff, List<Flag> flags, List<String> notes) {
  /** A date is charted if it stretches the plan by no more than this; further ones squash it. */
  private static final double MOST_STRETCH = 1.6;

  /** Over more days than this, none is shaded. */
  private static final int MOST_SHADED_DAYS = 20_000;

  /** Days off are listed so far past the chart, to where a task may be dragged. */
  private static final int DAYS_BEYOND = 60;

  record Flag(String kind, double at, String label) {}

  static Backdrop of(Plan plan, Schedule baseline) {
    Project project = plan.project;
    Clock clock = plan.clock;
    Subject.Window window = plan.subject.window;
    Axis axis =
        window == null
            ? wholeAxis(plan, baseline)
            : clock.axis(window.from(), Math.max(window.to(), window.from() + 1));
    Backdrop backdrop =
        new Backdrop(axis, daysOff(plan, axis), new ArrayList<>(), new ArrayList<>());
    if (window != null) {
      backdrop.notes.add(
          "Only the work from "
              + clock.start(window.from())
              + " to "
              + clock.finish(window.to())
              + " is shown.");
    }
    if (project.now() > 0) {
      backdrop.flag("Now", clock.begin(project.now()), clock.start(project.now()));
    }
    backdrop.flag("Completion", clock.end(plan.schedule), clock.completion(plan.schedule));
    if (!baseline.entries().isEmpty() && baseline.completion() != plan.schedule.completion()) {
      backdrop.flag("Baseline", clock.end(baseline), clock.completion(baseline));
    }
    if (project.deadline().isPresent()) {
      String given = clock.given(project.givenDeadline().orElseThrow());
      backdrop.flag("Deadline", clock.end(project.deadline().getAsInt()), given);
    }
    return backdrop;
  }

  private static Axis wholeAxis(Plan plan, Schedule baseline) {
    Project project = plan.project;
    int completion = plan.schedule.completion();
    // A last milestone may be shown in the period that follows.
    completion += plan.clock.end(plan.schedule) > plan.clock.end(completion) ? 1 : 0;
    int firstStart = project.overhead() > 0 ? 0 : plan.jobs.get(0).start();
    int first = firstStart > completion / 2 && baseline.entries().isEmpty() ? firstStart : 0;
    double reach = first + MOST_STRETCH * (completion - first) + 5;
    int last =
        IntStream.concat(
                project.deadline().stream(),
                project.activities().stream().flatMapToInt(activity -> activity.due().stream()))
            .filter(date -> date <= reach)
            .reduce(Math.max(completion, first + 1), Math::max);
    return plan.clock.axis(first, Math.max(last, baseline.completion()));
  }

  static List<Shape> daysOff(Plan plan, Axis axis) {

    return daysOff(plan, axis, plan.project.timeline().workingTime(plan.usualCalendar()));
  }

  /** The stretches of whole days in which nothing of this time is worked. */
  static List<Shape> daysOff(Plan plan, Axis axis, WorkingTime time) {
    PeriodLength period = plan.project.period();
    boolean byDay = period.equals(PeriodLength.DAY) || period.minutes().isPresent();
    List<Shape> off = new ArrayList<>();
    if (!axis.dated() || !byDay || axis.to() - axis.from() > MOST_SHADED_DAYS) {
      return off;
    }
    Timeline timeline = plan.project.timeline();
    long since = (long) Math.max(plan.clock.begin(0), axis.from());
    long end =
        Math.min(
            (long) Math.ceil(axis.to()) + DAYS_BEYOND, LocalDate.of(9999, 12, 30).toEpochDay());
    for (long day = since; day <= end; day++) {
      Time date = Time.of(LocalDate.ofEpochDay(day));
      if (day == end
          || time.workedBefore(timeline.ends(date)) > time.workedBefore(timeline.begins(date))) {
        if (day > since) {
          off.add(new Shape("off", (double) since, (double) day));
        }
        since = day + 1;
      }
    }
    return off;
  }

  private void flag(String name, double at, String when) {
    String kind = name.toLowerCase(Locale.ROOT);
    if (at > axis.to()) {
      notes.add("The " + kind + ", " + when + ", lies beyond the chart.");
    } else if (at >= axis.from()) {
      flags.add(new Flag(kind, at, name + " " + when));
    }
  }
}
