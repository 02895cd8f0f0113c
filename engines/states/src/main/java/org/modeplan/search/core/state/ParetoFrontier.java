package org.modeplan.search.core.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.kernel.Instance;

/**
 * Decides whether the unscheduled activities can still be paid for, by the Pareto frontier of the
 * two tightest budgets: for each amount of the first, the least of the second. Large amounts of the
 * first are rounded down to coarser steps, which only allows more.
 */
final class ParetoFrontier {
  private static final int MOST_STEPS = 128;
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  /** The cache is emptied at this size; a frontier is cheap to make again from its neighbours. */
  private static final int MOST_CACHED = 8192;

  private final Instance instance;
  private final Domain domain;
  private final int[] extra;
  private final int first;
  private final int second;
  private final int shift;
  private final int[] ofNothing;

  /** The activities whose modes differ in either budget; no others change a frontier. */
  private final long[] choosy;

  private final Map<BitSet, int[]> cache = new HashMap<>();

  private ParetoFrontier(
      Instance instance, Domain domain, Spending spending, int first, int second) {
    this.instance = instance;
    this.domain = domain;
    this.first = first;
    this.second = second;
    extra = spending.extra;
    int coarseness = 0;
    while (spending.spare[first] >> coarseness >= MOST_STEPS) {
      coarseness++;
    }
    shift = coarseness;
    ofNothing = new int[(spending.spare[first] >> shift) + 1];
    choosy = new long[(instance.activities + Long.SIZE - 1) / Long.SIZE];
    for (int activity = 0; activity < instance.activities; activity++) {
      int row = activity * instance.budgets;
      if (spending.most[row + first] > 0 && spending.most[row + second] > 0) {
        choosy[activity >> 6] |= 1L << activity;
      }
    }
  }

  /** The frontier for a domain; with fewer than two budgets that can run out, there is none. */
  static @Nullable ParetoFrontier of(Instance instance, Domain domain, Spending spending) {
    int tightest = -1;
    int next = -1;
    double[] looseness = new double[instance.budgets];
    for (int account = 0; account < instance.budgets; account++) {
      double usable = 0;
      for (int activity = 0; activity < instance.activities; activity++) {
        usable += spending.most[activity * instance.budgets + account];
      }
      if (spending.spare[account] >= usable || spending.spare[account] < 0) {
        continue;
      }
      looseness[account] = spending.spare[account] / usable;
      if (tightest < 0 || looseness[account] < looseness[tightest]) {
        next = tightest;
        tightest = account;
      } else if (next < 0 || looseness[account] < looseness[next]) {
        next = account;
      }
    }
    return next < 0 ? null : new ParetoFrontier(instance, domain, spending, tightest, next);
  }

  /** The frontier of the activities outside this set. */
  int[] of(long[] scheduled) {
    long[] open = new long[choosy.length];
    for (int word = 0; word < open.length; word++) {
      open[word] = choosy[word] & ~scheduled[word];
    }
    BitSet rest = BitSet.valueOf(open);
    int[] frontier = cache.get(rest);
    if (frontier != null) {
      return frontier;
    }
    if (cache.size() >= MOST_CACHED) {
      cache.clear();
    }
    // Take off the earliest activities until the remainder is known, then put them back.
    BitSet known = (BitSet) rest.clone();
    int activity = -1;
    while (frontier == null) {
      if (known.isEmpty()) {
        frontier = ofNothing;
      } else {
        activity = known.nextSetBit(activity + 1);
        known.clear(activity);
        frontier = cache.get(known);
      }
    }
    for (; activity >= 0; activity = rest.previousSetBit(activity - 1)) {
      frontier = add(frontier, activity);
      known.set(activity);
      cache.put((BitSet) known.clone(), frontier);
    }
    return frontier;
  }

  private int[] add(int[] frontier, int activity) {
    int[] added = new int[frontier.length];
    Arrays.fill(added, IMPOSSIBLE);
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (domain.has(mode)) {
        int steps = extra[mode * instance.budgets + first] >> shift;
        int amount = extra[mode * instance.budgets + second];
        for (int step = steps; step < added.length; step++) {
          added[step] =
              Math.min(added[step], Math.min(frontier[step - steps], IMPOSSIBLE - amount) + amount);
        }
      }
    }
    return added;
  }

  /** Whether what is spare, less a mode that each budget alone affords, still meets a frontier. */
  boolean allows(int[] frontier, int[] spare, int mode) {
    int row = mode * instance.budgets;
    return frontier[(spare[first] - extra[row + first]) >> shift]
        <= spare[second] - extra[row + second];
  }

  int bytesPerSet() {
    return Integer.BYTES * ofNothing.length;
  }
}
