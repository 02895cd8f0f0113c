package org.modeplan.plans.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Activity.Started;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.plans.edit.Merge;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ConstraintType;
import org.mpxj.ExpenseItem;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectConfig;
import org.mpxj.ProjectEntityWithUniqueID;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.UserDefinedField;

/**
 * Writes the XML of MS Project or Primavera, or an XER. Where the project came from a file in that
 * format, only the fields that the plan changes are replaced in that file's text. Every plan is
 * read again before it is handed over.
 */
public final class PlanWriter {
  private final Project project;
  private final ReadOptions read;
  private final Source target;
  private final Format format;
  private final ToolPlan plan;
  private final Clock clock;
  private final DayByDay dayByDay = new DayByDay();
  private final Map<String, Task> tasks = new HashMap<>();
  private final Map<String, Placed> placed = new LinkedHashMap<>();
  private final Optional<Original> original;

  /** Whether the file's durations, calendars and links mean in the target what they meant. */
  private final boolean isSameTool;

  private PlanWriter(
      Project project, ReadOptions read, Optional<Original> original, Source target) {
    this.project = project;
    this.read = read;
    this.original = original;
    this.target = target;
    format = Format.of(target);
    Tool tool = format.tool();
    isSameTool =
        original.isPresent() && original.get().plan.isPrimavera() == (tool == Tool.PRIMAVERA);
    clock = new Clock(project, !isSameTool);
    if (original.isEmpty()) {
      plan = Skeleton.of(clock, tool);
      tasks.putAll(Skeleton.addTasks(plan, project));
      return;
    }
    ToolPlan source = original.get().plan;
    plan = new ToolPlan(source.file(), tool, new Notes());
    source.file().getTasks().stream()
        .filter(source::isWork)
        .forEach(task -> tasks.put(source.id(task), task));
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
    Optional<Original> original = Original.of(options, target);
    Project staffed = schedule.map(project::staffedAs).orElse(project);
    PlanWriter writer =
        new PlanWriter(
            original.isEmpty() ? PartTimers.inPercent(staffed) : staffed,
            options.sourceOptions(),
            original,
            target);
    if (staffed.hasNeeds()) {
      writer
          .plan
          .notes()
          .add(
              "The tool picks nobody by skill, so such tasks have no people. Solve the project to get them.");
    }
    byte[] bytes = writer.write(schedule.or(writer::ownDates));
    writer.plan.notes().sentences().forEach(note -> target.warn("", note));
    return bytes;
  }

  /** The dates to write if no schedule is given. There are none if the file's need no change. */
  private Optional<Schedule> ownDates() {
    boolean isAmended = read.amendment().isPresent();
    if (isSameTool && !isAmended && read.start().isEmpty()) {
      return Optional.empty();
    }
    Optional<Schedule> own = isAmended ? Optional.empty() : original.flatMap(o -> o.opened.plan());
    if (own.isEmpty()) {
      plan.notes()
          .add(
              "Each task is in its first mode and as early as its links allow, whatever the capacities.");
    }
    return own.or(() -> Optional.of(EarlyDates.of(project)));
  }

  private byte[] write(Optional<Schedule> schedule) throws IOException {
    Optional<Merge> merge = original.flatMap(file -> file.mergeFor(format));
    if (merge.isPresent() && schedule.isEmpty()) {
      return original.orElseThrow().bytes;
    }
    ReadOptions.Builder again = ReadOptions.builder();
    byte[] bytes = encode(merge, schedule, again);
    ReadBack copy =
        new ReadBack(bytes, plan, !isSameTool && !plan.isPrimavera(), again.build(), target);
    copy.checkDates();
    if (schedule.isPresent()) {
      copy.compareWork(placed.values(), project);
      copy.compareSchedule(schedule.get(), clock);
    }
    return bytes;
  }

  /** Makes a new file with any dates and throws it away, to learn whether it is too large. */
  static void rehearse(Project project, WriteOptions options, Source target) throws IOException {
    PlanWriter writer =
        new PlanWriter(project, options.sourceOptions(), Original.of(options, target), target);
    if (writer.original.flatMap(file -> file.mergeFor(writer.format)).isEmpty()) {
      writer.encode(Optional.empty(), writer.ownDates(), ReadOptions.builder());
    }
  }

  private byte[] encode(
      Optional<Merge> merge, Optional<Schedule> schedule, ReadOptions.Builder again)
      throws IOException {
    byte[] bytes =
        merge.isPresent()
            ? inPlace(merge.get(), schedule.orElseThrow(), again)
            : anew(schedule, again);
    bytes = plan.isPrimavera() ? bytes : dayByDay.writeInto(bytes);
    PlanSize.require(bytes.length, target);
    return bytes;
  }

  /** Fills {@code again} with the options that open the result. */
  private byte[] inPlace(Merge merge, Schedule schedule, ReadOptions.Builder again)
      throws IOException {
    read.encoding().ifPresent(again::encoding);
    read.project().ifPresent(again::project);
    int last = merge.lastNumber();
    numberNewParts(plan.file(), last);
    byte[] before = Encoder.encode(plan, target);
    apply(schedule);
    Texts.fit(plan, last);
    return merge.apply(before, Encoder.encode(plan, target));
  }

  private byte[] anew(Optional<Schedule> schedule, ReadOptions.Builder again) throws IOException {
    if (original.isPresent()) {
      numberNewParts(plan.file(), 0);
      plan.notes().add(losses());
      if (original.get().format().equals(Optional.of(Format.PRIMAVERA_XML))) {
        plan.notes()
            .add("To keep Primavera's XML as it is but for the plan, end the name in .pmxml.");
      }
    }
    schedule.ifPresent(this::apply);
    Texts.fit(plan, -1);
    if (!plan.isPrimavera()) {
      Translation.completeXml(plan, dayByDay, new ToolCalendars(clock.firstDay()));
    }
    if (format != Format.XER) {
      return Encoder.encode(plan, target);
    }
    String text = new String(Encoder.encode(plan, target), UTF_8);
    // Primavera reads a file in the code page of its Windows.
    Charset wanted = read.encoding().orElse(ToolFiles.WESTERN);
    boolean fits = wanted.canEncode() && wanted.newEncoder().canEncode(text);
    if (!fits) {
      plan.notes().add("Some names do not fit " + wanted + ", so the file is in UTF-8.");
    }
    again.encoding(fits ? wanted : UTF_8);
    return text.getBytes(fits ? wanted : UTF_8);
  }

  /** Readers turn numbering off, and leave its counters behind the file's ids. */
  private static void numberNewParts(ProjectFile file, int taken) {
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
    Stream.of(
            Task.class,
            Resource.class,
            ResourceAssignment.class,
            ProjectCalendar.class,
            Relation.class,
            ExpenseItem.class,
            UserDefinedField.class)
        .forEach(kind -> file.getUniqueIdObjectSequence(kind).sync(taken));
  }

  private String losses() {
    if (!isSameTool) {
      return "The plan is for another tool: links now join single tasks, each task has a fixed duration on one calendar, and fields that the tool lacks were left out.";
    }
    return plan.isPrimavera()
        ? "The copy holds this project alone, without its OBS, risks, documents and financial periods."
        : "The copy lacks the original's views, formatting and macros, and its costs and actual work by day.";
  }

  private void apply(Schedule schedule) {
    place(schedule);
    ToolCalendars calendars = new ToolCalendars(clock.firstDay());
    Restatement restatement = new Restatement(plan, clock, calendars);
    Moves moves = new Moves(plan, dayByDay);
    Optional<Project> file = original.map(source -> source.opened.project());
    boolean isNewNow =
        read.now().isPresent()
            || (file.isPresent() && !beginsAlike(file.get(), file.get().now(), project.now()));
    if (isNewNow) {
      plan.properties().setStatusDate(clock.start(project.now()));
    }
    if (!isSameTool && !plan.isPrimavera()) {
      Translation.keepMachines(plan);
    }
    if (!isSameTool || read.start().isPresent() || !beginsAlike(file.orElseThrow(), 0, 0)) {
      plan.properties().setStartDate(clock.start(0));
      plan.properties().setPlannedStart(clock.start(0));
    }
    Assignments assignments = new Assignments(plan, clock, dayByDay);
    Actuals actuals = new Actuals(plan, clock, moves, dayByDay);
    for (Placed next : placed.values()) {
      Optional<Activity> before = file.flatMap(its -> its.activity(next.activity().id()));
      int priced = before.isPresent() ? Actuals.minutesInFile(next) : 0;
      if (before.isEmpty()) {
        addTerms(next);
      }
      boolean isChanged =
          before.isEmpty()
              || (!next.isStarted() && !isSameWork(next, before.get(), file.orElseThrow()))
              || (!next.isStarted() && !isSameTool && next.mode().isInPieces());
      if (isChanged) {
        assignments.assign(next);
      }
      if (isChanged || (!isSameTool && next.task().getActualFinish() == null)) {
        restatement.duration(next);
        moves.restate(next.task());
      }
      if (!isChanged && next.isStarted() && !schedule.assigned(next.activity().id()).isEmpty()) {
        plan.note(
            "Started tasks keep the file's assignments, not those picked by skill", next.task());
      }
      Optional<Started> was = before.flatMap(Activity::started);
      Optional<Started> now = next.activity().started();
      boolean isNewStart =
          now.isPresent() && !now.map(Started::time).equals(was.map(Started::time));
      boolean isNewFinish = now.isPresent() && !end(now).equals(end(was));
      if (isNewStart
          || isNewFinish
          || (next.isStarted() && !isSameTool && next.task().getActualFinish() == null)) {
        if (isNewFinish && priced > 0) {
          actuals.scaleCosts(next.task(), (double) next.minutes() / priced);
        }
        actuals.record(next, isNewStart, isNewFinish);
      }
    }
    Map<String, Set<Link>> sureLinks =
        isSameTool ? linksOfTheFile(file.orElseThrow()) : restatement.links(placed);
    if (!isSameTool && plan.isPrimavera()) {
      Translation.toPrimavera(plan, clock, placed);
    } else if (!isSameTool) {
      Translation.toMicrosoft(plan, placed);
    }
    if (read.amendment().isPresent() && original.isPresent()) {
      plan.notes()
          .add(
              "Of the added table, the copy holds only progress and the chosen durations and resources.");
    }
    boolean keepsRules =
        isSameTool
            && !isNewNow
            && read.amendment().isEmpty()
            && read.period().isEmpty()
            && read.start().isEmpty();
    new Redating(plan, clock, calendars, moves, placed, schedule, sureLinks, keepsRules)
        .apply(id -> isSameTool && hasSameEarliestDates(id, file.orElseThrow()));
  }

  private boolean hasSameEarliestDates(String id, Project file) {
    Activity ours = project.activity(id).orElseThrow();
    return file.activity(id)
        .filter(its -> beginsAlike(file, its.release(), ours.release()))
        .filter(
            its ->
                beginsAlike(file, its.earliestFinish().orElse(0), ours.earliestFinish().orElse(0)))
        .isPresent();
  }

  /** What says when started work ends. */
  private static Optional<List<Object>> end(Optional<Started> started) {
    return started.map(work -> List.of(work.finished(), work.remaining(), work.mode().duration()));
  }

  /** Whether a time of the file's project is one of this project. */
  private boolean beginsAlike(Project file, int its, int ours) {
    return file.timeline().beginningOf(its).equals(project.timeline().beginningOf(ours));
  }

  /** A new task's cost and its latest dates. The constraint gives way if the task must be held. */
  private void addTerms(Placed next) {
    Activity activity = next.activity();
    next.task().setFixedCost(Assignments.netCost(next.mode()));
    activity.due().ifPresent(due -> next.task().setDeadline(clock.finish(due)));
    if (plan.isPrimavera() && isSameTool) {
      Translation.addCosts(next.task());
    }
    if (activity.deadline().isPresent()) {
      next.task().setConstraintType(ConstraintType.FINISH_NO_LATER_THAN);
      next.task().setConstraintDate(clock.finish(activity.deadline().getAsInt()));
    } else if (activity.latestStart().isPresent()) {
      next.task().setConstraintType(ConstraintType.START_NO_LATER_THAN);
      next.task().setConstraintDate(clock.start(activity.latestStart().getAsInt()));
    }
  }

  private void place(Schedule schedule) {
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
      Task task = tasks.computeIfAbsent(activity.id(), id -> Skeleton.addTask(plan, activity));
      placed.put(activity.id(), Placed.of(activity, entry, task, clock));
    }
    if (placed.size() < project.activities().size()) {
      throw target.error("The schedule lacks some activities. Give a whole schedule.");
    }
  }

  /** Whether the chosen mode takes the time, the calendar and the resources of the file's. */
  private boolean isSameWork(Placed next, Activity before, Project file) {
    Mode was = before.modes().get(0);
    Mode now = next.mode();
    return now.isInPieces() == was.isInPieces()
        && Math.abs(days(file, was) - days(project, now)) < 1e-9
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
  private Map<String, Set<Link>> linksOfTheFile(Project file) {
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
