package org.modeplan.analysis.risk;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The order in which a run places the steps: by planned start. Those that the plan starts together
 * form a batch, in which whoever is ready first goes first, unless one needs another.
 */
final class Sequence {
  /** Without those that are over. */
  final Step[] order;

  /** By place in the order: where its batch ends. */
  final int[] batchEnds;

  /** By step: the number of its batch, or -1 if it is over. */
  private final int[] batches;

  /** By step: how many holders of resources it follows among those of its planned start. */
  private final int[] depths;

  Sequence(Step[] steps) {
    batches = new int[steps.length];
    depths = new int[steps.length];
    Arrays.fill(batches, -1);
    Map<Integer, List<Step>> byStart = new TreeMap<>();
    for (Step step : steps) {
      if (!step.isOver()) {
        int start = step.isRunning ? -1 : step.plannedStart;
        byStart.computeIfAbsent(start, key -> new ArrayList<>()).add(step);
      }
    }
    order = byStart.values().stream().flatMap(group -> sorted(group).stream()).toArray(Step[]::new);
    batchEnds = new int[order.length];
    for (int place = order.length - 1; place >= 0; place--) {
      boolean joins = place + 1 < order.length && areAlike(order[place], order[place + 1]);
      batchEnds[place] = joins ? batchEnds[place + 1] : place + 1;
      batches[order[place].number] = batchEnds[place];
    }
  }

  private boolean areAlike(Step one, Step next) {
    return !one.isRunning
        && one.holdsAnything()
        && next.holdsAnything()
        && one.plannedStart == next.plannedStart
        && depths[one.number] == depths[next.number];
  }

  boolean isBefore(int one, int other) {
    return batches[one] < batches[other];
  }

  /** Each after those that it needs (Kahn's algorithm); a cycle is cut at its first step. */
  private List<Step> sorted(List<Step> group) {
    Map<Integer, List<Step>> followers = followers(group);
    Map<Integer, Integer> waits = new HashMap<>();
    followers
        .values()
        .forEach(all -> all.forEach(step -> waits.merge(step.number, 1, Integer::sum)));
    Deque<Step> free =
        new ArrayDeque<>(group.stream().filter(step -> !waits.containsKey(step.number)).toList());
    List<Step> sorted = new ArrayList<>();
    for (int cut = 0; sorted.size() < group.size(); ) {
      Step step = free.poll();
      if (step == null) {
        while (waits.remove(group.get(cut).number) == null) {
          cut++;
        }
        step = group.get(cut);
      }
      sorted.add(step);
      for (Step next : followers.getOrDefault(step.number, List.of())) {
        if (waits.containsKey(next.number)) {
          depths[next.number] =
              Math.max(depths[next.number], depths[step.number] + (step.holdsAnything() ? 1 : 0));
          if (waits.merge(next.number, -1, Integer::sum) == 0) {
            waits.remove(next.number);
            free.add(next);
          }
        }
      }
    }
    sorted.sort(
        Comparator.<Step>comparingInt(step -> depths[step.number])
            .thenComparing(Step::holdsAnything));
    lendAcrossCycles(sorted);
    return sorted;
  }

  /** A step that a cycle puts before one who fills its stock at that very time counts on it. */
  private static void lendAcrossCycles(List<Step> sorted) {
    Map<Integer, Integer> toCome = new HashMap<>();
    for (Step step : Lists.reverse(sorted)) {
      for (int i = 0; i < step.takes.length; i++) {
        Stockpile.Take take = step.takes[i];
        int lent = toCome.getOrDefault(take.stockpile(), 0);
        step.takes[i] = new Stockpile.Take(take.stockpile(), take.amount(), take.amount() - lent);
      }
      for (Stockpile.Gift gift : instantGifts(step)) {
        toCome.merge(gift.stockpile(), gift.amount(), IntMath::saturatedAdd);
      }
    }
  }

  private static List<Stockpile.Gift> instantGifts(Step step) {
    return step.planned == 0 ? List.of(step.gifts) : List.of();
  }

  /** Within a group: who is linked to a step, or takes from a stock that it fills in an instant. */
  private static Map<Integer, List<Step>> followers(List<Step> group) {
    Map<Integer, List<Step>> followers = new HashMap<>();
    Map<Integer, List<Step>> fillers = new HashMap<>();
    for (Step step : group) {
      followers.put(step.number, new ArrayList<>());
      for (Stockpile.Gift gift : instantGifts(step)) {
        fillers.computeIfAbsent(gift.stockpile(), pile -> new ArrayList<>()).add(step);
      }
    }
    for (Step step : group) {
      List<Integer> needed = new ArrayList<>();
      for (Tie tie : step.ties) {
        needed.add(tie.from);
      }
      for (Stockpile.Take take : step.takes) {
        fillers
            .getOrDefault(take.stockpile(), List.of())
            .forEach(filler -> needed.add(filler.number));
      }
      for (int other : needed) {
        List<Step> theirs = followers.get(other);
        if (theirs != null && other != step.number) {
          theirs.add(step);
        }
      }
    }
    return followers;
  }
}
