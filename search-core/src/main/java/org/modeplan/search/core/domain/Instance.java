package org.modeplan.search.core.domain;

import java.util.Arrays;
import org.modeplan.preprocess.Problem;

/**
 * A problem in flat arrays, shared by all threads and never changed. Tables over time have one row
 * of {@link #span} entries for each mode or activity.
 */
public final class Instance {
  public final Problem problem;
  public final int activities;
  public final int modes;

  /** Times run from 0 to one past the horizon. */
  public final int span;

  /** Each activity's first mode, and one more entry for the end of the last. */
  public final int[] firstMode;

  public final int[] activityOf;
  public final int[] duration;
  public final int[][] predecessors;
  public final int[][] successors;
  public final int renewables;
  public final int[] capacity;

  /** By mode, then renewable. */
  public final int[] use;

  public final int budgets;
  public final int[] budget;

  /** By mode, then budget. */
  public final int[] spend;

  public final Packing packing;

  public Instance(Problem problem) {
    this.problem = problem;
    activities = problem.activityCount();
    modes = problem.modeCount();
    span = problem.horizon() + 2;
    firstMode = new int[activities + 1];
    predecessors = new int[activities][];
    successors = new int[activities][];
    for (int activity = 0; activity < activities; activity++) {
      firstMode[activity + 1] = problem.endMode(activity);
      predecessors[activity] = problem.predecessors(activity);
      successors[activity] = problem.successors(activity);
    }
    renewables = problem.renewableCount();
    capacity = new int[renewables];
    Arrays.setAll(capacity, problem::renewableCapacity);
    budgets = problem.budgetCount();
    budget = new int[budgets];
    Arrays.setAll(budget, problem::budgetCapacity);
    activityOf = new int[modes];
    duration = new int[modes];
    use = new int[modes * renewables];
    spend = new int[modes * budgets];
    for (int mode = 0; mode < modes; mode++) {
      activityOf[mode] = problem.activityOf(mode);
      duration[mode] = problem.duration(mode);
      for (int renewable = 0; renewable < renewables; renewable++) {
        use[mode * renewables + renewable] = problem.renewableUse(mode, renewable);
      }
      for (int account = 0; account < budgets; account++) {
        spend[mode * budgets + account] = problem.budgetUse(mode, account);
      }
    }
    packing = new Packing(capacity, use, modes);
  }

  public int sinkMode() {
    return modes - 1;
  }
}
