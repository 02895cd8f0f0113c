package org.modeplan.search.learn.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.ModeConflicts;

/**
 * Finds the pairs of activities that can never overlap, and that no link orders. Where lags leave
 * such a pair only one order, that order may in turn decide others (Brucker, Hilbig and Hurink).
 */
final class DisjunctivePairs {
  /** More pairs than this slow each step more than they shorten the search. */
  private static final int MOST_PAIRS = 40_000;

  /** Finding the pairs takes this number squared. */
  private static final int MOST_ACTIVITIES = 3_000;

  /** The distances take this number cubed. */
  private static final int MOST_FOR_DISTANCES = 400;

  private static final int UNLINKED = Integer.MIN_VALUE / 4;

  /** Two activities for each pair. */
  final IntList pairs = new IntList();

  /** In this many pairs at the front, the first activity is known to go first. */
  int ordered;

  private final Instance instance;

  /** The least that one activity starts after another. */
  private int[][] distance = new int[0][];

  /** Finds none in a plain project of short durations, where the time-table alone is faster. */
  DisjunctivePairs(Instance instance, Tuning tuning) {
    this.instance = instance;
    if (!tuning.aids.contains(Tuning.Aid.ORDERS)
        || !(instance.hasLags || tuning.isFine(instance))
        || instance.activities > MOST_ACTIVITIES) {
      return;
    }
    IntList open = new IntList();
    BitSet[] ancestors = ModeConflicts.ancestors(instance);
    for (int one = 0; one < instance.sink && open.size <= 2 * MOST_PAIRS; one++) {
      for (int other = 0; other < one; other++) {
        if (!ModeConflicts.areApart(instance, ancestors, one, other) && neverOverlap(one, other)) {
          open.add(other);
          open.add(one);
        }
      }
    }
    if (tuning.aids.contains(Tuning.Aid.DISTANCES)
        && instance.hasLags
        && open.size > 0
        && instance.activities <= MOST_FOR_DISTANCES) {
      findDistances();
      orderByDistances(open);
    }
    for (int at = 0; at < open.size && open.size <= 2 * MOST_PAIRS; at++) {
      pairs.add(open.items[at]);
    }
  }

  private boolean neverOverlap(int one, int other) {
    for (int mode = instance.firstMode[one]; mode < instance.endMode(one); mode++) {
      for (int rival = instance.firstMode[other]; rival < instance.endMode(other); rival++) {
        if (instance.packing.fitTogether(mode, rival)
            || (!mustMeet(mode, rival) && !mustMeet(rival, mode))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the rival works whenever the mode does, and is too long for the mode's pauses. */
  private boolean mustMeet(int mode, int rival) {
    return instance.longestAlone(mode, rival) == 0
        && instance.longestAlone(rival, mode) < instance.duration[rival];
  }

  /** Floyd and Warshall's longest paths. Pauses only lengthen a duration or a positive lag. */
  private void findDistances() {
    distance = new int[instance.activities][instance.activities];
    for (int from = 0; from < distance.length; from++) {
      int[] row = distance[from];
      Arrays.fill(row, UNLINKED);
      row[from] = 0;
      for (int successor : instance.successors[from]) {
        row[successor] = instance.shortest[from];
      }
      for (Precedence lag : instance.lagsFrom[from]) {
        if ((lag.distance > 0 || lag.calendar.isContinuous())
            && !(lag.toFinish && instance.hasPauses)) {
          int lead = lag.fromFinish ? instance.shortest[from] : 0;
          lead -= lag.toFinish ? instance.longest[lag.to] : 0;
          row[lag.to] = Math.max(row[lag.to], lead + lag.distance);
        }
      }
    }
    for (int middle = 0; middle < distance.length; middle++) {
      for (int[] row : distance) {
        extend(row, row[middle], middle);
      }
    }
  }

  /** Takes the pairs out of the list that are ordered, or that can only be ordered one way. */
  private void orderByDistances(IntList open) {
    for (int known = -1; known < ordered; ) {
      known = ordered;
      int kept = 0;
      for (int at = 0; at < open.size; at += 2) {
        int one = open.items[at];
        int other = open.items[at + 1];
        if (!mayPrecede(one, other) && !mayPrecede(other, one)) {
          // There is no schedule. Either order closes a positive cycle, which propagation finds.
          addOrdered(one, other);
          open.size = 0;
          return;
        } else if (!mayPrecede(other, one)) {
          order(one, other);
        } else if (!mayPrecede(one, other)) {
          order(other, one);
        } else {
          open.items[kept++] = one;
          open.items[kept++] = other;
        }
      }
      open.size = kept;
    }
  }

  private boolean mayPrecede(int before, int after) {
    return distance[after][before] + instance.shortest[before] <= 0;
  }

  private void order(int before, int after) {
    if (instance.hasPauses || distance[before][after] < instance.longest[before]) {
      addOrdered(before, after);
    }
    for (int[] row : distance) {
      if (row[before] + instance.shortest[before] > row[after]) {
        extend(row, row[before] + instance.shortest[before], after);
      }
    }
  }

  private void addOrdered(int before, int after) {
    pairs.add(before);
    pairs.add(after);
    ordered++;
  }

  /** Lengthens a row's paths by those through an activity at some distance. */
  private void extend(int[] row, int toMiddle, int middle) {
    // No two starts are further apart than the horizon, so such paths say nothing.
    if (toMiddle >= -instance.horizon) {
      int[] onward = distance[middle];
      for (int to = 0; to < row.length; to++) {
        row[to] = Math.max(row[to], toMiddle + onward[to]);
      }
    }
  }
}
