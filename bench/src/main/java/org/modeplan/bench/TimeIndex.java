package org.modeplan.bench;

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

/** Adds a Boolean for each mode and start, the rows of each period, and a linear objective. */
final class TimeIndex {
  private record Pulse(Mode mode, int start, BoolVar taken) {
    int finish() {
      return start + mode.duration();
    }
  }

  private final SchedulingModel base;
  private final CpModel model;
  private final Map<Activity, List<Pulse>> pulses = new LinkedHashMap<>();

  private TimeIndex(SchedulingModel base) {
    this.base = base;
    model = base.model;
  }

  static void add(SchedulingModel base, Costs costs) {
    TimeIndex index = new TimeIndex(base);
    base.tasks.values().forEach(task -> index.addPulses(task, costs));
    base.renewables().forEach(index::addLoadRows);
    base.project.activities().forEach(index::addArcRows);
  }

  private void addPulses(Task task, Costs costs) {
    List<Pulse> own = new ArrayList<>();
    LinearExprBuilder start = LinearExpr.newBuilder();
    LinearExprBuilder finish = LinearExpr.newBuilder();
    for (int index = 0; index < task.modes().size(); index++) {
      Mode mode = task.modes().get(index);
      List<Literal> oneOf = new ArrayList<>(List.of(task.chosen().get(index).not()));
      int time = base.windows.earliestStart(task.activity());
      for (long cost : costs.row(task.activity(), mode, base.windows)) {
        Pulse pulse = new Pulse(mode, time++, model.newBoolVar(""));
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
    for (List<Pulse> own : pulses.values()) {
      for (Pulse pulse : own) {
        int units = pulse.mode().use(resource.id());
        for (int period = pulse.start(); units > 0 && period < pulse.finish(); period++) {
          loads.get(period).addTerm(pulse.taken(), units);
        }
      }
    }
    loads.forEach(load -> model.addLessOrEqual(load, resource.capacity()));
  }

  /** An activity cannot have started by a time at which a predecessor has yet to finish. */
  private void addArcRows(Activity activity) {
    for (Activity before : base.windows.predecessors(activity)) {
      int end = base.windows.latestFinish(before);
      for (int time = base.windows.earliestStart(activity); time < end; time++) {
        int now = time;
        model.addAtMostOne(
            Stream.concat(
                    where(before, pulse -> pulse.finish() > now),
                    where(activity, pulse -> pulse.start() <= now))
                .toList());
      }
    }
  }

  private Stream<Literal> where(Activity activity, Predicate<Pulse> wanted) {
    return requireNonNull(pulses.get(activity)).stream().filter(wanted).map(Pulse::taken);
  }
}
