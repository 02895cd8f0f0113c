package org.modeplan.bench;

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
    int shortest = modes.stream().mapToInt(Mode::duration).min().orElseThrow();
    int earliest = windows.earliestStart(activity);
    int latest = windows.latestFinish(activity);
    Task task =
        new Task(
            activity,
            modes,
            chosen,
            model.newIntVar(earliest, latest - shortest, ""),
            byMode(model, modes, chosen, Mode::duration),
            model.newIntVar(earliest + shortest, latest, ""));
    model.addEquality(LinearExpr.sum(new IntVar[] {task.start, task.duration}), task.finish);
    return task;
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
