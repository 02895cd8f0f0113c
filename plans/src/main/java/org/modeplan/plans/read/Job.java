package org.modeplan.plans.read;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Source;
import org.modeplan.model.PartUse;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Split;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.Hours;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.common.NumberHelper;

/** A task that is work, while it becomes an activity. */
final class Job {
  final Task task;
  final String id;

  /** The file's dates, the actual ones if it has them. */
  final @Nullable LocalDateTime start;

  final @Nullable LocalDateTime finish;
  final boolean isStarted;
  final boolean isFinished;

  /** As the tool shows it, which may be in elapsed time. */
  final @Nullable Duration given;

  /** Whether it was over by now, so that neither its calendar nor its resources matter. */
  boolean isHistory;

  /** The minutes of work, not yet rounded. */
  double minutes;

  Hours hours = Hours.everyDay(List.of());

  /** Its start and duration on the timeline of minutes. */
  int at;

  int duration;

  /** Its working time from start to finish, which is the duration and the gaps. */
  int span;

  /** Where it is split, in working time from its start. */
  final RangeSet<Integer> gaps = TreeRangeSet.create();

  /** Likewise when each assignment works, unless that is throughout. */
  final IdentityHashMap<ResourceAssignment, RangeSet<Integer>> partial = new IdentityHashMap<>();

  boolean retainsLogic;

  /** The project's start, where the timeline begins before it. */
  @Nullable LocalDateTime release;

  /** Whether it started after now, which a project cannot say: it is held by a window instead. */
  boolean isPinned;

  /**
   * Its span over the one that the file's costs are for, where an update is still to correct it.
   */
  double stretch = 1;

  /** The most that it holds of each resource, and when it holds those that it does not always. */
  final Map<String, Integer> use = new LinkedHashMap<>();

  final List<PartUse> parts = new ArrayList<>();

  Job(Task task, ToolPlan plan, Source source) {
    this.task = task;
    id = plan.id(task);
    start = task.getActualStart() != null ? task.getActualStart() : task.getStart();
    finish = task.getActualFinish() != null ? task.getActualFinish() : task.getFinish();
    isStarted = task.getActualStart() != null;
    isFinished = task.getActualFinish() != null;
    boolean remains = plan.isPrimavera() && !isStarted && task.getRemainingDuration() != null;
    given = remains ? task.getRemainingDuration() : task.getDuration();
    minutes = plan.minutes(given);
    if (!(minutes >= 0 && minutes <= Project.MAX_TIME)) {
      throw source.error(
          Place.named("task " + id),
          "The duration is " + given + ". Give 0 or more, and under 100 years.");
    }
  }

  /** The minutes of work that the file has still to do, once it has started. */
  double remaining(ToolPlan plan) {
    Duration left = task.getRemainingDuration();
    if (left != null || plan.isPrimavera()) {
      return Math.max(0, plan.minutes(left));
    }
    double done = NumberHelper.getDouble(task.getPercentageComplete()) / 100;
    return plan.minutes(given) * Math.max(0, 1 - done);
  }

  /** The minutes worked within so much working time from its start. */
  int workedWithin(int time) {
    return time - Pieces.length(gaps.subRangeSet(Range.lessThan(time)));
  }

  List<Split> splits() {
    return gaps.asRanges().stream()
        .map(
            gap ->
                new Split(
                    workedWithin(gap.lowerEndpoint()), gap.upperEndpoint() - gap.lowerEndpoint()))
        .toList();
  }

  boolean isElapsed() {
    return given != null && given.getUnits().isElapsed();
  }

  boolean isMilestone() {
    return minutes == 0 && given != null;
  }

  boolean isManual() {
    return task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
  }

  /** The assignments that name a resource. MS Project gives other tasks a blank one. */
  static List<ResourceAssignment> assignments(Task task) {
    return task.getResourceAssignments().stream()
        .filter(assignment -> assignment.getResource() != null)
        .filter(assignment -> !assignment.getResource().getNull())
        .filter(
            assignment ->
                assignment.getResource().getName() != null
                    || NumberHelper.getInt(assignment.getResourceUniqueID()) > 0)
        .toList();
  }

  /** How much of its resource an assignment holds; 1 is all of one. */
  static double units(ResourceAssignment assignment, ToolPlan plan) {
    double remaining =
        plan.isPrimavera() ? NumberHelper.getDouble(assignment.getRemainingUnits()) : 0;
    Number planned = assignment.getUnits();
    return (remaining > 0 ? remaining : planned == null ? 100 : Math.max(0, planned.doubleValue()))
        / 100;
  }
}
