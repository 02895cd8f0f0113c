package org.modeplan.network.constraint.sum;

import org.modeplan.network.Network;
import org.modeplan.network.placing.Layout;

/**
 * How far activities may slip without breaking a sum. Each is charged, row by row, the worst of the
 * starts that it is granted, so that any of the slips can happen together.
 */
public final class Slips {
  /** The starts that are tried, over all activities. Past its part of them, none slips further. */
  private static final int MOST_TRIES = 100_000;

  private final Layout layout;
  private final Sums sums;
  private final Tally tally;
  private final Ledger cash = new Ledger();
  private Ledger worstCash = new Ledger();
  private Ledger widened = new Ledger();

  /** Starts from a valid schedule, whose completion stays. */
  public Slips(Layout layout) {
    this.layout = layout;
    sums = new ProjectSums(layout.network, Network.inOrder(layout.network.modes));
    tally = new Tally(sums);
    for (int activity = 0; activity < layout.network.activities; activity++) {
      tally.add(layout.modes[activity], layout.starts[activity], 1);
    }
    if (sums.hasOverdraft) {
      tally.balance.complete(layout.completion);
    }
  }

  /** Grants an activity its starts up to the one returned, which is at most {@code last}. */
  public int grant(int activity, int last) {
    int mode = layout.modes[activity];
    int granted = layout.starts[activity];
    tally.add(mode, granted, -1);
    double[] worst = new double[sums.limits];
    for (int limit = 0; limit < worst.length; limit++) {
      worst[limit] = sums.value(limit, mode, granted);
    }
    if (sums.hasOverdraft) {
      worstCash.load(sums, mode, granted);
    }
    for (int tries = 1 + MOST_TRIES / layout.size; tries > 0; tries--) {
      int next = layout.network.nextStart(mode, granted + 1);
      if (next > last || !widen(worst, mode, next)) {
        break;
      }
      granted = next;
    }
    for (int limit = 0; limit < worst.length; limit++) {
      tally.totals[limit] += worst[limit];
    }
    tally.balance.add(worstCash, 1);
    return granted;
  }

  /** Takes one more start into the worst amounts, if every row can bear that. */
  private boolean widen(double[] worst, int mode, int start) {
    double[] values = new double[worst.length];
    for (int limit = 0; limit < worst.length; limit++) {
      values[limit] = Math.max(worst[limit], sums.value(limit, mode, start));
      if (values[limit] > tally.spare(limit, layout.completion)) {
        return false;
      }
    }
    if (sums.hasOverdraft && !widenCash(mode, start)) {
      return false;
    }
    System.arraycopy(values, 0, worst, 0, worst.length);
    return true;
  }

  private boolean widenCash(int mode, int start) {
    cash.load(sums, mode, start);
    widened.clear();
    double paid = 0;
    double paidAtWorst = 0;
    double most = 0;
    int end = Math.max(cash.end, worstCash.end);
    for (int row = Math.min(cash.first, worstCash.first); row < end; row++) {
      paid += cash.at(row);
      paidAtWorst += worstCash.at(row);
      widened.pay(row, Math.max(paid, paidAtWorst) - most);
      most = Math.max(paid, paidAtWorst);
    }
    if (tally.balance.firstBroken(widened) != Balance.NO_ROW) {
      return false;
    }
    Ledger spare = worstCash;
    worstCash = widened;
    widened = spare;
    return true;
  }
}
