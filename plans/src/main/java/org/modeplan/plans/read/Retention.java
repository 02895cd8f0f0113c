package org.modeplan.plans.read;

import com.google.common.collect.Maps;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.Relation;
import org.mpxj.SchedulingProgressedActivities;
import org.mpxj.Task;

/**
 * Retained logic, for work that began before its predecessors allowed. What remains of it waits for
 * them. In Primavera even finished work does, as a rest of no length, and so holds its successors
 * back: those get links of their own to what it waits for.
 */
final class Retention {
  /** The end of a task that something waits for. */
  private record End(String task, boolean isFinish) {}

  /** A loop of lags would raise them for ever. */
  private static final int MOST_VISITS_EACH = 50;

  private final ToolPlan plan;
  private final Map<Task, Job> jobs;
  private final Set<Job> waiting = new LinkedHashSet<>();

  /** Marks the jobs whose rest waits. Without a status date, started work keeps its dates. */
  Retention(ToolPlan plan, List<Job> all, Progress progress) {
    this.plan = plan;
    jobs = Maps.uniqueIndex(all, job -> job.task);
    Queue<Job> open = new ArrayDeque<>();
    for (Job job : progress.hasStatusDate() ? all : List.<Job>of()) {
      if (job.task.getPredecessors().stream().anyMatch(it -> holds(it, progress.now()))) {
        open.add(job);
      }
    }
    while (!open.isEmpty()) {
      Job job = open.remove();
      if (job.isStarted && !progress.beginsAfterNow(job) && waiting.add(job)) {
        job.retainsLogic = !job.isFinished && job.remaining(plan) >= 1;
        passedOn(job).forEach(link -> open.add(jobs.get(link.getSuccessorTask())));
      }
    }
  }

  private boolean holds(Relation link, LocalDateTime now) {
    if (plan.isPrimavera()) {
      return isOpen(link)
          && plan.properties().getSchedulingProgressedActivities()
              != SchedulingProgressedActivities.PROGRESS_OVERRIDE;
    }
    // MS Project has a setting too, but applies it only to later changes. Its dates tell.
    Task before = link.getPredecessorTask();
    Task after = link.getSuccessorTask();
    Link.Type type = ToolPlan.typeOf(link);
    LocalDateTime end = type.fromFinish() ? before.getFinish() : before.getStart();
    return isOpen(link)
        && !type.toFinish()
        && end != null
        && end.isAfter(now)
        && after.getResume() != null
        && !after.getResume().isBefore(end)
        && (after.getStop() == null || !after.getStop().isAfter(now));
  }

  /** Whether the end that a link leads from is still to come. */
  private boolean isOpen(Relation link) {
    Task before = link.getPredecessorTask();
    return (jobs.containsKey(before) || plan.isSummary(before))
        && (ToolPlan.typeOf(link).fromFinish() ? before.getActualFinish() : before.getActualStart())
            == null;
  }

  /** The links by which a waiting job holds others back, though that end of it is history. */
  private List<Relation> passedOn(Job job) {
    boolean fromRest = plan.properties().getComputeStartToStartLagFromEarlyStart();
    return job.task.getSuccessors().stream()
        .filter(link -> plan.isPrimavera() && jobs.containsKey(link.getSuccessorTask()))
        .filter(link -> ToolPlan.typeOf(link).fromFinish() ? !job.retainsLogic : fromRest)
        .toList();
  }

  /** Whether the links into a job still matter. */
  boolean heeds(Job job) {
    return !job.isStarted || waiting.contains(job);
  }

  /** The links that jobs get from those that pass a wait on, given each relation as a link. */
  Map<Job, List<Link>> addedLinks(Function<Relation, Link> links, Minutes minutes, int now) {
    Map<Job, Map<End, Link>> waits = new HashMap<>();
    for (Job job : waiting) {
      job.task.getPredecessors().stream()
          .filter(this::isOpen)
          .forEach(link -> addWait(waits, job, links.apply(link)));
    }
    Map<Job, Set<Link>> added = new HashMap<>();
    Queue<Job> open = new ArrayDeque<>(waiting);
    for (long left = (long) MOST_VISITS_EACH * jobs.size(); left > 0 && !open.isEmpty(); left--) {
      Job job = open.remove();
      for (Relation out : passedOn(job)) {
        Job next = jobs.getOrDefault(out.getSuccessorTask(), job);
        for (Link in : List.copyOf(waits.getOrDefault(job, Map.of()).values())) {
          Link joined = joined(in, job, links.apply(out), next, minutes, now);
          if (waiting.contains(next) && addWait(waits, next, joined)) {
            open.add(next);
          }
          if ((!next.isStarted || next.retainsLogic) && !joined.predecessor().equals(next.id)) {
            added.computeIfAbsent(next, key -> new LinkedHashSet<>()).add(joined);
            plan.note(
                "Tasks that ran ahead of their predecessors make their successors wait for those (retained logic)",
                job.task);
          }
        }
      }
    }
    return Maps.transformValues(added, ArrayList::new);
  }

  /** Keeps the longest wait for each end, counted to the start of the job's rest. */
  private boolean addWait(Map<Job, Map<End, Link>> waits, Job job, Link link) {
    int rest = link.type().toFinish() && job.retainsLogic ? (int) job.remaining(plan) : 0;
    Link wait = restated(link, link, false, link.lag() - rest);
    Map<End, Link> own = waits.computeIfAbsent(job, key -> new LinkedHashMap<>());
    End end = new End(link.predecessor(), link.type().fromFinish());
    Link known = own.get(end);
    boolean isLonger = known == null || wait.lag() > known.lag();
    if (isLonger) {
      own.put(end, wait);
    }
    return isLonger;
  }

  /**
   * Of the second lag, only what has not passed is left; none between finished and started work.
   */
  private static Link joined(Link in, Job through, Link out, Job next, Minutes minutes, int now) {
    WorkingTime time = minutes.timeline.workingTime(out);
    int end =
        out.type().fromFinish()
            ? minutes.of(through.hours).finish(through.at, through.span)
            : through.at;
    int passed = Math.max(0, time.workedBefore(now) - time.workedBefore(end));
    int left = through.isFinished && next.isStarted ? 0 : Math.max(0, out.lag() - passed);
    return restated(
        in, in.calendar().isPresent() ? in : out, out.type().toFinish(), in.lag() + left);
  }

  private static Link restated(Link from, Link counted, boolean toFinish, int lag) {
    Link.Type type =
        from.type().fromFinish()
            ? (toFinish ? Link.Type.FF : Link.Type.FS)
            : (toFinish ? Link.Type.SF : Link.Type.SS);
    Link link = Link.of(from.predecessor(), type, lag);
    return lag == 0 ? link : counted.calendar().map(link::withCalendar).orElse(link);
  }
}
