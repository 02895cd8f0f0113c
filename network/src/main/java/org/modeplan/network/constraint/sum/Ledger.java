package org.modeplan.network.constraint.sum;

import java.util.Arrays;

/** Cash by row, with the range of rows that have any. It grows as needed. */
final class Ledger implements Sums.Payments {
  /** The rows from {@code first} to below {@code end} may have cash. */
  int first = Integer.MAX_VALUE;

  int end;

  private double[] amounts = new double[16];

  /** Forgets what it had, and takes the cash of a mode at a start. */
  Ledger load(Sums sums, int mode, int start) {
    clear();
    sums.cash(mode, start, this);
    return this;
  }

  void clear() {
    if (first < end) {
      Arrays.fill(amounts, first, end, 0);
    }
    first = Integer.MAX_VALUE;
    end = 0;
  }

  @Override
  public void pay(int cashRow, double amount) {
    if (amount == 0) {
      return;
    }
    if (cashRow >= amounts.length) {
      amounts = Arrays.copyOf(amounts, Math.max(cashRow + 1, 2 * amounts.length));
    }
    amounts[cashRow] += amount;
    first = Math.min(first, cashRow);
    end = Math.max(end, cashRow + 1);
  }

  void add(Ledger other, int sign) {
    for (int row = other.first; row < other.end; row++) {
      pay(row, sign * other.amounts[row]);
    }
  }

  double at(int row) {
    return row < end ? amounts[row] : 0;
  }
}
