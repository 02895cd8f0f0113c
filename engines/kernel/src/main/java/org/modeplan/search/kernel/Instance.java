package org.modeplan.search.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Network;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.stock.StockLevels;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Search;

/**
 * A problem's network with its resources, or a part of it with fewer modes, other arcs and a nearer
 * horizon. Activities keep the problem's numbers, the sink last, except in a {@link Mirror}'s
 * image. Both ends of a mode's window are periods that it works. Never changed, so threads may
 * share it.
 */
public final class Instance extends Network {
  private static final int FORWARD = -1;

  public final Problem problem;
  public final int sink;
  public final int horizon;

  /** The length of a row in a table over time: times run from 0 to one past the horizon. */
  public final int span;

  /** Whether there are lags, or modes with narrower windows than their activity's. */
  public final boolean hasLags;

  /** Each mode's number in the problem: its own, unless this is narrowed or an image. */
  public final int[] problemMode;

  /** By activity, over its modes. */
  public final int[] shortest;

  public final int[] longest;

  /** Of all modes together. */
  public final long totalDuration;

  public final int renewables;

  /** The most of each renewable in any period. */
  public final int[] capacity;

  public final CapacitySteps capacitySteps;

  /** By mode, then renewable. */
  public final int[] use;

  public final Packing packing;

  public final int budgets;
  public final int[] budget;

  /** By mode, then budget. */
  public final int[] spend;

  /**
   * The overdraft and the limits by the problem's modes, if it has any in a table. An exact method
   * needs that table, or else a problem without sums.
   */
  public final @Nullable SumTable sums;

  /** How many rows the budgets and those sums have together. */
  public final int sumRows;

  /** By this instance's modes, but in the problem's time, also in an image. */
  public final Rows stocks;

  /** The problem's time that is 0 in an image, or else {@link #FORWARD}. */
  private final int pivot;

  public static Instance of(Problem problem) {
    Network whole = ProblemTables.of(problem).network;
    return new Instance(problem, whole, problem.horizon(), inOrder(whole.modes), null, FORWARD);
  }

  private Instance(
      Problem problem,
      Network network,
      int horizon,
      int[] problemMode,
      @Nullable CapacitySteps knownSteps,
      int pivot) {
    super(network);
    this.problem = problem;
    this.horizon = horizon;
    this.pivot = pivot;
    this.problemMode = problemMode;
    sink = activities - 1;
    span = horizon + 2;
    hasLags = problem.features().contains(Feature.LAGS);
    shortest = new int[activities];
    longest = new int[activities];
    Arrays.fill(shortest, Integer.MAX_VALUE);
    long total = 0;
    for (int mode = 0; mode < modes; mode++) {
      total += duration[mode];
      shortest[activityOf[mode]] = Math.min(shortest[activityOf[mode]], duration[mode]);
      longest[activityOf[mode]] = Math.max(longest[activityOf[mode]], duration[mode]);
    }
    totalDuration = total;
    ProblemTables tables = ProblemTables.of(problem);
    renewables = tables.renewables.count;
    capacity = tables.renewables.most();
    use = tables.renewables.useOf(problemMode);
    budgets = tables.budgets.count;
    budget = tables.budgets.most();
    spend = tables.budgets.useOf(problemMode);
    sums = tables.pricedSums();
    sumRows = budgets + (sums == null ? 0 : sums.count);
    stocks = tables.stocks.only(problemMode);
    packing = new Packing(capacity, use, modes);
    capacitySteps = knownSteps == null ? new CapacitySteps(problem, packing) : knownSteps;
  }

  /** The schedules that finish by a time, or null if the links allow none. */
  public @Nullable Instance narrow(int end) {
    return narrow(end, new TimeWindows(this));
  }

  /**
   * The schedules within some windows of this instance, and on their arcs, that finish by a time;
   * or null if the links allow none. The modes that are left are numbered afresh.
   */
  public @Nullable Instance narrow(int end, TimeWindows windows) {
    windows.finishBy(sink, end);
    if (!windows.propagate()) {
      return null;
    }
    int[] kept = windows.openModes();
    for (int mode = 0; mode < kept.length; mode++) {
      kept[mode] = problemMode[kept[mode]];
    }
    return new Instance(
        problem, windows.narrowed(), Math.min(end, horizon), kept, capacitySteps, pivot);
  }

  /** This instance's resources and costs, backwards in time, on its mirrored network. */
  Instance asImage(Network mirrored, int[] itsProblemMode) {
    return new Instance(
        problem, mirrored, horizon, itsProblemMode, capacitySteps.mirrored(horizon), horizon);
  }

  /** Whether its time runs against the problem's. */
  public boolean isImage() {
    return pivot != FORWARD;
  }

  /**
   * Whether a finish is start plus duration, only arcs tie activities, and capacity is constant.
   */
  public boolean isPlain() {
    return !hasLags && !hasPauses && capacitySteps.count == 1;
  }

  public int use(int mode, int renewable) {
    return use[mode * renewables + renewable];
  }

  public int spend(int mode, int account) {
    return spend[mode * budgets + account];
  }

  /** By how much an activity's modes differ in what they take from a budget. */
  public int spendingRange(int activity, int account) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int mode = firstMode[activity]; mode < endMode(activity); mode++) {
      least = Math.min(least, spend(mode, account));
      most = Math.max(most, spend(mode, account));
    }
    return most - least;
  }

  public int sinkMode() {
    return modes - 1;
  }

  /**
   * The most periods that a mode works in a row while another does not, whatever their windows: 0
   * if it works only when the other does.
   */
  public int longestAlone(int mode, int other) {
    return calendar[mode].longestAlone(calendar[other], problem.horizon());
  }

  /** The cost of a mode at a start in its window. */
  public double cost(int mode, int start) {
    return isImage() && mode == sinkMode()
        ? 0
        : problem.cost(problemMode[mode], problemStart(mode, start));
  }

  /**
   * Offers a valid schedule, by this instance's activities, modes and times, and says whether it is
   * the new best. The sink's entries are ignored.
   */
  public boolean offer(Search search, int[] ownModes, int[] ownStarts) {
    int[] chosen = new int[problem.activityCount()];
    int[] starts = new int[chosen.length];
    for (int activity = 0; activity < sink; activity++) {
      int mode = problemMode[ownModes[activity]];
      chosen[problem.activityOf(mode)] = mode;
      starts[problem.activityOf(mode)] = problemStart(ownModes[activity], ownStarts[activity]);
    }
    return search.offer(chosen, starts);
  }

  /** Whether a schedule, given as for {@link #offer}, leaves no stock short. */
  public boolean keepsStocks(int[] ownModes, int[] ownStarts) {
    ProblemTables tables = ProblemTables.of(problem);
    StockLevels levels = new StockLevels(tables.network, tables.stocks);
    for (int activity = 0; activity < sink; activity++) {
      int mode = ownModes[activity];
      levels.take(problemMode[mode], problemStart(mode, ownStarts[activity]), 1);
    }
    return !levels.isShort();
  }

  private int problemStart(int mode, int start) {
    return isImage() ? pivot - finish(mode, start) : start;
  }
}
