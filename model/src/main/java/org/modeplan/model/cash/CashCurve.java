package org.modeplan.model.cash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Violation;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.Movements.Run;

/** A schedule's receipts, payments and balance over time, not discounted. */
public final class CashCurve {
  /**
   * What comes in and goes out at a time, both 0 or more, and the balance after it.
   *
   * @param lowest where a row sums up several times, the least balance after any of them
   */
  public record Row(int time, double in, double out, double balance, double lowest) {
    public Row(int time, double in, double out, double balance) {
      this(time, in, out, balance, balance);
    }
  }

  /** Past so many times with cash, neighbours share a row. */
  public static final int MOST_ROWS = 20_000;

  /** How far rounding may take a sum from the truth, as a share of all that was added. */
  private static final double ROUNDING = 1e-14;

  private final List<Run> runs;
  private final double noise;
  private final double finalBalance;
  private double lowest;
  private int lowestAt;

  private CashCurve(List<Run> runs, int now) {
    this.runs = runs;
    double turnover = 0;
    double balance = 0;
    for (Run run : runs) {
      turnover += (run.in() + run.out()) * (run.last() - run.first() + 1);
      balance += (run.in() - run.out()) * Math.max(0, Math.min(run.last(), now) - run.first() + 1);
    }
    noise = ROUNDING * turnover;
    lowestAt = now;
    note(now, balance);
    for (Run run : runs) {
      // Within a run the balance moves in a straight line, so only its end can be a new low.
      if (run.last() > now) {
        balance += (run.in() - run.out()) * (run.last() - Math.max(now, run.first() - 1));
        note(run.last(), balance);
      }
    }
    finalBalance = balance;
  }

  /** The schedule names only activities and modes that the project has. */
  public static CashCurve of(Project project, Schedule schedule) {
    Movements movements = new Movements();
    movements.book(project, schedule);
    return new CashCurve(movements.runs(), project.now());
  }

  /** Whether a schedule that breaks these rules is whole enough to have a balance. */
  public static boolean isDefined(Schedule schedule, List<Violation> broken) {
    for (Violation violation : broken) {
      if (violation.rule() == Violation.Rule.LISTING || violation.rule() == Violation.Rule.FINISH) {
        return false;
      }
    }
    for (Schedule.Entry entry : schedule.entries()) {
      if (entry.start() < 0) {
        return false;
      }
    }
    return schedule.completion() < WorkingTime.NEVER;
  }

  /** By how much rounding may take a balance past a limit that it still keeps. */
  public static double tolerance(double limit) {
    return 1e-6 + 1e-9 * Math.abs(limit);
  }

  private void note(int time, double balance) {
    if (balance < lowest - noise) {
      lowest = balance;
      lowestAt = time;
    }
  }

  private double tidy(double balance) {
    return Math.abs(balance) <= noise ? 0 : balance;
  }

  public boolean isEmpty() {
    return runs.isEmpty();
  }

  /** Every receipt less every payment. */
  public double finalBalance() {
    return tidy(finalBalance);
  }

  /** How far the balance falls below 0, from now on. */
  public double overdraftNeeded() {
    return 0 - lowest;
  }

  /** The first time at which all of that is needed. */
  public int lowestAt() {
    return lowestAt;
  }

  public boolean keeps(double limit) {
    return overdraftNeeded() <= limit + tolerance(limit) + noise;
  }

  /**
   * A row for each time at which money moves. Where that would be more than {@link #MOST_ROWS}, a
   * row sums up all since the row before it, and the lowest balance still ends one.
   */
  public List<Row> rows() {
    long times = 0;
    for (Run run : runs) {
      times += run.last() - run.first() + 1;
    }
    int span = runs.isEmpty() ? 0 : runs.get(runs.size() - 1).last() - runs.get(0).first();
    int width = times <= MOST_ROWS ? 1 : span / (MOST_ROWS - 2) + 1;
    return rows(time -> time + Math.floorMod(lowestAt - time, width));
  }

  /**
   * A row for each stretch of time in which money moves, at the last time that it does.
   *
   * @param endOfStretch gives the last time of the stretch that a time lies in
   */
  public List<Row> rows(IntUnaryOperator endOfStretch) {
    List<Row> rows = new ArrayList<>();
    double balance = 0;
    int end = Integer.MIN_VALUE;
    for (Run run : runs) {
      for (int time = run.first(); time <= run.last(); ) {
        Row open =
            time <= end ? rows.remove(rows.size() - 1) : new Row(time, 0, 0, Double.MAX_VALUE);
        end = time <= end ? end : endOfStretch.applyAsInt(time);
        int last = Math.min(end, run.last());
        double in = run.in() * (last - time + 1);
        double out = run.out() * (last - time + 1);
        double least = Math.min(open.lowest, balance + Math.min(run.in() - run.out(), in - out));
        balance += in - out;
        rows.add(new Row(last, open.in + in, open.out + out, tidy(balance), tidy(least)));
        time = last + 1;
      }
    }
    return rows;
  }
}
