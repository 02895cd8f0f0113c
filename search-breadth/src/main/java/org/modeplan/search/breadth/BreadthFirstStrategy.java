package org.modeplan.search.breadth;

import com.google.auto.service.AutoService;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.core.Attempt;
import org.modeplan.search.core.ExactSearch;
import org.modeplan.search.kernel.BuiltInStrategy;

/**
 * Sweeps level by level, ever wider, until a sweep drops no state for width or two meet in a proof.
 */
@AutoService(SearchStrategy.class)
public final class BreadthFirstStrategy extends BuiltInStrategy {
  private static final int FIRST_WIDTH = 16;

  /** Faster growth repeats less work, but tightens less often between sweeps. */
  private static final int GROWTH = 6;

  private final int firstWidth;

  public BreadthFirstStrategy() {
    this(FIRST_WIDTH);
  }

  BreadthFirstStrategy(int firstWidth) {
    super("breadth-first", "Level-by-level sweeps that widen until one is a proof");
    this.firstWidth = firstWidth;
  }

  @Override
  public boolean followsOptions() {
    return true;
  }

  @Override
  public void search(Search search) {
    int size = search.trace().isPresent() ? 1 : search.threads();
    try (LevelThreads threads = new LevelThreads(search, size)) {
      ExactSearch.run(search, threads, this::widen);
    }
  }

  private void widen(Attempt attempt) {
    if (!attempt.usesWidth()) {
      attempt.tighten();
      attempt.sweepWhole();
      return;
    }
    for (int width = firstWidth; !attempt.isOver(); width *= GROWTH) {
      attempt.tighten();
      attempt.sweep(width);
      attempt.meet();
      attempt.sweepLayers();
    }
  }
}
