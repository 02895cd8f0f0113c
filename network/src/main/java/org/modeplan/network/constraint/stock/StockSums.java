package org.modeplan.network.constraint.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Network;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.sum.SumTable;

/**
 * Stocks as limits on sums, for the methods that price rows: by each time, all activities together
 * have drawn no more than has arrived. A level is at its lowest just before something arrives, or
 * in the end, so only those times get a row.
 */
public final class StockSums {
  /** The most amounts in the added rows, which then take 32 MB. */
  private static final long MOST_AMOUNTS = 4_000_000;

  private record Cut(int stock, int time) {}

  private final Network network;
  private final Rows stocks;

  private StockSums(Network network, Rows stocks) {
    this.network = network;
    this.stocks = stocks;
  }

  /**
   * Some sums, if there are any, with the stocks' rows after their limits. Null if those are too
   * many, or if started work has overdrawn a stock, since its rule then binds only on a condition.
   *
   * @param network has the stocks' modes, and a sink
   */
  public static @Nullable SumTable of(Network network, Rows stocks, @Nullable SumTable others) {
    long cells = 0;
    for (int mode = 0; mode < network.modes; mode++) {
      cells += network.lastStart[mode] - network.firstStart[mode] + 1;
    }
    StockSums sums = new StockSums(network, stocks);
    List<Cut> cuts = new ArrayList<>();
    for (int stock = 0; stock < stocks.count; stock++) {
      BitSet times = sums.lowPoints(stock);
      if (stocks.capacity[stock].least < 0
          || (cuts.size() + (long) times.cardinality()) * cells > MOST_AMOUNTS) {
        return null;
      }
      for (int time = times.nextSetBit(0); time >= 0; time = times.nextSetBit(time + 1)) {
        Cut cut = new Cut(stock, time);
        // The last row stays whatever it can reach, so that the table is never empty.
        if (time == times.length() - 1 || sums.mostDrawn(cut) > sums.supply(cut)) {
          cuts.add(cut);
        }
      }
    }
    double[] bounds = new double[cuts.size()];
    Arrays.setAll(bounds, row -> sums.supply(cuts.get(row)));
    SumTable table = SumTable.withMoreLimits(others, network, bounds);
    for (int row = 0; row < cuts.size(); row++) {
      sums.fill(cuts.get(row), table, table.use[table.limits - cuts.size() + row]);
    }
    return table;
  }

  private BitSet lowPoints(int stock) {
    int horizon = network.latestFinish[network.activities - 1];
    BitSet arrivals = new BitSet();
    arrivals.set(horizon + 1);
    Capacity supply = stocks.capacity[stock];
    for (int time : supply.from) {
      arrivals.set(Math.min(horizon + 1, time));
    }
    for (int mode = 0; mode < network.modes; mode++) {
      if (stocks.gives(mode, stock) > 0) {
        arrivals.set(
            network.finish(mode, network.firstStart[mode]),
            network.finish(mode, network.lastStart[mode]) + 1);
      }
    }
    return arrivals.get(1, horizon + 2);
  }

  private int supply(Cut cut) {
    return stocks.capacity[cut.stock].at(cut.time);
  }

  private long mostDrawn(Cut cut) {
    long total = 0;
    for (int activity = 0; activity < network.activities; activity++) {
      long most = Long.MIN_VALUE;
      for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
        // It draws most if it starts as late as it can by that time, or else has not started.
        int start = Math.min(network.lastStart[mode], Math.max(cut.time, network.firstStart[mode]));
        most = Math.max(most, drawn(cut, mode, start));
        most = Math.max(most, drawn(cut, mode, network.lastStart[mode]));
      }
      total += most;
    }
    return total;
  }

  /** Where a mode does not work, it gets the amount of its next start. */
  private void fill(Cut cut, SumTable table, double[] row) {
    for (int mode = 0; mode < network.modes; mode++) {
      for (int start = network.firstStart[mode]; start <= network.lastStart[mode]; start++) {
        row[table.cell(mode, start)] = (double) drawn(cut, mode, network.nextStart(mode, start));
      }
    }
  }

  private long drawn(Cut cut, int mode, int start) {
    if (start > cut.time) {
      return 0;
    }
    return network.finish(mode, start) <= cut.time
        ? stocks.loss(mode, cut.stock)
        : stocks.use(mode, cut.stock);
  }
}
