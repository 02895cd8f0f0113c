package org.modeplan.search.core.layers;

import java.util.Arrays;
import java.util.BitSet;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Packing;

/**
 * What a layered sweep knows of an instance before it starts. It leaves out the sink, and every lag
 * that does not put one start after another: without those, the instance is a relaxation.
 *
 * <p>A state lists what is running. That is a mode, or a timer, which holds nothing and keeps an
 * activity waiting for a lag. The timer of activity {@code a} has the number {@code modes + a}.
 */
final class Outlook {
  final Instance instance;
  final int activities;
  final int modes;
  final int budgets;

  /** By mode or timer: its activity, or for a timer that plus the number of activities. */
  final int[] ownerOf;

  /** The renewables, by mode or timer. */
  final Packing packing;

  /** By activity, then owner: 1 if it waits for that to finish. */
  final byte[][] waitsFor;

  /** By activity: the lags from it that are kept, and those that start before and after it. */
  final Precedence[][] timedLags;

  final int[][] earlier;
  final int[][] later;

  /** By activity, the least time from its finish to the last finish. */
  final int[] tail;

  /** By activity, then budget, over its modes. */
  final int[] leastSpend;

  final int[] mostSpend;

  /** What each mode spends above its activity's least, and the most of that, by budget. */
  final Packing extras;

  final int[] mostExtra;

  /** By mode: whether no other mode of its activity is as cheap in every budget. */
  final boolean[] isThrifty;

  /**
   * By mode or timer, a weighted share of the capacities. Modes that fit together sum to at most 1.
   */
  final double[] size;

  /** By activity, all that arcs make wait for it, directly or not. */
  final BitSet[] descendants;

  Outlook(Instance instance) {
    this.instance = instance;
    activities = instance.sink;
    modes = instance.sinkMode();
    budgets = instance.budgets;
    ownerOf = Arrays.copyOf(instance.activityOf, modes + activities);
    int[] use = Arrays.copyOf(instance.use, ownerOf.length * instance.renewables);
    packing = new Packing(instance.capacity, use, ownerOf.length);
    waitsFor = new byte[activities][2 * activities];
    timedLags = new Precedence[activities][];
    earlier = new int[activities][];
    later = new int[activities][];
    descendants = new BitSet[activities];
    tail = new int[activities];
    for (int activity = activities - 1; activity >= 0; activity--) {
      link(activity);
      followLinks(activity);
    }
    leastSpend = new int[activities * budgets];
    mostSpend = new int[activities * budgets];
    isThrifty = new boolean[modes];
    Arrays.fill(leastSpend, Integer.MAX_VALUE);
    for (int mode = 0; mode < modes; mode++) {
      noteSpending(mode);
    }
    int[] extra = new int[modes * budgets];
    mostExtra = new int[budgets];
    for (int at = 0; at < extra.length; at++) {
      extra[at] =
          instance.spend[at]
              - leastSpend[instance.activityOf[at / budgets] * budgets + at % budgets];
      mostExtra[at % budgets] = Math.max(mostExtra[at % budgets], extra[at]);
    }
    extras = new Packing(mostExtra, extra, modes);
    size = sizes();
  }

  private static boolean ordersStarts(Precedence lag) {
    return lag.from < lag.to
        && !lag.toFinish
        && (lag.distance > 0 || (lag.distance == 0 && lag.calendar.isContinuous()));
  }

  private void link(int activity) {
    ownerOf[modes + activity] = activities + activity;
    waitsFor[activity][activities + activity] = 1;
    BitSet before = new BitSet();
    for (int predecessor : instance.predecessors[activity]) {
      waitsFor[activity][predecessor] = 1;
      before.set(predecessor);
    }
    for (Precedence lag : instance.lagsInto[activity]) {
      before.set(lag.from, before.get(lag.from) || ordersStarts(lag));
    }
    earlier[activity] = before.stream().toArray();
    BitSet after = new BitSet();
    descendants[activity] = new BitSet();
    for (int next : instance.successors[activity]) {
      if (next < activities) {
        after.set(next);
        descendants[activity].set(next);
        descendants[activity].or(descendants[next]);
      }
    }
    timedLags[activity] =
        Arrays.stream(instance.lagsFrom[activity])
            .filter(Outlook::ordersStarts)
            .toArray(Precedence[]::new);
    for (Precedence lag : timedLags[activity]) {
      after.set(lag.to);
    }
    later[activity] = after.stream().toArray();
  }

  /** Raises an activity's tail to those of the activities that wait for its finish. */
  void followLinks(int activity) {
    for (int next : instance.successors[activity]) {
      if (next < activities) {
        tail[activity] = Math.max(tail[activity], instance.shortest[next] + tail[next]);
      }
    }
    for (Precedence lag : timedLags[activity]) {
      if (lag.fromFinish) {
        tail[activity] =
            Math.max(tail[activity], lag.distance + instance.shortest[lag.to] + tail[lag.to]);
      }
    }
  }

  /** The periods that a running mode has still to work. For a timer, any number. */
  int periodsLeft(int running, int clock, int finish) {
    return instance.hasPauses && running < modes
        ? instance.calendar[running].workedBefore(finish)
            - instance.calendar[running].workedBefore(clock)
        : finish - clock;
  }

  /** All its activities, in a new set. */
  BitSet everything() {
    BitSet all = new BitSet();
    all.set(0, activities);
    return all;
  }

  private void noteSpending(int mode) {
    int activity = instance.activityOf[mode];
    for (int budget = 0, at = activity * budgets; budget < budgets; budget++, at++) {
      leastSpend[at] = Math.min(leastSpend[at], instance.spend(mode, budget));
      mostSpend[at] = Math.max(mostSpend[at], instance.spend(mode, budget));
    }
    isThrifty[mode] = true;
    for (int rival = instance.firstMode[activity]; rival < instance.endMode(activity); rival++) {
      boolean isAsCheap = true;
      boolean comesFirst = rival < mode;
      for (int budget = 0; budget < budgets; budget++) {
        isAsCheap &= instance.spend(rival, budget) <= instance.spend(mode, budget);
        comesFirst |= instance.spend(rival, budget) < instance.spend(mode, budget);
      }
      isThrifty[mode] &= !(isAsCheap && comesFirst);
    }
  }

  /** The renewables with the most work for their capacity count for most. */
  private double[] sizes() {
    double[] sizes = new double[ownerOf.length];
    double total = 0;
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      double unit = 1.0 / Math.max(1, instance.capacity[renewable]);
      double periods = 0;
      for (int mode = 0; mode < modes; mode++) {
        periods += unit * instance.use(mode, renewable) * instance.duration[mode];
      }
      double weight = periods * periods * periods;
      total += weight;
      for (int mode = 0; mode < modes; mode++) {
        sizes[mode] += weight * unit * instance.use(mode, renewable);
      }
    }
    for (int mode = 0; mode < modes && total > 0; mode++) {
      sizes[mode] /= total;
    }
    return sizes;
  }
}
