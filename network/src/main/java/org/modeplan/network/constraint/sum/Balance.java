package org.modeplan.network.constraint.sum;

/**
 * What some modes and a completion owe at each time, and whether one more mode fits beside them.
 */
final class Balance {
  static final int NO_ROW = Integer.MAX_VALUE;

  private static final int CLOSED = -1;

  /** The overhead of work that goes on is booked at least this many periods ahead. */
  private static final int AHEAD = 256;

  private final Sums sums;
  private final double credit;

  /** Whether the completion only stands for work that goes on: then later rows do not count. */
  private final boolean isOpen;

  /** If so, the completion is kept past those rows, up to this time. */
  private final int lastCompletion;

  private final Ledger work = new Ledger();
  private final Ledger closing = new Ledger();
  private final Ledger own = new Ledger();
  private int completion = -1;

  /** By row: what is owed then, and the most from then on. The first {@link #known} are right. */
  private double[] owed = {};

  private double[] mostFrom = {};
  private int known;
  private int firstBroken;
  private boolean isStale = true;

  /** That of a whole schedule, which is then given a completion. */
  Balance(Sums sums, double credit) {
    this(sums, credit, CLOSED);
  }

  /** That of work which goes on, until a time at the latest. */
  Balance(Sums sums, double credit, int lastCompletion) {
    this.sums = sums;
    this.credit = credit;
    this.lastCompletion = lastCompletion;
    isOpen = lastCompletion != CLOSED;
  }

  void clear() {
    work.clear();
    isStale = true;
  }

  void add(int mode, int start, int sign) {
    add(own.load(sums, mode, start), sign);
  }

  void add(Ledger cash, int sign) {
    work.add(cash, sign);
    isStale = true;
  }

  void complete(int time) {
    if (time != completion) {
      completion = time;
      closing.load(sums, sums.completion, time);
      isStale = true;
    }
  }

  /** The first row that is past the credit, or {@link #NO_ROW}. */
  int firstBroken() {
    refresh(0);
    return firstBroken;
  }

  /** The first row that is past the credit with one more mode, or {@link #NO_ROW}. */
  int firstBroken(int mode, int start) {
    return firstBroken(own.load(sums, mode, start));
  }

  /** If it is open, a row counts only where the new cash makes it worse. */
  int firstBroken(Ledger cash) {
    refresh(cash.end);
    if (!isOpen && firstBroken < cash.first) {
      return firstBroken;
    }
    double paid = 0;
    for (int row = cash.first; row < known; row++) {
      paid += cash.at(row);
      boolean counts = !isOpen || paid > 0;
      if (row >= cash.end && !(counts && mostFrom[row] + paid > credit)) {
        break;
      }
      if (counts && owed[row] + paid > credit) {
        return row;
      }
    }
    return NO_ROW;
  }

  /** What is still owed after the last cash of the modes. */
  double finallyOwed() {
    refresh(1);
    return owed[Math.max(0, work.end - 1)];
  }

  /** The time of the last cash of the modes. */
  int lastPayment() {
    return sums.time(work.end);
  }

  private void refresh(int rows) {
    if (!isStale && rows <= known) {
      return;
    }
    known = Math.max(rows, Math.max(work.end, isOpen ? 0 : closing.end));
    if (isOpen && completion < lastCompletion && sums.time(known) >= completion) {
      complete((int) Math.min(lastCompletion, 2L * sums.time(known) + AHEAD));
    }
    if (owed.length < known) {
      owed = new double[2 * known];
      mostFrom = new double[owed.length];
    }
    double total = 0;
    for (int row = 0; row < known; row++) {
      total += work.at(row) + closing.at(row);
      owed[row] = total;
    }
    firstBroken = NO_ROW;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = known - 1; row >= 0; row--) {
      most = Math.max(most, owed[row]);
      mostFrom[row] = most;
      firstBroken = owed[row] > credit ? row : firstBroken;
    }
    isStale = false;
  }
}
