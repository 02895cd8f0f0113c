package org.modeplan.preprocess;

import java.util.List;

/** Removes a mode when another takes no longer, uses no more, and costs no more at any start. */
final class ModeDominance {
  private ModeDominance() {}

  static boolean apply(Network network, Runnable checkpoint) {
    int removedBefore = network.removed.size();
    for (int activity = 0; activity < network.size(); activity++) {
      List<Candidate> modes = network.candidates.get(activity);
      // Removing one at a time, last first, keeps the first of identical modes.
      for (int i = modes.size() - 1; i >= 0; i--) {
        Candidate weaker = modes.get(i);
        for (Candidate stronger : modes) {
          if (stronger != weaker
              && needsNoMore(network, stronger, weaker)
              && costsNoMore(network, activity, stronger, weaker, checkpoint)) {
            stronger.standsFor.addAll(weaker.standsFor);
            network.remove(activity, i, Reduction.Reason.DOMINATED);
            break;
          }
        }
      }
    }
    return network.removed.size() > removedBefore;
  }

  private static boolean needsNoMore(Network network, Candidate stronger, Candidate weaker) {
    if (stronger.duration > weaker.duration) {
      return false;
    }
    for (int resource = 0; resource < stronger.use.length; resource++) {
      if (network.binding[resource] && stronger.use[resource] > weaker.use[resource]) {
        return false;
      }
    }
    return true;
  }

  private static boolean costsNoMore(
      Network network, int activity, Candidate stronger, Candidate weaker, Runnable checkpoint) {
    checkpoint.run();
    int first = network.earliestStart[activity];
    boolean flat = stronger.costs.constant && weaker.costs.constant;
    int last = flat ? first : network.latestFinish[activity] - weaker.duration;
    for (int start = first; start <= last; start++) {
      if (stronger.costs.at(start) > weaker.costs.at(start)) {
        return false;
      }
    }
    return true;
  }
}
