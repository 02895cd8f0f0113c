package org.modeplan.plans.write;

import com.google.common.collect.Comparators;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Shift;
import org.modeplan.model.Stretch;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.Hours;
import org.mpxj.ActivityType;
import org.mpxj.Task;

/** An activity where the schedule puts it, with the task that stands for it. */
record Placed(
    Activity activity,
    Mode mode,
    Schedule.Entry entry,
    Task task,
    Hours hours,
    LocalDateTime start,
    LocalDateTime finish) {

  static Placed of(Activity activity, Schedule.Entry entry, Task task, Clock clock) {
    Mode mode = activity.asRun(entry);
    LocalDateTime start = clock.start(entry.start());
    LocalDateTime finish = clock.finish(entry.finish());
    if (mode.duration() == 0) {
      // The evening before and the morning after are one time. Keep the one that the file meant.
      LocalDateTime given = task.getStart() == null ? null : rounded(task.getStart());
      boolean inMorning =
          activity.isStartMilestone()
              || task.getActivityType() == ActivityType.START_MILESTONE
              || entry.start() == clock.project.now()
              || (activity.release() > 0 && entry.start() == activity.release());
      boolean stays = given != null && !given.isBefore(finish) && !given.isAfter(start);
      start = given != null && stays ? given : inMorning ? start : finish;
      finish = start;
    }
    return new Placed(activity, mode, entry, task, clock.hours(activity, mode), start, finish);
  }

  /** Whether its start is a fact, in the project or in the file. */
  boolean isStarted() {
    return activity.started().isPresent() || task.getActualStart() != null;
  }

  /** The working minutes from its start to its finish. */
  int minutes() {
    return hours.worked(start, finish);
  }

  /** Its working minutes from a moment on that are in no split. */
  int workedFrom(LocalDateTime from, Clock clock) {
    return mode.stretches().stream()
        .mapToInt(
            part ->
                hours.worked(Comparators.max(from, startOf(part, clock)), finishOf(part, clock)))
        .sum();
  }

  /**
   * Whether the tool can hold its splits as such. Primavera splits no work ahead. MS Project keeps
   * a split in the assignments, so someone must work on all pieces, or nobody on any.
   */
  boolean keepsSplits(ToolPlan plan, Project project) {
    Predicate<Stretch> isStaffed =
        part ->
            project.resources().stream()
                .anyMatch(it -> it.isRenewable() && part.use().getOrDefault(it.id(), 0) > 0);
    return !plan.isPrimavera()
        && !mode.splits().isEmpty()
        && (mode.stretches().stream().allMatch(isStaffed)
            || mode.stretches().stream().noneMatch(isStaffed));
  }

  LocalDateTime startOf(Stretch stretch, Clock clock) {
    return stretch.offset() == 0 ? start : clock.start(stretch.start(mode, entry.start()));
  }

  LocalDateTime finishOf(Stretch stretch, Clock clock) {
    return clock.finish(stretch.finish(mode, entry.start()));
  }

  LocalDateTime end(boolean isFinish) {
    return isFinish ? finish : start;
  }

  /** Its working minutes between two moments of a file, which may have seconds. */
  int worked(LocalDateTime from, LocalDateTime to) {
    return hours.worked(rounded(from), rounded(to));
  }

  /** To the nearest minute, as a file is read. */
  static LocalDateTime rounded(LocalDateTime moment) {
    return moment.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
  }

  /**
   * The moment after so many working minutes: when the last of them ends, or else when the next
   * begins. It is no later than the finish.
   */
  LocalDateTime after(LocalDateTime from, int minutes, boolean isFinish) {
    LocalDate first = from.toLocalDate();
    int left = minutes + hours.worked(first.atStartOfDay(), from);
    for (LocalDate day = first; !day.isAfter(finish.toLocalDate()); day = day.plusDays(1)) {
      for (Shift shift : hours.on(day)) {
        int length = shift.to() - shift.from();
        if (left < length || (isFinish && left == length)) {
          LocalDateTime moment = day.atStartOfDay().plusMinutes((long) shift.from() + left);
          return moment.isBefore(from) ? from : moment.isAfter(finish) ? finish : moment;
        }
        left -= length;
      }
    }
    return finish;
  }
}
