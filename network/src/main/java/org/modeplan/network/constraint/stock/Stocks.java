package org.modeplan.network.constraint.stock;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.network.Network;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Rows;

/** What follows from the rows of stocks, whose capacities are all that has arrived by a time. */
public final class Stocks {
  /** The rows of a problem that has no stock. */
  public static final Rows NONE = new Rows(Rows.STOCKS, new Capacity[0], new int[0]);

  private Stocks() {}

  /** By how much a mode lowers a level at its start. One of no duration gives at once. */
  public static long hold(Network network, Rows stocks, int mode, int stock) {
    return network.duration[mode] == 0 ? stocks.loss(mode, stock) : stocks.use(mode, stock);
  }

  /**
   * The budgets, and one more for each stock whose total limits the choice of modes: whatever the
   * times, the losses cannot exceed all that arrives. A mode spends what it loses above its
   * activity's least.
   */
  public static Rows withTotals(Rows budgets, Rows stocks, Network network) {
    List<Capacity> capacities = new ArrayList<>(List.of(budgets.capacity));
    List<int[]> extras = new ArrayList<>();
    for (int stock = 0; stock < stocks.count; stock++) {
      int[] extra = new int[network.modes];
      long spare = Math.max(0, stocks.capacity[stock].most);
      long mostExtra = 0;
      for (int activity = 0; activity < network.activities; activity++) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
          least = Math.min(least, stocks.loss(mode, stock));
          most = Math.max(most, stocks.loss(mode, stock));
        }
        for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
          extra[mode] = (int) Math.min(Integer.MAX_VALUE, stocks.loss(mode, stock) - least);
        }
        spare -= least;
        mostExtra += most - least;
      }
      if (spare >= 0 && spare < Math.min(mostExtra, Integer.MAX_VALUE)) {
        capacities.add(Capacity.constant((int) spare));
        extras.add(extra);
      }
    }
    if (extras.isEmpty()) {
      return budgets;
    }
    int count = capacities.size();
    int[] use = new int[network.modes * count];
    for (int mode = 0; mode < network.modes; mode++) {
      for (int row = 0; row < count; row++) {
        use[mode * count + row] =
            row < budgets.count ? budgets.use(mode, row) : extras.get(row - budgets.count)[mode];
      }
    }
    return new Rows(Rows.BUDGETS, capacities.toArray(new Capacity[0]), use);
  }
}
