package org.modeplan.search.local.neighbourhood;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;

/** A change of one activity's mode, sometimes with others that make up for it in the budgets. */
public final class ModeMove extends Component {
  private static final int MOST_CHANGES = 4;

  /** The share of moves that change two modes by chance: wider, but accepted less often. */
  private static final int DOUBLE_PERCENT = 15;

  /** How often an overdraft is met by a further change at once, rather than by a fine. */
  private static final int RELIEF_PERCENT = 20;

  public final int[] activities = new int[MOST_CHANGES];
  final int[] oldModes = new int[MOST_CHANGES];
  final int[] newModes = new int[MOST_CHANGES];
  public int count;

  private final Budgets budgets;
  private final int[] modes;
  private final BudgetPenalty penalty;

  /** A move on these modes, which the budgets must have loaded. */
  public ModeMove(Context context, Budgets budgets, BudgetPenalty penalty, int[] modes) {
    super(context);
    this.penalty = penalty;
    this.budgets = budgets;
    this.modes = modes;
  }

  /**
   * Makes a random move after which the fine, plus the rise in cost at these starts if any are
   * given, is within {@code limit}; or else changes nothing and says so.
   */
  public boolean make(int @Nullable [] starts, double limit) {
    count = 0;
    int first = random.pick(landscape.flexible);
    change(landscape.otherMode(modes[first], random));
    if (random.percent(DOUBLE_PERCENT)) {
      int second = random.pick(landscape.flexible);
      change(landscape.otherMode(modes[second], random));
    }
    while (count < MOST_CHANGES && !budgets.areMet() && random.percent(RELIEF_PERCENT)) {
      int mode = budgets.relief(modes, first);
      if (mode < 0) {
        break;
      }
      change(mode);
    }
    meter.charge(30L * count);
    if (penalty.fine() + (starts == null ? 0 : rise(starts)) <= limit) {
      return true;
    }
    undo();
    return false;
  }

  public void undo() {
    for (int i = count - 1; i >= 0; i--) {
      budgets.change(modes, activities[i], oldModes[i]);
    }
  }

  private double rise(int[] starts) {
    double rise = 0;
    for (int i = 0; i < count; i++) {
      int activity = activities[i];
      rise += landscape.costNear(newModes[i], starts[activity]);
      rise -= landscape.costNear(oldModes[i], starts[activity]);
    }
    return rise;
  }

  private void change(int mode) {
    int activity = problem.activityOf(mode);
    activities[count] = activity;
    oldModes[count] = modes[activity];
    newModes[count++] = mode;
    budgets.change(modes, activity, mode);
  }
}
