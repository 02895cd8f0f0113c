package org.modeplan.plans.read;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.outline.OutlineException;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.aim.DefaultObjective;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.EarlyDates;
import org.mpxj.Relation;
import org.mpxj.Task;

/** Reads a tool's plan as a project, and the file's own dates as a schedule. */
public final class PlanReader {
  private final ToolPlan plan;
  private final Source source;

  private PlanReader(ToolPlan plan, Source source) {
    this.plan = plan;
    this.source = source;
  }

  public static OpenedProject read(ToolPlan plan, Source source) {
    try {
      return new PlanReader(plan, source).read();
    } catch (InvalidProjectException e) {
      throw source.error(Place.named(e.activity().map(id -> "task " + id).orElse("")), e.note());
    } catch (OutlineException e) {
      throw source.error(Place.named("task " + e.id()), String.valueOf(e.getMessage()));
    }
  }

  /** Turns the file's latest dates that the updated critical path misses into due dates. */
  public static Project afterUpdate(Project read, Project updated, Source source) {
    Schedule.Builder ofTheFile = Schedule.builder();
    for (Schedule.Entry entry : EarlyDates.of(updated).entries()) {
      // What the table has set, it means.
      Optional<Map<TimeField, Time>> times =
          updated.activity(entry.activity()).map(Activity::givenTimes);
      if (times.equals(read.activity(entry.activity()).map(Activity::givenTimes))) {
        ofTheFile.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
      }
    }
    Notes notes = new Notes();
    Project relaxed = Windows.relaxed(updated, List.of(ofTheFile.build()), notes);
    notes.sentences().forEach(source.notes());
    return relaxed;
  }

  private OpenedProject read() {
    List<Job> jobs = jobs();
    Progress progress = new Progress(plan, jobs, source);
    Retention retention = new Retention(plan, jobs, progress);
    Calendars calendars =
        new Calendars(plan, progress.start().toLocalDate(), jobs, lags(jobs, retention));
    Limit.CALENDARS.check(calendars.inUse().size(), source);
    Minutes minutes = new Minutes(progress.start(), calendars);
    jobs.forEach(job -> progress.place(job, minutes, calendars));
    Project fine = inMinutes(jobs, retention, calendars, minutes, minutes.at(progress.now()));
    Optional<Schedule> own = ownPlan(fine, jobs, minutes, progress);
    boolean isAmended = source.options().amendment().isPresent();
    own.ifPresent(dates -> new DateComparison(plan, fine, minutes, isAmended).note(jobs, dates));

    Coarsening coarsening = new Coarsening(fine, calendars.inUse(), source.options().period());
    Project project = progress.withActuals(coarsening.project(calendars.minutesPerDay()), jobs);
    if (!coarsening.isExact()) {
      plan.notes()
          .add(
              "Durations, lags and dates were rounded up to whole periods ("
                  + project.period()
                  + ")."
                  + (project.period().minutes().isPresent()
                      ? ""
                      : " Time off within a period is not counted, so the tool may need longer there."));
    }
    Optional<Schedule> schedule = own.map(exact -> coarsening.schedule(exact, project));
    // On a new status date without its progress, the critical path says nothing. See afterUpdate.

    List<Schedule> known =
        Stream.concat(
                schedule.stream(),
                progress.awaitsProgress() ? Stream.empty() : Stream.of(EarlyDates.of(project)))
            .toList();
    Project relaxed = Windows.relaxed(project, known, plan.notes());
    noteSettings();
    Project withBaseline =
        schedule
            .map(dates -> Baselines.adopt(relaxed, asPlanned(dates, jobs, relaxed)))
            .orElse(relaxed);
    return OpenedProject.of(withBaseline, schedule).withNotes(plan.notes().sentences());
  }

  /** Another status date moves the rest of started work, but not the finish that was planned. */
  private Schedule asPlanned(Schedule own, List<Job> jobs, Project project) {
    if (source.options().now().isEmpty()) {
      return own;
    }
    Map<String, Job> byId = Maps.uniqueIndex(jobs, job -> job.id);
    Schedule.Builder planned = Schedule.builder();
    for (Schedule.Entry entry : own.entries()) {
      Job job = byId.get(entry.activity());
      LocalDateTime stated = job != null && job.isStarted && !job.isFinished ? job.finish : null;
      int finish = stated == null ? entry.finish() : project.timeline().ends(Time.of(stated));
      planned.add(entry.activity(), entry.mode(), entry.start(), finish);
    }
    return planned.build();
  }

  private List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (Task task : plan.file().getTasks()) {
      if (task.getUniqueID() == null && !task.getNull()) {
        throw source.error(
            "The task "
                + Source.quote(Objects.toString(task.getName(), ""))
                + " has no UID. Give each task one.");
      }
      if (plan.isWork(task)) {
        jobs.add(new Job(task, plan, source));
      }
    }
    if (jobs.isEmpty()) {
      throw source.error("The plan has no active tasks. Add one, or export it with its tasks.");
    }
    Limit.ACTIVITIES.check(jobs.size(), source);
    Limit.LINKS.check(plan.file().getRelations().size(), source);
    return jobs;
  }

  /** The lags that can still hold work back. */
  private List<Relation> lags(List<Job> jobs, Retention retention) {
    Stream<Task> waiting = jobs.stream().filter(retention::heeds).map(job -> job.task);
    return Stream.concat(waiting, plan.file().getTasks().stream().filter(plan::isSummary))
        .flatMap(task -> task.getPredecessors().stream())
        .filter(Network::hasLag)
        .toList();
  }

  private Project inMinutes(
      List<Job> jobs, Retention retention, Calendars calendars, Minutes minutes, int now) {
    Project.Builder project =
        Project.builder()
            .start(minutes.start)
            .period(Minutes.PERIOD)
            .calendars(minutes.calendars)
            .now(Time.of(now))
            .objective(DefaultObjective.SHORTEST);
    // MPXJ calls every untitled plan Project1.
    Stream.of(plan.properties().getProjectTitle(), plan.properties().getName())
        .filter(name -> name != null && !name.isBlank() && !name.equals("Project1"))
        .findFirst()
        .ifPresent(project::name);
    List<Staffing> resources = Staffing.of(plan, jobs);
    Limit.RESOURCES.check(resources.size(), source);
    Costs costs = new Costs(plan);
    for (Staffing staffing : resources) {
      project.resource(costs.priced(staffing, staffing.build(minutes, calendars, now)));
    }
    return project
        .activities(new Network(plan, calendars, minutes, costs).activities(jobs, retention, now))
        .build();
  }

  /** There is none if a task has no date, or if another start leaves the dates behind. */
  private Optional<Schedule> ownPlan(
      Project project, List<Job> jobs, Minutes minutes, Progress progress) {
    LocalDateTime start = progress.start();
    if (jobs.stream()
        .anyMatch(job -> job.start == null || (!job.isStarted && job.start.isBefore(start)))) {
      return Optional.empty();
    }
    Map<String, Job> byId = Maps.uniqueIndex(jobs, job -> job.id);
    EarlyDates dates = new EarlyDates(project, Schedule.builder().build());
    for (Activity activity : EarlyDates.order(project)) {
      Job job = byId.get(activity.id());
      Mode mode = activity.modes().get(0);
      int earliest = dates.start(activity, mode);
      int at = job == null ? earliest : job.at;
      if (job != null
          && job.start != null
          && plan.lacksTime(job.start)
          && earliest <= minutes.at(job.start.plusDays(1))) {
        at = Math.max(at, earliest);
      }
      if (job != null && job.retainsLogic) {
        LocalDateTime resumes = progress.resumeInFile(job);
        at = resumes == null ? dates.resumption(activity, mode) : minutes.at(resumes);
      }
      dates.place(activity, mode, at);
    }
    return Optional.of(dates.schedule());
  }

  private void noteSettings() {
    LocalDateTime limit = plan.properties().getMustFinishBy();
    if (limit != null) {
      plan.notes()
          .add(
              Note.of(
                  "The project's must-finish-by date, "
                      + limit.toLocalDate()
                      + ", is no hard limit. Give ",
                  Remedy.of("deadline"),
                  " to make it one."));
    }
    if (!Strings.isNullOrEmpty(plan.properties().getResourcePoolFile())) {
      plan.notes()
          .add(
              "The resource pool is in another file, which is not opened: the work of other projects is left out.");
    }
  }
}
