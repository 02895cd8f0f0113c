package org.modeplan.search.learn;

import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.StrategyContract;

class ClauseLearningTest extends StrategyContract {
  @Override
  protected boolean reservesMemory() {
    return true;
  }

  @Override
  protected SearchStrategy strategy() {
    return new ClauseLearning();
  }
}
