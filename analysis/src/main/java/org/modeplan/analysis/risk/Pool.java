package org.modeplan.analysis.risk;

import java.util.List;
import org.modeplan.model.Resource;

/**
 * A stock, or a renewable that is the same at all times to all its users, in one run. Nobody takes
 * from it before the last taker did, so it is only what is there and what is to come.
 */
final class Pool {
  static final int NOBODY = -1;

  /**
   * How every run begins.
   *
   * @param coming latest first
   */
  record Opening(long level, List<Resource.Delivery> coming, int mostGivers) {}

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
    times = new int[opening.coming.size() + opening.mostGivers];
    amounts = new int[times.length];
    givers = new int[times.length];
  }

  void reset() {
    for (coming = 0; coming < opening.coming.size(); coming++) {
      times[coming] = opening.coming.get(coming).at();
      amounts[coming] = opening.coming.get(coming).amount();
      givers[coming] = NOBODY;
    }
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
