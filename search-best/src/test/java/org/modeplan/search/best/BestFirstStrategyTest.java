package org.modeplan.search.best;

import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.StrategyContract;

class BestFirstStrategyTest extends StrategyContract {
  @Override
  protected SearchStrategy strategy() {
    return new BestFirstStrategy();
  }
}
