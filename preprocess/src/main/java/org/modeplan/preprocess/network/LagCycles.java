package org.modeplan.preprocess.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Reduction;
import org.modeplan.preprocess.UnsuitableProjectException;

/**
 * Finds a cycle of links and durations that asks for more time than it allows, by Bellman and Ford
 * on the activities' starts and finishes. Distances are measured in one working time after another;
 * a cycle that only a mix of calendars breaks is left to {@link Windows}.
 */
public final class LagCycles {
  /** Node {@code 2a} is the start of activity {@code a}, and {@code 2a + 1} its finish. */
  private record Edge(int from, int to, int length, @Nullable Lag lag) {}

  private final Network network;
  private final WorkingTime time;
  private final List<Edge> edges = new ArrayList<>();

  private LagCycles(Network network, WorkingTime time) {
    this.network = network;
    this.time = time;
  }

  public static void requireNone(Network network, Runnable checkpoint) throws Infeasible {
    if (network.hasOwnLinks) {
      dropModesAgainstOwnLinks(network);
    }
    if (!network.hasLags) {
      return;
    }
    int[] component = LinkOrder.components(network.outgoing);
    List<Lag> cyclic = new ArrayList<>();
    Set<WorkingTime> times = new LinkedHashSet<>();
    for (List<Lag> lags : network.outgoing) {
      for (Lag lag : lags) {
        if (component[lag.from()] == component[lag.to()]) {
          cyclic.add(lag);
          times.add(WorkingTime.ALWAYS);
          times.add(lag.workingTime());
          times.add(network.candidates.get(lag.to()).get(0).mode.workingTime());
        }
      }
    }
    for (WorkingTime time : times) {
      new LagCycles(network, time).search(cyclic, checkpoint);
    }
  }

  /** A link from an activity to itself only limits how long it takes. */
  private static void dropModesAgainstOwnLinks(Network network) throws Infeasible {
    for (int activity = 0; activity < network.size(); activity++) {
      List<Candidate> modes = network.candidates.get(activity);
      for (Link link : network.activities.get(activity).links()) {
        if (!link.predecessor().equals(network.activities.get(activity).id())) {
          continue;
        }
        int sign = (link.type().toFinish() ? 1 : 0) - (link.type().fromFinish() ? 1 : 0);
        for (int i = modes.size() - 1; i >= 0; i--) {
          int gap = sign * modes.get(i).duration;
          WorkingTime counted = network.project.timeline().workingTime(link);
          if (gap != 0 && !counted.equals(modes.get(i).mode.workingTime())) {
            throw new UnsuitableProjectException(
                network.label(activity)
                    + " is linked to itself on another calendar than its own. Remove the link, or give it the activity's calendar.");
          }
          if (gap < link.lag() || gap > link.maxLag().orElse(gap)) {
            network.remove(activity, i, Reduction.Reason.TOO_LONG);
          }
        }
        if (modes.isEmpty()) {
          throw new Infeasible(
              network.label(activity)
                  + " cannot meet its link to itself, "
                  + link
                  + ". Remove it.");
        }
      }
    }
  }

  private void search(List<Lag> cyclic, Runnable checkpoint) throws Infeasible {
    int last = -1;
    for (Lag lag : cyclic) {
      if (lag.from() != last) {
        last = lag.from();
        addDurations(last);
      }
      int from = 2 * lag.from() + (lag.fromFinish() ? 1 : 0);
      int to = 2 * lag.to() + (lag.toFinish() ? 1 : 0);
      if (lag.workingTime().equals(time)) {
        edges.add(new Edge(from, to, lag.distance(), lag));
      } else if (lag.distance() > 0) {
        edges.add(new Edge(from, to, time.isContinuous() ? lag.distance() : 0, lag));
      } else if (lag.workingTime().isContinuous()) {
        edges.add(new Edge(from, to, lag.distance(), lag));
      }
    }
    long[] distance = new long[2 * network.size()];
    int[] reachedBy = new int[distance.length];
    Arrays.fill(reachedBy, -1);
    for (boolean changed = true; changed; ) {
      checkpoint.run();
      changed = false;
      for (int index = 0; index < edges.size(); index++) {
        Edge edge = edges.get(index);
        if (distance[edge.from] + edge.length > distance[edge.to]) {
          distance[edge.to] = distance[edge.from] + edge.length;
          reachedBy[edge.to] = index;
          changed = true;
        }
      }
      requireForest(reachedBy);
    }
  }

  private void addDurations(int activity) {
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    for (Candidate mode : network.candidates.get(activity)) {
      WorkingTime own = mode.mode.workingTime();
      shortest = Math.min(shortest, own.equals(time) || time.isContinuous() ? mode.duration : 0);
      longest =
          Math.max(
              longest, own.equals(time) || own.isContinuous() ? mode.duration : WorkingTime.NEVER);
    }
    edges.add(new Edge(2 * activity, 2 * activity + 1, shortest, null));
    if (longest < WorkingTime.NEVER) {
      edges.add(new Edge(2 * activity + 1, 2 * activity, -longest, null));
    }
  }

  /** A cycle among the edges that last raised each node has positive length. */
  private void requireForest(int[] reachedBy) throws Infeasible {
    int[] walk = new int[reachedBy.length];
    for (int root = 0; root < walk.length; root++) {
      int node = root;
      while (walk[node] == 0 && reachedBy[node] >= 0) {
        walk[node] = root + 1;
        node = edges.get(reachedBy[node]).from;
      }
      if (walk[node] == root + 1) {
        List<Edge> cycle = new ArrayList<>();
        for (int at = node; cycle.isEmpty() || at != node; at = edges.get(reachedBy[at]).from) {
          cycle.add(edges.get(reachedBy[at]));
        }
        Collections.reverse(cycle);
        throw explain(cycle);
      }
    }
  }

  private Infeasible explain(List<Edge> cycle) {
    List<String> steps = new ArrayList<>();
    long excess = 0;
    Lag cure = null;
    for (Edge edge : cycle) {
      excess += edge.length;
      steps.add(describe(edge));
      Lag lag = edge.lag;
      if (lag != null && (cure == null || yields(lag) > yields(cure))) {
        cure = lag;
      }
    }
    String text =
        "These links cannot all be met: "
            + String.join("; ", steps)
            + ". They are "
            + excess
            + (excess == 1 ? " period" : " periods")
            + " too tight.";
    if (cure != null) {
      int old = cure.isMaximum() ? -cure.distance() : cure.distance();
      text +=
          (cure.isMaximum() ? " Raise the maximum lag from " : " Lower the lag from ")
              + network.label(cure.isMaximum() ? cure.to() : cure.from())
              + " to "
              + network.label(cure.isMaximum() ? cure.from() : cure.to())
              + " to "
              + (cure.isMaximum() ? old + excess : old - excess)
              + ", or ease the others by as much.";
    }
    return new Infeasible(text);
  }

  /** A maximum lag is the likeliest to give, then the longest lag. */
  private static int yields(Lag lag) {
    return lag.isMaximum() ? Integer.MAX_VALUE : Math.abs(lag.distance());
  }

  private String describe(Edge edge) {
    Lag lag = edge.lag;
    if (lag == null) {
      return network.label(edge.from / 2)
          + (edge.from < edge.to ? " takes at least " : " takes at most ")
          + Math.abs(edge.length);
    }
    int later = lag.isMaximum() ? edge.from : edge.to;
    int earlier = lag.isMaximum() ? edge.to : edge.from;
    int amount = lag.isMaximum() ? -lag.distance() : lag.distance();
    String relation =
        amount == 0
            ? lag.isMaximum() ? " no later than " : " no earlier than "
            : (lag.isMaximum() == amount > 0 ? " at most " : " at least ")
                + Math.abs(amount)
                + (amount > 0 ? " after " : " before ");
    return end(later) + relation + end(earlier);
  }

  private String end(int node) {
    return network.label(node / 2) + (node % 2 == 0 ? " starts" : " finishes");
  }
}
