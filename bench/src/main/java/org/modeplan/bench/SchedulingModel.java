package org.modeplan.bench;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.util.Domain;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/** The modes, precedence and budgets of every formulation, and the two kinds of interval. */
final class SchedulingModel {
  final CpModel model = new CpModel();
  final LinearExprBuilder cost = LinearExpr.newBuilder();
  final Map<Activity, Task> tasks = new LinkedHashMap<>();
  final Project project;
  final Windows windows;
  final IntVar completion;

  SchedulingModel(Project project, Windows windows) {
    this.project = project;
    this.windows = windows;
    completion = model.newIntVar(windows.earliestCompletion(), windows.horizon(), "");
    Set<Activity> last = new LinkedHashSet<>(project.activities());
    for (Activity activity : project.precedenceOrder()) {
      tasks.put(activity, Task.add(model, activity, windows));
      for (Activity before : windows.predecessors(activity)) {
        model.addLessOrEqual(task(before).finish(), task(activity).start());
        last.remove(before);
      }
    }
    last.forEach(activity -> model.addLessOrEqual(task(activity).finish(), completion));
    for (Resource resource : project.resources()) {
      if (!resource.isRenewable()) {
        LinearExprBuilder spent = LinearExpr.newBuilder();
        tasks.values().forEach(task -> spent.add(task.weighted(mode -> mode.use(resource.id()))));
        model.addLessOrEqual(spent, resource.capacity());
      }
    }
  }

  Task task(Activity activity) {
    return requireNonNull(tasks.get(activity));
  }

  List<Resource> renewables() {
    return project.resources().stream().filter(Resource::isRenewable).toList();
  }

  /** An optional interval of fixed size for each mode. */
  void addModeIntervals() {
    Map<Resource, CumulativeConstraint> cumulatives = cumulatives();
    for (Task task : tasks.values()) {
      for (int index = 0; index < task.modes().size(); index++) {
        Mode mode = task.modes().get(index);
        IntervalVar interval =
            model.newOptionalFixedSizeIntervalVar(
                task.start(), mode.duration(), task.chosen().get(index), "");
        cumulatives.forEach((resource, load) -> load.addDemand(interval, held(mode, resource)));
      }
    }
  }

  /** One interval for each activity, whose size and demands follow the mode. */
  void addActivityIntervals() {
    Map<Resource, CumulativeConstraint> cumulatives = cumulatives();
    for (Task task : tasks.values()) {
      IntervalVar interval = model.newIntervalVar(task.start(), task.duration(), task.finish(), "");
      cumulatives.forEach(
          (resource, load) ->
              load.addDemand(
                  interval,
                  Task.byMode(model, task.modes(), task.chosen(), mode -> held(mode, resource))));
    }
  }

  private Map<Resource, CumulativeConstraint> cumulatives() {
    Map<Resource, CumulativeConstraint> cumulatives = new LinkedHashMap<>();
    renewables().forEach(each -> cumulatives.put(each, model.addCumulative(each.capacity())));
    return cumulatives;
  }

  private static int held(Mode mode, Resource renewable) {
    return mode.duration() == 0 ? 0 : mode.use(renewable.id());
  }

  /** A variable that equals {@code table[index]}. */
  IntVar lookUp(LinearArgument index, long[] table) {
    IntVar entry = model.newIntVarFromDomain(Domain.fromValues(table), "");
    model.addElement(index, table, entry);
    return entry;
  }

  Schedule schedule(CpSolver solver) {
    Schedule.Builder schedule = Schedule.builder().completion((int) solver.value(completion));
    for (Task task : tasks.values()) {
      for (int mode = 0; mode < task.modes().size(); mode++) {
        if (solver.booleanValue(task.chosen().get(mode))) {
          schedule.add(
              task.activity().id(),
              task.modes().get(mode).id(),
              (int) solver.value(task.start()),
              (int) solver.value(task.finish()));
        }
      }
    }
    return schedule.build();
  }
}
