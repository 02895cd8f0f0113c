package org.modeplan.search.core.meeting;

import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.dominance.ProfileDominance;
import org.modeplan.search.core.state.MemoryReservation;

/**
 * Finds a best schedule if one costs no more than a ceiling. Its two potentials add up to twice its
 * cost at each cut-set, so they cannot both pass their reach: wherever the forward sweep is past
 * its own, the backward sweep has been.
 */
final class Round {
  /** Halves that happen to join this far past the ceiling, in its gaps, give a schedule too. */
  private static final double BEYOND = 0.25;

  /** Potentials are sums of more terms than a bound is, and so need this many times its margin. */
  private static final double ROUNDING = 500;

  /** Once it is over, no schedule is left that costs at most this and is within the cutoff. */
  final double ceiling;

  final HalfSweep backward;
  final HalfSweep forward;
  private final MemoryReservation tableMemory;

  /** Each direction covers its own gap above the bound. The spaces must be loaded, and open. */
  Round(Side ahead, Side back, double bound, double forwardGap, double backwardGap) {
    ceiling = bound + forwardGap + backwardGap;
    double margin = margin(ahead.space.costToGo);
    double kept = ceiling + BEYOND * (ceiling - bound) + margin;
    double reach = bound + 2 * forwardGap;
    tableMemory = new MemoryReservation(ahead.space.goal.search);
    CutSetTable table = new CutSetTable(tableMemory);
    forward = new HalfSweep(ahead, table, reach, kept, margin);
    backward = new HalfSweep(back, table, 2 * ceiling - reach + 4 * margin, kept, margin);
  }

  /**
   * The dominance of either sweep may trade a best schedule for one that is dearer by its noise,
   * and the backward sweep must keep the ends of those too.
   */
  static double margin(CostToGo costToGo) {
    return 3 * ProfileDominance.NOISE + ROUNDING * costToGo.margin;
  }

  void giveMemoryBack() {
    tableMemory.giveBack();
    forward.giveMemoryBack();
    backward.giveMemoryBack();
  }
}
