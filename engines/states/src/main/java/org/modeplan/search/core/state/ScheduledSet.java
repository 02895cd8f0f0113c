package org.modeplan.search.core.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.bound.relaxation.CostToGo;

/** A set of scheduled activities, with all that its states have in common. */
public final class ScheduledSet {
  private static final Precedence[] NO_LAGS = {};
  private static final int[] NO_FRONTIER = {};
  private static final double[][] NO_REST = {};

  public final long[] members;
  final long hash;
  public final int size;

  /** The unscheduled activities that wait for no other to start. */
  public final int[] eligible;

  /** The set with each eligible activity added, once it has been asked for. */
  final @Nullable ScheduledSet[] grown;

  /** Past this time, some unscheduled activity can no longer start. */
  public final int latestTime;

  /** By time; see {@link CostToGo}. */
  public final double[] base;

  /** By budget: the most that the unscheduled activities can spend beyond their least. */
  final long[] usable;

  final int[] frontier;

  /** By time, once it has been asked for: what the unscheduled activities may use of the sums. */
  final double[] @Nullable [] rest;

  /** The lags with only their tail in the set, and those with only their head. */
  final Precedence[] forwardLags;

  final Precedence[] backwardLags;

  /** The set's position among those of its size, in order of creation. */
  public int ordinal;

  @Nullable ScheduledSet nextInBucket;

  ScheduledSet(
      StateSpace space,
      long[] members,
      long hash,
      int size,
      int[] eligible,
      double[] base,
      long[] usable) {
    this.members = members;
    this.hash = hash;
    this.size = size;
    this.eligible = eligible;
    this.base = base;
    this.usable = usable;
    grown = new ScheduledSet[eligible.length];
    int latest = space.instance.span - 1;
    for (int activity : eligible) {
      latest = Math.min(latest, space.costToGo.windows.latestStart[activity]);
    }
    latestTime = latest;
    rest = space.headroom == null ? NO_REST : new double[space.instance.span][];
    frontier = space.frontier == null ? NO_FRONTIER : space.frontier.of(members);
    Precedence[] lags = space.instance.lags;
    forwardLags = lags.length == 0 ? NO_LAGS : openLags(lags, true);
    backwardLags = lags.length == 0 ? NO_LAGS : openLags(lags, false);
  }

  private Precedence[] openLags(Precedence[] lags, boolean forward) {
    Precedence[] open = new Precedence[lags.length];
    int count = 0;
    for (Precedence lag : lags) {
      if (contains(members, lag.from) == forward && contains(members, lag.to) != forward) {
        open[count++] = lag;
      }
    }
    return Arrays.copyOf(open, count);
  }

  public boolean isComplete() {
    return eligible.length == 0;
  }

  public static boolean contains(long[] members, int activity) {
    return (members[activity >> 6] & (1L << activity)) != 0;
  }

  /** A set's hash is the sum of these, so it can be kept as members are added. */
  static long hashOf(int activity) {
    long mixed = (activity + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 27);
  }
}
