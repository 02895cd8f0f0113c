package org.modeplan.plans.write;

import com.google.common.collect.Comparators;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.write.DayByDay.Portion;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TimephasedWork;
import org.mpxj.WorkContour;

/**
 * Moves tasks with their assignments, which keep their distances in working time. A task that is
 * where it was is not touched.
 */
final class Moves {
  /** What the tool works out from the dates. */
  private static final List<TaskField> STALE =
      List.of(
          TaskField.START_TEXT,
          TaskField.FINISH_TEXT,
          TaskField.LATE_START,
          TaskField.LATE_FINISH,
          TaskField.REMAINING_LATE_START,
          TaskField.REMAINING_LATE_FINISH,
          TaskField.START_SLACK,
          TaskField.FINISH_SLACK,
          TaskField.FREE_SLACK,
          TaskField.TOTAL_SLACK);

  private final ToolPlan plan;
  private final DayByDay dayByDay;
  private final Set<Task> restated = new HashSet<>();
  private final Set<Task> moved = new HashSet<>();

  Moves(ToolPlan plan, DayByDay dayByDay) {
    this.plan = plan;
    this.dayByDay = dayByDay;
  }

  /** Tells that a task's duration was given anew, so that its old dates say nothing. */
  void restate(Task task) {
    restated.add(task);
  }

  boolean hasMoved(Task task) {
    return moved.contains(task);
  }

  boolean isEmpty() {
    return moved.isEmpty();
  }

  /** Puts a task that has not started where it is planned. */
  void move(Placed next) {
    Task task = next.task();
    LocalDateTime oldStart = task.getStart();
    LocalDateTime oldFinish = task.getFinish();
    LocalDateTime finish = finish(next);
    if (!restated.contains(task)
        && isAt(next, oldStart, next.start())
        && isAt(next, oldFinish, finish)) {
      return;
    }
    moveAssignments(next, oldStart, next.start(), finish);
    setDates(task, next.start(), finish);
    task.setPlannedStart(next.start());
    task.setPlannedFinish(finish);
    setRemainingDates(task, next.start(), finish);
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      assignment.setPlannedStart(assignment.getStart());
      assignment.setPlannedFinish(assignment.getFinish());
    }
  }

  private static boolean isAt(Placed next, @Nullable LocalDateTime old, LocalDateTime planned) {
    if (old == null || next.mode().duration() == 0) {
      return old != null && Placed.rounded(old).equals(planned);
    }
    return next.worked(old, planned) + next.worked(planned, old) == 0;
  }

  /** A task whose duration was rounded up to whole periods ends when its own duration does. */
  private LocalDateTime finish(Placed next) {
    Task task = next.task();
    Duration duration = task.getDuration();
    if (duration == null
        || duration.getUnits().isElapsed()
        || restated.contains(task)
        || next.mode().duration() == 0) {
      return next.finish();
    }
    Duration left = plan.isPrimavera() ? task.getRemainingDuration() : null;
    boolean hasDates = task.getStart() != null && task.getFinish() != null;
    int byDates = hasDates ? next.worked(task.getStart(), task.getFinish()) : 0;
    int own =
        next.mode().isInPieces() && hasDates
            ? byDates
            : (int) Math.round(plan.minutes(left != null ? left : duration));
    return next.minutes() > own && next.minutes() != byDates
        ? next.after(next.start(), own, true)
        : next.finish();
  }

  /** Lets the rest of a started task go on at a moment, until its planned finish. */
  void resume(Placed next, LocalDateTime at) {
    Task task = next.task();
    LocalDateTime old = plan.isPrimavera() ? task.getRemainingEarlyStart() : task.getResume();
    moveAssignments(next, old, at, next.finish());
    if (!plan.isPrimavera()) {
      int done = (int) Math.round(plan.minutes(task.getActualDuration()));
      LocalDateTime stop = next.after(next.start(), done, true);
      task.setStop(Comparators.min(at, Objects.requireNonNullElse(task.getStop(), stop)));
      task.setResume(at);
      task.setResumeValid(true);
    }
    LocalDateTime start = Objects.requireNonNullElse(task.getActualStart(), next.start());
    setDates(task, start, next.finish());
    task.setEarlyStart(plan.isPrimavera() ? at : start);
    setRemainingDates(task, at, next.finish());
  }

  private static void setRemainingDates(Task task, LocalDateTime start, LocalDateTime finish) {
    task.setRemainingEarlyStart(start);
    task.setRemainingEarlyFinish(finish);
    if (task.getExpectedFinish() != null) {
      task.setExpectedFinish(finish);
    }
  }

  void setDates(Task task, LocalDateTime start, LocalDateTime finish) {
    task.setStart(start);
    task.setFinish(finish);
    task.setEarlyStart(start);
    task.setEarlyFinish(finish);
    STALE.forEach(field -> task.set(field, null));
    moved.add(task);
  }

  /** Moves the work that went on from {@code old} to between two moments. */
  private void moveAssignments(
      Placed next, @Nullable LocalDateTime old, LocalDateTime start, LocalDateTime finish) {
    Task task = next.task();
    LocalDateTime oldFinish = task.getFinish();
    boolean keepsShape =
        old != null
            && oldFinish != null
            && next.worked(old, oldFinish) == next.worked(start, finish);
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      if (assignment.getActualFinish() != null) {
        continue;
      }
      LocalDateTime from = start;
      LocalDateTime to = finish;
      if (dayByDay.isSet(assignment)) {
        from = Comparators.max(start, assignment.getStart());
        to = Comparators.max(from, assignment.getFinish());
      } else if (old != null && oldFinish != null && keepsShape) {
        LocalDateTime begun = assignment.getRemainingEarlyStart();
        int offset = next.worked(old, begun != null ? begun : assignment.getStart());
        from = offset == 0 ? start : next.after(start, offset, false);
        if (next.worked(assignment.getFinish(), oldFinish) > 0) {
          to = next.after(start, next.worked(old, assignment.getFinish()), true);
        }
        to = Comparators.max(from, to);
        dayByDay.set(assignment, next.hours(), shifted(assignment, next, old, start));
      } else {
        dayByDay.set(assignment, next.hours(), List.of());
      }
      if (assignment.getActualStart() == null) {
        assignment.setStart(from);
      }
      assignment.setFinish(to);
      assignment.setRemainingEarlyStart(from);
      assignment.setRemainingEarlyFinish(to);
      assignment.setRemainingLateStart(null);
      assignment.setRemainingLateFinish(null);
      if (!plan.isPrimavera() && assignment.getResume() != null) {
        assignment.setResume(from);
        assignment.setStop(assignment.getActualStart() == null ? from : assignment.getStop());
      }
    }
  }

  private List<Portion> shifted(
      ResourceAssignment assignment, Placed next, LocalDateTime old, LocalDateTime start) {
    List<Portion> shifted = new ArrayList<>();
    for (Portion portion : contour(assignment, plan)) {
      shifted.add(
          new Portion(
              next.after(start, next.worked(old, portion.start()), false),
              next.after(start, next.worked(old, portion.finish()), true),
              portion.work()));
    }
    return shifted;
  }

  /** The remaining work of an assignment that is split or contoured by hand; else nothing. */
  static List<Portion> contour(ResourceAssignment assignment, ToolPlan plan) {
    List<?> pieces = assignment.getTask().getSplits();
    boolean isUneven =
        WorkContour.CONTOURED.equals(assignment.getWorkContour())
            || (pieces != null && pieces.size() > 1);
    List<TimephasedWork> work =
        isUneven && !plan.isPrimavera() ? assignment.getTimephasedWork() : null;
    return Objects.requireNonNullElse(work, List.<TimephasedWork>of()).stream()
        .map(
            part ->
                new Portion(part.getStart(), part.getFinish(), plan.minutes(part.getTotalAmount())))
        .filter(portion -> portion.work() > 0)
        .toList();
  }
}
