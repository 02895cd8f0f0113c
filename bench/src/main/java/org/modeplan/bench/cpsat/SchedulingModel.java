package org.modeplan.bench.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.TableConstraint;
import com.google.ortools.util.Domain;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.network.Precedence;

/** The modes, links and budgets of every formulation, and the two kinds of interval. */
final class SchedulingModel {
  final CpModel model = new CpModel();
  final LinearExprBuilder cost = LinearExpr.newBuilder();
  final Map<Activity, Task> tasks = new LinkedHashMap<>();
  final Project project;
  final Windows windows;
  final IntVar completion;

  /** The activities that no other follows. */
  final Set<Activity> last;

  @Nullable TeamModel teams;

  SchedulingModel(Project project, Windows windows) {
    this.project = project;
    this.windows = windows;
    completion = model.newIntVar(windows.earliestCompletion(), windows.horizon(), "");
    last = new LinkedHashSet<>(project.activities());
    for (Activity activity : project.precedenceOrder()) {
      tasks.put(activity, Task.add(model, activity, windows));
    }
    for (Precedence lag : windows.distances) {
      LinearArgument from = worked(lag.calendar.time, lag.from, lag.fromFinish);
      LinearArgument to = worked(lag.calendar.time, lag.to, lag.toFinish);
      model.addLessOrEqual(LinearExpr.affine(from, 1, lag.distance), to);
    }
    for (Activity activity : project.activities()) {
      if (activity.started().isEmpty()) {
        activity.predecessors().forEach(id -> last.remove(project.activity(id).orElseThrow()));
      }
    }
    last.forEach(activity -> model.addLessOrEqual(task(activity).finish(), completion));
    Set<String> stocks = StockCurve.ids(project);
    for (Resource resource : project.resources()) {
      if (!resource.isRenewable() && !stocks.contains(resource.id())) {
        LinearExprBuilder spent = LinearExpr.newBuilder();
        tasks
            .values()
            .forEach(task -> spent.add(task.weighted(mode -> task.takes(mode, resource))));
        model.addLessOrEqual(spent, windows.free(resource, 0));
      }
    }
  }

  Task task(Activity activity) {
    return requireNonNull(tasks.get(activity));
  }

  List<Resource> renewables() {
    return project.resources().stream()
        .filter(each -> each.isRenewable() && (each.skills().isEmpty() || !project.hasNeeds()))
        .toList();
  }

  /** How many periods are worked before an activity's start or finish. */
  private LinearArgument worked(WorkingTime time, int number, boolean isFinish) {
    Task task = task(windows.activity(number));
    IntVar end = isFinish ? task.finish() : task.start();
    return time.isContinuous() ? end : lookUp(end, byTime(time::workedBefore));
  }

  private long[] byTime(IntUnaryOperator value) {
    return IntStream.rangeClosed(0, windows.horizon()).mapToLong(value::applyAsInt).toArray();
  }

  /** Where modes pause, a table gives the span of each mode and start. */
  void addPauses() {
    for (Task task : tasks.values()) {
      if (task.pauses()) {
        LinearExprBuilder number = LinearExpr.newBuilder();
        IntVar mode = model.newIntVar(0, task.modes().size() - 1L, "");
        TableConstraint table =
            model.addAllowedAssignments(new IntVar[] {mode, task.start(), task.finish()});
        for (int index = 0; index < task.modes().size(); index++) {
          Mode own = task.modes().get(index);
          number.addTerm(task.chosen().get(index), index);
          for (int start : windows.starts(task.activity(), own).toArray()) {
            table.addTuple(new int[] {index, start, own.finish(start)});
          }
        }
        model.addEquality(mode, number);
      }
    }
  }

  /** An optional interval of fixed size for each mode. */
  void addModeIntervals() {
    Map<Resource, CumulativeConstraint> cumulatives = cumulatives();
    tasks.values().forEach(task -> addModeIntervals(task, cumulatives));
  }

  /** A mode that pauses is an interval for each period worked. */
  private void addModeIntervals(Task task, Map<Resource, CumulativeConstraint> cumulatives) {
    Map<List<Object>, LinearArgument> periods = new HashMap<>();
    for (int index = 0; index < task.modes().size(); index++) {
      Mode mode = task.modes().get(index);
      boolean whole = mode.workingTime().isContinuous();
      for (int piece = 1; piece <= (whole ? 1 : mode.duration()); piece++) {
        int k = piece;
        LinearArgument start =
            k == 1
                ? task.start()
                : periods.computeIfAbsent(
                    List.of(mode.workingTime(), k),
                    key -> lookUp(task.start(), byTime(time -> mode.workedPeriod(time, k))));
        IntervalVar interval =
            model.newOptionalFixedSizeIntervalVar(
                start, whole ? mode.duration() : 1, task.chosen().get(index), "");
        cumulatives.forEach(
            (resource, load) -> load.addDemand(interval, task.takes(mode, resource)));
      }
    }
  }

  /** One interval for each activity, whose size and demands follow the mode. */
  void addActivityIntervals() {
    Map<Resource, CumulativeConstraint> cumulatives = cumulatives();
    for (Task task : tasks.values()) {
      if (task.pauses()) {
        addModeIntervals(task, cumulatives);
        continue;
      }
      IntervalVar interval = model.newIntervalVar(task.start(), task.duration(), task.finish(), "");
      cumulatives.forEach(
          (resource, load) ->
              load.addDemand(
                  interval,
                  Task.byMode(
                      model, task.modes(), task.chosen(), mode -> task.takes(mode, resource))));
    }
  }

  /** Fixed intervals take up what a resource lacks of its largest capacity. */
  private Map<Resource, CumulativeConstraint> cumulatives() {
    Map<Resource, CumulativeConstraint> cumulatives = new LinkedHashMap<>();
    for (Resource resource : renewables()) {
      int most = Windows.mostOf(resource);
      CumulativeConstraint load = model.addCumulative(most);
      cumulatives.put(resource, load);
      long[] free = byTime(period -> windows.free(resource, period));
      int from = 0;
      for (int to = 1; to <= free.length; to++) {
        if (to == free.length || free[to] != free[from]) {
          if (free[from] < most) {
            load.addDemand(model.newFixedInterval(from, (long) to - from, ""), most - free[from]);
          }
          from = to;
        }
      }
    }
    return cumulatives;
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
    if (teams != null) {
      teams.assign(solver, schedule);
    }
    return schedule.build();
  }
}
