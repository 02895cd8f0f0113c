package org.modeplan.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;

/** An activity's variables, which every formulation shares. */
record Task(
    Activity activity,
    List<Mode> modes,
    List<Literal> chosen,
    IntVar start,
    IntVar duration,
    IntVar finish) {

  static Task add(CpModel model, Activity activity, Windows windows) {
    List<Mode> modes = windows.modes(activity);
    List<Literal> chosen = new ArrayList<>();
    for (int mode = 0; mode < modes.size(); mode++) {
      chosen.add(modes.size() == 1 ? model.trueLiteral() : model.newBoolVar(""));
    }
    model.addExactlyOne(chosen);
    IntVar start =
        model.newIntVar(windows.first(activity, false), windows.last(activity, false), "");
    int shortest = modes.stream().mapToInt(Mode::duration).min().orElseThrow();
    IntVar duration =
        pause(modes)
            ? model.newIntVar(shortest, windows.horizon(), "")
            : byMode(model, modes, chosen, Mode::duration);
    IntVar finish =
        model.newIntVar(windows.first(activity, true), windows.last(activity, true), "");
    model.addEquality(LinearExpr.sum(new IntVar[] {start, duration}), finish);
    return new Task(activity, modes, chosen, start, duration, finish);
  }

  private static boolean pause(List<Mode> modes) {
    return modes.stream().anyMatch(mode -> !mode.workingTime().isContinuous());
  }

  /** Whether some mode pauses. The duration then includes the pauses. */
  boolean pauses() {
    return pause(modes);
  }

  /** What a mode takes of a resource. Started work has been taken off the capacities. */
  int takes(Mode mode, Resource resource) {
    boolean holds = mode.duration() > 0 || !resource.isRenewable();
    return holds && activity.started().isEmpty() ? mode.use(resource.id()) : 0;
  }

  /** A variable that takes the chosen mode's amount. */
  static IntVar byMode(
      CpModel model, List<Mode> modes, List<Literal> chosen, ToIntFunction<Mode> amount) {
    long[] amounts = modes.stream().mapToLong(amount::applyAsInt).toArray();
    IntVar variable = model.newIntVarFromDomain(Domain.fromValues(amounts), "");
    for (int mode = 0; mode < amounts.length; mode++) {
      model.addEquality(variable, amounts[mode]).onlyEnforceIf(chosen.get(mode));
    }
    return variable;
  }

  LinearExpr weighted(ToIntFunction<Mode> amount) {
    return LinearExpr.weightedSum(
        chosen.toArray(new Literal[0]), modes.stream().mapToLong(amount::applyAsInt).toArray());
  }
}
