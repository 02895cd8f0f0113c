package org.modeplan.search.whole;

import java.util.Arrays;
import java.util.Map;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;
import org.modeplan.search.aim.Levelling;

/**
 * Keeps {@link Levelling} up to date period by period, and bounds it by prices.
 *
 * <p>Take any gap g of 0 or more above a period's load L, and let the activities that are still to
 * be placed add units u there. Then the square of the load is at least L² - g² plus, for each of
 * them, 2u(L + g) + max(0, u - g)². That is the tangent at L + g, and what each would stand above
 * it alone. So each activity can take its cheapest start by itself. The gaps begin as those that
 * the remaining work would fill like water, and move towards what the activities chose.
 */
final class SquareTally implements Tally {
  /** Rounds of moving the gaps while something is placed: each costs as much as a new branch. */
  private static final int ROUNDS = 3;

  /** With nothing placed the bound is reported, so it gets up to this many rounds and cells. */
  private static final int ROOT_ROUNDS = 300;

  private static final long ROOT_CELLS = 30_000_000;

  private final ProjectNetwork network;
  private final int[] units;
  private final long[] load;
  private final double weight;
  private final int rootRounds;

  private double squares;
  private final double[] gaps;
  private final double[] slopes;
  private final double[] before;

  SquareTally(Space space, Levelling levelling, double weight) {
    network = space.network;
    String resource = levelling.resource().orElseThrow();
    double scale = space.given.resource(resource).orElseThrow().scale();
    this.weight = weight / (scale * scale);
    units = new int[network.modes];
    Arrays.setAll(
        units, mode -> network.duration[mode] == 0 ? 0 : network.mode[mode].use(resource));
    load = new long[space.candidates.horizon];
    gaps = new double[load.length];
    slopes = new double[load.length];
    before = new double[load.length + 1];
    rootRounds =
        (int) Math.max(1, Math.min(ROOT_ROUNDS, ROOT_CELLS / (space.cells() + load.length + 1)));
    // What the known schedule holds beyond its placed activities is held in every schedule.
    long level = 0;
    int since = 0;
    for (Map.Entry<Integer, Long> change : levelling.changes(space.given, space.known).entrySet()) {
      Arrays.fill(load, since, change.getKey(), level);
      squares += (double) level * level * (change.getKey() - since);
      level += change.getValue();
      since = change.getKey();
    }
    Layout layout = space.layoutOf(space.known);
    for (int activity = 0; activity < network.activities; activity++) {
      take(layout.modes[activity], layout.starts[activity], -1);
    }
  }

  @Override
  public void take(int mode, int start, int sign) {
    long added = (long) sign * units[mode];
    int finish = added == 0 ? start : network.finish(mode, start);
    for (int period = start; period < finish; period++) {
      if (network.works(mode, period)) {
        squares += (double) added * (2 * load[period] + added);
        load[period] += added;
      }
    }
  }

  @Override
  public double cost(Layout layout) {
    return weight * squares;
  }

  @Override
  public boolean readsCompletion() {
    return false;
  }

  @Override
  public double stake(int mode) {
    return weight * units[mode] * units[mode] * network.duration[mode];
  }

  @Override
  public double bound(Layout layout, TimeWindows windows, double enough) {
    double best = squares;
    if (weight * best > enough) {
      return weight * best;
    }
    int open = fillLikeWater(layout, windows);
    int rounds = open == network.activities ? rootRounds : Math.min(ROUNDS, open);
    for (int round = 0; round < rounds && weight * best <= enough; round++) {
      double bound = squares;
      for (int period = 0; period < load.length; period++) {
        gaps[period] =
            round == 0 ? gaps[period] : Math.max(0, gaps[period] + slopes[period] / (round + 2));
        bound -= gaps[period] * gaps[period];
        slopes[period] = -gaps[period];
      }
      for (int activity = 0; activity < network.activities; activity++) {
        bound += layout.starts[activity] == LinkRoom.UNPLACED ? cheapest(activity, windows) : 0;
      }
      // A sum of squares of whole units is whole.
      best = Math.max(best, Math.ceil(bound - 1e-6 - 1e-9 * Math.abs(bound)));
    }
    return weight * best;
  }

  /** Sets the gaps to where the least remaining work would stand, and counts its activities. */
  private int fillLikeWater(Layout layout, TimeWindows windows) {
    int open = 0;
    int from = load.length;
    int to = 0;
    double work = 0;
    for (int activity = 0; activity < network.activities; activity++) {
      if (layout.starts[activity] == LinkRoom.UNPLACED) {
        open++;
        double least = Double.MAX_VALUE;
        for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
          if (windows.isOpen(mode)) {
            least = Math.min(least, (double) units[mode] * network.duration[mode]);
            from = Math.min(from, windows.firstStart[mode]);
            to = Math.max(to, network.finish(mode, windows.lastStart[mode]));
          }
        }
        work += least;
      }
    }
    // The level falls to the mean of the work and of the loads that it covers.
    double level = work == 0 ? 0 : Double.MAX_VALUE;
    for (double last = -1; level > 0 && level != last; ) {
      last = level;
      double sum = work;
      int covered = 0;
      for (int period = from; period < to; period++) {
        sum += load[period] < last ? load[period] : 0;
        covered += load[period] < last ? 1 : 0;
      }
      level = Math.min(last, sum / Math.max(1, covered));
    }
    for (int period = 0; period < load.length; period++) {
      gaps[period] = period < from || period >= to ? 0 : Math.max(0, level - load[period]);
    }
    return open;
  }

  /** What an activity adds at its cheapest start, whose choice goes into the slopes. */
  private double cheapest(int activity, TimeWindows windows) {
    double least = Double.POSITIVE_INFINITY;
    int chosen = 0;
    int when = 0;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      if (!windows.isOpen(mode)) {
        continue;
      }
      if (units[mode] == 0) {
        return 0;
      }
      sumPrices(mode, windows.firstStart[mode], network.finish(mode, windows.lastStart[mode]));
      for (int start = windows.firstStart[mode]; start <= windows.lastStart[mode]; start++) {
        double price = before[network.finish(mode, start)] - before[start];
        if (price < least) {
          least = price;
          chosen = mode;
          when = start;
        }
      }
    }
    for (int period = when, finish = network.finish(chosen, when); period < finish; period++) {
      slopes[period] += network.works(chosen, period) ? Math.min(units[chosen], gaps[period]) : 0;
    }
    return least;
  }

  private void sumPrices(int mode, int from, int to) {
    double own = units[mode];
    before[from] = 0;
    for (int period = from; period < to; period++) {
      double above = Math.max(0, own - gaps[period]);
      double price = 2 * own * (load[period] + gaps[period]) + above * above;
      before[period + 1] = before[period] + (network.works(mode, period) ? price : 0);
    }
  }
}
