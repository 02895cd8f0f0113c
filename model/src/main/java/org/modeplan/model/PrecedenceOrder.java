package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** Sorts activities after their predecessors, without recursion, and finds cycles. */
final class PrecedenceOrder {
  private record Visit(Activity activity, Iterator<String> predecessors) {
    Visit(Activity activity) {
      this(activity, activity.predecessors().iterator());
    }
  }

  private PrecedenceOrder() {}

  /** Keeps the given order where it is already valid. */
  static ImmutableList<Activity> of(Map<String, Activity> activities) {
    ImmutableList.Builder<Activity> order = ImmutableList.builder();
    Set<String> entered = new HashSet<>();
    Set<String> placed = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (Activity root : activities.values()) {
      if (entered.add(root.id())) {
        path.push(new Visit(root));
      }
      while (!path.isEmpty()) {
        Visit visit = path.getFirst();
        if (!visit.predecessors().hasNext()) {
          placed.add(path.pop().activity().id());
          order.add(visit.activity());
          continue;
        }
        String next = visit.predecessors().next();
        if (entered.add(next)) {
          path.push(new Visit(requireNonNull(activities.get(next))));
        } else if (!placed.contains(next)) {
          throw cycle(next, path);
        }
      }
    }
    return order.build();
  }

  private static InvalidProjectException cycle(String first, Deque<Visit> path) {
    StringBuilder cycle = new StringBuilder(first);
    for (Visit visit : path) {
      cycle.append(" -> ").append(visit.activity().id());
      if (visit.activity().id().equals(first)) {
        break;
      }
    }
    return new InvalidProjectException(
        first,
        "predecessors",
        "The predecessors form a cycle: " + cycle + ". Remove one of these links.");
  }
}
