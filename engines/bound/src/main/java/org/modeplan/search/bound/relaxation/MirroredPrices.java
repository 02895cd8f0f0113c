package org.modeplan.search.bound.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.network.Precedence;
import org.modeplan.search.bound.cut.Cut;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Mirror;

/**
 * Carries a relaxation's prices over to its mirror image, where they give about the same bound. Any
 * prices of 0 or more are valid, so only the cuts must be exact.
 */
final class MirroredPrices {
  private final Relaxation relaxation;
  private final Prices prices;
  private final Mirror mirror;
  private final int span;

  /** The relaxation's tables must be those of the prices. */
  MirroredPrices(Relaxation relaxation, Prices prices, Mirror mirror) {
    this.relaxation = relaxation;
    this.prices = prices;
    this.mirror = mirror;
    span = relaxation.instance.span;
  }

  /** The prices for a forest of the image, with a row for each link at each time from 1 on. */
  Prices inImage(Forest forest) {
    Instance instance = relaxation.instance;
    int[] linkFrom = new int[forest.priced.length];
    int[] linkRow = new int[linkFrom.length + 1];
    Arrays.fill(linkFrom, 1);
    for (int link = 0; link < linkRow.length; link++) {
      linkRow[link] = instance.budgets + link * instance.horizon;
    }
    int firstCutRow = linkRow[linkFrom.length];
    double[] values = new double[firstCutRow + prices.cuts.length];
    System.arraycopy(prices.values, 0, values, 0, instance.budgets);
    for (int link = 0; link < linkFrom.length; link++) {
      relaxation.goal.checkpoint();
      if (forest.priced[link].to != mirror.image.sink) {
        priceLink(forest.priced[link], values, linkRow[link] - 1);
      }
    }
    List<Cut> cuts = new ArrayList<>();
    for (int cut = 0; cut < prices.cuts.length; cut++) {
      double price = prices.values[prices.firstCutRow() + cut];
      if (price > 0) {
        values[firstCutRow + cuts.size()] = price;
        cuts.add(mirrored(prices.cuts[cut]));
      }
    }
    return new Prices(
        forest,
        linkFrom,
        linkRow,
        cuts.toArray(new Cut[0]),
        Arrays.copyOf(values, firstCutRow + cuts.size()));
  }

  /** What the original's tail paid for ending later, the image's head gets back for the same. */
  private void priceLink(Precedence mirrored, double[] values, int rowOfTimeZero) {
    double[] total = new double[span];
    Precedence link = totalPrice(mirrored, total);
    double later = total[Math.max(0, Math.min(span - 1, link.earliest(mirror.time(0))))];
    for (int time = 1; time <= mirror.image.horizon; time++) {
      double paid = total[Math.max(0, Math.min(span - 1, link.earliest(mirror.time(time))))];
      values[rowOfTimeZero + time] = Math.max(0, later - paid) / relaxation.rows.linkWeight;
      later = paid;
    }
  }

  /**
   * Finds the original of a link, and writes what it costs to hold its head back until each time.
   * For a link of the forest that is the head's subtree.
   */
  private Precedence totalPrice(Precedence mirrored, double[] total) {
    int from = mirror.activity(mirrored.to);
    int to = mirror.activity(mirrored.from);
    int number = mirrored.number < 0 ? -1 : mirror.lag(mirrored.number);
    Forest forest = prices.forest;
    Precedence kept = forest.parent[to];
    if (kept != null && kept.from == from && kept.number == number) {
      int first = relaxation.windows.earliest(to, kept.toFinish);
      int last = relaxation.windows.latest(to, kept.toFinish);
      for (int time = 0; time < span; time++) {
        total[time] = relaxation.subtree[to * span + Math.max(first, Math.min(last, time))];
      }
      return kept;
    }
    for (int link : forest.pricedInto[to]) {
      if (forest.priced[link].from == from && forest.priced[link].number == number) {
        relaxation.rows.refundHead(prices.values, link, total, 0, span - 1);
        for (int time = 0; time < span; time++) {
          total[time] = -total[time];
        }
        return forest.priced[link];
      }
    }
    // A very large problem leaves some links without a price.
    return new Precedence(from, to);
  }

  private Cut mirrored(Cut cut) {
    int[] modes = new int[cut.modes.length];
    double[] weight = new double[mirror.image.modes];
    for (int i = 0; i < modes.length; i++) {
      int mode = cut.modes[modes.length - 1 - i];
      modes[i] = mirror.mode(mode);
      weight[modes[i]] = cut.weight[mode];
    }
    return new Cut(relaxation.goal.stretches.count - 1 - cut.stretch, modes, weight, cut.renewable);
  }
}
