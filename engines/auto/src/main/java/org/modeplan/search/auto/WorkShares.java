package org.modeplan.search.auto;

import java.util.EnumMap;
import java.util.Map;
import org.modeplan.preprocess.Problem;

/**
 * How {@code auto} divides its time.
 *
 * @param shares the weight of each kind of method; a kind that is left out is never run
 * @param sweepsAlone the sweeps of the whole problem that come before splitting and re-solving
 * @param partWidth the widest sweep that may close a subproblem
 * @param workAlone the work done before other threads start
 */
record WorkShares(
    Map<MethodKind, Double> shares,
    int firstWidth,
    int sweepsAlone,
    int partWidth,
    long workAlone) {
  /** Beyond this many activities a proof is rare, so most time goes to the schedule. */
  private static final int PROVABLE = 70;

  /** Up to this many, sweeps of subproblems find better schedules than local search does. */
  private static final int SWEEPABLE = 150;

  /** A wider sweep takes longer than splitting its subproblem once more. */
  private static final int PART_WIDTH = 1800;

  /** Until splitting starts there is little to share, and a free core lets Java compile sooner. */
  private static final long WORK_BEFORE_SPLITTING = 20_000_000;

  static boolean isProvable(Problem problem) {
    return problem.activityCount() <= PROVABLE;
  }

  static boolean isSweepable(Problem problem) {
    return problem.activityCount() <= SWEEPABLE;
  }

  static WorkShares suiting(Problem problem) {
    if (isProvable(problem)) {
      // Where waiting rarely pays, left shift leaves few states, so sweeps reach further.
      boolean regular = isMostlyRegular(problem);
      Map<MethodKind, Double> shares = shares(0.04, regular ? 0.15 : 0.06, 1, 0.08);
      shares.put(MethodKind.MEETING, 1.0);
      int partWidth = regular ? 2 * PART_WIDTH : PART_WIDTH;
      return new WorkShares(shares, 6, 3, partWidth, WORK_BEFORE_SPLITTING);
    }
    return isSweepable(problem)
        ? new WorkShares(shares(1.5, 0.5, 1.5, 2), 2, 2, PART_WIDTH, 0)
        : new WorkShares(shares(4, 1, 0.3, 1), 2, 2, PART_WIDTH, 0);
  }

  private static boolean isMostlyRegular(Problem problem) {
    int hasty = 0;
    for (int mode = 0; mode < problem.modeCount(); mode++) {
      hasty += problem.costNeverFalls(mode) ? 1 : 0;
    }
    return 4 * hasty >= 3 * problem.modeCount();
  }

  private static Map<MethodKind, Double> shares(
      double localSearch, double sweeps, double splitting, double resolving) {
    Map<MethodKind, Double> shares = new EnumMap<>(MethodKind.class);
    shares.put(MethodKind.LOCAL_SEARCH, localSearch);
    shares.put(MethodKind.SWEEPS, sweeps);
    shares.put(MethodKind.SPLITTING, splitting);
    shares.put(MethodKind.RESOLVING, resolving);
    shares.put(MethodKind.LAGRANGIAN, Math.max(1, localSearch / 2));
    shares.put(MethodKind.LEARNING, 0.5);
    return shares;
  }
}
