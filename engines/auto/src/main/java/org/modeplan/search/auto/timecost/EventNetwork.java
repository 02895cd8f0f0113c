package org.modeplan.search.auto.timecost;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.network.Network;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Problem;

/**
 * A problem as events and edges. Events {@code 2a} and {@code 2a + 1} are the start and finish of
 * activity {@code a}; the sink's finish stands for time 0. Edge {@code a} joins the two, so the
 * sink's edge has negative lengths. The other edges are links and windows, of a fixed length.
 */
final class EventNetwork {
  final int events;
  final int origin;
  final CostCurve[] curves;
  final int[] tail;
  final int[] head;

  /** Of the edges that have no curve. */
  final int[] length;

  private final List<int[]> edges = new ArrayList<>();

  EventNetwork(Problem problem) {
    int sink = problem.sink();
    events = 2 * problem.activityCount();
    origin = events - 1;
    curves = new CostCurve[problem.activityCount()];
    for (int activity = 0; activity <= sink; activity++) {
      curves[activity] = activity < sink ? modes(problem, activity) : completions(problem);
      add(2 * activity, 2 * activity + 1, 0);
    }
    for (int activity = 0; activity <= sink; activity++) {
      for (int before : problem.predecessors(activity)) {
        add(2 * before + 1, 2 * activity, 0);
      }
    }
    for (Lag lag : problem.lags()) {
      add(2 * lag.from() + (lag.fromFinish() ? 1 : 0), 2 * lag.to(), lag.distance());
    }
    for (int activity = 0; activity < sink; activity++) {
      add(origin, 2 * activity, problem.earliestStart(activity));
      add(2 * activity + 1, origin, -problem.latestFinish(activity));
      add(2 * activity, origin, -latestStart(problem, activity));
    }
    tail = new int[edges.size()];
    head = new int[tail.length];
    length = new int[tail.length];
    for (int edge = 0; edge < tail.length; edge++) {
      tail[edge] = edges.get(edge)[0];
      head[edge] = edges.get(edge)[1];
      length[edge] = edges.get(edge)[2];
    }
  }

  /** An edge lets an activity finish early, so nothing may hold a finish back. */
  static boolean suits(Problem problem) {
    if (!problem.constraints().isEmpty() || problem.features().contains(Feature.PAUSES)) {
      return false;
    }
    for (Lag lag : problem.lags()) {
      if (lag.toFinish() || !lag.workingTime().isContinuous()) {
        return false;
      }
    }
    for (int mode = 0; mode < problem.firstMode(problem.sink()); mode++) {
      int activity = problem.activityOf(mode);
      int last = problem.latestFinish(activity) - problem.duration(mode);
      if (!problem.costNeverFalls(mode)
          || problem.cost(mode, problem.lastStart(mode)) != problem.leastCost(mode)
          || problem.firstStart(mode) != problem.earliestStart(activity)
          || problem.lastStart(mode) != Math.min(last, latestStart(problem, activity))) {
        return false;
      }
    }
    return true;
  }

  private static int latestStart(Problem problem, int activity) {
    int latest = 0;
    for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
      latest = Math.max(latest, problem.lastStart(mode));
    }
    return latest;
  }

  private void add(int from, int to, int least) {
    edges.add(new int[] {from, to, least});
  }

  private static CostCurve modes(Problem problem, int activity) {
    int first = problem.firstMode(activity);
    int[] durations = new int[problem.endMode(activity) - first];
    for (int option = 0; option < durations.length; option++) {
      durations[option] = problem.duration(first + option);
    }
    int[] modes = Network.sortedBy(durations);
    int[] lengths = new int[modes.length];
    double[] costs = new double[modes.length];
    for (int option = 0; option < lengths.length; option++) {
      modes[option] += first;
      lengths[option] = problem.duration(modes[option]);
      costs[option] = problem.leastCost(modes[option]);
    }
    return new CostCurve(lengths, costs, modes);
  }

  private static CostCurve completions(Problem problem) {
    int[] lengths = new int[problem.horizon() - problem.earliestStart(problem.sink()) + 1];
    double[] costs = new double[lengths.length];
    for (int option = 0; option < lengths.length; option++) {
      lengths[option] = option - problem.horizon();
      costs[option] = problem.cost(problem.firstMode(problem.sink()), -lengths[option]);
    }
    return new CostCurve(lengths, costs, new int[lengths.length]);
  }
}
