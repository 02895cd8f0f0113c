package org.modeplan.search.whole;

import java.util.function.BooleanSupplier;
import org.modeplan.network.placing.Layout;

/** Starts each activity as early as it can alone at no loss, as tidying does for a sum. */
final class LeftShifts {
  /** The starts that are valued, over all activities and passes. */
  private static final int MOST_TRIES = 20_000;

  private final Board board;
  private final Layout layout;
  private final double most;
  private final BooleanSupplier isOverdue;
  private int triesLeft = MOST_TRIES;

  private LeftShifts(Board board, BooleanSupplier isOverdue) {
    this.board = board;
    this.isOverdue = isOverdue;
    layout = board.layout;
    most = board.cost();
  }

  /** Shifts the schedule that the board holds. */
  static void apply(Board board, BooleanSupplier isOverdue) {
    LeftShifts shifts = new LeftShifts(board, isOverdue);
    for (boolean changed = true; changed; ) {
      changed = shifts.shiftCompletion();
      for (int activity : board.layout.byStart(false)) {
        changed |= shifts.shift(activity);
      }
    }
  }

  private boolean shift(int activity) {
    int mode = layout.modes[activity];
    int old = layout.starts[activity];
    int start = Math.max(board.space.candidates.firstStart[mode], layout.links.earliestStart(mode));
    board.lift(activity);
    for (; start < old && mayTry(); start++) {
      start = board.firstFit(mode, start, old - 1);
      if (start < old) {
        board.place(mode, start);
        if (losesNothing()) {
          return true;
        }
        board.lift(activity);
      }
    }
    board.place(mode, old);
    return false;
  }

  private boolean shiftCompletion() {
    int old = layout.completion;
    for (layout.completion = layout.lastFinish();
        layout.completion < old && mayTry();
        layout.completion++) {
      if (losesNothing()) {
        return true;
      }
    }
    layout.completion = old;
    return false;
  }

  private boolean mayTry() {
    return triesLeft-- > 0 && !isOverdue.getAsBoolean();
  }

  private boolean losesNothing() {
    return board.cost() <= most
        && (board.space.isPlain || board.space.isValid(board.space.scheduleOf(layout)));
  }
}
