package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.CashBook;
import org.modeplan.report.text.Numbers;

/**
 * A schedule's undiscounted cash over time. It works from the times at which something changes, so
 * a long horizon costs nothing. Money that moves at the same time is netted in the balance.
 */
final class Ledger extends CashBook {
  /** The cash at the times from {@code first} to {@code last}, and the balance after it. */
  record Span(int first, int last, double in, double out, double balance) {}

  /** What is paid once at a time, and how the amounts paid in every period change then. */
  private static final class Change {
    double in;
    double out;
    double steadyIn;
    double steadyOut;
  }

  private final TreeMap<Integer, Change> changes = new TreeMap<>();
  private final List<Span> spans = new ArrayList<>();
  private double lowest;
  private int lowestAt;

  /** Adds up the cash up to the completion, in at most so many spans. The jobs are by start. */
  Ledger(Project project, List<Job> jobs, int completion, int mostSpans) {
    jobs.forEach(job -> book(job.mode(), job.start()));
    bookCompletion(project, completion);
    int first = project.overhead() > 0 ? 0 : jobs.get(0).start();
    int width = (int) Axis.roundStep(Math.max(1, (completion - first + 1.0) / mostSpans));
    for (int time = first / width * width; time <= completion; time += width) {
      at(Math.max(first, time));
    }
    at(completion + 1);
    sweep(width);
  }

  List<Span> spans() {
    return spans;
  }

  /** The most by which payments ever exceed receipts; 0 if they never do. */
  double mostTiedUp() {
    return 0 - lowest;
  }

  /** The first time at which that much is tied up. */
  int mostTiedUpAt() {
    return lowestAt;
  }

  boolean movesMoney() {
    return spans.stream().anyMatch(span -> span.in != 0 || span.out != 0);
  }

  @Override
  protected void once(int time, double cash, double cost) {
    pay(time, cash);
    pay(time, -cost);
  }

  @Override
  protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
    for (Job.Run run : Job.runs(time, start, periods)) {
      payEachPeriod(run.from(), run.to(), cash);
      payEachPeriod(run.from(), run.to(), -cost);
    }
  }

  /** Pays at the end of each period between two times. */
  private void payEachPeriod(int from, int to, double amount) {
    if (amount != 0) {
      at(from + 1).steadyIn += Math.max(0, amount);
      at(from + 1).steadyOut += Math.min(0, amount);
      at(to + 1).steadyIn -= Math.max(0, amount);
      at(to + 1).steadyOut -= Math.min(0, amount);
    }
  }

  private void pay(int time, double amount) {
    at(time).in += Math.max(0, amount);
    at(time).out += Math.min(0, amount);
  }

  private Change at(int time) {
    return changes.computeIfAbsent(time, unused -> new Change());
  }

  private void sweep(int width) {
    double steadyIn = 0;
    double steadyOut = 0;
    double balance = 0;
    for (Map.Entry<Integer, Change> entry : changes.headMap(changes.lastKey()).entrySet()) {
      int time = entry.getKey();
      int last = requireNonNull(changes.higherKey(time)) - 1;
      Change change = entry.getValue();
      steadyIn += change.steadyIn;
      steadyOut += change.steadyOut;
      double in = change.in + steadyIn * (last - time + 1);
      double out = change.out + steadyOut * (last - time + 1);
      // The balance moves in a straight line until the next change, so it is lowest at an end.
      noteBalance(time, balance + change.in + change.out + steadyIn + steadyOut);
      balance += in + out;
      noteBalance(last, balance);
      if (spans.isEmpty() || time % width == 0) {
        spans.add(new Span(time, last, in, out, balance));
      } else {
        Span open = spans.remove(spans.size() - 1);
        spans.add(new Span(open.first, last, open.in + in, open.out + out, balance));
      }
    }
  }

  private void noteBalance(int time, double balance) {
    if (balance < lowest - Numbers.NOISE) {
      lowest = balance;
      lowestAt = time;
    }
  }
}
