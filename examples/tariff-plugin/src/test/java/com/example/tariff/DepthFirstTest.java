package com.example.tariff;

import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.StrategyContract;

class DepthFirstTest extends StrategyContract {
  @Override
  protected SearchStrategy strategy() {
    return new DepthFirst();
  }

  @Override
  protected int projects() {
    return 10;
  }
}
