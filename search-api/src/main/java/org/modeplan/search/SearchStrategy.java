package org.modeplan.search;

import java.util.Set;
import org.modeplan.network.constraint.Rows;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Problem;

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

  /** What it handles beyond a plain problem. The solver refuses to give it any other feature. */
  default Set<Feature> features() {
    return Set.of();
  }

  /**
   * Whether it keeps one of a problem's {@linkplain Problem#constraints constraints}. The solver
   * refuses to give it any other. By default those are "renewable resources" and "nonrenewable
   * resources", so a strategy never claims a kind that was added after it was written.
   */
  default boolean honours(String constraint) {
    return constraint.equals(Rows.RENEWABLES) || constraint.equals(Rows.BUDGETS);
  }

  /**
   * Offers schedules and bounds to {@code search}, and returns soon after {@link Search#isOver}.
   * Returning proves nothing by itself: a proof ends with {@link Search#markExhausted}.
   */
  void search(Search search);
}
