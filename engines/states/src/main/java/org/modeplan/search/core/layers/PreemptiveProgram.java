package org.modeplan.search.core.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Simplex;

/**
 * The linear program for the shortest time in which some work can be done, if activities may be
 * interrupted and may switch modes (after Mingozzi, Maniezzo, Ricciardelli and Bianco). A column is
 * a set of modes that can run together. Its duals are {@link Rates}, which are scaled until no set
 * earns too much: so errors in the program only weaken them.
 */
final class PreemptiveProgram {
  /** With more modes, one program takes seconds. */
  static final int MOST_MODES = 400;

  /** A set this little above one period's price is not worth a pivot. */
  private static final double WORTH_A_PIVOT = 1.003;

  /** Rows which say that the last periods have room only for work with short tails. */
  private static final int TAIL_ROWS = 8;

  private static final int MOST_PIVOTS_PER_ROW = 60;
  private static final double TIGHT = 0.93;
  private static final int MOST_TIGHT_SETS = 150;
  private static final int NO_ROW = -1;

  /** By mode, for the next program: the periods that it has still to run. Timers are ignored. */
  final double[] running;

  /** By budget, for the next program. */
  final double[] left;

  private final Outlook outlook;
  private final Instance instance;
  private final Meter meter;
  private final Simplex simplex;
  private final BestPeriod period;
  private final int tailStep;
  private final double[] column;
  private final double[] rate;
  private final double[] price;
  private final double[] bonus = new double[TAIL_ROWS + 1];

  /** By mode: the row of its activity, or of its own periods if it is running. */
  private final int[] rowOf;

  private final int[] budgetRow;
  private int rows;
  private int firstTailRow;
  private int firstBudgetRow;

  PreemptiveProgram(Outlook outlook, Meter meter) {
    this.outlook = outlook;
    this.meter = meter;
    instance = outlook.instance;
    column = new double[outlook.modes + outlook.budgets + TAIL_ROWS];
    simplex = new Simplex(column.length);
    running = new double[outlook.ownerOf.length];
    rate = new double[running.length];
    rowOf = new int[outlook.modes];
    left = new double[outlook.budgets];
    price = new double[outlook.budgets];
    budgetRow = new int[outlook.budgets];
    period = new BestPeriod(outlook, rate, bonus, meter);
    meter.charge(5L * outlook.modes * outlook.modes);
    long periods = 0;
    for (int mode = 0; mode < outlook.modes; mode++) {
      periods += instance.duration[mode];
    }
    tailStep = (int) Math.max(2, periods / (3L * outlook.modes));
  }

  /**
   * The rates for some activities, beside what is {@link #running} and on what is {@link #left}.
   * Null if the sets are too large to search, or the search is over.
   *
   * @param periods the tail rows reach no further than this
   * @param seeds sets that are likely to be in the solution
   */
  @Nullable Rates solve(BitSet activities, int periods, List<int[]> seeds) {
    addRows(activities, periods);
    List<int[]> sets = new ArrayList<>();
    sets.add(new int[0]);
    for (int[] seed : seeds) {
      sets.add(withRows(seed));
    }
    for (int pivots = MOST_PIVOTS_PER_ROW * rows; !meter.isOver(); pivots--) {
      meter.charge(rows * rows / 2 + 8L * sets.size() + 5L * outlook.modes);
      if (pivots > 0 && enterSlack()) {
        continue;
      }
      readDuals();
      int[] entering = pivots > 0 ? bestOf(sets) : null;
      if (entering == null) {
        period.search(WORTH_A_PIVOT, pivots <= 0, sets);
        if (period.earned <= WORTH_A_PIVOT || pivots <= 0) {
          return period.isExact ? scaledRates(sets) : null;
        }
        entering = period.best;
      }
      pivots = enter(entering) ? pivots : 0;
    }
    return null;
  }

  private void addRows(BitSet activities, int periods) {
    simplex.clear();
    rows = 0;
    int longestTail = 0;
    for (int activity = 0; activity < outlook.activities; activity++) {
      boolean takesTime = activities.get(activity) && instance.shortest[activity] > 0;
      int row = takesTime ? addRow(1, 2.0 * instance.horizon) : NO_ROW;
      longestTail = Math.max(longestTail, takesTime ? outlook.tail[activity] : 0);
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        rowOf[mode] = running[mode] > 0 ? addRow(running[mode], 1) : row;
        period.tailLevel[mode] = Math.min(TAIL_ROWS, outlook.tail[activity] / tailStep);
      }
    }
    firstTailRow = rows;
    for (int step = 1;
        step <= Math.min(TAIL_ROWS, Math.min(periods, longestTail) / tailStep);
        step++) {
      addRow(step * tailStep, 1);
    }
    firstBudgetRow = rows;
    for (int budget = 0; budget < outlook.budgets; budget++) {
      long most = 0;
      for (int next = activities.nextSetBit(0); next >= 0; next = activities.nextSetBit(next + 1)) {
        most += outlook.mostSpend[next * outlook.budgets + budget];
      }
      budgetRow[budget] = left[budget] < most ? addRow(1, 0) : NO_ROW;
    }
  }

  private int addRow(double rightSide, double unitCost) {
    // Unequal sides keep the method from cycling.
    simplex.addRow(rightSide + 1e-7 * rows, unitCost);
    return rows++;
  }

  private int[] withRows(int[] set) {
    int[] kept = new int[set.length];
    int count = 0;
    for (int mode : set) {
      kept[count] = mode;
      count += rowOf[mode] == NO_ROW ? 0 : 1;
    }
    return count == set.length ? set : Arrays.copyOf(kept, count);
  }

  /** Brings in the slack or surplus of the row whose price has most the wrong sign, if any has. */
  private boolean enterSlack() {
    int worst = NO_ROW;
    double most = 1e-6;
    for (int row = 0; row < rows; row++) {
      double wrong = row < firstBudgetRow ? -simplex.prices[row] : simplex.prices[row];
      if (wrong > most) {
        most = wrong;
        worst = row;
      }
    }
    if (worst == NO_ROW) {
      return false;
    }
    Arrays.fill(column, 0, rows, 0);
    column[worst] = worst < firstBudgetRow ? -1 : 1;
    return simplex.enter(column, 0);
  }

  private void readDuals() {
    double[] duals = simplex.prices;
    for (int budget = 0; budget < price.length; budget++) {
      int row = budgetRow[budget];
      price[budget] = row == NO_ROW ? 0 : Math.max(0, -duals[row]) / unitOf(budget);
    }
    for (int mode = 0; mode < outlook.modes; mode++) {
      double gain = rowOf[mode] == NO_ROW ? 0 : duals[rowOf[mode]];
      if (gain > 0 && running[mode] == 0) {
        for (int budget = 0; budget < price.length; budget++) {
          gain -= price[budget] * instance.spend(mode, budget);
        }
        gain /= instance.duration[mode];
      }
      rate[mode] = gain > 1e-9 ? gain : 0;
    }
    for (int level = TAIL_ROWS - 1; level >= 0; level--) {
      int row = firstTailRow + level;
      bonus[level] = bonus[level + 1] + (row < firstBudgetRow ? Math.max(0, duals[row]) : 0);
    }
  }

  /** A budget's row is divided by this. */
  private double unitOf(int budget) {
    return Math.max(0.5, left[budget]);
  }

  private int @Nullable [] bestOf(List<int[]> sets) {
    int[] best = null;
    double most = WORTH_A_PIVOT;
    for (int[] set : sets) {
      double earned = period.earnedBy(set);
      if (earned > most) {
        most = earned;
        best = set;
      }
    }
    return best;
  }

  private boolean enter(int[] set) {
    Arrays.fill(column, 0, rows, 0);
    int level = 0;
    for (int mode : set) {
      level = Math.max(level, period.tailLevel[mode]);
      if (running[mode] > 0) {
        column[rowOf[mode]] = 1;
      } else if (rate[mode] > 0) {
        double share = 1.0 / instance.duration[mode];
        column[rowOf[mode]] = share;
        for (int budget = 0; budget < price.length; budget++) {
          if (budgetRow[budget] != NO_ROW) {
            column[budgetRow[budget]] += share * instance.spend(mode, budget) / unitOf(budget);
          }
        }
      }
    }
    Arrays.fill(column, Math.min(firstBudgetRow, firstTailRow + level), firstBudgetRow, 1);
    return simplex.enter(column, 1);
  }

  private Rates scaledRates(List<int[]> sets) {
    double[] shortfall = new double[firstBudgetRow - firstTailRow];
    for (int level = 0; level < shortfall.length; level++) {
      shortfall[level] = bonus[level] - bonus[level + 1];
    }
    List<int[]> tight = new ArrayList<>();
    for (int[] set : sets) {
      if (set.length > 0 && tight.size() < MOST_TIGHT_SETS && period.earnedBy(set) > TIGHT) {
        tight.add(set);
      }
    }
    return new Rates(outlook, scaled(rate), scaled(price), tailStep, scaled(shortfall), tight);
  }

  private double[] scaled(double[] duals) {
    double[] scaled = new double[duals.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = duals[i] / period.earned;
    }
    return scaled;
  }
}
