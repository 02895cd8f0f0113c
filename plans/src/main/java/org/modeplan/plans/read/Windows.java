package org.modeplan.plans.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.Hold;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.ConstraintType;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** A task's date constraints as windows, and its deadline as a due date. */
final class Windows {
  private final ToolPlan plan;
  private final Minutes minutes;
  private final WorkingTime time;
  private final Map<TimeField, Integer> times = new EnumMap<>(TimeField.class);

  /** The latest of the dates before which the task may not be. */
  private @Nullable LocalDateTime notBefore;

  private Windows(ToolPlan plan, Minutes minutes, WorkingTime time) {
    this.plan = plan;
    this.minutes = minutes;
    this.time = time;
  }

  /** The times of a job, or of a summary if there is no job. */
  static Map<TimeField, Time> of(Task task, @Nullable Job job, ToolPlan plan, Minutes minutes) {
    boolean works = job != null && job.duration > 0;
    Windows windows =
        new Windows(
            plan, minutes, job != null && works ? minutes.of(job.hours) : WorkingTime.ALWAYS);
    Optional<Hold> hold = Hold.of(task);
    hold.ifPresentOrElse(
        ours -> ours.replaced().forEach(own -> windows.constrain(own.type(), own.date())),
        () -> windows.constrain(task.getConstraintType(), task.getConstraintDate()));
    windows.constrain(task.getSecondaryConstraintType(), task.getSecondaryConstraintDate());
    if (job != null && job.retainsLogic) {
      // Its start is history, and these would hold the rest back.
      windows.times.keySet().removeAll(List.of(TimeField.RELEASE, TimeField.LATEST_START));
    }
    if (heedsOtherProjects(task, plan)) {
      windows.constrain(ConstraintType.START_NO_EARLIER_THAN, task.getExternalEarlyStart());
    }
    if (job != null
        && job.isManual()
        && job.start != null
        && job.at < windows.times.getOrDefault(TimeField.RELEASE, 0)) {
      // The tool keeps a manual task's old constraint, and does not heed it.
      windows.times.remove(TimeField.RELEASE);
    }
    if (hold.isEmpty() && keepsItsStart(task, plan)) {
      windows.constrain(ConstraintType.START_NO_EARLIER_THAN, task.getStart());
    }
    if (job != null && job.release != null && minutes.at(job.release) > 0) {
      windows.times.merge(TimeField.RELEASE, minutes.at(job.release), Math::max);
    }
    if (task.getDeadline() != null) {
      windows.times.put(TimeField.DUE, minutes.at(plan.endOf(task.getDeadline())));
    }
    if (task.getExternalLateFinish() != null && task.getActualFinish() == null) {
      windows.times.merge(TimeField.DUE, minutes.at(task.getExternalLateFinish()), Math::min);
    }
    if (job != null && !job.isFinished) {
      noteWhatIsNoRule(task, plan);
    }
    windows.times.remove(TimeField.RELEASE, 0);
    Map<TimeField, Time> given = new EnumMap<>(TimeField.class);
    windows.times.forEach(
        (field, at) -> given.put(field, Minutes.given(field, at, minutes.timeline)));
    if (job != null && !works && !job.isStarted) {
      windows.keepTheDay(given);
    }
    return given;
  }

  /**
   * To a milestone, one evening and the next morning are the same time. It is shown on the day of
   * the date that holds it, so that is a release in the morning and an earliest finish at night.
   */
  private void keepTheDay(Map<TimeField, Time> given) {
    int at =
        Math.max(
            times.getOrDefault(TimeField.RELEASE, 0),
            times.getOrDefault(TimeField.EARLIEST_FINISH, 0));
    if (at == 0 || notBefore == null || minutes.at(notBefore) != at) {
      return;
    }
    LocalDate day = notBefore.toLocalDate();
    boolean isNextDay = day.equals(minutes.timeline.beginningOf(at).toLocalDate());
    if (minutes.opensItsDay(notBefore)) {
      given.remove(TimeField.EARLIEST_FINISH);
      given.put(TimeField.RELEASE, isNextDay ? minutes.timeline.asStart(at) : Time.of(day));
    } else if (!isNextDay) {
      given.remove(TimeField.RELEASE);
      given.put(TimeField.EARLIEST_FINISH, minutes.timeline.asFinish(at));
    }
  }

  private static void noteWhatIsNoRule(Task task, ToolPlan plan) {
    if (task.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE) {
      plan.note("As late as possible is no rule, so the objective places these", task);
    }
    if (task.getExpectedFinish() != null) {
      plan.note("An expected finish is no rule, so these take their remaining duration", task);
    }
  }

  private static boolean heedsOtherProjects(Task task, ToolPlan plan) {
    LocalDateTime outside = task.getExternalEarlyStart();
    return outside != null
        && !(plan.properties().getIgnoreRelationshipsToAndFromOtherProjects()
            && task.getStart() != null
            && task.getStart().isBefore(outside));
  }

  private static boolean keepsItsStart(Task task, ToolPlan plan) {
    List<Task> before = task.getPredecessors().stream().map(Relation::getPredecessorTask).toList();
    if (before.stream().anyMatch(Task::getExternalTask)) {
      plan.note(
          "Other files are not opened, so tasks that follow a task in one start no earlier than planned",
          task);
      return true;
    }
    return task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED
        && (plan.isSummary(task) || before.stream().noneMatch(Task::getActive));
  }

  private void constrain(@Nullable ConstraintType type, @Nullable LocalDateTime date) {
    if (type == null || date == null) {
      return;
    }
    int start = minutes.at(date);
    int finish = minutes.at(plan.endOf(date));
    // In time off, a date to start on means the next work, and one to finish on the last.
    int nextWork = Math.min(Project.MAX_TIME, time.nextWorked(start));
    int worked = time.workedBefore(finish);
    int lastWork = worked == 0 ? 0 : time.period(worked - 1) + 1;
    switch (type) {
      case START_NO_EARLIER_THAN -> holdUntil(TimeField.RELEASE, start, date);
      case START_NO_LATER_THAN -> times.merge(TimeField.LATEST_START, nextWork, Math::min);
      case FINISH_NO_EARLIER_THAN -> holdUntil(TimeField.EARLIEST_FINISH, lastWork, date);
      case FINISH_NO_LATER_THAN -> times.merge(TimeField.DEADLINE, finish, Math::min);
      case MUST_START_ON, START_ON -> {
        constrain(ConstraintType.START_NO_EARLIER_THAN, date);
        constrain(ConstraintType.START_NO_LATER_THAN, date);
      }
      case MUST_FINISH_ON, FINISH_ON -> {
        constrain(ConstraintType.FINISH_NO_EARLIER_THAN, date);
        constrain(ConstraintType.FINISH_NO_LATER_THAN, date);
      }
      case AS_SOON_AS_POSSIBLE, AS_LATE_AS_POSSIBLE -> {}
    }
  }

  private void holdUntil(TimeField field, int at, LocalDateTime date) {
    times.merge(field, at, Math::max);
    notBefore = notBefore == null || date.isAfter(notBefore) ? date : notBefore;
  }

  /** Turns each latest date that one of these schedules misses into a due date. */
  static Project relaxed(Project project, List<Schedule> schedules, Notes notes) {
    Map<String, Activity> activities = new LinkedHashMap<>();
    project.activities().forEach(activity -> activities.put(activity.id(), activity));
    for (Schedule schedule : schedules) {
      for (Schedule.Entry entry : schedule.entries()) {
        activities.computeIfPresent(
            entry.activity(),
            (id, activity) -> relaxed(activity, entry, project.timeline(), notes));
      }
    }
    return project.toBuilder().activities(activities.values()).build();
  }

  private static Activity relaxed(
      Activity activity, Schedule.Entry entry, Timeline timeline, Notes notes) {
    Map<TimeField, Time> given = activity.givenTimes();
    Time latestStart = given.get(TimeField.LATEST_START);
    Time deadline = given.get(TimeField.DEADLINE);
    boolean isHistory = activity.started().isPresent() && !activity.retainsLogic();
    if (isHistory || (latestStart == null && deadline == null)) {
      return activity;
    }
    Activity.Builder relaxed = activity.toBuilder();
    int due = Integer.MAX_VALUE;
    if (latestStart != null && entry.start() > timeline.lastStart(latestStart)) {
      due = activity.modes().get(0).finish(Math.max(0, timeline.lastStart(latestStart)));
      relaxed.without(TimeField.LATEST_START);
    }
    if (deadline != null && entry.finish() > timeline.ends(deadline)) {
      due = Math.min(due, timeline.ends(deadline));
      relaxed.without(TimeField.DEADLINE);
    }
    if (due == Integer.MAX_VALUE) {
      return activity;
    }
    String remark =
        "Latest dates that the file's plan or the critical path misses became due dates";
    notes.add(remark, activity);
    notes.putFirst(remark);
    Time earlier = given.get(TimeField.DUE);
    due = earlier == null ? due : Math.min(due, timeline.ends(earlier));
    return relaxed.time(TimeField.DUE, Minutes.given(TimeField.DUE, due, timeline)).build();
  }
}
