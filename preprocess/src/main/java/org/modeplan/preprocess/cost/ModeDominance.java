package org.modeplan.preprocess.cost;

import org.modeplan.network.Network;
import org.modeplan.network.constraint.Candidates;

/**
 * Drops a mode when another can take its place at any start: it works in no other period, every
 * constraint allows it, and it costs no more.
 */
public final class ModeDominance {
  /** Comparing more starts than this through the objective costs more than it saves. */
  private static final int LONGEST_UNTABULATED = 256;

  /** By mode: one that dominates it, or itself. */
  public final int[] replacement;

  private final Candidates candidates;
  private final Network network;
  private final CostRow[] costs;
  private final Runnable checkpoint;

  public ModeDominance(Candidates candidates, CostRow[] costs, Runnable checkpoint) {
    this.candidates = candidates;
    network = candidates.network;
    this.costs = costs;
    this.checkpoint = checkpoint;
    replacement = Network.inOrder(network.modes);
  }

  public void apply() {
    for (int activity = 0; activity < network.activities; activity++) {
      int[] modes = candidates.of(activity);
      // Dropping one at a time, last first, keeps the first of identical modes.
      for (int i = modes.length - 1; i >= 0; i--) {
        for (int stronger : candidates.of(activity)) {
          if (stronger != modes[i]
              && fitsInPlace(stronger, modes[i])
              && costsNoMore(stronger, modes[i])) {
            replacement[modes[i]] = stronger;
            candidates.drop(modes[i], Candidates.Cause.DOMINATED);
            break;
          }
        }
      }
    }
  }

  private boolean fitsInPlace(int stronger, int weaker) {
    int periods = network.duration[stronger];
    boolean fits =
        periods <= network.duration[weaker]
            && (periods == 0 || network.calendar[stronger] == network.calendar[weaker]);
    for (int i = 0; fits && i < candidates.constraints.size(); i++) {
      fits = candidates.constraints.get(i).allowsInPlaceOf(stronger, weaker);
    }
    return fits;
  }

  private boolean costsNoMore(int stronger, int weaker) {
    checkpoint.run();
    int first = candidates.firstStart[weaker];
    int last =
        costs[stronger].constant && costs[weaker].constant ? first : candidates.lastStart[weaker];
    if (last - first > LONGEST_UNTABULATED
        && !(costs[stronger].isKept() && costs[weaker].isKept())) {
      return false;
    }
    for (int start = first; start <= last; start = network.nextStart(weaker, start + 1)) {
      if (costs[stronger].at(start) > costs[weaker].at(start)) {
        return false;
      }
    }
    return true;
  }
}
