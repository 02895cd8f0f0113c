package com.example.tariff;

import java.util.stream.IntStream;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;

/** Branch and bound at its plainest: every mode and start, one activity after another. */
public final class DepthFirst implements SearchStrategy {
  @Override
  public String name() {
    return "depth-first";
  }

  @Override
  public String description() {
    return "Tries every mode and start that could beat the best so far";
  }

  @Override
  public void search(Search search) {
    if (new Tree(search).place(0, search.problem().leastTotalCost())) {
      search.markExhausted();
    }
  }

  /** One search's state. The strategy has none, since many searches may share it. */
  private static final class Tree {
    private final Search search;
    private final Problem problem;
    private final int[] modes;
    private final int[] starts;
    private final long[][] load;
    private final long[] spent;

    Tree(Search search) {
      this.search = search;
      problem = search.problem();
      modes = new int[problem.activityCount()];
      starts = new int[problem.activityCount()];
      load = new long[problem.renewableCount()][problem.horizon()];
      spent = new long[problem.budgetCount()];
    }

    /** Places this activity and all after it. Returns false if the search was cut short. */
    boolean place(int activity, double bound) {
      if (activity == problem.activityCount()) {
        search.offer(modes, starts);
        return true;
      }
      int ready = problem.earliestStart(activity);
      for (int before : problem.predecessors(activity)) {
        ready = Math.max(ready, problem.finish(modes[before], starts[before]));
      }
      double others = bound - leastCost(activity);
      for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
        for (int start = ready; start <= problem.lastStart(mode); start++) {
          modes[activity] = mode;
          starts[activity] = start;
          double raised = others + problem.cost(mode, start);
          boolean isOpen = take(mode, start, 1) && raised <= search.cutoff();
          if (search.isOver() || (isOpen && !place(activity + 1, raised))) {
            return false;
          }
          take(mode, start, -1);
        }
      }
      return true;
    }

    private double leastCost(int activity) {
      return IntStream.range(problem.firstMode(activity), problem.endMode(activity))
          .mapToDouble(problem::leastCost)
          .min()
          .orElseThrow();
    }

    /** Takes a mode's resources, or gives them back, and says whether they suffice. */
    private boolean take(int mode, int start, int sign) {
      boolean fits = true;
      for (int budget = 0; budget < spent.length; budget++) {
        spent[budget] += (long) sign * problem.budgetUse(mode, budget);
        fits &= spent[budget] <= problem.budgetCapacity(budget);
      }
      for (int renewable = 0; renewable < load.length; renewable++) {
        for (int period = start; period < problem.finish(mode, start); period++) {
          load[renewable][period] += (long) sign * problem.renewableUse(mode, renewable);
          fits &= load[renewable][period] <= problem.renewableCapacity(renewable);
        }
      }
      return fits;
    }
  }
}
