package org.modeplan.plans.write;

import com.google.common.collect.Comparators;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Time;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.AccrueType;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** Records progress as the tools do: actual dates, and what is done and what remains. */
final class Actuals {
  private final ToolPlan plan;
  private final Clock clock;
  private final Moves moves;
  private final DayByDay dayByDay;

  Actuals(ToolPlan plan, Clock clock, Moves moves, DayByDay dayByDay) {
    this.plan = plan;
    this.clock = clock;
    this.moves = moves;
    this.dayByDay = dayByDay;
  }

  /** When the rest of started work goes on: now, unless it is made to wait. */
  static LocalDateTime resumption(Placed next, Clock clock) {
    LocalDateTime now = clock.start(clock.project.now());
    return next.mode().stretches().stream()
        .filter(stretch -> stretch.finish(next.mode(), next.entry().start()) > clock.project.now())
        .map(stretch -> next.after(Comparators.max(now, next.startOf(stretch, clock)), 0, false))
        .findFirst()
        .orElse(next.finish());
  }

  static int minutesInFile(Placed next) {
    Task task = next.task();
    return task.getStart() == null || task.getFinish() == null
        ? 0
        : next.worked(task.getStart(), task.getFinish());
  }

  /** People and machines that are paid by the hour cost as much more as the task lasts longer. */
  void scaleCosts(Task task, double factor) {
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      org.mpxj.Resource resource = assignment.getResource();
      if (resource != null
          && plan.isHeld(resource)
          && resource.getAccrueAt() != AccrueType.START
          && resource.getAccrueAt() != AccrueType.END
          && assignment.getCost() != null
          && assignment.getActualFinish() == null) {
        double more = assignment.getCost().doubleValue() * (factor - 1);
        assignment.setCost(assignment.getCost().doubleValue() + more);
        task.setCost(NumberHelper.getDouble(task.getCost()) + more);
      }
    }
  }

  /** States a started task's progress. Actual dates of the file stay unless they are new. */
  void record(Placed next, boolean isNewStart, boolean isNewFinish) {
    Task task = next.task();
    Optional<Activity.Started> started = next.activity().started();
    if (isNewStart || task.getActualStart() == null) {
      task.setActualStart(onDay(started.map(Activity.Started::time), next.start()));
    }
    if (isNewFinish) {
      Optional<Time> given = started.flatMap(Activity.Started::finished);
      boolean isOver = given.isPresent() || next.entry().finish() <= clock.project.now();
      LocalDateTime finish = Comparators.max(task.getActualStart(), onDay(given, next.finish()));
      task.setActualFinish(isOver ? finish : null);
    }
    LocalDateTime finish = task.getActualFinish();
    LocalDateTime now = clock.start(clock.project.now());
    LocalDateTime resumes = resumption(next, clock);
    int ahead =
        next.keepsSplits(plan, clock.project)
            ? next.workedFrom(resumes, clock)
            : next.worked(resumes, next.finish());
    int left = finish != null ? 0 : ahead;
    int done =
        next.hours()
            .worked(task.getActualStart(), finish != null ? finish : Comparators.min(now, resumes));
    double share = finish != null ? 1 : done == 0 ? 0 : (double) done / (done + left);
    Restatement.resize(task, (double) done + left, plan);
    task.setActualDuration(Restatement.span(done, plan));
    task.setRemainingDuration(Restatement.span(left, plan));
    task.setPercentageComplete(finish != null ? 100 : Math.min(99, Math.floor(100 * share)));
    task.setActivityStatus(null);
    if (finish == null) {
      moves.resume(next, resumes);
    } else {
      moves.setDates(task, task.getActualStart(), finish);
      task.setRemainingEarlyStart(null);
      task.setRemainingEarlyFinish(null);
      task.setPhysicalPercentComplete(100);
      task.setRemainingWorkLabor(Restatement.span(0, plan));
      task.setRemainingWorkNonlabor(Restatement.span(0, plan));
    }
    task.getResourceAssignments().stream()
        .filter(assignment -> assignment.getActualFinish() == null)
        .forEach(assignment -> record(assignment, next, share, left));
    plan.properties().setStatusDate(now);
  }

  /** An actual date may be a day off, which no period shows. */
  private static LocalDateTime onDay(Optional<Time> given, LocalDateTime planned) {
    return given
        .flatMap(
            time ->
                time.moment()
                    .map(
                        moment ->
                            time.hasTimeOfDay() ? moment : planned.with(moment.toLocalDate())))
        .orElse(planned);
  }

  /** An assignment is as far done as its task. */
  private void record(ResourceAssignment assignment, Placed next, double share, int left) {
    Task task = next.task();
    LocalDateTime finish = task.getActualFinish();
    LocalDateTime now = clock.start(clock.project.now());
    if (finish == null && next.mode().isInPieces() && assignment.getStart().isAfter(now)) {
      return;
    }
    double work = plan.minutes(assignment.getWork());
    double remaining = work * (1 - share);
    if (assignment.getResource() != null && plan.isHeld(assignment.getResource())) {
      int ahead = next.hours().worked(resumption(next, clock), assignment.getFinish());
      remaining = Math.min(left, ahead) * NumberHelper.getDouble(assignment.getUnits()) / 100;
    }
    double cost = NumberHelper.getDouble(assignment.getCost());
    if (assignment.getActualStart() == null) {
      assignment.setActualStart(task.getActualStart());
      assignment.setStart(task.getActualStart());
    }
    assignment.setActualWork(Restatement.span(work * share, plan));
    assignment.setRemainingWork(Restatement.span(remaining, plan));
    assignment.setWork(Restatement.span(work * share + remaining, plan));
    if (assignment.getCost() != null) {
      assignment.setActualCost(cost * share);
      assignment.setRemainingCost(cost * (1 - share));
    }
    if (finish != null) {
      assignment.setActualFinish(finish);
      assignment.setFinish(finish);
      assignment.setRemainingEarlyStart(null);
      assignment.setRemainingEarlyFinish(null);
      dayByDay.set(assignment, next.hours(), List.of());
    }
  }
}
