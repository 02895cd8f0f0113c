package org.modeplan.plans.read;

import com.google.common.collect.Comparators;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.Duration;
import org.mpxj.LocalDateTimeRange;
import org.mpxj.ProjectProperties;
import org.mpxj.WorkContour;
import org.mpxj.common.NumberHelper;

/** Finds the plan's start and its now, and puts each job on the timeline. */
final class Progress {
  private final ToolPlan plan;
  private final boolean hasStatusDate;
  private final LocalDateTime start;
  private final LocalDateTime now;

  Progress(ToolPlan plan, List<Job> jobs, Source source) {
    this.plan = plan;
    LocalDateTime first =
        source
            .options()
            .start()
            .flatMap(Time::moment)
            .or(() -> ownStart(jobs))
            .orElseThrow(
                () -> source.error("The plan has no dates at all. Give ", Remedy.of("start"), "."));
    Optional<LocalDateTime> status =
        source
            .options()
            .now()
            .flatMap(Time::moment)
            .or(() -> Optional.ofNullable(plan.properties().getStatusDate()));
    hasStatusDate = status.isPresent();
    now = Comparators.max(first, status.or(() -> assumedNow(jobs)).orElse(first));
    // The hour at which history began must not shorten the period.
    start = now.isAfter(first) ? first.toLocalDate().atStartOfDay() : first;
    for (Job job : jobs) {
      job.isHistory = job.isFinished && job.finish != null && !job.finish.isAfter(now);
    }
  }

  private Optional<LocalDateTime> ownStart(List<Job> jobs) {
    ProjectProperties project = plan.properties();
    boolean isPlanned = plan.isPrimavera() && jobs.stream().noneMatch(job -> job.isStarted);
    return Stream.concat(
            Stream.of(project.getStartDate(), isPlanned ? project.getPlannedStart() : null),
            jobs.stream().map(job -> job.start))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder());
  }

  /** The last actual start, but no later than any work that the file has still to begin. */
  private Optional<LocalDateTime> assumedNow(List<Job> jobs) {
    Optional<LocalDateTime> last = starts(jobs, true).max(Comparator.naturalOrder());
    Optional<LocalDateTime> assumed =
        last.flatMap(
            actual ->
                Stream.concat(Stream.of(actual), starts(jobs, false))
                    .min(Comparator.naturalOrder()));
    assumed.ifPresent(
        moment ->
            plan.notes()
                .add(
                    Note.of(
                        "The file has progress but no status date. Started tasks keep their dates, and others may start from "
                            + moment.toLocalDate()
                            + ". Give ",
                        Remedy.of("now"),
                        " to plan from another day.")));
    return assumed;
  }

  private static Stream<LocalDateTime> starts(List<Job> jobs, boolean started) {
    return jobs.stream()
        .filter(job -> job.isStarted == started)
        .flatMap(job -> Stream.ofNullable(job.start));
  }

  LocalDateTime start() {
    return start;
  }

  LocalDateTime now() {
    return now;
  }

  /** Sets a job's start and duration. */
  void place(Job job, Minutes minutes, Calendars calendars) {
    WorkingTime time = minutes.of(job.hours);
    job.at = job.start == null ? 0 : minutes.at(job.start);
    int byDates =
        job.start == null || job.finish == null
            ? -1
            : Math.max(0, time.workedBefore(minutes.at(job.finish)) - time.workedBefore(job.at));
    if (!job.isStarted) {
      // Rounding both ends, not the length, keeps the file's own plan valid when it has seconds.
      boolean agrees =
          byDates >= 0 && (job.given == null || Math.abs(byDates - job.minutes) < 0.999);
      job.duration = agrees ? byDates : (int) Math.round(job.minutes);
      if (job.given == null && byDates < 0) {
        plan.note("Tasks with neither a duration nor dates take no time", job.task);
      }
    } else if (byDates >= 0 && (job.isFinished || !hasStatusDate)) {
      job.duration = byDates;
    } else {
      int resumes = time.workedBefore(resumption(job, minutes, time));
      double left = job.isElapsed() ? calendars.elapsedMinutes(remaining(job)) : remaining(job);
      job.duration =
          left == 0 && job.isMilestone()
              ? 0
              : resumes - time.workedBefore(job.at) + (int) Math.round(left);
    }
    job.isPinned = job.isStarted && job.at > minutes.at(now);
    if (job.isPinned && hasStatusDate) {
      plan.note("Tasks with actual dates after the status date keep them", job.task);
    }
    if (job.duration > 0 && (job.isPinned || !job.isStarted)) {
      job.at = Math.min(Project.MAX_TIME, time.nextWorked(job.at));
    }
    List<LocalDateTimeRange> parts = job.task.getSplits();
    // XML without day-by-day work shows a split only as a contour of the user's over a longer time.
    boolean hasGaps =
        byDates > job.duration
            && job.task.getResourceAssignments().stream()
                .anyMatch(work -> WorkContour.CONTOURED.equals(work.getWorkContour()));
    job.isSplit =
        hasGaps || (parts != null && parts.size() > 1) || job.task.getSuspendDate() != null;
    if (job.isSplit && !job.isFinished) {
      plan.note("Split tasks are worked in one piece", job.task);
    }
  }

  /** The rest of started work goes on from now, unless the file holds it back. */
  private int resumption(Job job, Minutes minutes, WorkingTime time) {
    int from = Math.max(job.at, minutes.at(now));
    LocalDateTime resume =
        plan.isPrimavera() ? job.task.getRemainingEarlyStart() : job.task.getResume();
    if (resume == null || time.workedBefore(minutes.at(resume)) <= time.workedBefore(from)) {
      return from;
    }
    plan.note(
        "Started tasks that the file resumes after the status date go on from then", job.task);
    return minutes.at(resume);
  }

  private double remaining(Job job) {
    Duration left = job.task.getRemainingDuration();
    if (left != null || plan.isPrimavera()) {
      return Math.max(0, plan.minutes(left));
    }
    double done = NumberHelper.getDouble(job.task.getPercentageComplete()) / 100;
    return plan.minutes(job.given) * Math.max(0, 1 - done);
  }
}
