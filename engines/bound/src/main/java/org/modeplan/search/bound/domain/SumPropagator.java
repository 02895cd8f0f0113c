package org.modeplan.search.bound.domain;

import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.search.kernel.Instance;

/** A start must fit each row of the sums when all other activities take their least. */
final class SumPropagator {
  private final Goal goal;
  private final Instance instance;
  private final SumTable sums;

  /** By activity, in the present row. */
  private final double[] least;

  private final double[] most;

  SumPropagator(Goal goal, SumTable sums) {
    this.goal = goal;
    this.sums = sums;
    instance = goal.instance;
    least = new double[instance.activities];
    most = new double[instance.activities];
  }

  /** False if that leaves no schedule. */
  boolean propagate(Domain domain) {
    for (int row = 0; row < sums.count; row++) {
      goal.checkpoint();
      double[] use = sums.use[row];
      double spare = sums.capacity(row) - findExtremes(domain, use);
      if (spare < 0) {
        return false;
      }
      for (int activity = 0; activity < instance.activities; activity++) {
        if (most[activity] - least[activity] > spare) {
          removeAbove(domain, activity, use, least[activity] + spare);
        }
      }
    }
    return true;
  }

  /** Returns the sum of the least amounts. */
  private double findExtremes(Domain domain, double[] use) {
    double total = 0;
    for (int activity = 0; activity < instance.activities; activity++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        int origin = sums.origin[mode];
        for (int start = domain.first(mode), last = domain.last(mode); start <= last; start++) {
          double amount = use[origin + start];
          low = amount < low && domain.has(mode, start) ? amount : low;
          high = amount > high ? amount : high;
        }
      }
      least[activity] = low;
      most[activity] = high;
      total += low;
    }
    return total;
  }

  private void removeAbove(Domain domain, int activity, double[] use, double allowed) {
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      for (int start = domain.first(mode), last = domain.last(mode); start <= last; start++) {
        if (use[sums.origin[mode] + start] > allowed) {
          domain.remove(mode, start, start);
        }
      }
    }
  }
}
