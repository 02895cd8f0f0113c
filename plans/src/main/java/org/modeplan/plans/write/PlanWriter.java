package org.modeplan.plans.write;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.read.PlanReader;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ConstraintType;
import org.mpxj.ProjectConfig;
import org.mpxj.ProjectEntityWithUniqueID;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/**
 * Writes MS Project XML or Primavera XER. A project that came from a tool's file is written as a
 * copy of that file, in which as little as possible changes.
 */
public final class PlanWriter {
  private final Project project;
  private final ToolPlan plan;
  private final Clock clock;
  private final Map<String, Task> tasks = new HashMap<>();

  /** The project as the tool's file states it, if there is one. */
  private final Optional<Project> original;

  /** Whether the file's durations, calendars and links mean in the target what they meant. */
  private final boolean isSameTool;

  private PlanWriter(
      Project project, Tool target, @Nullable ToolPlan source, Optional<Project> original) {
    this.project = project;
    this.original = original;
    isSameTool = source != null && source.isPrimavera() == (target == Tool.PRIMAVERA);
    clock = new Clock(project, !isSameTool);
    if (source == null) {
      plan = Skeleton.of(clock, target);
      tasks.putAll(Skeleton.addTasks(plan, project));
      return;
    }
    plan = new ToolPlan(source.file(), target, new Notes());
    for (Task task : source.file().getTasks()) {
      if (source.isWork(task)) {
        tasks.put(source.id(task), task);
      }
    }
    numberNewParts(source.file());
    plan.notes().add(losses(source));
  }

  /** Readers turn numbering off, and leave its counters behind the file's ids. */
  private static void numberNewParts(ProjectFile file) {
    ProjectConfig numbering = file.getProjectConfig();
    numbering.setAutoTaskID(true);
    numbering.setAutoTaskUniqueID(true);
    numbering.setAutoResourceID(true);
    numbering.setAutoResourceUniqueID(true);
    numbering.setAutoAssignmentUniqueID(true);
    numbering.setAutoCalendarUniqueID(true);
    numbering.setAutoRelationUniqueID(true);
    numbering.setAutoOutlineLevel(true);
    Stream.of(
            file.getTasks(),
            file.getResources(),
            file.getResourceAssignments(),
            file.getCalendars(),
            file.getRelations())
        .<ProjectEntityWithUniqueID>flatMap(Collection::stream)
        .forEach(part -> file.getUniqueIdObjectSequence(part.getClass()).sync(part.getUniqueID()));
  }

  private String losses(ToolPlan source) {
    if (!isSameTool) {
      return "The plan is for another tool: links now join single tasks, each task has a fixed duration on one calendar, and fields that the tool lacks were left out.";
    }
    return source.isPrimavera()
        ? "The copy holds this project alone, without its OBS, risks, documents and financial periods. Schedule it once to get late dates and float."
        : "The copy lacks the original's views, formatting, macros and day-by-day work and costs.";
  }

  public static byte[] write(
      Project project, Optional<Schedule> schedule, WriteOptions options, Source target)
      throws IOException {
    if (!project.timeline().isDated()) {
      throw target.error(
          "A planning tool needs dates. Add \"start\" to the project, or give ",
          Remedy.of("start"),
          ".");
    }
    Tool tool = target.input().extension().equals("xer") ? Tool.PRIMAVERA : Tool.MS_PROJECT;
    ToolPlan source = null;
    Optional<OpenedProject> opened = Optional.empty();
    if (options.original().isPresent() && options.source().map(Files::isRegularFile).orElse(true)) {
      Source from = new Source(options.original().get(), options.sourceOptions(), warning -> {});
      if (options.source().isPresent()
          && Files.exists(target.file())
          && Files.isSameFile(from.file(), target.file())) {
        throw target.error("This is the file that was read. Give the copy another name.");
      }
      byte[] bytes = from.bytes();
      if (PlanningTools.recognises(bytes, from)) {
        source = ToolFiles.open(bytes, from);
        opened = Optional.of(PlanReader.read(source, from));
      }
    }
    PlanWriter writer = new PlanWriter(project, tool, source, opened.map(OpenedProject::project));
    if (schedule.isPresent()) {
      writer.apply(schedule.get(), options.sourceOptions(), target);
    } else if (!writer.isSameTool
        || options.sourceOptions().amendment().isPresent()
        || options.sourceOptions().start().isPresent()) {
      Optional<Schedule> own =
          options.sourceOptions().amendment().isPresent()
              ? Optional.empty()
              : opened.flatMap(OpenedProject::plan);
      if (own.isEmpty()) {
        writer
            .plan
            .notes()
            .add(
                "Each task is in its first mode and as early as its links allow, whatever the capacities.");
      }
      writer.apply(own.orElseGet(() -> EarlyDates.of(project)), options.sourceOptions(), target);
    }
    byte[] bytes = Encoder.encode(writer.plan, options.sourceOptions().encoding(), target);
    writer.plan.notes().sentences().forEach(note -> target.warn("", note));
    return bytes;
  }

  private void apply(Schedule schedule, ReadOptions read, Source target) {
    Map<String, Placed> placed = place(schedule, target);
    ToolCalendars calendars = new ToolCalendars(clock.firstDay());
    Restatement restatement = new Restatement(plan, clock, calendars);
    Assignments assignments = new Assignments(plan, clock);
    if (read.now().isPresent() || (original.isPresent() && !isNowAsIn(original.get()))) {
      plan.properties().setStatusDate(clock.start(project.now()));
    }
    for (Placed next : placed.values()) {
      Optional<Activity> before = original.flatMap(file -> file.activity(next.activity().id()));
      boolean isChanged =
          before.isEmpty() || (!next.isStarted() && !isSameWork(next, before.get()));
      if (before.isEmpty()) {
        next.task().setFixedCost(Assignments.netCost(next.mode()));
        next.activity().due().ifPresent(due -> next.task().setDeadline(clock.finish(due)));
        limit(next);
      }
      if (isChanged) {
        assignments.assign(next);
      }
      if (isChanged || (!isSameTool && next.task().getActualFinish() == null)) {
        restatement.duration(next);
      }
      if (!isSameTool && next.isStarted()) {
        Translation.progress(next, plan, clock, before.isEmpty());
      }
    }
    Map<String, Set<Link>> sureLinks =
        isSameTool ? linksOfTheFile(read) : restatement.links(placed);
    if (!isSameTool && plan.isPrimavera()) {
      Translation.toPrimavera(plan, clock, placed);
    } else if (!isSameTool) {
      Translation.toMicrosoft(plan, placed);
    }
    if (read.with().isPresent() && original.isPresent()) {
      plan.notes()
          .add("Of the added table, the copy holds only the chosen durations and resources.");
    }
    new Redating(plan, clock, calendars, placed, schedule, sureLinks).apply();
  }

  private boolean isNowAsIn(Project file) {
    return file.timeline()
        .beginningOf(file.now())
        .equals(project.timeline().beginningOf(project.now()));
  }

  /** A new task's latest date, which gives way if the task must be held. */
  private void limit(Placed next) {
    Activity activity = next.activity();
    if (activity.deadline().isPresent()) {
      next.task().setConstraintType(ConstraintType.FINISH_NO_LATER_THAN);
      next.task().setConstraintDate(clock.finish(activity.deadline().getAsInt()));
    } else if (activity.latestStart().isPresent()) {
      next.task().setConstraintType(ConstraintType.START_NO_LATER_THAN);
      next.task().setConstraintDate(clock.start(activity.latestStart().getAsInt()));
    }
  }

  private Map<String, Placed> place(Schedule schedule, Source target) {
    Map<String, Placed> placed = new LinkedHashMap<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity =
          project
              .activity(entry.activity())
              .filter(known -> known.mode(entry.mode()).isPresent())
              .orElseThrow(
                  () ->
                      target.error(
                          "The schedule has "
                              + Source.quote(entry.activity())
                              + " in a mode that the project lacks. Give a schedule of this project."));
      Task task = tasks.get(activity.id());
      if (task == null) {
        int last =
            plan.file().getTasks().stream()
                .mapToInt(other -> NumberHelper.getInt(other.getID()))
                .max()
                .orElse(0);
        task = plan.file().addTask();
        task.setID(last + 1);
        Skeleton.name(task, activity);
      }
      placed.put(activity.id(), Placed.of(activity, entry, task, clock));
    }
    if (placed.size() < project.activities().size()) {
      throw target.error("The schedule lacks some activities. Give a whole schedule.");
    }
    return placed;
  }

  /** Whether the chosen mode takes the time, the calendar and the resources of the file's. */
  private boolean isSameWork(Placed next, Activity before) {
    Project file = original.orElseThrow();
    Mode was = before.modes().get(0);
    Mode now = next.mode();
    return Math.abs(days(file, was) - days(project, now)) < 1e-9
        && now.calendar().or(next.activity()::calendar).equals(before.calendar())
        && units(file, was).equals(units(project, now));
  }

  private static double days(Project of, Mode mode) {
    return mode.duration() / of.unit().map(DisplayUnit::periods).orElse(1.0);
  }

  private static Map<String, Double> units(Project of, Mode mode) {
    Map<String, Double> units = new HashMap<>();
    mode.use()
        .forEach((id, use) -> units.put(id, (double) use / of.resource(id).orElseThrow().scale()));
    units.values().removeIf(amount -> amount == 0);
    return units;
  }

  /** The links that the file has just as they are, if no lag was rounded. */
  private Map<String, Set<Link>> linksOfTheFile(ReadOptions read) {
    Project file = original.orElseThrow();
    boolean lagsAgree = read.period().isEmpty() && file.period().equals(project.period());
    Map<String, Set<Link>> links = new HashMap<>();
    for (Activity activity : file.activities()) {
      links.put(
          activity.id(),
          Sets.filter(Set.copyOf(activity.links()), link -> lagsAgree || link.lag() == 0));
    }
    return links;
  }
}
