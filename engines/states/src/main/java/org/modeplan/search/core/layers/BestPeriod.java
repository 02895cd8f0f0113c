package org.modeplan.search.core.layers;

import java.util.Arrays;
import java.util.List;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.ModeConflicts;
import org.modeplan.search.kernel.Packing;

/**
 * Finds the modes that earn most in one period together, by branch and bound. A set also earns a
 * bonus that falls with the longest tail in it.
 */
final class BestPeriod {
  /** Sets that take more nodes are too large to give a useful bound. */
  private static final int MOST_NODES = 300_000;

  /** Nodes spent on a better set once one is good enough. */
  private static final int HASTE = 150;

  /** Above the rounding error of a sum of sizes, and the least size that is divided by. */
  private static final double TINY = 1e-9;

  /** By mode, the place of its tail in the bonuses. */
  final int[] tailLevel;

  double earned;
  int[] best = {};

  /** Whether the last search ran to its end, so that no set earns more. */
  boolean isExact;

  private final Outlook outlook;
  private final Packing packing;
  private final Meter meter;
  private final double[] rate;
  private final double[] bonus;
  private final boolean[][] canJoin;
  private final double[] density;

  /** By depth: the modes that may still be added, densest first, and their rates from there on. */
  private final int[][] open;

  private final double[][] ratesFrom;
  private final long[] free;
  private final int[] path;
  private List<int[]> found = List.of();
  private double enough;
  private int nodes;
  private int haste;

  /** Reads the rates, by mode, and the bonuses, by tail level, from the arrays at each search. */
  BestPeriod(Outlook outlook, double[] rate, double[] bonus, Meter meter) {
    this.outlook = outlook;
    this.rate = rate;
    this.bonus = bonus;
    this.meter = meter;
    packing = outlook.instance.packing;
    int modes = outlook.modes;
    ModeConflicts conflicts = new ModeConflicts(outlook.instance);
    canJoin = new boolean[modes][modes];
    for (int mode = 0; mode < modes; mode++) {
      for (int other = 0; other < modes; other++) {
        canJoin[mode][other] = !conflicts.between(mode, other);
      }
    }
    tailLevel = new int[modes];
    density = new double[modes];
    open = new int[outlook.activities + 2][modes];
    ratesFrom = new double[open.length][modes + 1];
    free = new long[open.length * packing.words];
    path = new int[open.length];
  }

  double earnedBy(int[] set) {
    double sum = 0;
    int level = 0;
    for (int mode : set) {
      sum += rate[mode];
      level = Math.max(level, tailLevel[mode]);
    }
    return sum + bonus[level];
  }

  /**
   * Searches for a set that earns more than 1. Those above {@code goodEnough} are added to a list,
   * and unless the search is to be {@code thorough} it then ends soon.
   */
  void search(double goodEnough, boolean thorough, List<int[]> sets) {
    int count = 0;
    int[] modes = open[0];
    for (int mode = 0; mode < modes.length; mode++) {
      if (rate[mode] > 0) {
        density[mode] = rate[mode] / Math.max(TINY, outlook.size[mode]);
        int place = count++;
        for (; place > 0 && density[modes[place - 1]] < density[mode]; place--) {
          modes[place] = modes[place - 1];
        }
        modes[place] = mode;
      }
    }
    meter.charge(20L * count + count * count / 4);
    earned = Math.max(1, bonus[0]);
    best = new int[0];
    isExact = true;
    enough = goodEnough;
    found = sets;
    nodes = 0;
    haste = thorough ? MOST_NODES : HASTE;
    packing.fill(free, 0);
    extend(0, count, 0, 1 + TINY * (modes.length + 1), 0);
  }

  private void extend(int depth, int count, double sum, double room, int level) {
    int[] modes = open[depth];
    int[] next = open[depth + 1];
    double[] rest = ratesFrom[depth];
    rest[count] = 0;
    for (int place = count - 1; place >= 0; place--) {
      rest[place] = rest[place + 1] + rate[modes[place]];
    }
    for (int place = 0; place < count; place++) {
      int mode = modes[place];
      if (sum + bonus[level] + Math.min(rest[place], room * density[mode]) <= earned) {
        return;
      }
      if (++nodes > (earned > enough ? haste : MOST_NODES)) {
        isExact = false;
        return;
      }
      path[depth] = mode;
      int longest = Math.max(level, tailLevel[mode]);
      if (sum + rate[mode] + bonus[longest] > earned) {
        earned = sum + rate[mode] + bonus[longest];
        best = Arrays.copyOf(path, depth + 1);
        if (earned > enough) {
          found.add(best);
        }
      }
      packing.take(free, depth, depth + 1, mode);
      boolean[] joins = canJoin[mode];
      int kept = 0;
      for (int later = place + 1; later < count; later++) {
        int other = modes[later];
        next[kept] = other;
        kept += (joins[other] ? 1 : 0) & (packing.fits(free, depth + 1, other) ? 1 : 0);
      }
      meter.charge(25 + 2L * (count - place));
      if (kept > 0) {
        extend(depth + 1, kept, sum + rate[mode], room - outlook.size[mode], longest);
      }
    }
  }
}
