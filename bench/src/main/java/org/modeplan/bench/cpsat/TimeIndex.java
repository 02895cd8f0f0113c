package org.modeplan.bench.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.network.Precedence;

/** Adds a Boolean for each mode and start, the rows of each period, and a linear objective. */
final class TimeIndex {
  private record Pulse(Mode mode, int start, BoolVar taken) {
    int finish() {
      return mode.finish(start);
    }

    int end(boolean isFinish) {
      return isFinish ? finish() : start;
    }
  }

  private final SchedulingModel base;
  private final CpModel model;
  private final Map<Activity, List<Pulse>> pulses = new LinkedHashMap<>();

  private TimeIndex(SchedulingModel base) {
    this.base = base;
    model = base.model;
  }

  /** Without {@code withLoads}, intervals have to keep the renewables. */
  static void add(SchedulingModel base, Costs costs, boolean withLoads) {
    TimeIndex index = new TimeIndex(base);
    base.tasks.values().forEach(task -> index.addPulses(task, costs));
    if (withLoads) {
      base.renewables().forEach(index::addLoadRows);
    }
    base.windows.distances.forEach(index::addLinkRows);
    if (base.project.overdraft().isPresent()) {
      index.addOverdraft(costs);
    }
  }

  /**
   * The completion gets Booleans too, since the overhead, the penalty and the retention follow it.
   */
  private void addOverdraft(Costs costs) {
    OverdraftRows rows = new OverdraftRows(base.project);
    pulses.forEach(
        (activity, own) ->
            own.forEach(it -> rows.addStart(it.taken(), activity, it.mode(), it.start())));
    long[] row = costs.completionRow(base.windows);
    List<Literal> completions = new ArrayList<>();
    LinearExprBuilder completion = LinearExpr.newBuilder();
    for (int index = 0; index < row.length; index++) {
      int time = base.windows.earliestCompletion() + index;
      BoolVar taken = model.newBoolVar("");
      completions.add(taken);
      completion.addTerm(taken, time);
      base.cost.addTerm(taken, row[index]);
      rows.addCompletion(taken, time);
      for (Activity last : base.last) {
        model.addAtMostOne(
            Stream.concat(where(last, pulse -> pulse.finish() > time), completions.stream())
                .toList());
      }
    }
    model.addExactlyOne(completions);
    model.addEquality(base.completion, completion);
    rows.addTo(model);
  }

  private void addPulses(Task task, Costs costs) {
    List<Pulse> own = new ArrayList<>();
    LinearExprBuilder start = LinearExpr.newBuilder();
    LinearExprBuilder finish = LinearExpr.newBuilder();
    for (int index = 0; index < task.modes().size(); index++) {
      Mode mode = task.modes().get(index);
      List<Literal> oneOf = new ArrayList<>(List.of(task.chosen().get(index).not()));
      for (int time : base.windows.starts(task.activity(), mode).toArray()) {
        long cost = costs.at(task.activity(), mode, time);
        Pulse pulse = new Pulse(mode, time, model.newBoolVar(""));
        own.add(pulse);
        oneOf.add(pulse.taken());
        start.addTerm(pulse.taken(), pulse.start());
        finish.addTerm(pulse.taken(), pulse.finish());
        base.cost.addTerm(pulse.taken(), cost);
      }
      model.addExactlyOne(oneOf);
    }
    model.addExactlyOne(own.stream().<Literal>map(Pulse::taken).toList());
    model.addEquality(task.start(), start);
    model.addEquality(task.finish(), finish);
    pulses.put(task.activity(), own);
  }

  private void addLoadRows(Resource resource) {
    List<LinearExprBuilder> loads =
        Stream.generate(LinearExpr::newBuilder).limit(base.windows.horizon()).toList();
    for (Task task : base.tasks.values()) {
      for (Pulse pulse : requireNonNull(pulses.get(task.activity()))) {
        int units = task.takes(pulse.mode(), resource);
        for (int k = 1; units > 0 && k <= pulse.mode().duration(); k++) {
          loads.get(pulse.mode().workedPeriod(pulse.start(), k)).addTerm(pulse.taken(), units);
        }
      }
    }
    for (int period = 0; period < loads.size(); period++) {
      model.addLessOrEqual(loads.get(period), base.windows.free(resource, period));
    }
  }

  /** One end cannot be at a time or later while the other is earlier than that time allows. */
  private void addLinkRows(Precedence lag) {
    Activity from = base.windows.activity(lag.from);
    Activity to = base.windows.activity(lag.to);
    int first = base.windows.first(from, lag.fromFinish);
    for (int time = first; time <= base.windows.last(from, lag.fromFinish); time++) {
      int at = time;
      int earliest = lag.earliest(time);
      if (earliest > base.windows.first(to, lag.toFinish)) {
        model.addAtMostOne(
            Stream.concat(
                    where(from, pulse -> pulse.end(lag.fromFinish) >= at),
                    where(to, pulse -> pulse.end(lag.toFinish) < earliest))
                .toList());
      }
    }
  }

  private Stream<Literal> where(Activity activity, Predicate<Pulse> wanted) {
    return requireNonNull(pulses.get(activity)).stream().filter(wanted).map(Pulse::taken);
  }
}
