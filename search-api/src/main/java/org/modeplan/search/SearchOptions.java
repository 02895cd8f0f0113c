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
    RESOURCE_FREE
  }

  /** A way to prune that can be turned off. */
  public enum Rule {
    PREPROCESSING,
    LEFT_SHIFT,
    DOMINANCE,
    BUDGET_FRONTIER,
    FIXING
  }

  private static final SearchOptions DEFAULTS =
      new SearchOptions(Branching.SINGLE, Bound.PRICED, Set.of());

  private final Branching branching;
  private final Bound bound;
  private final Set<Rule> disabled;

  private SearchOptions(Branching branching, Bound bound, Set<Rule> disabled) {
    this.branching = branching;
    this.bound = bound;
    this.disabled = disabled;
  }

  public static SearchOptions defaults() {
    return DEFAULTS;
  }

  public SearchOptions withBranching(Branching branching) {
    return new SearchOptions(branching, bound, disabled);
  }

  public SearchOptions withBound(Bound bound) {
    return new SearchOptions(branching, bound, disabled);
  }

  public SearchOptions without(Rule rule) {
    Set<Rule> more = EnumSet.of(rule);
    more.addAll(disabled);
    return new SearchOptions(branching, bound, more);
  }

  public Branching branching() {
    return branching;
  }

  public Bound bound() {
    return bound;
  }

  public boolean uses(Rule rule) {
    return !disabled.contains(rule);
  }
}
