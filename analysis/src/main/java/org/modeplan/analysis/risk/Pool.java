package org.modeplan.analysis.risk;

import java.util.Arrays;

/**
 * A stock, or a renewable that is the same at all times to all its users, in one run. Nobody takes
 * from it before the last taker did, so it is only what is there and what is to come.
 */
final class Pool {
  static final int NOBODY = -1;

  /**
   * How every run begins.
   *
   * @param times of what is to come, latest first
   */
  record Opening(long level, int[] times, int[] amounts, int mostGivers) {}

  private final Opening opening;
  private final int[] times;
  private final int[] amounts;
  private final int[] givers;
  private int coming;
  private long level;
  private int lastTime;
  private int lastTaker;

  /** The step that decided the last {@link #earliest}, if any did. */
  int cause;

  Pool(Opening opening) {
    this.opening = opening;
    times = new int[opening.times.length + opening.mostGivers];
    amounts = new int[times.length];
    givers = new int[times.length];
  }

  void reset() {
    coming = opening.times.length;
    System.arraycopy(opening.times, 0, times, 0, coming);
    System.arraycopy(opening.amounts, 0, amounts, 0, coming);
    Arrays.fill(givers, 0, coming, NOBODY);
    level = opening.level;
    lastTime = 0;
    lastTaker = NOBODY;
  }

  /** When the next taker can have an amount. */
  int earliest(int amount) {
    long there = level;
    int next = coming;
    while (there < amount && next > 0) {
      there += amounts[--next];
    }
    boolean waits = next < coming && times[next] >= lastTime;
    cause = waits ? givers[next] : lastTaker;
    return waits ? times[next] : lastTime;
  }

  void take(int time, int amount, int taker) {
    while (coming > 0 && times[coming - 1] <= time) {
      level += amounts[--coming];
    }
    level -= amount;
    lastTime = time;
    lastTaker = taker;
  }

  void give(int time, int amount, int giver) {
    int place = coming++;
    for (; place > 0 && times[place - 1] < time; place--) {
      times[place] = times[place - 1];
      amounts[place] = amounts[place - 1];
      givers[place] = givers[place - 1];
    }
    times[place] = time;
    amounts[place] = amount;
    givers[place] = giver;
  }
}
