package org.modeplan.bench;

import org.modeplan.search.SearchOptions;

/** The steps from the paper's configuration to the default. Each keeps all before it. */
enum Ideas {
  PAPER("the paper"),
  SINGLE("+ one activity a step"),
  FRONTIER("+ budget frontier"),
  PRICES("+ priced bound"),
  FIXING("+ fixing (the default)");

  private final String label;

  Ideas(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  SearchOptions options() {
    return switch (this) {
      case FIXING -> SearchOptions.defaults();
      case PRICES -> FIXING.options().without(SearchOptions.Rule.FIXING);
      case FRONTIER -> PRICES.options().withBound(SearchOptions.Bound.RESOURCE_FREE);
      case SINGLE -> FRONTIER.options().without(SearchOptions.Rule.BUDGET_FRONTIER);
      case PAPER -> SINGLE.options().withBranching(SearchOptions.Branching.SETS);
    };
  }
}
