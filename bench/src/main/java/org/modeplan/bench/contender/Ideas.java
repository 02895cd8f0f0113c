package org.modeplan.bench.contender;

import org.modeplan.search.SearchOptions;

/** The steps from the paper's configuration to the default. Each keeps all before it. */
public enum Ideas {
  PAPER("the paper"),
  WIDTH("+ narrow sweeps first"),
  SINGLE("+ one activity a step"),
  FRONTIER("+ budget frontier"),
  PRICES("+ priced bound"),
  FIXING("+ fixing"),
  DEFAULT("+ heuristics (the default)");

  public final String label;

  Ideas(String label) {
    this.label = label;
  }

  public SearchOptions options() {
    return switch (this) {
      case DEFAULT -> SearchOptions.defaults();
      case FIXING -> DEFAULT.options().without(SearchOptions.Rule.HEURISTICS);
      case PRICES -> FIXING.options().without(SearchOptions.Rule.FIXING);
      case FRONTIER -> PRICES.options().withBound(SearchOptions.Bound.RESOURCE_FREE);
      case SINGLE -> FRONTIER.options().without(SearchOptions.Rule.BUDGET_FRONTIER);
      case WIDTH -> SINGLE.options().withBranching(SearchOptions.Branching.SETS);
      case PAPER -> WIDTH.options().without(SearchOptions.Rule.WIDTH);
    };
  }
}
