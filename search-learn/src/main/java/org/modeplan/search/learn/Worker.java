package org.modeplan.search.learn;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.local.LocalSearch;

/** One thread's turns at proving, at raising the bound, at neighbourhoods and at local search. */
final class Worker implements Runnable {
  /** The effort of the first round, and of the longest, which keeps caches warm. */
  private static final long FIRST_ROUND = 500;

  private static final long LONGEST_ROUND = 50_000;

  /** Up to this many activities a proof is likely, and gets nearly all of the effort. */
  private static final int SMALL = 40;

  private final Search search;
  private final Tuning tuning;
  private final Learner learner;
  private final int number;
  private @Nullable LocalSearch localSearch;
  private @Nullable Neighbourhoods neighbourhoods;

  Worker(Search search, Tuning tuning, Learner learner, int number) {
    this.search = search;
    this.tuning = tuning;
    this.learner = learner;
    this.number = number;
  }

  @Override
  public void run() {
    for (long round = FIRST_ROUND; !search.isOver(); round = Math.min(LONGEST_ROUND, 2 * round)) {
      long proving = learner.hasGivenUp() ? 0 : round * provingShare() / 100;
      long rest = round - proving;
      boolean climbs = number % 2 == 1 && !isSmall() && search.problem().isCompletionOnly();
      if (climbs) {
        learner.workFromBelow(proving);
      } else {
        learner.work(proving);
      }
      long nearby = learner.hasGivenUp() ? 0 : rest * 50 / 100;
      searchLocally(rest - nearby);
      searchNeighbourhoods(nearby);
    }
  }

  private boolean isSmall() {
    return search.problem().activityCount() <= SMALL;
  }

  /** The percentage of a round that goes to the complete search. */
  private int provingShare() {
    if (!tuning.aids.contains(Tuning.Aid.LOCAL_SEARCH)) {
      return 100;
    }
    return isSmall() ? 95 : 30;
  }

  private void searchNeighbourhoods(long effort) {
    if (effort > 0 && !search.isOver()) {
      if (neighbourhoods == null) {
        neighbourhoods = new Neighbourhoods(search, tuning, number);
      }
      neighbourhoods.work(effort);
    }
  }

  private void searchLocally(long effort) {
    if (effort > 0 && !search.isOver()) {
      if (localSearch == null) {
        localSearch = new LocalSearch(search, number);
      }
      localSearch.work(effort);
    }
  }
}
