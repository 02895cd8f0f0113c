package org.modeplan.analysis.risk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.Flows;

/** The money of one run after another, by the project's own rules of when cash falls. */
final class Accounts implements Flows.Sink {
  /** A step keeps its mode for so many durations; any further ones are made each time. */
  private static final int MOST_KEPT = 256;

  /** Periods from now. Cash that falls later is taken to fall then. */
  private static final int LATEST = 1 << 22;

  private final Playbook book;
  private final Valuation valuation;
  private final @Nullable Mode[][] modes;
  private double[] byTime = new double[0];
  private int lastTime = -1;

  Accounts(Playbook book, Objective objective) {
    this.book = book;
    valuation = Valuation.of(book.project, objective);
    modes = new Mode[book.steps.length][];
    for (Step step : book.steps) {
      Durations durations = step.durations;
      modes[step.number] =
          new Mode
              [durations == null ? 0 : Math.min(MOST_KEPT, durations.most - durations.least + 1)];
    }
  }

  private Mode modeOf(Step step, Run run) {
    Durations durations = step.durations;
    int periods = run.periods[step.number];
    if (durations == null || periods == step.planned) {
      return step.mode;
    }
    @Nullable Mode[] kept = modes[step.number];
    int place = periods - durations.least;
    Mode mode = place < kept.length ? kept[place] : null;
    if (mode == null) {
      mode = step.mode.rerun(Math.min(Project.MAX_TIME, step.done + periods));
      if (place < kept.length) {
        kept[place] = mode;
      }
    }
    return mode;
  }

  double value(Run run) {
    double value = valuation.completionValue(run.completion);
    for (Step step : book.steps) {
      value += valuation.activityValue(step.activity, modeOf(step, run), run.starts[step.number]);
    }
    return value;
  }

  /** Whether the balance falls below minus the limit, at any time from now on. */
  boolean overdraws(Run run, double limit) {
    Arrays.fill(byTime, 0, lastTime + 1, 0);
    lastTime = -1;
    add(book.project.now(), 0);
    Flows.ofCompletion(book.project, run.completion, this);
    for (Step step : book.steps) {
      Flows.ofActivity(
          book.project, step.activity, modeOf(step, run), run.starts[step.number], this);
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
