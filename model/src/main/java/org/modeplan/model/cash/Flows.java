package org.modeplan.model.cash;

import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;

/** Lists every receipt and payment with its time, in no order, and nets none. */
public final class Flows extends CashBook {
  /** Takes each amount: positive if received, and never 0. */
  @FunctionalInterface
  public interface Sink {
    void add(int time, double amount);
  }

  private final Sink sink;

  public Flows(Sink sink) {
    this.sink = sink;
  }

  public static void ofActivity(
      Project project, Activity activity, Mode mode, int start, Sink sink) {
    new Flows(sink).book(project, activity, mode, start);
  }

  /** The advance, the overhead, the bonus, the penalty and the retention. */
  public static void ofCompletion(Project project, int completion, Sink sink) {
    new Flows(sink).bookCompletion(project, completion);
  }

  @Override
  protected void once(int time, double cash, double cost) {
    if (cash != 0) {
      sink.add(time, cash);
    }
    if (cost != 0) {
      sink.add(time, -cost);
    }
  }

  @Override
  protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
    if (cash != 0 || cost != 0) {
      int first = time.workedBefore(start);
      for (int worked = first; worked < first + periods; worked++) {
        once(time.period(worked) + 1, cash, cost);
      }
    }
  }
}
