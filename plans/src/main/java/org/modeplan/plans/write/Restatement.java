package org.modeplan.plans.write;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.Hours;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;

/**
 * States a project's durations, calendars and links in a tool's terms, for tasks that the tool did
 * not make or whose mode has changed.
 */
final class Restatement {
  private final ToolPlan plan;
  private final Clock clock;
  private final Map<Hours, ProjectCalendar> calendars = new HashMap<>();
  private final ToolCalendars hours;

  Restatement(ToolPlan plan, Clock clock, ToolCalendars hours) {
    this.plan = plan;
    this.clock = clock;
    this.hours = hours;
    ProjectCalendar standard = plan.file().getDefaultCalendar();
    calendars.put(hours.of(standard), standard);
    for (ProjectCalendar calendar : plan.file().getCalendars()) {
      if (!calendar.isDerived()) {
        calendars.putIfAbsent(hours.of(calendar), calendar);
      }
    }
  }

  /** Fixes a task's duration on one calendar, in which those of its resources are included. */
  void duration(Placed placed) {
    Task task = placed.task();
    ProjectCalendar calendar =
        calendars.computeIfAbsent(
            placed.hours(),
            own ->
                ToolCalendars.add(
                    plan.file(),
                    freeName(
                        String.join(" & ", clock.calendarIds(placed.activity(), placed.mode()))),
                    own));
    boolean followsDefault =
        calendar.equals(plan.file().getDefaultCalendar())
            && task.getResourceAssignments().stream()
                .map(ResourceAssignment::getResource)
                .allMatch(
                    resource ->
                        resource == null
                            || resource.getCalendar() == null
                            || hours.of(resource.getCalendar()).equals(placed.hours()));
    task.setCalendar(followsDefault && !plan.isPrimavera() ? null : calendar);
    task.setIgnoreResourceCalendar(task.getCalendar() != null);
    boolean isMilestone = placed.mode().duration() == 0;
    if (task.getActivityType() == null
        || (isMilestone && placed.activity().isStartMilestone())
        || isMilestone != task.getMilestone()
        || task.getActivityType() == ActivityType.RESOURCE_DEPENDENT) {
      task.setActivityType(typeOf(placed));
    }
    task.setMilestone(isMilestone);
    // In MS Project a fixed duration would count the gaps of a split.
    boolean isSplit = placed.keepsSplits(plan, clock.project);
    task.setType(isSplit ? TaskType.FIXED_UNITS : TaskType.FIXED_DURATION);
    task.setEffortDriven(false);
    resize(task, isSplit ? placed.workedFrom(placed.start(), clock) : placed.minutes(), plan);
    if (!isSplit && !placed.mode().splits().isEmpty() && !placed.isStarted()) {
      plan.notes()
          .add(
              "The tool cannot split these tasks, so they last through their breaks, in which they hold nothing",
              placed.activity());
    }
    task.setPlannedDuration(task.getDuration());
    task.setRemainingDuration(task.getDuration());
    task.setActualDuration(span(0, plan));
  }

  static ActivityType typeOf(Placed placed) {
    if (placed.mode().duration() > 0) {
      return ActivityType.TASK_DEPENDENT;
    }
    return placed.activity().isStartMilestone()
        ? ActivityType.START_MILESTONE
        : ActivityType.FINISH_MILESTONE;
  }

  private String freeName(String name) {
    return plan.file().getCalendarByName(name) == null ? name : freeName(name + "'");
  }

  /** Sets a duration. Lags that were a percentage of it keep their length. */
  static void resize(Task task, double minutes, ToolPlan plan) {
    double before = plan.minutes(task.getDuration());
    if (task.getDuration() != null
        && !task.getDuration().getUnits().isElapsed()
        && Math.abs(before - minutes) < 1) {
      return;
    }
    for (Relation link : List.copyOf(task.getSuccessors())) {
      if (link.getLag().getUnits() == TimeUnit.PERCENT) {
        plan.file().getRelations().remove(link);
        link.getSuccessorTask()
            .addPredecessor(
                new Relation.Builder()
                    .from(link)
                    .lag(span(before * link.getLag().getDuration() / 100, plan)));
      }
    }
    task.setDuration(span(minutes, plan));
    if (task.getManualDuration() != null) {
      task.setManualDuration(task.getDuration());
    }
  }

  static Duration span(double minutes, ToolPlan plan) {
    double day = plan.minutes(Duration.getInstance(1, TimeUnit.DAYS));
    return plan.isPrimavera() || day == 0 || minutes % day != 0
        ? Duration.getInstance(minutes / 60, TimeUnit.HOURS)
        : Duration.getInstance(minutes / day, TimeUnit.DAYS);
  }

  /** Replaces the file's links by the project's, and gives by activity those that mean the same. */
  Map<String, Set<Link>> links(Map<String, Placed> placed) {
    List.copyOf(plan.file().getRelations()).forEach(plan.file().getRelations()::remove);
    plan.properties().setRelationshipLagCalendar(RelationshipLagCalendar.SUCCESSOR);
    Map<String, Set<Link>> exact = new HashMap<>();
    for (Activity activity : EarlyDates.order(clock.project)) {
      Placed after = Objects.requireNonNull(placed.get(activity.id()));
      Set<Link> same = new HashSet<>();
      Set<String> pairs = new HashSet<>();
      for (Link link : activity.links()) {
        if (link.maxLag().isPresent()) {
          plan.notes().add("The tool has no maximum lags, so they were left out", activity);
        }
        if (!exact.containsKey(link.predecessor())) {
          plan.notes()
              .add("The tool allows no loop of links, so a link was left out before", activity);
        } else if (isOvertaken(link, placed.get(link.predecessor()), after)) {
          plan.notes().add("Work began out of order, so a link was left out before", activity);
        } else if (!pairs.add(
            (plan.isPrimavera() ? link.type().name() : "") + link.predecessor())) {
          plan.notes()
              .add(
                  "The tool allows one link between two tasks, so another was left out before",
                  activity);
        } else if (add(link, Objects.requireNonNull(placed.get(link.predecessor())), after)) {
          same.add(link);
        }
      }
      exact.put(activity.id(), same);
    }
    return exact;
  }

  /** Primavera would hold the rest of started work back for such a link. */
  private boolean isOvertaken(Link link, @Nullable Placed before, Placed after) {
    return before != null
        && after.isStarted()
        && !after.activity().retainsLogic()
        && !link.type().toFinish()
        && (link.type().fromFinish() ? before.entry().finish() : before.entry().start())
            > Math.max(clock.project.now(), after.entry().start());
  }

  /** The tool counts on the successor's calendar, so a lag on another must not push the task. */
  private boolean add(Link link, Placed before, Placed after) {
    LocalDateTime from = before.end(link.type().fromFinish());
    LocalDateTime to = after.end(link.type().toFinish());
    Hours own = after.hours();
    double lag = link.lag() * clock.periodMinutes();
    double gap = own.worked(from, to) - own.worked(to, from);
    boolean isSame =
        lag == 0
            || (link.calendar().isPresent()
                ? clock.hours(link.calendar().get()).equals(own)
                : after.mode().workingTime().isContinuous() && own.equals(clock.standard()));
    if (lag != 0 && !isSame) {
      plan.notes()
          .add(
              "The tool counts a lag on the calendar of the task that follows. These lags changed and were cut to fit the dates, so solving the copy may give another optimum",
              after.activity());
    }
    boolean isExact = isSame && (lag == 0 || lag == gap);
    boolean mayPush =
        lag != 0 && !after.isStarted() && (!isSame || clock.project.period().minutes().isEmpty());
    RelationType type =
        switch (link.type()) {
          case FS -> RelationType.FINISH_START;
          case SS -> RelationType.START_START;
          case FF -> RelationType.FINISH_FINISH;
          case SF -> RelationType.START_FINISH;
        };
    after
        .task()
        .addPredecessor(
            new Relation.Builder()
                .predecessorTask(before.task())
                .type(type)
                .lag(span(mayPush ? Math.min(lag, gap) : lag, plan)));
    return isExact;
  }
}
