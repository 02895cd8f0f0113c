package org.modeplan.plans.write;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.plans.file.Hold;
import org.modeplan.plans.file.Hold.Constraint;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** Sets the tasks' dates, and holds those that the tool would otherwise pull earlier. */
final class Redating {
  /** The other constraints fix a task's dates. */
  private static final Set<ConstraintType> EARLIEST_OR_LATEST =
      EnumSet.range(ConstraintType.START_NO_EARLIER_THAN, ConstraintType.FINISH_NO_LATER_THAN);

  private final ToolPlan plan;
  private final Clock clock;
  private final ToolCalendars calendars;
  private final Map<String, Placed> placed;
  private final EarlyDates dates;
  private final Map<String, Set<Link>> sureLinks;

  private final Moves moves;
  private final boolean keepsRules;

  /** The tasks that an earlier solve held. */
  private final Set<Task> wereHeld = new HashSet<>();

  /** By task, the user's earliest dates that no constraint of the file states. */
  private final ListMultimap<Task, Constraint> unstated = ArrayListMultimap.create();

  /**
   * Takes, by activity, the links that the tool counts just as the project does. With {@code
   * keepsRules}, the file's own dates came from the rules that the project has.
   */
  Redating(
      ToolPlan plan,
      Clock clock,
      ToolCalendars calendars,
      Moves moves,
      Map<String, Placed> placed,
      Schedule schedule,
      Map<String, Set<Link>> sureLinks,
      boolean keepsRules) {
    this.plan = plan;
    this.clock = clock;
    this.calendars = calendars;
    this.moves = moves;
    this.placed = placed;
    this.sureLinks = sureLinks;
    this.keepsRules = keepsRules;
    dates = new EarlyDates(clock.project, schedule);
  }

  /** Takes the activities' ids whose earliest dates the file has just as the project does. */
  void apply(Predicate<String> statesDates) {
    ProjectProperties project = plan.properties();
    boolean wasBackwards = project.getScheduleFrom() == ScheduleFrom.FINISH;
    if (wasBackwards) {
      project.setScheduleFrom(ScheduleFrom.START);
      plan.notes().add("The plan is now scheduled from its start, not from its finish.");
    }
    for (Placed next : placed.values()) {
      release(next, statesDates.test(next.activity().id()));
      if (!next.isStarted()) {
        moves.move(next);
      } else if (hasNewFinish(next)) {
        moves.resume(next, Actuals.resumption(next, clock));
      }
    }
    for (Placed next : placed.values()) {
      if (next.activity().retainsLogic()) {
        holdRemainder(next);
      } else if (!next.isStarted()
          && (wasBackwards || wereHeld.contains(next.task()) || !isAsItWas(next))) {
        next.task().setLevelingDelay(null);
        hold(next);
      }
    }
    if (!moves.isEmpty()) {
      setProjectDates();
    }
  }

  /** Lifts an earlier hold, and finds the earliest dates that a new one must not lose. */
  private void release(Placed next, boolean isStated) {
    Task task = next.task();
    Activity activity = next.activity();
    Optional<Hold> earlier = Hold.lift(task);
    earlier.ifPresent(hold -> wereHeld.add(task));
    boolean isByStart =
        task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED
            || task.getPredecessors().stream()
                .anyMatch(it -> it.getPredecessorTask().getExternalTask());
    if (isStated && !isByStart && earlier.filter(hold -> hold.replaced().size() > 1).isEmpty()) {
      return;
    }
    if (activity.release() > 0) {
      unstated.put(
          task,
          new Constraint(ConstraintType.START_NO_EARLIER_THAN, clock.start(activity.release())));
    }
    if (activity.earliestFinish().orElse(0) > 0) {
      unstated.put(
          task,
          new Constraint(
              ConstraintType.FINISH_NO_EARLIER_THAN,
              clock.finish(activity.earliestFinish().orElse(0))));
    }
  }

  private void setProjectDates() {
    ProjectProperties project = plan.properties();
    plan.file().getChildTasks().forEach(this::rollUp);
    placed.values().stream()
        .map(next -> next.task().getFinish())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .ifPresent(
            finish -> {
              project.setFinishDate(finish);
              project.setScheduledFinish(finish);
            });
    if (plan.isPrimavera()) {
      plan.notes().add("Schedule the copy once in Primavera, to get late dates and float.");
    }
  }

  /**
   * Whether the tool starts a task without links at time 0, and not at a later start of its own.
   */
  private boolean startsAtZero() {
    ProjectProperties project = plan.properties();
    LocalDateTime start = plan.isPrimavera() ? project.getPlannedStart() : project.getStartDate();
    return start != null && clock.project.timeline().begins(Time.of(start)) == 0;
  }

  /** Only the rest of started work moves. */
  private boolean hasNewFinish(Placed next) {
    LocalDateTime old = next.task().getFinish();
    return old != null
        && next.task().getActualFinish() == null
        && plan.properties().getStatusDate() != null
        && next.entry().finish() > clock.project.now()
        && clock.project.timeline().firstFinish(Time.of(old.minusSeconds(30)))
            != next.entry().finish();
  }

  /** Whether the tool once worked out this very start, from dates that have not changed. */
  private boolean isAsItWas(Placed next) {
    Task task = next.task();
    boolean isFree =
        keepsRules
            && !moves.hasMoved(task)
            && next.activity().links().stream()
                .map(link -> placed.get(link.predecessor()))
                .allMatch(before -> before != null && !moves.hasMoved(before.task()));
    if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED) {
      return isFree;
    }
    return isFree
        && task.getConstraintType() != ConstraintType.AS_LATE_AS_POSSIBLE
        && plan.minutes(task.getLevelingDelay()) == 0
        && dates.start(next.activity(), next.mode()) == next.entry().start();
  }

  /**
   * Primavera resumes work as soon as its links allow. MS Project keeps the date that it is given.
   */
  private void holdRemainder(Placed next) {
    Task task = next.task();
    int resumes = next.activity().started().orElseThrow().resumes(next.mode());
    Activity activity = next.activity();
    if (plan.isPrimavera()
        && dates.resumption(activity, EarlyDates.firstMode(activity)) < resumes) {
      replace(task, new Constraint(ConstraintType.FINISH_NO_EARLIER_THAN, next.finish()));
    }
  }

  private void hold(Placed next) {
    Task task = next.task();
    if (task.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE) {
      plan.note("Tasks are no longer as late as possible", task);
      task.setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE);
    }
    List<Constraint> earliest = unstated.get(task);
    if (Constraint.of(task) == null && !earliest.isEmpty()) {
      earliest.get(0).setOn(task);
    }
    Constraint own = Constraint.of(task);
    if (own == null
        ? !isDriven(next)
        : !stays(own, next) || !earliest.stream().allMatch(it -> isImplied(it, own))) {
      replace(task, new Constraint(ConstraintType.START_NO_EARLIER_THAN, next.start()));
    }
  }

  private static boolean isImplied(Constraint earliest, Constraint own) {
    return earliest.type() == own.type()
        ? !own.date().isBefore(earliest.date())
        : !EARLIEST_OR_LATEST.contains(own.type());
  }

  /** Whether the tool comes to the planned dates under a constraint. */
  private boolean stays(Constraint own, Placed next) {
    ConstraintType type = own.type();
    LocalDateTime date = own.date();
    boolean onStart =
        EnumSet.of(
                ConstraintType.START_NO_EARLIER_THAN,
                ConstraintType.START_NO_LATER_THAN,
                ConstraintType.START_ON,
                ConstraintType.MUST_START_ON)
            .contains(type);
    LocalDateTime ours = next.end(!onStart);
    int late = next.hours().worked(date, ours) - next.hours().worked(ours, date);
    return switch (type) {
      // MPXJ's Primavera scheduler lets a date override a link that ends on the same day.
      case START_NO_EARLIER_THAN ->
          late == 0 || (late > next.hours().dailyMinutes() && isDriven(next));
      case FINISH_NO_EARLIER_THAN -> late == 0 || (late > 0 && isDriven(next));
      case START_NO_LATER_THAN, FINISH_NO_LATER_THAN -> late <= 0 && isDriven(next);
      default -> late == 0;
    };
  }

  private void replace(Task task, Constraint ours) {
    Set<Constraint> replaced = new LinkedHashSet<>();
    Constraint own = Constraint.of(task);
    if (own != null && !keepAside(task, own.type(), own.date())) {
      replaced.add(own);
    }
    replaced.addAll(unstated.get(task));
    new Hold(ours, List.copyOf(replaced)).setOn(task, plan);
  }

  /** A task has room for one constraint; in Primavera for two. False if there is none left. */
  private boolean keepAside(Task task, ConstraintType type, LocalDateTime date) {
    boolean isLatest =
        type == ConstraintType.START_NO_LATER_THAN || type == ConstraintType.FINISH_NO_LATER_THAN;
    if (plan.isPrimavera() && isLatest && task.getSecondaryConstraintDate() == null) {
      task.setSecondaryConstraintType(type);
      task.setSecondaryConstraintDate(date);
    } else if (!plan.isPrimavera()
        && type == ConstraintType.FINISH_NO_LATER_THAN
        && task.getDeadline() == null) {
      task.setDeadline(date);
      plan.note(
          "Finish-no-later-than dates became deadlines, to make room for the new start", task);
    } else {
      if (type != ConstraintType.START_NO_EARLIER_THAN) {
        plan.note("Date constraints were replaced by the new start", task);
      }
      return false;
    }
    return true;
  }

  /** Whether the tool comes to this start by itself, from a link or from the project's start. */
  private boolean isDriven(Placed next) {
    Task task = next.task();
    // MS Project puts a milestone at the end of the work before it.
    boolean waitsForMorning =
        !plan.isPrimavera()
            && next.mode().duration() == 0
            && next.activity().isStartMilestone()
            && next.entry().start() > 0;
    if (!runsAsPlanned(next) || waitsForMorning) {
      return false;
    }
    int start = next.entry().start();
    int now = clock.project.now();
    boolean isFirst = start == next.mode().workingTime().nextWorked(now);
    if (isFirst
        && next.activity().links().isEmpty()
        && (now == 0
            ? startsAtZero()
            : (plan.isPrimavera() && plan.properties().getStatusDate() != null))) {
      return task.getPredecessors().isEmpty();
    }
    for (Link link : sureLinks.getOrDefault(next.activity().id(), Set.of())) {
      Placed before = placed.get(link.predecessor());
      if (before != null
          && !before.isStarted()
          && runsAsPlanned(before)
          && isCountedAlike(link, isFirst)
          && dates.start(link, next.mode()) == start
          && isInFile(link, before.task(), task)) {
        return true;
      }
    }
    return false;
  }

  /** A tool may count back past the start, and counts back across calendars in its own way. */
  private boolean isCountedAlike(Link link, boolean isFirst) {
    boolean countsBack = link.lag() < 0 || link.type().toFinish();
    return !countsBack || (!isFirst && clock.calendars().size() == 1);
  }

  private boolean runsAsPlanned(Placed next) {
    return next.mode().duration() == 0
        || (calendars.of(next.task().getEffectiveCalendar()).equals(next.hours())
            && next.task().getActivityType() != ActivityType.RESOURCE_DEPENDENT
            && Math.abs(plan.minutes(next.task().getDuration()) - next.minutes()) < 1);
  }

  /** Through summaries, only a link from a finish to a start binds every task in the tool too. */
  private static boolean isInFile(Link link, Task before, Task after) {
    boolean climbs = link.type() == Link.Type.FS;
    for (Task to = after; to != null; to = climbs ? to.getParentTask() : null) {
      for (Relation relation : to.getPredecessors()) {
        for (Task from = before; from != null; from = climbs ? from.getParentTask() : null) {
          if (relation.getPredecessorTask().equals(from)
              && ToolPlan.typeOf(relation) == link.type()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A manual summary's start holds its tasks back, so the user's must outlast a move. */
  private void holdManual(Task summary, LocalDateTime start) {
    LocalDateTime old = summary.getStart();
    if (old == null || old.equals(start)) {
      return;
    }
    Optional<Hold> earlier = Hold.lift(summary);
    List<Constraint> own =
        Stream.of(Constraint.of(summary), new Constraint(ConstraintType.START_NO_EARLIER_THAN, old))
            .filter(Objects::nonNull)
            .toList();
    new Hold(
            new Constraint(ConstraintType.START_NO_EARLIER_THAN, start),
            earlier.map(Hold::replaced).orElse(own))
        .setOn(summary, plan);
  }

  private void rollUp(Task summary) {
    summary.getChildTasks().forEach(this::rollUp);
    List<Task> parts =
        summary.getChildTasks().stream()
            .filter(
                task ->
                    task.getActive()
                        && task.getStart() != null
                        && task.getFinish() != null
                        && !ToolPlan.isLevelOfEffort(task))
            .toList();
    if (parts.stream().noneMatch(moves::hasMoved)) {
      return;
    }
    LocalDateTime start = Collections.min(Lists.transform(parts, Task::getStart));
    LocalDateTime finish = Collections.max(Lists.transform(parts, Task::getFinish));
    if (!plan.isPrimavera() && summary.getTaskMode() == TaskMode.MANUALLY_SCHEDULED) {
      holdManual(summary, start);
    }
    moves.setDates(summary, start, finish);
    Restatement.resize(
        summary, calendars.of(summary.getEffectiveCalendar()).worked(start, finish), plan);
    if (summary.getActualStart() == null) {
      summary.setRemainingDuration(summary.getDuration());
    }
    if (summary.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE) {
      summary.setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE);
    }
  }
}
