package org.modeplan.search.breadth;

import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.StrategyContract;

class BreadthFirstStrategyTest extends StrategyContract {
  @Override
  protected SearchStrategy strategy() {
    return new BreadthFirstStrategy();
  }
}
