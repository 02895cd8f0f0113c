package org.modeplan.network.constraint.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.LinkOrder;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.Unsupported;

/**
 * Finds a cycle of links and durations that asks for more time than it allows, by Bellman and Ford
 * on the activities' starts and finishes. Distances are measured in one working time after another;
 * a cycle that only a mix of calendars breaks is left to the pass along the links.
 */
final class LagCycles {
  /** From one {@link Network#end} to another. */
  private record Edge(int from, int to, int length, @Nullable Precedence lag) {}

  private final Candidates candidates;
  private final ProjectNetwork network;
  private final WorkingTime time;
  private final List<Edge> edges = new ArrayList<>();

  private LagCycles(Candidates candidates, WorkingTime time) {
    this.candidates = candidates;
    network = candidates.network;
    this.time = time;
  }

  static void requireNone(Candidates candidates, Runnable checkpoint) throws Infeasible {
    ProjectNetwork network = candidates.network;
    BitSet looped = network.linkedToItself;
    for (int next = looped.nextSetBit(0); next >= 0; next = looped.nextSetBit(next + 1)) {
      dropModesAgainstOwnLinks(candidates, next);
    }
    if (network.hasOnlyArcs()) {
      return;
    }
    int[] component = LinkOrder.components(network);
    List<Precedence> cyclic = new ArrayList<>();
    Set<WorkingTime> times = new LinkedHashSet<>();
    for (Precedence[] lags : network.lagsFrom) {
      for (Precedence lag : lags) {
        if (component[lag.from] == component[lag.to]) {
          cyclic.add(lag);
          times.add(WorkingTime.ALWAYS);
          times.add(lag.calendar.time);
          times.add(network.calendar[candidates.of(lag.to)[0]].time);
        }
      }
    }
    for (WorkingTime time : times) {
      new LagCycles(candidates, time).search(cyclic, checkpoint);
    }
  }

  /** A link from an activity to itself only limits how long it takes. */
  private static void dropModesAgainstOwnLinks(Candidates candidates, int activity)
      throws Infeasible {
    ProjectNetwork network = candidates.network;
    for (Link link : network.activity[activity].links()) {
      if (!link.predecessor().equals(network.activity[activity].id())) {
        continue;
      }
      int sign = (link.type().toFinish() ? 1 : 0) - (link.type().fromFinish() ? 1 : 0);
      WorkingTime counted = network.project.timeline().workingTime(link);
      int[] modes = candidates.of(activity);
      for (int i = modes.length - 1; i >= 0; i--) {
        int gap = sign * network.duration[modes[i]];
        if (gap != 0 && !counted.equals(network.calendar[modes[i]].time)) {
          throw new Unsupported(
              network.label(activity)
                  + " is linked to itself on another calendar than its own. Remove the link, or give it the activity's calendar.");
        }
        if (gap < link.lag() || gap > link.maxLag().orElse(gap)) {
          candidates.drop(modes[i], Candidates.Cause.TOO_LONG);
        }
      }
      if (candidates.of(activity).length == 0) {
        throw new Infeasible(
            network.label(activity) + " cannot meet its link to itself, " + link + ". Remove it.");
      }
    }
  }

  private void search(List<Precedence> cyclic, Runnable checkpoint) throws Infeasible {
    int last = -1;
    for (Precedence lag : cyclic) {
      if (lag.from != last) {
        last = lag.from;
        addDurations(last);
      }
      int from = lag.tail();
      int to = lag.head();
      if (lag.calendar.time.equals(time)) {
        edges.add(new Edge(from, to, lag.distance, lag));
      } else if (lag.distance > 0) {
        edges.add(new Edge(from, to, time.isContinuous() ? lag.distance : 0, lag));
      } else if (lag.calendar.time.isContinuous()) {
        edges.add(new Edge(from, to, lag.distance, lag));
      }
    }
    long[] distance = new long[2 * network.activities];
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
    for (int mode : candidates.of(activity)) {
      WorkingTime own = network.calendar[mode].time;
      shortest =
          Math.min(shortest, own.equals(time) || time.isContinuous() ? network.duration[mode] : 0);
      longest =
          Math.max(
              longest,
              own.equals(time) || own.isContinuous() ? network.duration[mode] : WorkingTime.NEVER);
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
    Precedence cure = null;
    for (Edge edge : cycle) {
      excess += edge.length;
      steps.add(describe(edge));
      Precedence lag = edge.lag;
      if (lag != null && (cure == null || yields(lag) > yields(cure))) {
        cure = lag;
      }
    }
    String text = "These links cannot all be met: " + String.join("; ", steps);
    text += ". They are " + excess + (excess == 1 ? " period" : " periods") + " too tight.";
    if (cure != null) {
      String from = network.label(cure.from);
      String to = network.label(cure.to);
      text +=
          cure.isMaximum
              ? " Raise the maximum lag from "
                  + to
                  + " to "
                  + from
                  + " to "
                  + (excess - cure.distance)
              : " Lower the lag from " + from + " to " + to + " to " + (cure.distance - excess);
      text += ", or ease the others by as much.";
    }
    return new Infeasible(text);
  }

  /** A maximum lag is the likeliest to give, then the longest lag. */
  private static int yields(Precedence lag) {
    return lag.isMaximum ? Integer.MAX_VALUE : Math.abs(lag.distance);
  }

  private String describe(Edge edge) {
    Precedence lag = edge.lag;
    if (lag == null) {
      return network.label(edge.from / 2)
          + (edge.from < edge.to ? " takes at least " : " takes at most ")
          + Math.abs(edge.length);
    }
    int later = lag.isMaximum ? edge.from : edge.to;
    int earlier = lag.isMaximum ? edge.to : edge.from;
    int amount = lag.isMaximum ? -lag.distance : lag.distance;
    String relation =
        amount == 0
            ? lag.isMaximum ? " no later than " : " no earlier than "
            : (lag.isMaximum == amount > 0 ? " at most " : " at least ")
                + Math.abs(amount)
                + (amount > 0 ? " after " : " before ");
    return end(later) + relation + end(earlier);
  }

  private String end(int node) {
    return network.label(node / 2) + (node % 2 == 0 ? " starts" : " finishes");
  }
}
