package org.modeplan.network.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.LinkOrder;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;

/**
 * The order of a draft: the strongly connected components, the most urgent first, each after those
 * that link to it. Most are one activity. One that finds no place comes again after others.
 */
final class Agenda {
  /** The postponed get about this many tries for each placing, which keeps the time linear. */
  private static final int TRIES_PER_PLACING = 8;

  private final ProjectNetwork network;
  private final int[] component;
  private final List<List<Integer>> members = new ArrayList<>();

  /** By component, the links into it from those that are not placed. */
  private final int[] waiting;

  private final PriorityQueue<Integer> eligible;
  private final List<Integer> postponed = new ArrayList<>();
  private int current;
  private int placed;
  private int placedAtRetry;

  Agenda(Candidates candidates) {
    network = candidates.network;
    component = LinkOrder.components(network);
    for (int activity = 0; activity < component.length; activity++) {
      while (members.size() <= component[activity]) {
        members.add(new ArrayList<>());
      }
      members.get(component[activity]).add(activity);
    }
    waiting = new int[members.size()];
    int[] urgency = new int[members.size()];
    for (int own = 0; own < urgency.length; own++) {
      urgency[own] = Integer.MAX_VALUE;
      for (int activity : members.get(own)) {
        int due = network.activity[activity].due().orElse(Integer.MAX_VALUE);
        urgency[own] = Math.min(urgency[own], Math.min(due, latestFinish(candidates, activity)));
        for (Precedence lag : network.lagsFrom[activity]) {
          waiting[component[lag.to]] += component[lag.to] == own ? 0 : 1;
          urgency[own] = Math.min(urgency[own], urgency[component[lag.to]]);
        }
      }
    }
    eligible =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(each -> urgency[each])
                .thenComparing(each -> members.get(each).get(0)));
    for (int own = 0; own < waiting.length; own++) {
      if (waiting[own] == 0) {
        eligible.add(own);
      }
    }
  }

  private static int latestFinish(Candidates candidates, int activity) {
    int finish = 0;
    for (int mode : candidates.of(activity)) {
      finish = Math.max(finish, candidates.network.finish(mode, candidates.lastStart[mode]));
    }
    return finish;
  }

  boolean isDone() {
    return placed == members.size();
  }

  /** The activities to place next; null if all that may go have been tried in vain. */
  @Nullable List<Integer> next() {
    int news = placed - placedAtRetry;
    if (news > 0 && (eligible.isEmpty() || news * TRIES_PER_PLACING >= postponed.size())) {
      retryPostponed();
    }
    if (eligible.isEmpty()) {
      return null;
    }
    current = eligible.remove();
    return members.get(current);
  }

  void retryPostponed() {
    eligible.addAll(postponed);
    postponed.clear();
    placedAtRetry = placed;
  }

  void postpone() {
    postponed.add(current);
  }

  void markPlaced() {
    placed++;
    for (int activity : members.get(current)) {
      for (Precedence lag : network.lagsFrom[activity]) {
        if (component[lag.to] != current && --waiting[component[lag.to]] == 0) {
          eligible.add(component[lag.to]);
        }
      }
    }
  }
}
