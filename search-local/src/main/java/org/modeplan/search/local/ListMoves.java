package org.modeplan.search.local;

/** Changes to a list of activities that keep it in precedence order. */
final class ListMoves {
  private final Workshop shop;
  private final Tables tables;

  /** Marks the neighbours of the activity being moved. */
  private final boolean[] linked;

  ListMoves(Workshop shop) {
    this.shop = shop;
    tables = shop.tables;
    linked = new boolean[tables.size];
  }

  /** Moves an entry to a random place between its neighbours in the network, and returns that. */
  int shift(int[] list, int from) {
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
    int to = shop.dice.between(low, high);
    move(list, from, to);
    shop.meter.charge(40 + high - low);
    return to;
  }

  static void move(int[] list, int from, int to) {
    int activity = list[from];
    if (to < from) {
      System.arraycopy(list, to, list, to + 1, from - to);
    } else {
      System.arraycopy(list, from + 1, list, from, to - from);
    }
    list[to] = activity;
  }

  private void mark(int activity, boolean value) {
    for (int before : tables.predecessors[activity]) {
      linked[before] = value;
    }
    for (int after : tables.successors[activity]) {
      linked[after] = value;
    }
  }
}
