package org.modeplan.preprocess;

import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Valuation;

/** Asks the objective for every value in the windows, and turns them into costs to minimise. */
final class Tabulation {
  /** What all activities together may lose when gains too small to matter are ignored. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Values between two looks at the clock. */
  private static final int CHECK_INTERVAL = 1024;

  private final Network network;
  private final Valuation valuation;
  private final boolean dependsOnStarts;
  private final double sign;
  private final Runnable checkpoint;
  private double[] buffer = new double[64];
  private int sinceCheck;

  Tabulation(Network network, Objective objective, Runnable checkpoint) {
    this.network = network;
    this.checkpoint = checkpoint;
    valuation = Valuation.of(network.project, objective);
    dependsOnStarts = objective.dependsOnStarts();
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
  }

  /** Fills in every candidate's costs, and returns the start from which none of them falls. */
  int tabulateModes() {
    requireWithinLimit();
    // Rows past a quarter of the heap are not kept; the objective is asked again instead.
    long room = Runtime.getRuntime().maxMemory() / 4;
    int settled = 0;
    for (int activity = 0; activity < network.size(); activity++) {
      for (Candidate candidate : network.candidates.get(activity)) {
        CostRow.Source source = new ModeCost(valuation, candidate.activity, candidate.mode, sign);
        int first = network.earliestStart[activity];
        int length = length(activity, candidate);
        if (buffer.length < length) {
          buffer = new double[length];
        }
        for (int i = 0; i < length; i++) {
          buffer[i] = source.cost(first + i);
          tick();
        }
        boolean keep = (long) length * Double.BYTES <= room;
        candidate.costs =
            new CostRow(source, first, buffer, length, keep, NEGLIGIBLE / network.size());
        room -= candidate.costs.bytes();
        settled = Math.max(settled, candidate.costs.settledFrom);
      }
    }
    return settled;
  }

  Handover tabulateCompletion() {
    int first = network.earliestCompletion();
    double[] costs = new double[network.horizon - first + 1];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = sign * valuation.completionValue(first + i);
      tick();
    }
    return new Handover(first, costs);
  }

  private void tick() {
    if (++sinceCheck == CHECK_INTERVAL) {
      sinceCheck = 0;
      checkpoint.run();
    }
  }

  private int length(int activity, Candidate candidate) {
    return dependsOnStarts
        ? network.latestFinish[activity] - candidate.duration - network.earliestStart[activity] + 1
        : 1;
  }

  private void requireWithinLimit() {
    long cells = 0;
    for (int activity = 0; activity < network.size(); activity++) {
      for (Candidate candidate : network.candidates.get(activity)) {
        cells += length(activity, candidate);
      }
    }
    if (cells > Preprocessor.MAX_TABLE_CELLS) {
      throw new UnsuitableProjectException(
          "Over "
              + network.horizon
              + " periods the modes have "
              + cells
              + " possible starts, and the limit is "
              + Preprocessor.MAX_TABLE_CELLS
              + ". Give an earlier deadline, or plan in longer periods, such as weeks for days.");
    }
  }

  private record ModeCost(Valuation valuation, Activity activity, Mode mode, double sign)
      implements CostRow.Source {
    @Override
    public double cost(int start) {
      return sign * valuation.activityValue(activity, mode, start);
    }
  }
}
