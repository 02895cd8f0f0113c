package org.modeplan.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.cash.Flows;

/**
 * The overdraft as rows over the Booleans of starts and completions: one just before each time when
 * money may come in, and one at the end. Payments are rounded up, so every schedule found is valid.
 */
final class OverdraftRows {
  /** A finer unit would refuse fewer schedules at the very limit, and slow CP-SAT. */
  private static final long SCALE = 1000;

  /** What is paid out at each time, less what comes in, if a Boolean holds. */
  private record Choice(BoolVar taken, NavigableMap<Integer, Double> paid) {}

  private final Project project;
  private final List<Choice> choices = new ArrayList<>();

  OverdraftRows(Project project) {
    this.project = project;
  }

  void addStart(BoolVar taken, Activity activity, Mode mode, int start) {
    Flows.ofActivity(project, activity, mode, start, sinkFor(taken));
  }

  void addCompletion(BoolVar taken, int time) {
    Flows.ofCompletion(project, time, sinkFor(taken));
  }

  private Flows.Sink sinkFor(BoolVar taken) {
    Choice choice = new Choice(taken, new TreeMap<>());
    choices.add(choice);
    return (time, amount) -> choice.paid.merge(Math.max(project.now(), time), -amount, Double::sum);
  }

  void addTo(CpModel model) {
    long limit = (long) Math.floor(project.overdraft().orElseThrow() * SCALE);
    for (int peak : peaks()) {
      LinearExprBuilder owed = LinearExpr.newBuilder();
      for (Choice choice : choices) {
        double paid = choice.paid.headMap(peak, true).values().stream().mapToDouble(it -> it).sum();
        // The nudge keeps a product that should be whole from passing it.
        long scaled = (long) Math.ceil(paid * SCALE - 1e-5);
        if (scaled != 0) {
          owed.addTerm(choice.taken, scaled);
        }
      }
      model.addLessOrEqual(owed, limit);
    }
  }

  private NavigableSet<Integer> peaks() {
    NavigableSet<Integer> peaks = new TreeSet<>(List.of(Integer.MAX_VALUE));
    for (Choice choice : choices) {
      choice.paid.forEach((time, paid) -> peaks.add(paid < 0 ? time - 1 : Integer.MAX_VALUE));
    }
    return peaks.tailSet(project.now(), true);
  }
}
