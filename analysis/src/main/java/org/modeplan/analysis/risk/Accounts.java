package org.modeplan.analysis.risk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.DiscountedCash;
import org.modeplan.model.cash.Flows;
import org.modeplan.model.cash.PresentValue;

/** The money of one run after another, by the project's own rules of when cash falls. */
final class Accounts implements Flows.Sink {
  /** Periods from now. Cash that falls later is taken to fall then. */
  private static final int LATEST = 1 << 22;

  private final Playbook book;
  private final Valuation valuation;
  private final Flows flows = new Flows(this);

  /** Where it gives the objective's value, it saves a new book for each step of each run. */
  private final @Nullable PresentValue discounted;

  /** By step and then by run of a block: its periods left, and its start. */
  private final int[] keptPeriods;

  private final int[] keptStarts;
  private double[] byTime = new double[0];
  private int lastTime = -1;

  Accounts(Playbook book, Objective objective) {
    this.book = book;
    valuation = Valuation.of(book.project, objective);
    flows.keepTermsOf(book.project);
    discounted =
        objective instanceof DiscountedCash ? new PresentValue(book.project.discount()) : null;
    if (discounted != null) {
      discounted.keepTermsOf(book.project);
    }
    keptPeriods = new int[book.steps.length * Simulation.BLOCK];
    keptStarts = new int[keptPeriods.length];
  }

  /** Keeps what {@link #addActivities} needs of a block's run, and values its completion. */
  double keep(Run run, int place) {
    for (int step = 0; step < book.steps.length; step++) {
      keptPeriods[step * Simulation.BLOCK + place] = run.periods[step];
      keptStarts[step * Simulation.BLOCK + place] = run.starts[step];
    }
    if (discounted == null) {
      return valuation.completionValue(run.completion);
    }
    discounted.bookCompletion(book.project, run.completion);
    return discounted.close();
  }

  /** Values a block's runs step by step, so that one step's modes stay in the processor's cache. */
  void addActivities(double[] values, int first, int end) {
    for (Step step : book.steps) {
      for (int run = first; run < end; run++) {
        int kept = step.number * Simulation.BLOCK + run - first;
        values[run] += valueOf(step, book.reruns.of(step, keptPeriods[kept]), keptStarts[kept]);
      }
    }
  }

  private double valueOf(Step step, Mode mode, int start) {
    if (discounted == null) {
      return valuation.activityValue(step.activity, mode, start);
    }
    discounted.book(book.project, step.activity, mode, start);
    return discounted.close();
  }

  /** Whether the balance falls below minus the limit, at any time from now on. */
  boolean overdraws(Run run, double limit) {
    Arrays.fill(byTime, 0, lastTime + 1, 0);
    lastTime = -1;
    add(book.project.now(), 0);
    flows.bookCompletion(book.project, run.completion);
    for (Step step : book.steps) {
      flows.book(
          book.project,
          step.activity,
          book.reruns.of(step, run.periods[step.number]),
          run.starts[step.number]);
    }
    double balance = 0;
    for (int time = 0; time <= lastTime; time++) {
      balance += byTime[time];
      if (balance < -limit - CashCurve.tolerance(limit)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void add(int time, double amount) {
    int at = Math.min(LATEST, Math.max(0, time - book.project.now()));
    if (at >= byTime.length) {
      byTime = Arrays.copyOf(byTime, at + at / 2 + 1);
    }
    byTime[at] += amount;
    lastTime = Math.max(lastTime, at);
  }
}
