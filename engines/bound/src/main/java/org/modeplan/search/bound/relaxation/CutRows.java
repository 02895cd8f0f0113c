package org.modeplan.search.bound.relaxation;

import java.util.Arrays;
import org.modeplan.network.WorkTable;
import org.modeplan.search.bound.cut.Cut;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Stretches;
import org.modeplan.search.kernel.Instance;

/** The priced capacities and cuts, stretch by stretch: what modes pay, and what they overuse. */
final class CutRows {
  private static final double BREAKABLE = 1 + 1e-9;

  /** Cuts that are charged in one pass over a stretch's modes. */
  private static final int BATCH = 4;

  private final Instance instance;
  private final Stretches stretches;
  private final int[] firstStart;
  private final int[] lastFinish;

  /** By mode and stretch; unused if each stretch is one period. */
  private final double[] stretchRent;

  /** By stretch, then position: the modes that may work in it. */
  private final int[] live;

  private final int[] liveCount;

  /** The rows and their weights in order of stretch, and where each stretch's begin. */
  private int[] rows = {};

  private double[][] weights = {};
  private final int[] firstOf;

  /** The cuts of one stretch that have a price. */
  private double[] charged = {};

  private int[] chargedCut = {};

  /** By stretch, then position: the modes that a relaxed schedule runs, and for what share. */
  private final int[] running;

  private final double[] runningShare;
  private final int[] runningCount;
  private long entries;

  CutRows(Goal goal) {
    instance = goal.instance;
    stretches = goal.stretches;
    firstStart = new int[instance.modes];
    lastFinish = new int[instance.modes];
    stretchRent = new double[stretches.length == 1 ? 0 : instance.modes * stretches.count];
    live = new int[stretches.count * instance.modes];
    liveCount = new int[stretches.count];
    firstOf = new int[stretches.count + 2];
    running = new int[stretches.count * instance.activities];
    runningShare = new double[running.length];
    Arrays.fill(runningShare, 1);
    runningCount = new int[stretches.count];
  }

  /** The number of weights that one evaluation may touch. */
  long entries() {
    return entries;
  }

  void load(Domain domain) {
    Arrays.fill(liveCount, 0);
    for (int mode = 0; mode < instance.modes; mode++) {
      firstStart[mode] = domain.first(mode);
      lastFinish[mode] = domain.lastFinish(mode);
      if (firstStart[mode] >= lastFinish[mode]) {
        continue;
      }
      int last = stretches.of[lastFinish[mode] - 1];
      for (int stretch = stretches.of[firstStart[mode]]; stretch <= last; stretch++) {
        if (instance.nextStart(mode, stretches.begin[stretch]) < stretches.begin[stretch + 1]) {
          live[stretch * instance.modes + liveCount[stretch]++] = mode;
        }
      }
    }
  }

  /** Whether the loaded domain can still break a cut. */
  boolean canBreak(Cut cut) {
    double total = 0;
    double heaviest = 0;
    int activity = -1;
    for (int i = cut.stretch * instance.modes, end = i + liveCount[cut.stretch];
        i < end && total + heaviest <= BREAKABLE;
        i++) {
      if (instance.activityOf[live[i]] != activity) {
        activity = instance.activityOf[live[i]];
        total += heaviest;
        heaviest = 0;
      }
      double weight = cut.weight[live[i]];
      heaviest = weight > heaviest ? weight : heaviest;
    }
    return total + heaviest > BREAKABLE;
  }

  /** Takes the cuts of a layout. */
  void arrange(Prices layout) {
    Cut[] cuts = layout.cuts;
    if (rows.length < cuts.length) {
      rows = new int[2 * cuts.length];
      weights = new double[rows.length][];
      charged = new double[rows.length];
      chargedCut = new int[rows.length];
    }
    Arrays.fill(firstOf, 0);
    entries = 0;
    for (Cut cut : cuts) {
      firstOf[cut.stretch + 2]++;
      entries += Math.min(cut.modes.length, liveCount[cut.stretch]);
    }
    for (int stretch = 2; stretch < firstOf.length; stretch++) {
      firstOf[stretch] += firstOf[stretch - 1];
    }
    for (int cut = 0; cut < cuts.length; cut++) {
      int position = firstOf[cuts[cut].stretch + 1]++;
      rows[position] = layout.firstCutRow() + cut;
      weights[position] = cuts[cut].weight;
    }
  }

  /** Writes what each mode pays for each period of its window; returns the sum of the prices. */
  double charge(double[] prices, double[] rent) {
    if (stretches.length == 1) {
      return chargeStretches(prices, rent, instance.span);
    }
    double sum = chargeStretches(prices, stretchRent, stretches.count);
    for (int mode = 0; mode < instance.modes; mode++) {
      int row = mode * instance.span;
      boolean pauses = !instance.calendar[mode].isContinuous();
      for (int period = firstStart[mode]; period < lastFinish[mode]; ) {
        int stretch = stretches.of[period];
        double each = stretchRent[mode * stretches.count + stretch];
        for (int end = stretches.begin[stretch + 1]; period < end; period++) {
          rent[row + period] = pauses && !instance.works(mode, period) ? 0 : each;
        }
      }
    }
    return sum;
  }

  private double chargeStretches(double[] prices, double[] rent, int stride) {
    Arrays.fill(rent, 0);
    double sum = 0;
    for (int stretch = 0; stretch < stretches.count; stretch++) {
      double each = 1.0 / stretches.periods(stretch);
      int count = 0;
      for (int i = firstOf[stretch]; i < firstOf[stretch + 1]; i++) {
        double price = prices[rows[i]];
        sum += price;
        charged[count] = price * each;
        chargedCut[count] = i;
        count += price > 0 ? 1 : 0;
      }
      for (int first = 0; first < count; first += BATCH) {
        chargeBatch(first, count - 1, stretch, rent, stride);
      }
    }
    return sum;
  }

  /** A batch that runs past the last cut repeats it at no price. */
  private void chargeBatch(int first, int last, int stretch, double[] rent, int stride) {
    double price0 = charged[first];
    double price1 = first + 1 > last ? 0 : charged[first + 1];
    double price2 = first + 2 > last ? 0 : charged[first + 2];
    double price3 = first + 3 > last ? 0 : charged[first + 3];
    double[] weight0 = weights[chargedCut[first]];
    double[] weight1 = weights[chargedCut[Math.min(last, first + 1)]];
    double[] weight2 = weights[chargedCut[Math.min(last, first + 2)]];
    double[] weight3 = weights[chargedCut[Math.min(last, first + 3)]];
    int[] modes = live;
    for (int i = stretch * instance.modes, end = i + liveCount[stretch]; i < end; i++) {
      int mode = modes[i];
      rent[mode * stride + stretch] +=
          price0 * weight0[mode]
              + price1 * weight1[mode]
              + (price2 * weight2[mode] + price3 * weight3[mode]);
    }
  }

  /** Writes by how much a relaxed schedule breaks each cut; negative where it leaves room. */
  void violations(int[] modes, int[] starts, double[] excess) {
    listRunning(modes, starts);
    for (int stretch = 0; stretch < stretches.count; stretch++) {
      int from = stretch * instance.activities;
      int end = from + runningCount[stretch];
      for (int cut = firstOf[stretch]; cut < firstOf[stretch + 1]; cut++) {
        double[] weight = weights[cut];
        double load = -1;
        for (int i = from; i < end; i++) {
          load += weight[running[i]] * runningShare[i];
        }
        excess[rows[cut]] = load;
      }
    }
  }

  private void listRunning(int[] modes, int[] starts) {
    Arrays.fill(runningCount, 0);
    for (int activity = 0; activity < modes.length; activity++) {
      int mode = modes[activity];
      int finish = instance.finish(mode, starts[activity]);
      if (stretches.length == 1) {
        for (int period = starts[activity]; period < finish; period++) {
          if (instance.works(mode, period)) {
            running[period * modes.length + runningCount[period]++] = mode;
          }
        }
        continue;
      }
      WorkTable calendar = instance.calendar[mode];
      for (int period = starts[activity]; period < finish; ) {
        int stretch = stretches.of[period];
        int end = Math.min(finish, stretches.begin[stretch + 1]);
        int worked = calendar.workedBefore(end) - calendar.workedBefore(period);
        int position = stretch * modes.length + runningCount[stretch]++;
        running[position] = mode;
        runningShare[position] = (double) worked / stretches.periods(stretch);
        period = end;
      }
    }
  }
}
