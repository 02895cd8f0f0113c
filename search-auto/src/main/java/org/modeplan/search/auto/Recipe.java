package org.modeplan.search.auto;

import java.util.EnumMap;
import java.util.Map;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.core.price.Tune;

/**
 * How {@code auto} divides its time.
 *
 * @param shares the weight of each kind of method; a kind that is left out is never run
 * @param sweepsAlone the sweeps of the whole problem that come before splitting and re-solving
 * @param partWidth the widest sweep that may close a subproblem
 * @param workAlone the work done before other threads start, which an easy problem never repays
 */
record Recipe(
    Map<Kind, Double> shares, int firstWidth, int sweepsAlone, int partWidth, long workAlone) {
  /** Beyond this many activities a proof is rare, so most time goes to the schedule. */
  private static final int PROVABLE = 70;

  private static final double LOCAL = Tune.of("local", 0.06);
  private static final double SWEEPS = Tune.of("sweeps", 0.12);
  private static final double RESOLVE = Tune.of("resolve", 0.15);
  private static final int FIRST_WIDTH = (int) Tune.of("w0", 10);
  private static final int SWEEPS_ALONE = (int) Tune.of("alone", 3);
  private static final int PART_WIDTH = (int) Tune.of("nwidth", 3000);
  private static final long WORK_ALONE = (long) Tune.of("workalone", 1_000_000);

  static boolean isProvable(Problem problem) {
    return problem.activityCount() <= PROVABLE;
  }

  static Recipe suiting(Problem problem) {
    boolean large = !isProvable(problem);
    Map<Kind, Double> shares = new EnumMap<>(Kind.class);
    shares.put(Kind.LOCAL_SEARCH, large ? Tune.of("llocal", 4) : LOCAL);
    shares.put(Kind.SWEEPS, large ? 1 : SWEEPS);
    shares.put(Kind.SPLITTING, large ? 0.3 : 1);
    shares.put(Kind.RESOLVING, large ? Tune.of("lresolve", 1) : RESOLVE);
    shares.put(Kind.LEAN_PRICING, 1.0);
    shares.put(Kind.LEARNING, 0.5);
    return new Recipe(
        shares,
        large ? (int) Tune.of("lw", 2) : FIRST_WIDTH,
        large ? (int) Tune.of("lalone", 2) : SWEEPS_ALONE,
        PART_WIDTH,
        WORK_ALONE);
  }
}
