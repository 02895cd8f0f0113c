package org.modeplan.network.constraint.stock;

import java.util.Arrays;
import java.util.List;
import org.modeplan.model.Resource;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.Rows;

/**
 * Finds the modes that the stocks could not serve whatever the times: because the total would be
 * short, or because what they need is made only by work that cannot start before them.
 */
final class Shortfall {
  private final Candidates candidates;
  private final ProjectNetwork network;
  private final List<Resource> resources;
  private final Rows stocks;

  /** By stock: the most that there can be, from all that arrives and the modes that are reached. */
  private final long[] peak;

  /** By activity, then stock: its part of that. */
  private final long[] gain;

  private final boolean[] isReached;

  Shortfall(Candidates candidates, List<Resource> resources, Rows stocks) {
    this.candidates = candidates;
    this.resources = resources;
    this.stocks = stocks;
    network = candidates.network;
    peak = new long[stocks.count];
    gain = new long[network.activities * stocks.count];
    isReached = new boolean[network.modes];
  }

  void narrow(Runnable checkpoint) throws Infeasible {
    for (int stock = 0; stock < stocks.count; stock++) {
      keepTotal(stock);
      peak[stock] = stocks.capacity[stock].most;
    }
    // Modes of no duration may serve each other at one instant, so they need no order.
    for (int mode : candidates.all()) {
      if (network.duration[mode] == 0) {
        count(mode);
      }
    }
    boolean[] mayStart = new boolean[network.activities];
    while (reachMore(mayStart)) {
      checkpoint.run();
    }
    for (int activity = 0; activity < mayStart.length; activity++) {
      if (!mayStart[activity] && mayFollow(activity, mayStart)) {
        throw neverServed(activity);
      }
    }
    for (int mode : candidates.all()) {
      if (!isReached[mode] && mayStart[network.activityOf[mode]]) {
        candidates.drop(mode, Candidates.Cause.OVER_BUDGET);
      }
    }
  }

  /** Drops modes that overdraw a stock in the end even if every other activity loses its least. */
  private void keepTotal(int stock) throws Infeasible {
    long[] least = new long[network.activities];
    Arrays.fill(least, Long.MAX_VALUE);
    long needed = 0;
    for (int activity = 0; activity < least.length; activity++) {
      for (int mode : candidates.of(activity)) {
        least[activity] = Math.min(least[activity], stocks.loss(mode, stock));
      }
      needed += least[activity];
    }
    long supply = Math.max(0, stocks.capacity[stock].most);
    if (needed > supply) {
      Resource resource = resources.get(stock);
      throw new Infeasible(
          "The work takes at least %s more %s than it gives, but only %s is there or arrives in time."
              .formatted(resource.describe(needed), resource.id(), resource.describe(supply)));
    }
    for (int mode : candidates.all()) {
      if (stocks.loss(mode, stock) - least[network.activityOf[mode]] > supply - needed) {
        candidates.drop(mode, Candidates.Cause.OVER_BUDGET);
      }
    }
  }

  /** One pass in link order, which says whether it reached a mode. */
  private boolean reachMore(boolean[] mayStart) {
    boolean grew = false;
    for (int activity = 0; activity < mayStart.length; activity++) {
      if (!mayFollow(activity, mayStart)) {
        continue;
      }
      for (int mode : candidates.of(activity)) {
        if (!isReached[mode] && lacking(mode) < 0) {
          isReached[mode] = true;
          mayStart[activity] = true;
          count(mode);
          grew = true;
        }
      }
    }
    return grew;
  }

  private boolean mayFollow(int activity, boolean[] mayStart) {
    for (Precedence lag : network.lagsInto[activity]) {
      if (lag.isArc() && lag.from < activity && !mayStart[lag.from]) {
        return false;
      }
    }
    return true;
  }

  private void count(int mode) {
    int first = network.activityOf[mode] * stocks.count;
    for (int stock = 0; stock < stocks.count; stock++) {
      long more = Math.max(0, -stocks.loss(mode, stock) - gain[first + stock]);
      gain[first + stock] += more;
      peak[stock] += more;
    }
  }

  /** A stock of which the others can never provide what a mode needs, or -1. */
  private int lacking(int mode) {
    for (int stock = 0; stock < stocks.count; stock++) {
      if (stocks.use(mode, stock) > 0
          && Stocks.hold(network, stocks, mode, stock) > mostFor(network.activityOf[mode], stock)) {
        return stock;
      }
    }
    return -1;
  }

  private long mostFor(int activity, int stock) {
    return peak[stock] - gain[activity * stocks.count + stock];
  }

  private Infeasible neverServed(int activity) {
    int mode = candidates.of(activity)[0];
    int stock = lacking(mode);
    Resource resource = resources.get(stock);
    return new Infeasible(
        "%s can never start: %s needs %s %s, but at most %s can be there before it."
            .formatted(
                network.label(activity),
                candidates.of(activity).length == 1 ? "it" : "one mode",
                resource.describe(Stocks.hold(network, stocks, mode, stock)),
                resource.id(),
                resource.describe(Math.max(0, mostFor(activity, stock)))));
  }
}
