package org.modeplan.search.learn;

import java.util.EnumSet;
import java.util.Set;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.testkit.StrategyContract;

class RestlessThreadsTest extends StrategyContract {
  @Override
  protected boolean reservesMemory() {
    return true;
  }

  @Override
  protected SearchStrategy strategy() {
    Set<Tuning.Aid> aids = EnumSet.complementOf(EnumSet.of(Tuning.Aid.LOCAL_SEARCH));
    return new ClauseLearning(Tunings.restless(aids));
  }

  @Override
  protected int threads() {
    return 2;
  }

  @Override
  protected int projects() {
    return 40;
  }
}
