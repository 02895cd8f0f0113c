package org.modeplan.plans.read;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.time.Hours;

/** The plan's timeline in working minutes, on which every date of the file has its exact place. */
final class Minutes {
  static final PeriodLength PERIOD = PeriodLength.ofMinutes(1);

  final Time start;
  final List<WorkCalendar> calendars = new ArrayList<>();
  final Timeline timeline;
  private final Calendars inUse;

  Minutes(LocalDateTime start, Calendars inUse) {
    this.start = Time.of(start);
    this.inUse = inUse;
    inUse.inUse().forEach((id, hours) -> calendars.add(hours.toCalendar(id)));
    timeline = Timeline.of(this.start, PERIOD, calendars);
  }

  /** The working minutes before a moment, to the nearest. */
  int at(LocalDateTime moment) {
    return timeline.begins(Time.of(moment.plusSeconds(30)));
  }

  /** Whether a moment lies on a later day than the last work before it. */
  boolean opensItsDay(LocalDateTime moment) {
    return at(moment) > 0
        && moment
            .toLocalDate()
            .isAfter(timeline.endOf(at(moment) - 1).minusMinutes(1).toLocalDate());
  }

  WorkingTime of(Hours hours) {
    return timeline.workingTime(inUse.idOf(hours).stream().toList());
  }

  /** A time as a project takes it for one of an activity's fields. */
  static Time given(TimeField field, int time, Timeline timeline) {
    if (field == TimeField.RELEASE || field == TimeField.LATEST_START) {
      return timeline.asStart(Math.max(0, time));
    }
    return time <= 0 ? Time.ZERO : timeline.asFinish(time);
  }
}
