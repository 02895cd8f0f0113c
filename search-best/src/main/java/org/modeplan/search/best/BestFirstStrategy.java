package org.modeplan.search.best;

import com.google.auto.service.AutoService;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.core.Attempt;
import org.modeplan.search.core.ExactSearch;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.BuiltInStrategy;

/** Always expands the most promising state, after narrow sweeps have found a schedule. */
@AutoService(SearchStrategy.class)
public final class BestFirstStrategy extends BuiltInStrategy {
  /** The better their schedule, the fewer states wait on the heap. */
  private static final int[] SWEEP_WIDTHS = {16, 96, 576};

  private final int[] sweepWidths;

  public BestFirstStrategy() {
    this(SWEEP_WIDTHS);
  }

  BestFirstStrategy(int... sweepWidths) {
    super("best-first", "Expands the state with the best estimate first, on one thread");
    this.sweepWidths = sweepWidths;
  }

  @Override
  public boolean followsOptions() {
    return true;
  }

  @Override
  public void search(Search search) {
    ExactSearch.run(search, SweepThreads.CALLER_ALONE, this::sweepThenSearch);
  }

  private void sweepThenSearch(Attempt attempt) {
    for (int i = 0; i < sweepWidths.length && !attempt.isOver(); i++) {
      attempt.tighten();
      if (attempt.usesHeuristics() && attempt.usesWidth()) {
        attempt.sweep(sweepWidths[i]);
      }
    }
    attempt.explore("best-first search", space -> new BestFirst(space).run());
  }
}
