package org.modeplan.search;

import java.util.EnumSet;
import java.util.Set;

/**
 * Which ideas {@code breadth-first} and {@code best-first} use. No choice changes the optimum, and
 * the defaults are the fastest. Immutable.
 */
public final class SearchOptions {
  /** What one step of the search schedules. */
  public enum Branching {
    /** One activity. */
    SINGLE,
    /** A set of activities that start together, as in Dayal and Verma's paper. */
    SETS
  }

  /** How the cost still to come is estimated. */
  public enum Bound {
    /** With prices on resources and arcs. */
    PRICED,
    /** Each activity at its best remaining start, whatever the resources. */
    RESOURCE_FREE,
    /**
     * No state is pruned by an estimate, nor by fixing or the budget frontier, and no heuristic
     * runs. Where states must be ranked, that is by {@link #RESOURCE_FREE}.
     */
    NONE
  }

  /** A way to prune that can be turned off. */
  public enum Rule {
    PREPROCESSING,
    LEFT_SHIFT,
    DOMINANCE,
    BUDGET_FRONTIER,
    FIXING,
    /** The first schedule, local search, and the narrow sweeps before a best-first search. */
    HEURISTICS,
    /** Sweeps that keep only the best states of a level. Without it, one sweep keeps them all. */
    WIDTH
  }

  private static final SearchOptions DEFAULTS =
      new SearchOptions(Branching.SINGLE, Bound.PRICED, Set.of(), 0);

  private final Branching branching;
  private final Bound bound;
  private final Set<Rule> disabled;
  private final int tracedStates;

  private SearchOptions(Branching branching, Bound bound, Set<Rule> disabled, int tracedStates) {
    this.branching = branching;
    this.bound = bound;
    this.disabled = disabled;
    this.tracedStates = tracedStates;
  }

  public static SearchOptions defaults() {
    return DEFAULTS;
  }

  public SearchOptions withBranching(Branching branching) {
    return new SearchOptions(branching, bound, disabled, tracedStates);
  }

  public SearchOptions withBound(Bound bound) {
    return new SearchOptions(branching, bound, disabled, tracedStates);
  }

  public SearchOptions without(Rule rule) {
    Set<Rule> more = EnumSet.of(rule);
    more.addAll(disabled);
    return new SearchOptions(branching, bound, more, tracedStates);
  }

  /**
   * Keeps up to this many states in {@link Result#trace}. A traced search runs on one thread and
   * without {@link Rule#HEURISTICS}, which would leave it little to show.
   */
  public SearchOptions withTrace(int mostStates) {
    if (mostStates < 1) {
      throw new IllegalArgumentException("The trace's size is " + mostStates + ". Give 1 or more.");
    }
    return new SearchOptions(branching, bound, disabled, mostStates);
  }

  public Branching branching() {
    return branching;
  }

  public Bound bound() {
    return bound;
  }

  public boolean uses(Rule rule) {
    boolean needsBound =
        rule == Rule.FIXING || rule == Rule.BUDGET_FRONTIER || rule == Rule.HEURISTICS;
    return !disabled.contains(rule)
        && !(needsBound && bound == Bound.NONE)
        && (rule != Rule.HEURISTICS || tracedStates == 0);
  }

  /** The most states to trace; 0 for no trace. */
  int tracedStates() {
    return tracedStates;
  }

  SearchOptions withoutTrace() {
    return new SearchOptions(branching, bound, disabled, 0);
  }

  /** Whether anything is asked of the strategy. Preprocessing is the solver's own business. */
  boolean concernStrategy() {
    return branching != Branching.SINGLE
        || bound != Bound.PRICED
        || tracedStates > 0
        || disabled.size() > (uses(Rule.PREPROCESSING) ? 0 : 1);
  }
}
