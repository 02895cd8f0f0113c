package org.modeplan.plans.read;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.AssignmentField;
import org.mpxj.LocalDateTimeRange;
import org.mpxj.ResourceAssignment;
import org.mpxj.TaskType;
import org.mpxj.TimephasedWork;
import org.mpxj.WorkContour;

/**
 * Finds where a job's work is split, and which part of it each assignment covers. The file's dates
 * are believed only where its durations and its work bear them out. Times here are minutes of the
 * job's working time, from where the file begins the work that is still to do.
 */
final class Pieces {
  /** Rounding both ends of a stretch may cost this many minutes. */
  private static final int SLACK = 2;

  /** Tools round an assignment's units, so its work and its dates agree only so well. */
  private static final double PRECISION = 1.02;

  private final ToolPlan plan;
  private final Job job;
  private final Minutes minutes;
  private final WorkingTime time;
  private final LocalDateTime origin;
  private final boolean isRest;
  private final int byDates;

  /** Takes all of a job, or else only its rest. The file must have its finish. */
  Pieces(ToolPlan plan, Job job, Minutes minutes, LocalDateTime origin, boolean isRest) {
    this.plan = plan;
    this.job = job;
    this.minutes = minutes;
    this.origin = origin;
    this.isRest = isRest;
    time = minutes.of(job.hours);
    byDates = at(Objects.requireNonNull(job.finish));
  }

  /**
   * Adds the gaps and the assignments' parts to the job, {@code offset} minutes after its start.
   *
   * @param duration the minutes of work that the file gives
   * @return the minutes that this takes, gaps included
   */
  int addToJob(int offset, int duration) {
    RangeSet<Integer> gaps = TreeRangeSet.create();
    int span = duration;
    if (byDates > duration + SLACK && duration > 0 && !plan.isPrimavera() && !job.isElapsed()) {
      gaps = gapsOf(byDates - duration);
      if (!gaps.isEmpty()) {
        span = byDates;
      } else if (isSplit()) {
        span = byDates;
        plan.note(
            "The file does not say where split tasks pause, so they hold their resources from start to finish",
            job.task);
      }
    }
    job.gaps.addAll(shifted(gaps, offset));
    for (ResourceAssignment assignment : Job.assignments(job.task)) {
      if (plan.isHeld(assignment.getResource()) && assignment.getActualFinish() == null) {
        RangeSet<Integer> held = held(assignment, span);
        held.removeAll(gaps);
        if (!held.isEmpty() && length(held) < span - length(gaps) - SLACK) {
          job.partial.put(assignment, shifted(held, offset));
        }
      }
    }
    return span;
  }

  /** XML without day-by-day work shows a split only as a contour of the user's. */
  private boolean isSplit() {
    List<LocalDateTimeRange> parts = job.task.getSplits();
    return (parts != null && parts.size() > 1)
        || job.task.getResourceAssignments().stream().anyMatch(Pieces::isEdited);
  }

  private static boolean isEdited(ResourceAssignment assignment) {
    return WorkContour.CONTOURED.equals(assignment.getWorkContour());
  }

  /** Where nobody works, or else where the task's bar is broken; none unless they add up. */
  private RangeSet<Integer> gapsOf(int total) {
    RangeSet<Integer> assigned = TreeRangeSet.create();
    for (ResourceAssignment assignment : job.task.getResourceAssignments()) {
      if (assignment.getResource() == null || ToolPlan.isLabour(assignment.getResource())) {
        assigned.addAll(byTheFile(assignment));
      }
    }
    RangeSet<Integer> drawn = TreeRangeSet.create();
    List<LocalDateTimeRange> parts = Objects.requireNonNullElse(job.task.getSplits(), List.of());
    // Work and gaps take turns in this list.
    for (int part = 0; part < parts.size(); part += 2) {
      add(drawn, parts.get(part).getStart(), parts.get(part).getEnd());
    }
    return Stream.of(assigned, drawn)
        .filter(worked -> worked.contains(byDates - 1))
        .map(worked -> worked.complement().subRangeSet(Range.closedOpen(0, byDates)))
        .filter(gaps -> Math.abs(length(gaps) - total) <= SLACK)
        .<RangeSet<Integer>>map(TreeRangeSet::create)
        .findFirst()
        .orElseGet(TreeRangeSet::create);
  }

  /** Empty where the file gives no reason to think that it is less than the whole. */
  private RangeSet<Integer> held(ResourceAssignment assignment, int span) {
    double units = Job.units(assignment, plan);
    double work = plan.minutes(isRest ? assignment.getRemainingWork() : assignment.getWork());
    int needed = units == 0 ? 0 : (int) Math.min(span, Math.round(work / units));
    RangeSet<Integer> held = TreeRangeSet.create();
    if (assignment.getCachedValue(AssignmentField.FINISH) != null) {
      held.addAll(byTheFile(assignment));
    } else if (needed > 0 && followsItsWork()) {
      int delay = (int) Math.round(plan.minutes(assignment.getDelay()));
      held.add(Range.closedOpen(delay, delay + needed));
    }
    WorkContour contour = assignment.getWorkContour();
    // Edited days may be no more than splits.
    boolean isEven = isEdited(assignment) && isAbout(length(held), work / units);
    if (contour != null && !contour.isContourFlat() && !isEven) {
      plan.note("Contoured assignments hold their resource evenly", job.task);
    }
    if (held.isEmpty() || held.span().upperEndpoint() > Math.max(span, byDates) + SLACK) {
      return TreeRangeSet.create();
    }
    if (needed > PRECISION * length(held) + SLACK) {
      int from = Math.min(held.span().lowerEndpoint(), span - needed);
      held.add(Range.closedOpen(from, from + needed));
    }
    return TreeRangeSet.create(held.subRangeSet(Range.closedOpen(0, span)));
  }

  private static boolean isAbout(double one, double other) {
    return Math.max(one, other) <= PRECISION * Math.min(one, other) + SLACK;
  }

  /** Without dates, MS Project gives each assignment its work's time, and the task the longest. */
  private boolean followsItsWork() {
    return plan.tool() == Tool.MS_PROJECT
        && !job.isStarted
        && job.task.getType() != TaskType.FIXED_DURATION
        && Job.assignments(job.task).stream()
            .anyMatch(it -> isAbout(plan.minutes(it.getWork()) / Job.units(it, plan), job.minutes));
  }

  /** The days with work if the user has edited them, and otherwise from start to finish. */
  private RangeSet<Integer> byTheFile(ResourceAssignment assignment) {
    RangeSet<Integer> worked = TreeRangeSet.create();
    if (isEdited(assignment)) {
      for (List<TimephasedWork> days :
          Stream.of(assignment.getTimephasedActualWork(), assignment.getTimephasedWork())
              .filter(Objects::nonNull)
              .toList()) {
        days.stream()
            .filter(day -> plan.minutes(day.getTotalAmount()) > 0)
            .forEach(day -> add(worked, day.getStart(), day.getFinish()));
      }
    }
    if (worked.isEmpty() && assignment.getCachedValue(AssignmentField.FINISH) != null) {
      LocalDateTime resumes = isRest ? assignment.getRemainingEarlyStart() : null;
      add(
          worked,
          resumes != null ? resumes : assignment.getStart(),
          plan.endOf(assignment.getFinish()));
    } else if (worked.isEmpty()) {
      add(worked, origin, job.finish);
    }
    return worked;
  }

  private void add(
      RangeSet<Integer> set, @Nullable LocalDateTime from, @Nullable LocalDateTime to) {
    if (from != null && to != null && at(to) > Math.max(0, at(from))) {
      set.add(
          Range.closedOpen(
              at(from) <= SLACK ? 0 : at(from),
              Math.abs(at(to) - byDates) <= SLACK ? Math.max(byDates, at(from)) : at(to)));
    }
  }

  private int at(LocalDateTime moment) {
    return time.workedBefore(minutes.at(moment)) - time.workedBefore(minutes.at(origin));
  }

  private static RangeSet<Integer> shifted(RangeSet<Integer> set, int by) {
    RangeSet<Integer> shifted = TreeRangeSet.create();
    set.asRanges()
        .forEach(
            it -> shifted.add(Range.closedOpen(it.lowerEndpoint() + by, it.upperEndpoint() + by)));
    return shifted;
  }

  static int length(RangeSet<Integer> set) {
    return set.asRanges().stream().mapToInt(it -> it.upperEndpoint() - it.lowerEndpoint()).sum();
  }
}
