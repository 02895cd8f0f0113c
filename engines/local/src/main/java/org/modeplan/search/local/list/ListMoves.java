package org.modeplan.search.local.list;

import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.neighbourhood.ModeMove;

/** Changes to a list of activities that keep it in precedence order. */
final class ListMoves extends Component {
  /** How often a new mode comes with a new place: it may need one, but most new places are bad. */
  private static final int FOLLOW_PERCENT = 30;

  /** Marks the neighbours of the activity being moved. */
  private final boolean[] linked;

  ListMoves(Context context) {
    super(context);

    linked = new boolean[size];
  }

  /** Moves a random entry; returns how many at the head are as before, or -1 if all are. */
  int reorder(int[] list) {
    int from = random.below(list.length);
    int to = shift(list, from);
    return to == from ? -1 : Math.min(from, to);
  }

  /** Moves an entry to a random place between its neighbours in the network, and returns that. */
  private int shift(int[] list, int from) {
    int activity = list[from];
    mark(activity, true);
    int low = from;
    while (low > 0 && !linked[list[low - 1]]) {
      low--;
    }
    int high = from;
    while (high < list.length - 1 && !linked[list[high + 1]]) {
      high++;
    }
    mark(activity, false);
    int to = random.between(low, high);
    move(list, from, to);
    meter.charge(40 + high - low);
    return to;
  }

  /**
   * Shifts some activities that changed modes; returns how many entries at the head are as before.
   */
  int follow(int[] list, ModeMove change) {
    int known = list.length;
    for (int i = 0; i < change.count; i++) {
      int place = 0;
      while (list[place] != change.activities[i]) {
        place++;
      }
      known = Math.min(known, place);
      if (random.percent(FOLLOW_PERCENT)) {
        known = Math.min(known, shift(list, place));
      }
    }
    return known;
  }

  private static void move(int[] list, int from, int to) {
    int activity = list[from];
    if (to < from) {
      System.arraycopy(list, to, list, to + 1, from - to);
    } else {
      System.arraycopy(list, from + 1, list, from, to - from);
    }
    list[to] = activity;
  }

  private void mark(int activity, boolean value) {
    for (int before : landscape.before[activity]) {
      linked[before] = value;
    }
    for (int after : landscape.after[activity]) {
      linked[after] = value;
    }
  }
}
