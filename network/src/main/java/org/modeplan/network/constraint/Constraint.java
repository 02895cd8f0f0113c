package org.modeplan.network.constraint;

import org.jspecify.annotations.Nullable;

/**
 * One kind of rule of a project: the modes and starts that it rules out, where it lets an activity
 * start beside others, and the rows that the engines keep and price. {@link Candidates} lists them.
 */
public interface Constraint {
  /** Drops the modes that it rules out whenever they start. It runs once, before any window. */
  default void screen(Runnable checkpoint) throws Infeasible {}

  /**
   * Narrows windows and drops modes. It runs again while any constraint drops one.
   *
   * @param reduces whether to do more than is needed for every mode to have a start
   */
  void narrow(boolean reduces, Runnable checkpoint) throws Infeasible;

  /** Leaves out the parts of it that no schedule can break, and says whether there were any. */
  default boolean dropAmple() {
    return false;
  }

  /** Whether a mode that works in no other period may take another's place in any schedule. */
  boolean allowsInPlaceOf(int stronger, int weaker);

  /** The time from which it is the same in every period. */
  int lastChange();

  /** The most periods in a row, after that time, that it may keep all work waiting. */
  default long longestIdle() {
    return 0;
  }

  /** Where it lets activities start, with nothing placed yet; null if they hold nothing of it. */
  default @Nullable Room room() {
    return null;
  }

  /** Its limits on sums, over these modes and then a sink's; null if it is not of that form. */
  default @Nullable Rows rows(int[] modes) {
    return null;
  }
}
