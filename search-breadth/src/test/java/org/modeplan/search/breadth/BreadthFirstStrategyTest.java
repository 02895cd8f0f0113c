package org.modeplan.search.breadth;

import org.junit.jupiter.api.Nested;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.OptionsContract;
import org.modeplan.search.testkit.StrategyContract;

class BreadthFirstStrategyTest {
  @Nested
  class AsShipped extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    @Override
    protected SearchStrategy strategy() {
      return new BreadthFirstStrategy();
    }
  }

  /** Heuristics or a first sweep of the usual width would leave later sweeps nothing to do. */
  @Nested
  class FromWidthOneWithoutHeuristics extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    @Override
    protected SearchStrategy strategy() {
      return new BreadthFirstStrategy(1);
    }

    @Override
    protected SearchOptions options() {
      return SearchOptions.defaults().without(SearchOptions.Rule.HEURISTICS);
    }

    @Override
    protected int projects() {
      return 40;
    }

    @Override
    protected int threads() {
      return 2;
    }
  }

  @Nested
  class AsInThePaper extends FromWidthOneWithoutHeuristics {
    @Override
    protected SearchOptions options() {
      return super.options()
          .withBranching(SearchOptions.Branching.SETS)
          .withBound(SearchOptions.Bound.RESOURCE_FREE);
    }
  }

  @Nested
  class WithAnyOptions extends OptionsContract {
    @Override
    protected SearchStrategy strategy() {
      return new BreadthFirstStrategy(1);
    }
  }
}
