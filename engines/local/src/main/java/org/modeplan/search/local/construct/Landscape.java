package org.modeplan.search.local.construct;

import java.util.Arrays;
import org.modeplan.network.Precedence;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.kernel.Instance;

/** What the heuristics move over: neighbours, other modes and costs, without the sink. */
public final class Landscape {
  private final Instance instance;
  private final Problem problem;

  /** The number of activities, and of their modes, without the sink. */
  public final int size;

  public final int modes;

  /** The arcs, less those into the sink. */
  public final int[][] successors;

  /** The neighbours that a list should keep on either side: by arcs, and by lags that order too. */
  public final int[][] before;

  public final int[][] after;

  /** The activities that have more than one mode. */
  public final int[] flexible;

  /** Whether time can be turned round, or a schedule shifted, without changing what fits. */
  public final boolean isPlain;

  /** The time by which even a schedule that overruns the horizon must end. */
  final int reach;

  Landscape(Instance instance) {
    this.instance = instance;
    problem = instance.problem;
    size = instance.sink;
    modes = instance.sinkMode();
    isPlain = instance.isPlain() && !Vacancies.needsSupplies(problem);
    successors = new int[size][];
    before = new int[size][];
    after = new int[size][];
    int[] choosers = new int[size];
    int chooserCount = 0;
    long end = (isPlain ? 1L : 2L) * instance.horizon;
    for (int activity = 0; activity < size; activity++) {
      int[] arcs = instance.successors[activity];
      successors[activity] = arcs[0] == size ? new int[0] : arcs;
      before[activity] = withLags(instance.predecessors[activity], instance.lagsInto, activity);
      after[activity] = withLags(successors[activity], instance.lagsFrom, activity);
      end += instance.longest[activity];
      if (instance.modeCount(activity) > 1) {
        choosers[chooserCount++] = activity;
      }
    }
    flexible = Arrays.copyOf(choosers, chooserCount);
    reach = (int) Math.min(end, SerialGeneration.ABANDONED / 2);
  }

  /** A lag orders its ends unless it points against the numbering or bounds them from above. */
  private static int[] withLags(int[] arcs, Precedence[][] lags, int activity) {
    int[] linked = arcs;
    for (Precedence lag : lags[activity]) {
      if (lag.from < lag.to && (lag.distance >= 0 || lag.fromFinish)) {
        linked = Arrays.copyOf(linked, linked.length + 1);
        linked[linked.length - 1] = lag.from + lag.to - activity;
      }
    }
    return linked;
  }

  /** A random mode other than the given one, of an activity that has several. */
  public int otherMode(int mode, RandomSource random) {
    int activity = instance.activityOf[mode];
    int other = instance.firstMode[activity] + random.below(instance.modeCount(activity) - 1);
    return other < mode ? other : other + 1;
  }

  /** A mode's cost at the start within its window that is nearest to the given one. */
  public double costNear(int mode, int start) {
    return problem.cost(
        mode, Math.max(instance.firstStart[mode], Math.min(start, instance.lastStart[mode])));
  }

  /** The mean by which a mode's least cost exceeds that of its activity's cheapest mode. */
  public double modeCostSpread() {
    double total = 0;
    for (int activity = 0; activity < size; activity++) {
      double least = Double.POSITIVE_INFINITY;
      for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
        least = Math.min(least, problem.leastCost(mode));
        total += problem.leastCost(mode);
      }
      total -= least * instance.modeCount(activity);
    }
    return Math.max(0, total) / Math.max(1, modes);
  }

  /**
   * Writes a latest finish for each mode, whatever the resources, if all end by {@code end}. Unlike
   * a window, it may be out of reach: it then measures how late a schedule is.
   */
  void latestFinishes(int end, int[] latest) {
    int[] lastStart = new int[size];
    int[] lastFinish = new int[size];
    for (int activity = size - 1; activity >= 0; activity--) {
      int due = end;
      for (int next : successors[activity]) {
        due = Math.min(due, lastStart[next]);
      }
      lastStart[activity] = -SerialGeneration.ABANDONED;
      lastFinish[activity] = -SerialGeneration.ABANDONED;
      for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
        int start = Math.min(instance.lastStart[mode], instance.startToFinishBy(mode, due));
        for (Precedence lag : instance.lagsFrom[activity]) {
          if (lag.to > activity) {
            start =
                Math.min(
                    start, instance.startBefore(lag, lastStart[lag.to], lastFinish[lag.to], mode));
          }
        }
        latest[mode] = start < 0 ? start + instance.duration[mode] : instance.finish(mode, start);
        lastStart[activity] = Math.max(lastStart[activity], start);
        lastFinish[activity] = Math.max(lastFinish[activity], latest[mode]);
      }
    }
  }

  /** The last time at which finishing costs no more than at the given one. */
  public int lastAsCheap(int lastFinish) {
    return lastAsCheap(modes, lastFinish);
  }

  /** The last start that costs no more than the given one, if costs do not fall from there. */
  public int lastAsCheap(int mode, int start) {
    double cost = costNear(mode, start);
    int low = Math.max(start, instance.firstStart[mode]);
    int high = instance.lastStart[mode];
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (costNear(mode, middle) <= cost) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return high;
  }

  /** The sink's cost when the last activity finishes at this time, or else at the horizon. */
  public double completionCost(int lastFinish) {
    return costNear(modes, lastFinish);
  }
}
