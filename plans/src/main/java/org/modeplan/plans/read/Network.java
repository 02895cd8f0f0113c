package org.modeplan.plans.read;

import com.google.common.collect.Maps;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modeplan.formats.outline.Outline;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.Hold;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.ActivityType;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** Makes the jobs activities, each with the group, links and dates that bind it. */
final class Network {
  /** A lag is cut to the minute, so that rounding breaks no link of the file's own plan. */
  private static final double ROUNDING = 1e-3;

  private final ToolPlan plan;
  private final Calendars calendars;
  private final Minutes minutes;
  private final Costs costs;

  Network(ToolPlan plan, Calendars calendars, Minutes minutes, Costs costs) {
    this.plan = plan;
    this.calendars = calendars;
    this.minutes = minutes;
    this.costs = costs;
  }

  List<Activity> activities(List<Job> jobs, Retention retention, int now) {
    Map<Job, List<Link>> passedOn = retention.addedLinks(this::link, minutes, now);
    Map<Task, Job> byTask = Maps.uniqueIndex(jobs, job -> job.task);
    Outline outline = new Outline(minutes.timeline, plan.notes()::add);
    for (Task task : plan.file().getTasks()) {
      Job job = byTask.get(task);
      String parent = task.getParentTask() == null ? null : plan.id(task.getParentTask());
      if (job != null) {
        Activity.Builder activity = activity(job, now);
        passedOn.getOrDefault(job, List.of()).forEach(activity::link);
        outline.task(activity.build(), parent, job.at);
      } else if (plan.isSummary(task)) {
        String name = plan.isWholeProject(task) ? "" : Objects.toString(task.getName(), "").strip();
        outline.summary(
            plan.id(task), name, parent, links(task), Windows.of(task, null, plan, minutes));
        if (!Job.assignments(task).isEmpty()
            || (!plan.isPrimavera() && NumberHelper.getDouble(task.getFixedCost()) != 0)) {
          plan.note("The resources and fixed costs of summary tasks were left out", task);
        }
      } else if (ToolPlan.isLevelOfEffort(task)) {
        plan.note("Level-of-effort tasks were left out, with their links and costs", task);
      } else if (!task.getNull() && !task.getExternalTask()) {
        plan.note("Inactive tasks were left out", task);
        outline.leftOut(plan.id(task), isBridged(task) ? links(task) : List.of());
      }
    }
    Map<String, Job> pinned = new HashMap<>();
    jobs.stream().filter(job -> job.isPinned).forEach(job -> pinned.put(job.id, job));
    return outline.activities().stream()
        .map(activity -> pinned.containsKey(activity.id()) ? pin(activity) : activity)
        .toList();
  }

  /** MS Project links through an inactive task since 2013. Only the dates tell whether it did. */
  private static boolean isBridged(Task inactive) {
    for (Relation in : inactive.getPredecessors()) {
      for (Relation out : inactive.getSuccessors()) {
        LocalDateTime finish = in.getPredecessorTask().getFinish();
        LocalDateTime start = out.getSuccessorTask().getStart();
        if (finish != null && start != null && start.isBefore(finish)) {
          return false;
        }
      }
    }
    return true;
  }

  private Activity.Builder activity(Job job, int now) {
    Mode.Builder mode = Mode.builder(job.duration).cash(costs.cash(job));
    job.use.forEach(mode::use);
    job.parts.forEach(mode::use);
    mode.splits(job.splits());
    Activity.Builder activity =
        Activity.builder(job.id).mode(mode.build()).links(links(job.task, job.retainsLogic));
    if (job.task.getName() != null && !job.task.getName().isBlank()) {
      activity.name(job.task.getName().strip());
    }
    if (!job.hours.equals(calendars.first())) {
      calendars.idOf(job.hours).ifPresent(activity::calendar);
    }
    Windows.of(job.task, job, plan, minutes).forEach(activity::time);
    if (job.isStarted) {
      activity.started(minutes.timeline.asStart(job.at));
    }
    if (job.retainsLogic) {
      WorkingTime time = minutes.of(job.hours);
      int done = job.workedWithin(time.workedBefore(now) - time.workedBefore(job.at));
      activity.remaining(job.duration - done).retainedLogic(true);
      plan.note(
          "The rest of started tasks waits for their predecessors (retained logic)", job.task);
    }
    activity.startMilestone(job.duration == 0 && isStartMilestone(job));
    if (ToolPlan.isInserted(job.task)) {
      plan.note(
          "Other files are not opened, so each inserted project is one task without resources",
          job.task);
    }
    return activity;
  }

  /** Primavera has a type for them. Elsewhere, and for what has happened, the file's date tells. */
  private boolean isStartMilestone(Job job) {
    if (plan.isPrimavera() && !job.isStarted) {
      return job.task.getActivityType() == ActivityType.START_MILESTONE;
    }
    // MS Project shows a milestone with the finish that drives it, whatever held it before.
    boolean followsAFinish =
        !job.isStarted
            && plan.tool() != Tool.GANTT_PROJECT
            && Hold.of(job.task).isEmpty()
            && job.task.getPredecessors().stream().anyMatch(it -> ToolPlan.typeOf(it).fromFinish());
    return job.start != null
        && !followsAFinish
        && !plan.lacksTime(job.start)
        && minutes.opensItsDay(job.start);
  }

  private static Activity pin(Activity activity) {
    Time at = activity.started().orElseThrow().time();
    return activity.toBuilder()
        .notStarted()
        .links(List.of())
        .without(TimeField.EARLIEST_FINISH)
        .without(TimeField.DEADLINE)
        .time(TimeField.RELEASE, at)
        .time(TimeField.LATEST_START, at)
        .build();
  }

  private List<Link> links(Task task) {
    return links(task, false);
  }

  /** Primavera holds the rest of started work for no lag after work that has finished. */
  private List<Link> links(Task task, boolean isRest) {
    List<Link> links = new ArrayList<>();
    for (Relation relation : task.getPredecessors()) {
      Task before = relation.getPredecessorTask();
      if (before.getNull() || before.getExternalTask() || ToolPlan.isLevelOfEffort(before)) {
        continue;
      }
      boolean isOver = isRest && plan.isPrimavera() && before.getActualFinish() != null;
      links.add(isOver ? Link.of(plan.id(before), ToolPlan.typeOf(relation), 0) : link(relation));
    }
    return links;
  }

  private Link link(Relation relation) {
    int lag = hasLag(relation) ? (int) Math.floor(calendars.lagMinutes(relation) + ROUNDING) : 0;
    Link link = Link.of(plan.id(relation.getPredecessorTask()), ToolPlan.typeOf(relation), lag);
    return lag == 0
        ? link
        : calendars.idOf(calendars.lagHours(relation)).map(link::withCalendar).orElse(link);
  }

  static boolean hasLag(Relation relation) {
    return relation.getLag() != null && relation.getLag().getDuration() != 0;
  }
}
