package org.modeplan.search.learn.propagator;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.engine.Encoding;

/**
 * The cost of each mode by the time of its activity's anchor: the start or the finish, whichever
 * the modes agree on more. A time outside a mode's window costs infinity. Immutable.
 */
public final class Costs {
  private static final int NO_VALLEY = -1;

  /** In a wider window, a cost that never falls is asked for when needed. */
  private static final int WIDEST_TABLE = 1024;

  /** About what a bisection costs. */
  private static final int BISECTION_STEPS = 20;

  private static final double[] NO_TABLE = {};

  public final long[] anchor;

  /** The sum of each activity's largest cost in size. */
  final double magnitude;

  /** Gives an amount by an instance's mode and a start in its window. */
  interface Amounts {
    double at(int mode, int start);
  }

  private final Instance instance;
  private final @Nullable Amounts others;
  private final double[][] table;

  /** By mode: the anchor's time at its first start. */
  private final int[] firstTime;

  /** The time up to which a mode's cost never rises and from which it never falls, if any. */
  private final int[] valley;

  public Costs(Encoding encoding) {
    this(encoding, null);
  }

  /** Takes other amounts than the costs, if there are any. Those are always kept in tables. */
  Costs(Encoding encoding, @Nullable Amounts others) {
    instance = encoding.instance;
    this.others = others;
    anchor = new long[instance.activities];
    table = new double[instance.modes][];
    firstTime = new int[instance.modes];
    valley = new int[instance.modes];
    double sizes = 0;
    for (int activity = 0; activity < anchor.length; activity++) {
      boolean byFinish = encoding.isPlain[activity] && agreeOnFinish(activity);
      anchor[activity] = byFinish ? encoding.finish[activity] : encoding.start[activity];
      double largest = 0;
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        firstTime[mode] = instance.firstStart[mode] + (byFinish ? instance.duration[mode] : 0);
        largest = Math.max(largest, tabulate(mode));
      }
      sizes += largest;
    }
    magnitude = sizes;
  }

  /** The number of costs that the tables of an instance hold. */
  public static long cells(Instance instance) {
    long cells = 0;
    for (int mode = 0; mode < instance.modes; mode++) {
      cells += tableLength(instance, mode);
    }
    return cells;
  }

  public int cheapestTime(int mode, int from, int to) {
    if (hasValley(mode)) {
      return Math.max(from, Math.min(to, valley[mode]));
    }
    int cheapest = from;
    for (int time = from + 1; time <= to; time++) {
      if (at(mode, time) < at(mode, cheapest)) {
        cheapest = time;
      }
    }
    return cheapest;
  }

  double least(int mode, int from, int to) {
    return at(mode, cheapestTime(mode, from, to));
  }

  boolean hasValley(int mode) {
    return valley[mode] != NO_VALLEY;
  }

  /** The steps of a search through a window. */
  int effort(int mode, int from, int to) {
    return hasValley(mode) ? Math.min(BISECTION_STEPS, to - from) : to - from;
  }

  /** The first time of a window that costs at most {@code most}, or the one after the window. */
  int firstWithin(int mode, int from, int to, double most) {
    return from > to ? from : nearestWithin(mode, from, to, 1, most);
  }

  /** The last such time, or the one before the window. */
  int lastWithin(int mode, int from, int to, double most) {
    return from > to ? to : nearestWithin(mode, to, from, -1, most);
  }

  private int nearestWithin(int mode, int near, int far, int direction, double most) {
    int time = near;
    if (!hasValley(mode) || at(mode, near) <= most) {
      while (time != far + direction && at(mode, time) > most) {
        time += direction;
      }
      return time;
    }
    int within = cheapestTime(mode, Math.min(near, far), Math.max(near, far));
    if (at(mode, within) > most) {
      return far + direction;
    }
    while (Math.abs(within - time) > 1) {
      int middle = (within + time) / 2;
      if (at(mode, middle) <= most) {
        within = middle;
      } else {
        time = middle;
      }
    }
    return within;
  }

  private double at(int mode, int time) {
    int delay = time - firstTime[mode];
    if (delay >= 0 && delay < table[mode].length) {
      return table[mode][delay];
    }
    int start = instance.firstStart[mode] + delay;
    return delay < 0 || start > instance.lastStart[mode]
        ? Double.POSITIVE_INFINITY
        : amount(mode, start);
  }

  private double amount(int mode, int start) {
    return others == null ? instance.cost(mode, start) : others.at(mode, start);
  }

  private static int tableLength(Instance instance, int mode) {
    int starts = instance.lastStart[mode] - instance.firstStart[mode] + 1;
    boolean rises = instance.problem.costNeverFalls(instance.problemMode[mode]);
    return rises && starts > WIDEST_TABLE ? 0 : starts;
  }

  /** Fills a mode's row, and returns its largest magnitude. */
  private double tabulate(int mode) {
    int starts = instance.lastStart[mode] - instance.firstStart[mode] + 1;
    int length = others == null ? tableLength(instance, mode) : starts;
    double[] row = length == 0 ? NO_TABLE : new double[length];
    double largest =
        Math.max(
            Math.abs(amount(mode, instance.firstStart[mode])),
            Math.abs(amount(mode, instance.lastStart[mode])));
    int cheapest = 0;
    for (int i = 0; i < length; i++) {
      row[i] = amount(mode, instance.firstStart[mode] + i);
      largest = Math.max(largest, Math.abs(row[i]));
      cheapest = row[i] < row[cheapest] ? i : cheapest;
    }
    boolean oneValley = true;
    for (int i = 1; i < length; i++) {
      oneValley &= i <= cheapest ? row[i] <= row[i - 1] : row[i] >= row[i - 1];
    }
    table[mode] = row;
    valley[mode] = oneValley ? firstTime[mode] + cheapest : NO_VALLEY;
    return largest;
  }

  /** Compares the first and the last mode at the earliest start and finish that both can have. */
  private boolean agreeOnFinish(int activity) {
    int one = instance.firstMode[activity];
    int other = instance.endMode(activity) - 1;
    int start = Math.max(instance.firstStart[one], instance.firstStart[other]);
    int finish = start + Math.max(instance.duration[one], instance.duration[other]);
    double atFinish =
        costNear(one, finish - instance.duration[one])
            - costNear(other, finish - instance.duration[other]);
    return Math.abs(atFinish) <= Math.abs(costNear(one, start) - costNear(other, start));
  }

  private double costNear(int mode, int start) {
    return amount(mode, Math.min(start, instance.lastStart[mode]));
  }
}
