package org.modeplan.preprocess.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.ModeList;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.WorkTable;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.stock.StockSums;
import org.modeplan.network.constraint.stock.Stocks;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.network.constraint.sum.Tally;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.cost.CostRow;
import org.modeplan.preprocess.cost.Handover;

/** The arrays that a {@link Problem} wraps. They include the sink, unless said otherwise. */
public final class ProblemTables {
  /** The periods that all calendars together keep in tables; later ones are computed. */
  private static final int TABLED_PERIODS = 1 << 20;

  /** Set by {@link Problem}, so that its public methods need not name an internal type. */
  private static @Nullable Function<Problem, ProblemTables> opener;

  public final Network network;
  public final CostRow[] costs;
  public final Rows renewables;

  /** Those of the project, and then the totals of stocks. */
  public final Rows budgets;

  public final Rows stocks;

  /** Of all constraints that have any, in the order above. */
  public final List<Rows> rows;

  /**
   * The overdraft and the limits; null if there are none that can bind. With them the sink's start
   * is the completion itself, and its cost may fall.
   */
  public final @Nullable Sums sums;

  /** The project that it was reduced from; null if it was read from bytes. */
  public final @Nullable ProjectNetwork whole;

  /** As the project gives them, without the sink. */
  final int[][] predecessors;

  /** Made only if a priced method is to run, since the others keep stocks in their own ways. */
  private @Nullable SumTable withStocks;

  private boolean hasTriedStocks;

  ProblemTables(
      ModeList modes,
      int[][] predecessors,
      List<Precedence> lags,
      CostRow[] costs,
      List<Rows> rows,
      @Nullable ProjectNetwork whole) {
    int[][] arcs = Arcs.withSink(predecessors);
    network = new Network(modes, arcs, Network.reverse(arcs), lags.toArray(new Precedence[0]));
    this.predecessors = predecessors;
    this.costs = costs;
    this.rows = rows;
    this.whole = whole;
    sums = null;
    renewables = rows.get(0);
    stocks = rows.size() > 2 ? rows.get(2) : Stocks.NONE;
    budgets = Stocks.withTotals(rows.get(1), stocks, network);
  }

  /** The same tables under some sums, given what each completion costs. */
  public ProblemTables(ProblemTables other, Sums sums, CostRow completionCosts) {
    network = other.network;
    predecessors = other.predecessors;
    costs = other.costs.clone();
    costs[sums.completion] = completionCosts;
    rows = other.rows;
    whole = other.whole;
    renewables = other.renewables;
    budgets = other.budgets;
    stocks = other.stocks;
    this.sums = sums;
  }

  public static void openWith(Function<Problem, ProblemTables> given) {
    opener = given;
  }

  public static ProblemTables of(Problem problem) {
    return requireNonNull(opener).apply(problem);
  }

  /** The candidates that are left, numbered afresh, given their costs and those of the sink. */
  public static ProblemTables of(Candidates candidates, CostRow[] modeCosts, CostRow sinkCosts) {
    ProjectNetwork whole = candidates.network;
    int[] kept = candidates.all();
    int length = tabledPeriods(candidates.horizon, whole.calendarCount);
    Map<WorkingTime, WorkTable> tables = new HashMap<>();
    ModeList modes = new ModeList(whole.activities + 1, kept.length + 1);
    CostRow[] costs = new CostRow[kept.length + 1];
    for (int number = 0; number < kept.length; number++) {
      int mode = kept[number];
      modes.add(
          whole.activityOf[mode],
          whole.duration[mode],
          WorkTable.of(whole.calendar[mode].time, length, tables),
          candidates.firstStart[mode],
          candidates.lastStart[mode]);
      costs[number] = modeCosts[mode];
    }
    WorkTable always = WorkTable.of(WorkingTime.ALWAYS, length, tables);
    modes.add(whole.activities, 0, always, candidates.earliestCompletion(), candidates.horizon);
    costs[kept.length] = sinkCosts;
    int[][] predecessors = new int[whole.activities][];
    List<Precedence> lags = new ArrayList<>();
    for (int activity = 0; activity < whole.activities; activity++) {
      predecessors[activity] = arcsInto(activity, whole);
      for (Precedence lag : whole.lagsFrom[activity]) {
        if (!lag.isArc()) {
          WorkTable table = WorkTable.of(lag.calendar.time, length, tables);
          lags.add(new Precedence(lags.size(), lag.from, lag.to, lag.link, lag.isMaximum, table));
        }
      }
    }
    List<Rows> rows = new ArrayList<>();
    for (Constraint constraint : candidates.constraints) {
      Rows own = constraint.rows(kept);
      if (own != null) {
        rows.add(own);
      }
    }
    return new ProblemTables(modes, predecessors, lags, costs, rows, whole);
  }

  private static int[] arcsInto(int activity, ProjectNetwork whole) {
    List<String> ids = whole.activity[activity].predecessors();
    int[] before = new int[ids.size()];
    int count = 0;
    for (String id : ids) {
      before[count] = whole.numberOf(id);
      count += whole.hasStarted(before[count]) ? 0 : 1;
    }
    return Arrays.copyOf(before, count);
  }

  /** Local search passes the horizon on its way to a schedule. */
  static int tabledPeriods(int horizon, int calendars) {
    return (int) Math.min(2L * horizon + 2, TABLED_PERIODS / Math.max(1, calendars));
  }

  /** Whether it has sums that are too many for a table, so that only heuristics can keep them. */
  public boolean hasUntabulatedSums() {
    return sums != null && !(sums instanceof SumTable);
  }

  /** Whether {@link #pricedSums} holds all sums and stocks, as the priced methods need. */
  public synchronized boolean canBePriced() {
    if (!hasTriedStocks && stocks.count > 0 && !hasUntabulatedSums()) {
      withStocks = StockSums.of(network, stocks, (SumTable) sums);
    }
    hasTriedStocks = true;
    return !hasUntabulatedSums() && (stocks.count == 0 || withStocks != null);
  }

  /** The sums that are in a table, with rows for the stocks once {@link #canBePriced} made them. */
  public synchronized @Nullable SumTable pricedSums() {
    return withStocks == null && sums instanceof SumTable table ? table : withStocks;
  }

  /**
   * The first of the cheapest completions from a last finish on with which some modes and starts
   * keep the sums; -1 if there is none.
   */
  public int completionFor(int[] modes, int[] starts, int lastFinish) {
    Tally tally = new Tally(requireNonNull(sums));
    for (int activity = 0; activity < network.activities - 1; activity++) {
      tally.add(modes[activity], starts[activity], 1);
    }
    CostRow row = costs[sums.completion];
    int best = -1;
    for (int time = lastFinish; time <= network.lastStart[sums.completion]; time++) {
      if (best < 0 || Handover.isWorthWaiting(row.at(best), row.at(time))) {
        boolean keeps = tally.keeps(Tally.NONE, 0, time);
        best = keeps ? time : best;
        if (keeps ? row.neverFalls : tally.failsBefore(time)) {
          break;
        }
      }
    }
    return best;
  }

  /** Whether some costs are too many to tabulate, so that only the objective knows them. */
  public boolean hasRangedCosts() {
    for (CostRow row : costs) {
      if (row.isRanged()) {
        return true;
      }
    }
    return false;
  }

  /** How many starts of a mode {@link #leastCost} values one by one over its whole window. */
  public int scannedStarts(int mode) {
    boolean isScanned = !costs[mode].neverFalls && !costs[mode].isRanged();
    return isScanned ? network.lastStart[mode] + 1 - network.firstStart[mode] : 0;
  }

  /** A cost that a mode does not go below at any start in a range. */
  public double leastCost(int mode, int from, int to) {
    return costs[mode].leastBetween(from, to);
  }
}
