package org.modeplan.search;

/** A way to search for the best schedule. One instance may serve many searches at once. */
public interface SearchStrategy {
  /** The name that selects this strategy, such as {@code best-first}. */
  String name();

  /** One line for people. */
  default String description() {
    return "";
  }

  /** Whether it follows {@link Search#options}. If not, the solver refuses to run it with any. */
  default boolean followsOptions() {
    return false;
  }

  /**
   * Offers schedules and bounds to {@code search}, and returns soon after {@link Search#isOver}.
   * Returning proves nothing by itself: a proof ends with {@link Search#markExhausted}.
   */
  void search(Search search);
}
