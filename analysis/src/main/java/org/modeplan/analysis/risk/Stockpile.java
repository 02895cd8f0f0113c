package org.modeplan.analysis.risk;

import java.util.List;
import org.modeplan.model.Resource;

/**
 * A stock in one run. Nobody takes from it before the last taker did, so it is only what is there
 * and what is to come.
 */
final class Stockpile {
  /**
   * How every run begins.
   *
   * @param coming latest first
   */
  record Opening(long level, List<Resource.Delivery> coming, int mostGivers) {}

  /**
   * What a step takes at its start.
   *
   * @param needed how much of that must be there
   */
  record Take(int stockpile, int amount, int needed) {}

  /** What a step gives at its finish. */
  record Gift(int stockpile, int amount) {}

  private final Opening opening;
  private final int[] times;
  private final int[] amounts;
  private final int[] givers;
  private int coming;
  private long level;

  /** The step whose output the last {@link #earliest} waited for, if any. */
  int cause;

  Stockpile(Opening opening) {
    this.opening = opening;
    times = new int[opening.coming.size() + opening.mostGivers];
    amounts = new int[times.length];
    givers = new int[times.length];
  }

  void reset() {
    for (coming = 0; coming < opening.coming.size(); coming++) {
      times[coming] = opening.coming.get(coming).at();
      amounts[coming] = opening.coming.get(coming).amount();
      givers[coming] = Step.NOBODY;
    }
    level = opening.level;
  }

  /** When the next taker can have an amount; {@link Run#AT_ONCE} if it is there. */
  int earliest(int amount) {
    long there = level;
    int next = coming;
    while (there < amount && next > 0) {
      there += amounts[--next];
    }
    if (next == coming) {
      return Run.AT_ONCE;
    }
    cause = givers[next];
    return times[next];
  }

  void take(int time, int amount) {
    while (coming > 0 && times[coming - 1] <= time) {
      level += amounts[--coming];
    }
    level -= amount;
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
