package org.modeplan.search.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.program.Matrix.Row;

/**
 * Each activity has one mode and start. For each link, the time that its first end allows, less the
 * time of its second, is at most 0; calendars are in those times.
 */
final class NetworkRows implements Matrix.Rule {
  /** What an activity at a start and a finish adds to a row. */
  private interface Term {
    double at(int start, int finish);
  }

  private record Entry(Row row, Term term) {}

  private final Problem problem;
  private final List<Row> rows = new ArrayList<>();
  private final List<List<Entry>> byActivity = new ArrayList<>();

  NetworkRows(Problem problem) {
    this.problem = problem;
    for (int activity = 0; activity < problem.activityCount(); activity++) {
      Row once = add("once[" + Matrix.activity(problem, activity) + "]", true, 1);
      byActivity.add(new ArrayList<>(List.of(new Entry(once, (start, finish) -> 1))));
    }
    for (int activity = 0; activity < problem.activityCount(); activity++) {
      for (int before : problem.predecessors(activity)) {
        link(before, (start, finish) -> finish, activity, (start, finish) -> -start);
      }
    }
    int tooLate = problem.horizon() + 1;
    for (Lag lag : problem.lags()) {
      link(
          lag.from(),
          (start, finish) ->
              Math.max(0, Math.min(tooLate, lag.earliest(lag.fromFinish() ? finish : start))),
          lag.to(),
          (start, finish) -> -(lag.toFinish() ? finish : start));
    }
  }

  private void link(int from, Term allows, int to, Term time) {
    String ends = Matrix.activity(problem, from) + "," + Matrix.activity(problem, to);
    // Two activities may have several links.
    Row row = add("link" + (rows.size() - byActivity.size() + 1) + "[" + ends + "]", false, 0);
    byActivity.get(from).add(new Entry(row, allows));
    byActivity.get(to).add(new Entry(row, time));
  }

  private Row add(String name, boolean isEquation, double bound) {
    rows.add(new Row(name, isEquation, bound));
    return rows.get(rows.size() - 1);
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public void entries(int mode, int start, ObjDoubleConsumer<Row> sink) {
    for (Entry entry : byActivity.get(problem.activityOf(mode))) {
      sink.accept(entry.row, entry.term.at(start, problem.finish(mode, start)));
    }
  }
}
