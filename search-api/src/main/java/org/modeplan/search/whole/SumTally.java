package org.modeplan.search.whole;

import java.util.Arrays;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Valuation;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;

/** An objective that adds up by activity: a term of a sum, a later step, or a limit. */
final class SumTally implements Tally {
  private final ProjectNetwork network;
  private final Valuation valuation;
  private final double weight;
  private final int[] firstStart;
  private final int earliestCompletion;

  /** By mode, then start from its first; no rows if they would be too large. */
  private final double[][] costs;

  /** The least that each completion from the earliest on costs, or any after it. */
  private final double[] leastFrom;

  /** By activity, the least that all else costs. */
  private final double[] leastOfOthers;

  private final double history;
  private double placed;

  SumTally(Space space, Objective objective, double weight) {
    network = space.network;
    this.weight = weight;
    valuation = Valuation.of(network.project, space.restated(objective));
    Candidates candidates = space.candidates;
    firstStart = candidates.firstStart;
    earliestCompletion = candidates.earliestCompletion();
    double past = 0;
    for (int activity = network.activities; activity < network.activity.length; activity++) {
      Mode mode = network.mode[network.startedMode(activity)];
      int start = network.startedEnd(activity, false);
      past += weight * valuation.activityValue(network.activity[activity], mode, start);
    }
    history = past;
    boolean fits = space.cells() + candidates.horizon <= Space.MOST_CELLS;
    costs = new double[fits ? network.modes : 0][];
    leastFrom = new double[fits ? candidates.horizon - earliestCompletion + 1 : 0];
    leastOfOthers = new double[network.activities];
    Arrays.fill(leastOfOthers, Double.NEGATIVE_INFINITY);
    if (fits) {
      tabulate(candidates);
    }
  }

  private void tabulate(Candidates candidates) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = leastFrom.length - 1; i >= 0; i--) {
      least = Math.min(least, weight * valuation.completionValue(earliestCompletion + i));
      leastFrom[i] = least;
    }
    double[] own = new double[network.activities];
    Arrays.fill(own, Double.POSITIVE_INFINITY);
    for (int mode : candidates.all()) {
      int activity = network.activityOf[mode];
      costs[mode] = new double[candidates.lastStart[mode] - firstStart[mode] + 1];
      for (int i = 0; i < costs[mode].length; i++) {
        int start = firstStart[mode] + i;
        costs[mode][i] = network.works(mode, start) ? ask(mode, start) : Double.POSITIVE_INFINITY;
        own[activity] = Math.min(own[activity], costs[mode][i]);
      }
    }
    double all = history + least + Arrays.stream(own).sum();
    Arrays.setAll(leastOfOthers, activity -> all - own[activity]);
  }

  private double ask(int mode, int start) {
    Activity activity = network.activity[network.activityOf[mode]];
    return weight * valuation.activityValue(activity, network.mode[mode], start);
  }

  private double at(int mode, int start) {
    return costs.length == 0 ? ask(mode, start) : costs[mode][start - firstStart[mode]];
  }

  @Override
  public void take(int mode, int start, int sign) {
    placed += sign * at(mode, start);
  }

  @Override
  public double cost(Layout layout) {
    return history + placed + weight * valuation.completionValue(layout.completion);
  }

  @Override
  public double bound(Layout layout, TimeWindows windows, double enough) {
    // Summed afresh, so that no proof rests on the rounding of many additions and removals.
    placed = 0;
    double rest = 0;
    int completion = earliestCompletion;
    for (int activity = 0; activity < network.activities; activity++) {
      if (layout.starts[activity] != LinkRoom.UNPLACED) {
        placed += at(layout.modes[activity], layout.starts[activity]);
        completion = Math.max(completion, layout.finishes[activity]);
      } else if (costs.length > 0) {
        rest += least(activity, windows);
        completion = Math.max(completion, firstFinish(activity, windows));
      }
    }
    return costs.length == 0
        ? Double.NEGATIVE_INFINITY
        : history + placed + rest + leastFrom[completion - earliestCompletion];
  }

  private double least(int activity, TimeWindows windows) {
    double least = Double.POSITIVE_INFINITY;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      for (int start = windows.firstStart[mode]; start <= windows.lastStart[mode]; start++) {
        least = Math.min(least, at(mode, start));
      }
    }
    return least;
  }

  private int firstFinish(int activity, TimeWindows windows) {
    int finish = Integer.MAX_VALUE;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      if (windows.isOpen(mode)) {
        finish = Math.min(finish, network.finish(mode, windows.firstStart[mode]));
      }
    }
    return finish;
  }

  @Override
  public double leastWith(int mode, int start) {
    return leastOfOthers[network.activityOf[mode]] + at(mode, start);
  }
}
