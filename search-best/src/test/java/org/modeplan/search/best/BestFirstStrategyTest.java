package org.modeplan.search.best;

import org.junit.jupiter.api.Nested;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.OptionsContract;
import org.modeplan.search.testkit.StrategyContract;

class BestFirstStrategyTest {
  @Nested
  class AsShipped extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    @Override
    protected SearchStrategy strategy() {
      return new BestFirstStrategy();
    }
  }

  /** The heap has to improve on whatever so narrow a sweep finds. */
  @Nested
  class AfterASweepOfWidthOne extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    @Override
    protected int projects() {
      return 40;
    }

    @Override
    protected SearchStrategy strategy() {
      return new BestFirstStrategy(1);
    }
  }

  /** No first schedule, no local search and no sweep. */
  @Nested
  class ByTheHeapAlone extends AsShipped {
    @Override
    protected int projects() {
      return 40;
    }

    @Override
    protected SearchOptions options() {
      return SearchOptions.defaults().without(SearchOptions.Rule.HEURISTICS);
    }
  }

  @Nested
  class WithAnyOptions extends OptionsContract {
    @Override
    protected SearchStrategy strategy() {
      return new BestFirstStrategy(1);
    }
  }
}
