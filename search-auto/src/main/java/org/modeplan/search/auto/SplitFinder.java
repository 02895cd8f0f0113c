package org.modeplan.search.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.search.core.domain.Domain;
import org.modeplan.search.core.domain.Instance;
import org.modeplan.search.core.price.Blend;
import org.modeplan.search.core.price.Tune;

/** Lists the splits on which the blend is most undecided, and learns which of them pay. */
final class SplitFinder {
  /** Keeps a split on which the blend is sure as a last resort. */
  private static final double LEAST_DOUBT = 1e-6;

  private static final double TIME_SCALE = Tune.of("timescale", 1.2);
  private static final double OPTIMISM = Tune.of("optimism", 0.25);
  private static final double MEMORY = Tune.of("memory", 0.1);
  private static final double POWER = Tune.of("power", 0.5);

  private final Instance instance;

  /** By mode, and after those by activity for time splits: the average gain for each doubt. */
  private final double[] payoff;

  private final int[] trials;
  private final double[] byStart;

  SplitFinder(Instance instance) {
    this.instance = instance;
    payoff = new double[instance.modes + instance.activities];
    trials = new int[payoff.length];
    byStart = new double[instance.span];
    Arrays.fill(payoff, OPTIMISM);
  }

  /** All splits of a domain, the most promising first; none if it holds one schedule. */
  List<Split> rank(Domain domain, Blend blend) {
    List<Split> splits = new ArrayList<>();
    for (int activity = 0; activity < instance.activities; activity++) {
      addSplits(activity, domain, blend, splits);
    }
    splits.sort((one, other) -> Double.compare(promise(other), promise(one)));
    return splits;
  }

  /** Notes what share of the gap a split closed. */
  void learn(Split split, double gain) {
    int kind = kind(split);
    payoff[kind] +=
        Math.max(MEMORY, 1.0 / ++trials[kind])
            * (gain / (Math.pow(split.doubt(), POWER) + 0.05) - payoff[kind]);
  }

  private double promise(Split split) {
    return payoff[kind(split)] * Math.pow(split.doubt(), POWER);
  }

  private int kind(Split split) {
    return split.mode() == Split.BY_TIME ? instance.modes + split.activity() : split.mode();
  }

  private void addSplits(int activity, Domain domain, Blend blend, List<Split> splits) {
    int first = domain.earliestStart(activity);
    int last = domain.latestStart(activity);
    Arrays.fill(byStart, first, last + 1, 0);
    double total = LEAST_DOUBT;
    int allowedModes = 0;
    int favourite = 0;
    double favouriteShare = -1;
    for (int mode = instance.firstMode[activity]; mode < instance.firstMode[activity + 1]; mode++) {
      if (!domain.has(mode)) {
        continue;
      }
      double share = 0;
      for (int start = domain.first(mode);
          start != Domain.NEVER;
          start = domain.next(mode, start + 1)) {
        share += blend.share(mode, start);
        byStart[start] += blend.share(mode, start);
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
    return new Split(
        activity,
        Split.BY_TIME,
        Math.min(last - 1, first + (int) mean),
        TIME_SCALE * deviation + LEAST_DOUBT);
  }
}
