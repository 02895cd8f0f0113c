package org.modeplan.plans.read;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.Task;

/** Finds the plan's start and its now, and puts each job on the timeline. */
final class Progress {
  private final ToolPlan plan;
  private final boolean hasStatusDate;
  private final boolean awaitsProgress;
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
    awaitsProgress = source.options().now().isPresent() && source.options().amendment().isPresent();
    now = Comparators.max(first, status.or(() -> assumedNow(jobs)).orElse(first));
    // The hour at which history began must not shorten the period.
    start = now.isAfter(first) ? first.toLocalDate().atStartOfDay() : first;
    for (Job job : jobs) {
      job.isHistory = job.isFinished && job.finish != null && !job.finish.isAfter(now);
    }
    if (source.options().start().isEmpty()) {
      holdToTheProjectsStart(jobs);
    }
  }

  /** Tasks that the file puts before its own start must not draw the others there. */
  private void holdToTheProjectsStart(List<Job> jobs) {
    LocalDateTime given =
        plan.isPrimavera() ? plan.properties().getPlannedStart() : plan.properties().getStartDate();
    if (given == null || !given.toLocalDate().isAfter(now.toLocalDate())) {
      return;
    }
    for (Job job : jobs) {
      if (job.start != null && job.start.toLocalDate().isBefore(given.toLocalDate())) {
        plan.note(
            "The project starts on "
                + given.toLocalDate()
                + ". Tasks that the file has before then may stay there",
            job.task);
      } else if (!job.isStarted && (plan.isPrimavera() || !followsATask(job.task))) {
        job.release = job.start == null ? given : Comparators.min(given, job.start);
      }
    }
  }

  /** MS Project lets links take a task before the project's start. */
  private boolean followsATask(Task task) {
    Set<Task> line = new HashSet<>();
    for (Task next = task; next != null && line.add(next); next = next.getParentTask()) {
      for (Relation link : next.getPredecessors()) {
        Task before = link.getPredecessorTask();
        if ((plan.isWork(before) || plan.isSummary(before))
            && !ToolPlan.typeOf(link).toFinish()
            && (link.getLag() == null || link.getLag().getDuration() >= 0)) {
          return true;
        }
      }
    }
    return false;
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

  /** Whether the status date is a new one, and a table is yet to say what was done by then. */
  boolean awaitsProgress() {
    return awaitsProgress;
  }

  boolean hasStatusDate() {
    return hasStatusDate;
  }

  boolean beginsAfterNow(Job job) {
    return job.start != null && job.start.isAfter(now);
  }

  /** Sets a job's start, its duration and its pieces. */
  void place(Job job, Minutes minutes, Calendars calendars) {
    WorkingTime time = minutes.of(job.hours);
    job.at = job.start == null ? 0 : minutes.at(job.start);
    job.isPinned = job.isStarted && job.at > minutes.at(now);
    int byDates =
        job.start == null || job.finish == null
            ? -1
            : Math.max(0, time.workedBefore(minutes.at(job.finish)) - time.workedBefore(job.at));
    if (!job.isStarted) {
      // Rounding both ends, not the length, keeps the file's own plan valid when it has seconds.
      boolean agrees =
          byDates >= 0 && (job.given == null || Math.abs(byDates - job.minutes) < 0.999);
      job.span = withPieces(job, minutes, agrees ? byDates : (int) Math.round(job.minutes));
      if (job.given == null && byDates < 0) {
        plan.note("Tasks with neither a duration nor dates take no time", job.task);
      }
    } else if (byDates >= 0 && (job.isFinished || !hasStatusDate)) {
      job.span = byDates;
      if (!job.isFinished && !job.isPinned) {
        withPieces(job, minutes, Math.min(byDates, (int) Math.round(job.minutes)));
      }
    } else {
      double left =
          job.isElapsed() ? calendars.elapsedMinutes(job.remaining(plan)) : job.remaining(plan);
      job.span =
          left == 0 && job.isMilestone() ? 0 : withRest(job, minutes, (int) Math.round(left));
      job.stretch = awaitsProgress && byDates > 0 ? (double) job.span / byDates : 1;
    }
    if (job.isStarted) {
      forgetThePast(job, time.workedBefore(minutes.at(now)) - time.workedBefore(job.at));
    }
    job.gaps.remove(Range.atLeast(Math.max(0, job.span - 1)));
    job.duration = job.workedWithin(job.span);
    if (job.isPinned && hasStatusDate) {
      plan.note("Tasks with actual dates after the status date keep them", job.task);
    }
    if (job.duration > 0 && (job.isPinned || !job.isStarted)) {
      job.at = Math.min(Project.MAX_TIME, time.nextWorked(job.at));
    }
  }

  private int withPieces(Job job, Minutes minutes, int duration) {
    return job.start == null || job.finish == null
        ? duration
        : new Pieces(plan, job, minutes, job.start, false).addToJob(0, duration);
  }

  /** The rest of started work goes on from now, unless the file holds it back. Gives the span. */
  private int withRest(Job job, Minutes minutes, int left) {
    WorkingTime time = minutes.of(job.hours);
    Task task = job.task;
    int began = time.workedBefore(job.at);
    int done = Math.max(0, time.workedBefore(minutes.at(now)) - began);
    // Under retained logic the links decide, and only a suspension that has been given an end.
    LocalDateTime resume =
        !job.retainsLogic ? resumeInFile(job) : plan.isPrimavera() ? task.getResume() : null;
    int resumes =
        resume == null ? done : Math.max(done, time.workedBefore(minutes.at(resume)) - began);
    if (resumes > done) {
      plan.note("Started tasks that the file resumes after the status date go on from then", task);
      // MS Project may have work as done that lies after the status date.
      LocalDateTime stop = plan.isPrimavera() ? now : task.getStop();
      int stops =
          stop == null ? resumes : Math.max(done, time.workedBefore(minutes.at(stop)) - began);
      if (left > 0 && stops < resumes && !job.isPinned) {
        job.gaps.add(Range.closedOpen(stops, resumes));
      }
    }
    LocalDateTime origin = resumeInFile(job);
    return resumes
        + (origin == null || job.finish == null || job.isPinned
            ? left
            : new Pieces(plan, job, minutes, origin, true).addToJob(resumes, left));
  }

  /** When the file has the rest of a started job go on. */
  @Nullable LocalDateTime resumeInFile(Job job) {
    return plan.isPrimavera() ? job.task.getRemainingEarlyStart() : job.task.getResume();
  }

  /** How the work was spread before now matters to no plan, and must not shorten the period. */
  private static void forgetThePast(Job job, int passed) {
    job.gaps.remove(Range.lessThan(passed));
    for (RangeSet<Integer> held : job.partial.values()) {
      held.remove(Range.lessThan(passed));
      if (passed > 0
          && !held.isEmpty()
          && job.workedWithin(held.span().lowerEndpoint()) == passed) {
        held.add(Range.closedOpen(0, held.span().lowerEndpoint()));
      }
    }
  }

  /** Says what has finished and what remains, so that it still holds when now is moved. */
  Project withActuals(Project project, List<Job> jobs) {
    Map<String, Job> byId = Maps.uniqueIndex(jobs, job -> job.id);
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(
        activity -> {
          Job job = byId.get(activity.id());
          Activity.Started started = activity.started().orElse(null);
          return job == null || started == null || started.mode().duration() == 0
              ? activity
              : withActuals(project, activity, started, job);
        });
    return project.toBuilder().activities(activities).build();
  }

  private Activity withActuals(
      Project project, Activity activity, Activity.Started started, Job job) {
    Mode mode = started.mode();
    if (job.isFinished) {
      // A finish that the file has after its status date is kept by the duration alone.
      int finish = mode.finish(started.at());
      return finish > project.now()
          ? activity
          : activity.toBuilder().finished(project.timeline().asFinish(finish)).build();
    }
    int left = 0;
    for (Stretch stretch : hasStatusDate ? mode.stretches() : List.<Stretch>of()) {
      WorkingTime time = mode.workingTime();
      int ahead =
          time.workedBefore(stretch.finish(mode, started.at())) - time.workedBefore(project.now());
      left += Math.max(0, Math.min(stretch.length(), ahead));
    }
    return left == 0
        ? activity
        : activity.toBuilder().remaining(left).retainedLogic(job.retainsLogic).build();
  }
}
