package org.modeplan.model.cash;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.WorkingTime;

/** Collects cash by the times at which it changes, so that long steady work costs nothing. */
final class Movements extends CashBook {
  /** At each time from {@code first} to {@code last}, so much comes in and so much goes out. */
  record Run(int first, int last, double in, double out) {}

  /** One direction of the cash at a time: what moves once, and how what moves steadily changes. */
  private static final class Side {
    double once;
    double steady;

    /** Counts the steady flows, so that rounding leaves nothing behind when the last one ends. */
    int flows;

    /** Takes on a change, and gives what moves at its time. */
    double apply(Side change) {
      flows += change.flows;
      steady = flows == 0 ? 0 : steady + change.steady;
      return steady + change.once;
    }
  }

  private static final class Change {
    final Side in = new Side();
    final Side out = new Side();
  }

  private final TreeMap<Integer, Change> changes = new TreeMap<>();

  @Override
  protected void once(int time, double cash, double cost) {
    pay(time, cash);
    pay(time, -cost);
  }

  @Override
  protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
    paySteadily(time, start, periods, cash, 0);
    paySteadily(time, start, periods, -cost, 0);
  }

  @Override
  protected void onTerms(WorkingTime time, int start, int periods, double amount, Terms terms) {
    if (terms.isFixedLag()) {
      paySteadily(time, start, periods, amount, terms.lag());
    } else {
      super.onTerms(time, start, periods, amount, terms);
    }
  }

  private void pay(int time, double amount) {
    if (amount != 0) {
      side(time, amount).once += Math.abs(amount);
    }
  }

  private void paySteadily(WorkingTime time, int start, int periods, double amount, int lag) {
    int finish = amount == 0 || periods == 0 ? 0 : time.finish(start, periods);
    for (int from = time.nextWorked(start); from < finish; ) {
      int to = time.nextPause(from, finish);
      changeSteady(from + 1 + lag, amount, 1);
      changeSteady(to + 1 + lag, amount, -1);
      from = time.nextWorked(to);
    }
  }

  private void changeSteady(int time, double amount, int flows) {
    Side side = side(time, amount);
    side.steady += flows * Math.abs(amount);
    side.flows += flows;
  }

  private Side side(int time, double amount) {
    Change change = changes.get(time);
    if (change == null) {
      change = new Change();
      changes.put(time, change);
    }
    return amount > 0 ? change.in : change.out;
  }

  /** The times at which money moves, ascending. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    Side in = new Side();
    Side out = new Side();
    int next = 0;
    for (Map.Entry<Integer, Change> entry : changes.entrySet()) {
      int time = entry.getKey();
      add(runs, new Run(next, time - 1, in.steady, out.steady));
      Change change = entry.getValue();
      add(runs, new Run(time, time, in.apply(change.in), out.apply(change.out)));
      next = time + 1;
    }
    return runs;
  }

  private static void add(List<Run> runs, Run run) {
    if (run.first <= run.last && (run.in != 0 || run.out != 0)) {
      runs.add(run);
    }
  }
}
