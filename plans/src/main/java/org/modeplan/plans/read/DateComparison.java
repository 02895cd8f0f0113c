package org.modeplan.plans.read;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.Hold;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.EarlyDates;
import org.mpxj.ConstraintType;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;

/**
 * A guard against misreading: works the dates out from what was read, and says where the file has
 * others. Each task is judged by its predecessors' dates in the file, so that only causes show.
 */
final class DateComparison {
  /** Rounding a lag and both of its ends may cost this many minutes. */
  private static final int SLACK = 2;

  private final ToolPlan plan;
  private final Project project;
  private final Minutes minutes;

  /** A table may yet bring progress, which would outdate all that is said of the status date. */
  private final boolean isAmended;

  DateComparison(ToolPlan plan, Project project, Minutes minutes, boolean isAmended) {
    this.isAmended = isAmended;
    this.plan = plan;
    this.project = project;
    this.minutes = minutes;
  }

  void note(List<Job> jobs, Schedule own) {
    if (!isAmended) {
      compareEnds(jobs, own);
    }
    EarlyDates dates = new EarlyDates(project, own);
    for (Job job : jobs) {
      if (!job.isFinished && !mayBeOutdated(job, dates)) {
        compare(job, dates);
      }
    }
  }

  private boolean mayBeOutdated(Job job, EarlyDates dates) {
    boolean followsWorkUnderWay =
        project.activity(job.id).orElseThrow().links().stream()
            .map(link -> dates.entry(link.predecessor()))
            .anyMatch(before -> before.start() <= project.now() && before.finish() > project.now());
    return isAmended
        && project.now() > 0
        && (job.isStarted || job.at < project.now() || followsWorkUnderWay);
  }

  private void compareEnds(List<Job> jobs, Schedule own) {
    int planned = own.completion();
    if (jobs.stream().allMatch(job -> job.finish != null)) {
      planned =
          jobs.stream()
              .mapToInt(job -> minutes.at(Objects.requireNonNull(job.finish)))
              .max()
              .orElseThrow();
    }
    int critical = EarlyDates.of(project).completion();
    WorkingTime standard = minutes.timeline.workingTime(List.of(project.calendars().get(0).id()));
    int apart = Math.abs(standard.workedBefore(planned) - standard.workedBefore(critical));
    if (apart > SLACK) {
      boolean sameDay = day(critical).equals(day(planned));
      String ends =
          "Without capacities, the critical path ends on "
              + (sameDay ? minutes.timeline.asFinish(critical) : day(critical))
              + "; the file's plan ends on "
              + (sameDay ? minutes.timeline.asFinish(planned) : day(planned))
              + ".";
      plan.notes().add(ends);
      plan.notes().putFirst(ends);
    }
  }

  private void disagree(String remark, Task task) {
    plan.note(remark, task);
    plan.notes().putFirst(remark);
  }

  private LocalDate day(int finish) {
    return minutes.timeline.endOf(finish - 1).minusMinutes(1).toLocalDate();
  }

  private void compare(Job job, EarlyDates dates) {
    Activity activity = project.activity(job.id).orElseThrow();
    WorkingTime time = minutes.of(job.hours);
    int earliest = dates.resumption(activity, activity.modes().get(0));
    Schedule.Entry entry = dates.entry(job.id);
    int planned =
        job.retainsLogic
            ? activity.started().orElseThrow().resumes(activity.asRun(entry))
            : entry.start();
    int delay = time.workedBefore(planned) - time.workedBefore(earliest);
    if (delay > SLACK) {
      disagree(
          "The file starts tasks later than their links and dates need, " + whyLate(job), job.task);
    } else if (delay < -SLACK) {
      disagree(
          planned < project.now()
              ? "The file plans work before the status date that has not begun; it starts from then"
              : "The file starts tasks earlier than their links and dates allow" + whyEarly(job),
          job.task);
    }
    if (job.isStarted
        && !job.retainsLogic
        && activity.links().stream()
            .anyMatch(
                link ->
                    link.type() == Link.Type.FS
                        && dates.end(link) > Math.max(job.at, project.now()))) {
      plan.note(
          "Tasks that began before their predecessors were done no longer wait for them", job.task);
    }
    if (job.finish != null && job.duration > 0) {
      int longer = time.workedBefore(minutes.at(job.finish)) - time.workedBefore(entry.finish());
      if (job.isStarted && longer < -SLACK) {
        disagree(
            "Started tasks end later than in the file, as their rest goes on from the status date",
            job.task);
      } else if (longer < -SLACK && plan.tool() == Tool.GANTT_PROJECT) {
        disagree(
            "Tasks pause for the days off of their resources, and so end later than in GanttProject",
            job.task);
      } else if (Math.abs(longer) > SLACK) {
        disagree("The file's dates do not fit the duration; the duration counts", job.task);
      }
    }
  }

  private String whyLate(Job job) {
    if (Hold.of(job.task).isPresent()) {
      return "as modeplan placed them; the constraints that it set for that do not count";
    }
    if (job.task.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE
        || plan.properties().getScheduleFrom() == ScheduleFrom.FINISH) {
      return "as they are set to be as late as possible";
    }
    if (plan.minutes(job.task.getLevelingDelay()) > 0) {
      return "as it was levelled";
    }
    return job.isManual() ? "as they were placed by hand" : "as after levelling";
  }

  private static String whyEarly(Job job) {
    if (job.isManual()) {
      return ", as they were placed by hand";
    }
    return job.task.getConstraintDate() == null
        ? ""
        : ", as a date constraint overrides the links there";
  }
}
