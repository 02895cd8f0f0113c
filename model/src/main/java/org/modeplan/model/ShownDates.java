package org.modeplan.model;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * The dates that people see for a schedule; in an undated project, its periods.
 *
 * <p>To a milestone, one evening and the next working morning are the same time. It is shown on the
 * day of the date that holds it. Otherwise a start milestone is shown when its period begins, and
 * any other when the period before it ends.
 */
public final class ShownDates {
  private ShownDates() {}

  public static Time start(Project project, Schedule.Entry entry) {
    return entry.start() == entry.finish()
        ? finish(project, entry)
        : project.timeline().asStart(entry.start());
  }

  public static Time finish(Project project, Schedule.Entry entry) {
    Timeline timeline = project.timeline();
    int time = entry.finish();
    Time evening = timeline.asFinish(time);
    if (entry.start() != time
        || !evening.isDate()
        || project.activity(entry.activity()).isEmpty()) {
      return evening;
    }
    Activity milestone = project.activity(entry.activity()).orElseThrow();
    Map<TimeField, Time> given = milestone.started().isEmpty() ? milestone.givenTimes() : Map.of();
    Time shown = evening;
    boolean isHeld = false;
    for (Time from :
        List.of(
            given.getOrDefault(TimeField.RELEASE, Time.ZERO),
            milestone
                .started()
                .flatMap(Activity.Started::finished)
                .filter(day -> !day.hasTimeOfDay())
                .orElse(Time.ZERO),
            milestone.started().isEmpty() ? project.givenNow() : Time.ZERO)) {
      if (from.isDate() && timeline.begins(from) == time) {
        isHeld = true;
        shown = later(shown, onTheDayOf(from, timeline.asStart(time)));
      }
    }
    for (TimeField field : List.of(TimeField.EARLIEST_FINISH, TimeField.DEADLINE)) {
      Time by = given.getOrDefault(field, Time.ZERO);
      isHeld |= by.isDate() && field.periodOf(by, timeline) == time;
    }
    return milestone.isStartMilestone() && !isHeld ? timeline.asStart(time) : shown;
  }

  /** The latest date shown, or that of the completion if it waits past the last finish. */
  public static Time completion(Project project, Schedule schedule) {
    Time latest = project.timeline().asFinish(schedule.completion());
    for (Schedule.Entry entry : schedule.entries()) {
      if (latest.isDate() && entry.start() == schedule.completion()) {
        latest = later(latest, finish(project, entry));
      }
    }
    return latest;
  }

  /** The morning, unless the date lies before its day, as a day off does. */
  private static Time onTheDayOf(Time date, Time morning) {
    LocalDateTime moment = date.moment().orElseThrow();
    if (moment.toLocalDate().equals(morning.moment().orElseThrow().toLocalDate())) {
      return morning;
    }
    return morning.hasTimeOfDay() ? Time.of(moment) : Time.of(moment.toLocalDate());
  }

  private static Time later(Time one, Time other) {
    return other.moment().orElseThrow().isAfter(one.moment().orElseThrow()) ? other : one;
  }
}
