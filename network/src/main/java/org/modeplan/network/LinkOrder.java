package org.modeplan.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;

/** Orders the unstarted activities along their links; those in one cycle keep precedence order. */
public final class LinkOrder {
  private LinkOrder() {}

  static List<Activity> of(Project project) {
    List<Activity> open = new ArrayList<>();
    boolean ordered = true;
    for (Activity activity : project.precedenceOrder()) {
      if (activity.started().isEmpty()) {
        open.add(activity);
        ordered &= activity.links().size() == activity.predecessors().size();
      }
    }
    if (!ordered) {
      Map<String, Integer> components = components(open);
      open.sort(Comparator.comparingInt(each -> components.getOrDefault(each.id(), 0)));
    }
    return open;
  }

  /**
   * By id, the strongly connected components of some activities, each after all that it follows.
   */
  public static Map<String, Integer> components(List<Activity> open) {
    Map<String, Integer> numbers = new HashMap<>();
    for (Activity activity : open) {
      numbers.put(activity.id(), numbers.size());
    }
    int[][] before = new int[open.size()][];
    for (int number = 0; number < before.length; number++) {
      int[] linked = new int[open.get(number).links().size()];
      int count = 0;
      for (Link link : open.get(number).links()) {
        Integer predecessor = numbers.get(link.predecessor());
        if (predecessor != null) {
          linked[count++] = predecessor;
        }
      }
      before[number] = Arrays.copyOf(linked, count);
    }
    int[] component = components(before);
    for (int number = 0; number < component.length; number++) {
      numbers.put(open.get(number).id(), component[number]);
    }
    return numbers;
  }

  /** Each activity's strongly connected component, numbered after all that its lags lead to. */
  public static int[] components(Network network) {
    int[][] targets = new int[network.activities][];
    for (int activity = 0; activity < targets.length; activity++) {
      Precedence[] lags = network.lagsFrom[activity];
      targets[activity] = new int[lags.length];
      for (int index = 0; index < lags.length; index++) {
        targets[activity][index] = lags[index].to;
      }
    }
    return components(targets);
  }

  /** Tarjan's strongly connected components, each numbered after all that it points to. */
  public static int[] components(int[][] edges) {
    int size = edges.length;
    int[] component = new int[size];
    Arrays.fill(component, -1);
    int[] entered = new int[size];
    int[] low = new int[size];
    int[] nextEdge = new int[size];
    int[] path = new int[size];
    int[] waiting = new int[size];
    int clock = 0;
    int waitingCount = 0;
    int count = 0;
    for (int root = 0; root < size; root++) {
      path[0] = root;
      for (int depth = entered[root] == 0 ? 0 : -1; depth >= 0; ) {
        int node = path[depth];
        if (entered[node] == 0) {
          entered[node] = ++clock;
          low[node] = clock;
          waiting[waitingCount++] = node;
        }
        if (nextEdge[node] < edges[node].length) {
          int next = edges[node][nextEdge[node]];
          if (entered[next] == 0) {
            path[++depth] = next;
          } else {
            low[node] = component[next] < 0 ? Math.min(low[node], low[next]) : low[node];
            nextEdge[node]++;
          }
          continue;
        }
        if (low[node] == entered[node]) {
          while (component[node] < 0) {
            component[waiting[--waitingCount]] = count;
          }
          count++;
        }
        depth--;
      }
    }
    return component;
  }
}
