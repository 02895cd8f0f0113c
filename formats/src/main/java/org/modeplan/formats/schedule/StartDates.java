package org.modeplan.formats.schedule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** Turns a schedule's dates into starts, and settles which counts where a row gives both. */
final class StartDates {
  private final Project project;
  private final Timeline timeline;
  private final Source source;

  /** When each milestone's date begins: it may mean either end of that day. */
  private final Map<String, Integer> mornings = new HashMap<>();

  private final Set<String> shownInTheMorning = new HashSet<>();

  private boolean warnedOfDisagreement;

  StartDates(Project project, Source source) {
    this.project = project;
    this.source = source;
    timeline = project.timeline();
  }

  /** The mode is null if the project does not have it. */
  int start(ScheduleRow row, @Nullable Mode mode, Place place) {
    Time date = row.startDate();
    Integer start = row.start();
    if (start != null
        && (date == null
            || !timeline.isDated()
            || mode == null
            || keepsPeriod(row, start, date, mode, place))) {
      return start;
    }
    if (!timeline.isDated()) {
      throw source.error(
          place,
          "This start is a date, but the project has none. Add \"start\" to the project, give ",
          Remedy.of("start"),
          ", or give a period.");
    }
    return startOn(requireNonNull(date), row.activity(), mode, place);
  }

  /** The same for an earlier plan, whose period stands only where it still has its date. */
  int earlierStart(ScheduleRow row, @Nullable Mode mode, Place place) {
    Time date = timeline.isDated() ? row.startDate() : null;
    Integer start = row.start();
    if (date == null || mode == null) {
      return start(row, mode, place);
    }
    boolean stands =
        start != null
            && (shows(date, timeline.asStart(start))
                || (Objects.equals(row.finish(), start) && shows(date, timeline.asFinish(start)))
                || showsStart(date, row.activity(), mode, start));
    return stands ? requireNonNull(start) : startOn(date, row.activity(), mode, place);
  }

  /** A planner edits one of the two, and leaves the other in step with its own finish. */
  private boolean keepsPeriod(ScheduleRow row, int start, Time date, Mode mode, Place place) {
    List<Mode> modes = project.activity(row.activity()).orElseThrow().modes();
    if (modes.stream().anyMatch(any -> showsStart(date, row.activity(), any, start))) {
      return true;
    }
    Integer finish = row.finish();
    Time finishDate = row.finishDate();
    boolean periodsFit =
        finish != null && modes.stream().anyMatch(any -> any.finish(start) == finish);
    boolean datesFit =
        finishDate != null
            && modes.stream()
                .anyMatch(
                    any -> shows(finishDate, timeline.asFinish(any.finish(period(date, any)))));
    String fact =
        "%s starts at %s, which is %s, but its date is %s. "
            .formatted(
                Source.quote(row.activity()),
                start,
                timeline.asStart(start, mode.finish(start)),
                date);
    if (!periodsFit && !datesFit) {
      throw source.error(place, fact + "Correct one, or clear it.");
    }
    if (!datesFit) {
      source.warn(place, fact + "The date looks edited, and was used.");
    } else if (!periodsFit) {
      source.warn(place, fact + "The start looks edited, and was used.");
    } else if (!warnedOfDisagreement) {
      warnedOfDisagreement = true;
      source.warn(
          place,
          fact
              + "Here and in such rows below, the start was used. To use the dates, clear the starts.");
    }
    return datesFit;
  }

  private int startOn(Time date, String id, @Nullable Mode mode, Place place) {
    if (mode == null) {
      return timeline.begins(date);
    }
    Optional<Activity.Started> started = project.activity(id).flatMap(Activity::started);
    if (started.isPresent()) {
      int at = started.get().at();
      if (date.equals(started.get().time()) || showsStart(date, id, mode, at)) {
        return at;
      }
    }
    int start = period(date, mode);
    Time shown = timeline.asStart(start, mode.finish(start));
    if (mode.duration() == 0) {
      int morning = Math.min(start, timeline.begins(date));
      mornings.put(id, morning);
      if (showsStart(date, id, mode, morning)) {
        shownInTheMorning.add(id);
      }
    } else if (!shows(date, shown)) {
      source.warn(
          place,
          "No period begins on " + date + ", so " + Source.quote(id) + " starts on " + shown + ".");
    }
    return start;
  }

  /** Earlier releases showed every milestone when the period before it ends. */
  private boolean showsStart(Time date, String id, Mode mode, int start) {
    Schedule.Entry entry = new Schedule.Entry(id, mode.id(), start, mode.finish(start));
    return shows(date, ShownDates.start(project, entry))
        || shows(date, timeline.asStart(start, entry.finish()));
  }

  private int period(Time date, Mode mode) {
    if (mode.duration() == 0) {
      return timeline.ends(date);
    }
    // Another calendar may begin the day earlier than this mode's.
    int first = timeline.begins(date);
    int worked = mode.workedPeriod(first, 1);
    return worked < timeline.ends(date) ? worked : first;
  }

  /** Whether a date as given names this time. A date without a time of day names the whole day. */
  static boolean shows(Time given, Time time) {
    if (!time.isDate()) {
      return false;
    }
    LocalDateTime moment = given.moment().orElseThrow();
    LocalDateTime other = time.moment().orElseThrow();
    return (given.hasTimeOfDay() && time.hasTimeOfDay())
        ? moment.equals(other)
        : moment.toLocalDate().equals(other.toLocalDate());
  }

  /** Moves each milestone from the end of its date to as early in it as what follows needs. */
  List<Schedule.Entry> withMilestonesPlaced(List<Schedule.Entry> entries) {
    if (mornings.isEmpty()) {
      return entries;
    }
    Map<String, Schedule.Entry> placed = new HashMap<>();
    entries.forEach(entry -> placed.putIfAbsent(entry.activity(), entry));
    Deque<Activity> unsettled = new ArrayDeque<>(project.precedenceOrder());
    for (Activity activity : project.precedenceOrder()) {
      if (shownInTheMorning.contains(activity.id())) {
        pull(activity.id(), earliest(activity, placed), placed);
      }
      int latest =
          Math.min(
              activity.latestStart().orElse(Integer.MAX_VALUE),
              activity.deadline().orElse(Integer.MAX_VALUE));
      boolean opens =
          activity.links().isEmpty()
              && activity.release() == 0
              && project.now() == 0
              && activity.earliestFinish().isEmpty();
      boolean atZero = opens && mornings.getOrDefault(activity.id(), 1) == 0;
      pull(activity.id(), atZero ? 0 : latest, placed);
    }
    while (!unsettled.isEmpty()) {
      Activity activity = unsettled.removeLast();
      Schedule.Entry entry = placed.get(activity.id());
      if (entry != null && (activity.started().isEmpty() || activity.retainsLogic())) {
        int start =
            activity.retainsLogic() && activity.mode(entry.mode()).isPresent()
                ? activity.started().orElseThrow().resumes(activity.asRun(entry))
                : entry.start();
        for (Link link : activity.links()) {
          int latest = (link.type().toFinish() ? entry.finish() : start) - link.lag();
          if (pull(link.predecessor(), latest, placed)) {
            unsettled.add(project.activity(link.predecessor()).orElseThrow());
          }
        }
      }
    }
    // A repeated row stays as it is, for the checker to list.
    return entries.stream()
        .map(entry -> Objects.requireNonNullElse(placed.remove(entry.activity()), entry))
        .toList();
  }

  /** From the morning of its date on, when a milestone's links let it be. */
  private int earliest(Activity milestone, Map<String, Schedule.Entry> placed) {
    int time =
        Math.max(mornings.getOrDefault(milestone.id(), 0), milestone.earliestFinish().orElse(0));
    time = Math.max(time, Math.max(milestone.release(), project.now()));
    for (Link link : milestone.links()) {
      Schedule.Entry before = placed.get(link.predecessor());
      if (before != null) {
        int end = link.type().fromFinish() ? before.finish() : before.start();
        time = Math.max(time, timeline.workingTime(link).finish(end, Math.max(0, link.lag())));
      }
    }
    return time;
  }

  private boolean pull(String id, int latest, Map<String, Schedule.Entry> placed) {
    Integer morning = mornings.get(id);
    Schedule.Entry entry = placed.get(id);
    if (morning == null || entry == null || latest < morning || latest >= entry.start()) {
      return false;
    }
    placed.put(id, new Schedule.Entry(id, entry.mode(), latest, latest));
    return true;
  }
}
