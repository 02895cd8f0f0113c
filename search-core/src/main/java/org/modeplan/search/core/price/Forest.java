package org.modeplan.search.core.price;

import org.modeplan.search.core.domain.Domain;
import org.modeplan.search.core.domain.Instance;

/**
 * Divides the arcs in two. Each activity keeps the arc from the predecessor that finishes latest,
 * and the relaxation obeys these exactly. All other arcs are priced.
 */
public final class Forest {
  public static final int NONE = -1;

  public final int[] parent;
  final int[][] children;
  final int arcs;
  final int[] tail;
  final int[] head;
  final int[][] arcsOut;
  final int[][] arcsIn;

  public Forest(Instance instance, Domain domain) {
    int activities = instance.activities;
    parent = new int[activities];
    int[] finish = new int[activities];
    int priced = 0;
    for (int activity = 0; activity < activities; activity++) {
      finish[activity] = domain.earliestFinish(activity);
      parent[activity] = NONE;
      for (int before : instance.predecessors[activity]) {
        if (parent[activity] == NONE || finish[before] >= finish[parent[activity]]) {
          parent[activity] = before;
        }
      }
      priced += Math.max(0, instance.predecessors[activity].length - 1);
    }
    arcs = priced;
    tail = new int[arcs];
    head = new int[arcs];
    int arc = 0;
    for (int activity = 0; activity < activities; activity++) {
      for (int before : instance.predecessors[activity]) {
        if (before != parent[activity]) {
          tail[arc] = before;
          head[arc++] = activity;
        }
      }
    }
    children = invert(parent, activities);
    arcsOut = invert(tail, activities);
    arcsIn = invert(head, activities);
  }

  /** For each activity, the positions at which it stands in {@code owners}. */
  private static int[][] invert(int[] owners, int activities) {
    int[] counts = new int[activities];
    for (int owner : owners) {
      if (owner != NONE) {
        counts[owner]++;
      }
    }
    int[][] lists = new int[activities][];
    for (int activity = 0; activity < activities; activity++) {
      lists[activity] = new int[counts[activity]];
    }
    for (int i = 0; i < owners.length; i++) {
      if (owners[i] != NONE) {
        lists[owners[i]][--counts[owners[i]]] = i;
      }
    }
    return lists;
  }
}
