package org.modeplan.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.ReservoirConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.model.stock.StockCurve;

/** Stocks for CP-SAT: as its reservoirs, or as cumulatives that hold all there will ever be. */
final class StockModel {
  /** A change of level that is the same in every mode. */
  private record Change(LinearArgument time, long units) {}

  private final SchedulingModel base;
  private final CpModel model;
  private final int end;
  private final Map<List<LinearArgument>, IntervalVar> intervals = new HashMap<>();
  private final IntVar first;
  private final IntVar last;

  private StockModel(SchedulingModel base) {
    this.base = base;
    model = base.model;
    end = base.windows.horizon() + 1;
    first = model.newConstant(0);
    last = model.newConstant(end);
  }

  static void add(SchedulingModel base, boolean asReservoirs) {
    Set<String> ids = StockCurve.ids(base.project);
    if (ids.isEmpty()) {
      return;
    }
    StockModel stocks = new StockModel(base);
    for (Resource stock : base.project.resources()) {
      if (ids.contains(stock.id()) && asReservoirs) {
        stocks.addReservoir(stock);
      } else if (ids.contains(stock.id())) {
        stocks.addCumulative(stock);
      }
    }
  }

  /**
   * What is there at first, what is delivered, and what started work does. Where that leaves less
   * than nothing, the lack counts only from the first new take on.
   */
  private List<Change> supply(Resource stock) {
    List<Change> changes = new ArrayList<>();
    long level = stock.capacity();
    for (Resource.Delivery delivery : stock.deliveries()) {
      if (delivery.at() < end) {
        changes.add(new Change(model.newConstant(delivery.at()), delivery.amount()));
      }
    }
    for (Task task : base.tasks.values()) {
      if (task.activity().started().isPresent()) {
        level -= task.modes().get(0).use(stock.id());
        changes.add(new Change(task.finish(), task.modes().get(0).gives(stock.id())));
      }
    }
    changes.add(new Change(first, Math.max(0, level)));
    if (level < 0) {
      IntVar firstTake = model.newIntVar(0, end, "");
      for (Task task : newWork()) {
        for (int mode = 0; mode < task.modes().size(); mode++) {
          if (task.modes().get(mode).use(stock.id()) > 0) {
            model.addLessOrEqual(firstTake, task.start()).onlyEnforceIf(task.chosen().get(mode));
          }
        }
      }
      changes.add(new Change(firstTake, level));
      changes.add(new Change(last, -level));
    }
    return changes;
  }

  private List<Task> newWork() {
    return base.tasks.values().stream().filter(it -> it.activity().started().isEmpty()).toList();
  }

  private void addReservoir(Resource stock) {
    ReservoirConstraint level = model.addReservoirConstraint(0, 1L << 50);
    supply(stock).forEach(change -> level.addEvent(change.time, change.units));
    for (Task task : newWork()) {
      for (int number = 0; number < task.modes().size(); number++) {
        Mode mode = task.modes().get(number);
        Literal chosen = task.chosen().get(number);
        level.addOptionalEvent(task.start().build(), -mode.use(stock.id()), chosen);
        level.addOptionalEvent(task.finish().build(), mode.gives(stock.id()), chosen);
      }
    }
  }

  /**
   * What a task gives back it holds while it runs. What it keeps it holds from its start on, and
   * what it adds beyond that is held until its finish. This is tighter than a hold for each event.
   */
  private void addCumulative(Resource stock) {
    String id = stock.id();
    List<Change> supply = supply(stock);
    ToIntFunction<Mode> returned = mode -> Math.min(mode.use(id), mode.gives(id));
    ToIntFunction<Mode> kept = mode -> Math.max(0, mode.use(id) - mode.gives(id));
    ToIntFunction<Mode> added = mode -> Math.max(0, mode.gives(id) - mode.use(id));
    LinearExprBuilder ever = LinearExpr.newBuilder();
    supply.forEach(change -> ever.add(Math.max(0, change.units)));
    newWork().forEach(task -> ever.add(task.weighted(added)));
    IntVar capacity = model.newIntVar(0, 1L << 40, "");
    model.addEquality(capacity, ever);
    CumulativeConstraint load = model.addCumulative(capacity);
    for (Change change : supply) {
      boolean adds = change.units >= 0;
      IntervalVar held = adds ? interval(first, change.time) : interval(change.time, last);
      load.addDemand(held, Math.abs(change.units));
    }
    for (Task task : newWork()) {
      hold(load, task, returned, task.start(), task.finish());
      hold(load, task, kept, task.start(), last);
      hold(load, task, added, first, task.finish());
    }
  }

  private void hold(
      CumulativeConstraint load, Task task, ToIntFunction<Mode> units, IntVar from, IntVar until) {
    if (task.modes().stream().anyMatch(mode -> units.applyAsInt(mode) > 0)) {
      load.addDemand(interval(from, until), Task.byMode(model, task.modes(), task.chosen(), units));
    }
  }

  private IntervalVar interval(LinearArgument from, LinearArgument until) {
    return intervals.computeIfAbsent(
        List.of(from, until),
        key -> model.newIntervalVar(from, model.newIntVar(0, end, ""), until, ""));
  }
}
