package org.modeplan.search.core.layers;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Deadlines;
import org.modeplan.search.kernel.portfolio.MethodPool;

/**
 * Shortens a project by layered sweeps, with two methods that can run side by side: {@link Beams}
 * for better schedules, and a {@link Climb} for the bound.
 */
public final class LayeredSearch {
  /** With more activities, even the narrowest beam takes longer than local search does. */
  private static final int MOST_ACTIVITIES = 130;

  final Search search;
  final Set<LayeredSweep.Rule> rules;
  private final Deadlines deadlines;

  /** Forward and mirrored; empty until both are ready. */
  volatile List<Direction> directions = List.of();

  /** The direction that has been found quicker, by its place. */
  volatile int quicker;

  /** The latest time by which these methods have shown that no schedule finishes. */
  volatile int ruledOut = -1;

  LayeredSearch(Search search, Set<LayeredSweep.Rule> rules) {
    this.search = search;
    this.rules = rules;
    deadlines = new Deadlines(search.problem());
  }

  public static boolean suits(Problem problem) {
    return problem.isCompletionOnly()
        && problem.activityCount() <= MOST_ACTIVITIES
        && CutSets.suits(problem);
  }

  /** Its methods, whose shares are set against 1 for all others; none unless it {@link #suits}. */
  public static List<MethodPool> poolsFor(Search search) {
    return suits(search.problem())
        ? new LayeredSearch(search, EnumSet.allOf(LayeredSweep.Rule.class)).pools()
        : List.of();
  }

  List<MethodPool> pools() {
    return List.of(new Beams(this).pool("beams"), new Climb(this).pool("layers"));
  }

  /** The last finish of any schedule that would be better than the best. */
  int deadline() {
    return deadlines.latestWithin(search.cutoff());
  }

  /** The first time by which the bound allows a schedule to finish. */
  int floor() {
    return deadlines.latestWithin(Math.nextDown(search.bound())) + 1;
  }

  /** States that no schedule finishes by a time, and says whether that raised the bound. */
  synchronized boolean ruleOut(int time) {
    ruledOut = Math.max(ruledOut, time);
    boolean isNews = time >= floor();
    search.raiseBound(deadlines.leastCost(time + 1));
    return isNews;
  }
}
