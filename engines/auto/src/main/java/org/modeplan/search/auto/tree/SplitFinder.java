package org.modeplan.search.auto.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.FractionalSchedule;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.kernel.Instance;

/** Lists the splits of a domain, and how undecided the fractional schedule is about each. */
final class SplitFinder {
  /** Keeps a split on which the fractional schedule is sure as a last resort. */
  private static final double LEAST_DOUBT = 1e-6;

  /** The doubt for each grain by which starts lie from their mean; a mode's is at most 1. */
  private static final double TIME_SCALE = 1.2;

  private final Instance instance;
  private final int grain;
  private final double[] byStart;

  SplitFinder(Goal goal) {
    instance = goal.instance;
    grain = goal.grain;
    byStart = new double[instance.span];
  }

  /** All splits of a domain; none if it holds one schedule. */
  List<Split> list(Domain domain, FractionalSchedule fractional) {
    List<Split> splits = new ArrayList<>();
    for (int activity = 0; activity < instance.activities; activity++) {
      addSplits(activity, domain, fractional, splits);
    }
    return splits;
  }

  private void addSplits(
      int activity, Domain domain, FractionalSchedule fractional, List<Split> splits) {
    int first = domain.earliestStart(activity);
    int last = domain.latestStart(activity);
    Arrays.fill(byStart, first, last + 1, 0);
    double total = LEAST_DOUBT;
    int allowedModes = 0;
    int favourite = 0;
    double favouriteShare = -1;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (!domain.has(mode)) {
        continue;
      }
      double share = 0;
      for (int start = domain.first(mode);
          start != Domain.NEVER;
          start = domain.next(mode, start + 1)) {
        share += fractional.share(mode, start);
        byStart[start] += fractional.share(mode, start);
      }
      total += share;
      allowedModes++;
      if (share > favouriteShare) {
        favouriteShare = share;
        favourite = mode;
      }
    }
    if (allowedModes > 1) {
      double share = favouriteShare / total;
      splits.add(new Split(activity, favourite, 0, 4 * share * (1 - share) + LEAST_DOUBT));
    }
    if (first < last) {
      splits.add(atMean(activity, first, last, total));
    }
  }

  /** Splits at the mean start; the doubt grows with how far the starts lie from it. */
  private Split atMean(int activity, int first, int last, double total) {
    double mean = 0;
    for (int start = first; start <= last; start++) {
      mean += (start - first) * byStart[start] / total;
    }
    double deviation = 0;
    for (int start = first; start <= last; start++) {
      deviation += Math.abs(start - first - mean) * byStart[start] / total;
    }
    int time = Math.min(last - 1, first + (int) mean);
    double doubt = TIME_SCALE * deviation / grain + LEAST_DOUBT;
    return new Split(activity, Decision.BY_TIME, time, doubt);
  }
}
