package org.modeplan.search.testkit.sample;

import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Problem;

/** A depth-first search over modes and starts, from the problem's definition alone. */
public abstract class Descent {
  protected final Problem problem;
  protected final int[] modes;
  protected final int[] starts;
  protected boolean hasGivenUp;
  private final Starts domain;

  protected Descent(Problem problem, Starts domain) {
    this.problem = problem;
    this.domain = domain;
    modes = new int[problem.activityCount()];
    starts = new int[problem.activityCount()];
  }

  /**
   * Meets a valid schedule of the first {@code count} activities, and says whether to extend it.
   */
  protected abstract boolean visit(int count, double cost);

  /** Returns false if a visit gave up. */
  public final boolean visitAll() {
    place(0, 0);
    return !hasGivenUp;
  }

  private void place(int activity, double cost) {
    if ((activity == problem.sink() && !stocksSuffice()) || !visit(activity, cost)) {
      return;
    }
    int ready = problem.earliestStart(activity);
    for (int predecessor : problem.predecessors(activity)) {
      ready = Math.max(ready, finish(predecessor));
    }
    for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
      modes[activity] = mode;
      int last = isAffordable(activity) ? problem.lastStart(mode) : -1;
      for (int start = ready; start <= last && !hasGivenUp; start++) {
        starts[activity] = start;
        if (domain.has(mode, start) && lagsHold(activity) && fits(activity)) {
          place(activity + 1, cost + problem.cost(mode, start));
        }
      }
    }
  }

  /** Only a whole schedule shows it, since a later activity may give what an earlier one takes. */
  private boolean stocksSuffice() {
    for (int stock = 0; stock < problem.stockCount(); stock++) {
      for (int taker = 0; taker < problem.sink(); taker++) {
        if (problem.stockUse(modes[taker], stock) > 0 && level(stock, starts[taker]) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private long level(int stock, int time) {
    long level = problem.stockSupplyAt(stock, time);
    for (int activity = 0; activity < problem.sink(); activity++) {
      level -= starts[activity] <= time ? problem.stockUse(modes[activity], stock) : 0;
      level += finish(activity) <= time ? problem.stockGives(modes[activity], stock) : 0;
    }
    return level;
  }

  private boolean lagsHold(int last) {
    for (Lag lag : problem.lags()) {
      if (Math.max(lag.from(), lag.to()) == last
          && end(lag.to(), lag.toFinish()) < lag.earliest(end(lag.from(), lag.fromFinish()))) {
        return false;
      }
    }
    return true;
  }

  private int end(int activity, boolean finish) {
    return finish ? finish(activity) : starts[activity];
  }

  private boolean isAffordable(int last) {
    for (int budget = 0; budget < problem.budgetCount(); budget++) {
      long spent = 0;
      for (int activity = 0; activity <= last; activity++) {
        spent += problem.budgetUse(modes[activity], budget);
      }
      if (spent > problem.budgetCapacity(budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(int last) {
    for (int renewable = 0; renewable < problem.renewableCount(); renewable++) {
      for (int period = starts[last]; period < finish(last); period++) {
        long load = 0;
        for (int activity = 0; activity <= last; activity++) {
          if (starts[activity] <= period
              && period < finish(activity)
              && problem.workingTime(modes[activity]).works(period)) {
            load += problem.renewableUse(modes[activity], renewable);
          }
        }
        if (load > problem.renewableCapacityAt(renewable, period)) {
          return false;
        }
      }
    }
    return true;
  }

  protected final int finish(int activity) {
    return problem.finish(modes[activity], starts[activity]);
  }
}
