package org.modeplan.search.kernel;

import org.modeplan.preprocess.Problem;

/**
 * Recognises costs that are flat but for one cheap start, as when moved activities are counted.
 * Prices and moves by a period see no slope there, so such a problem is left to clause learning.
 */
public final class Spikes {
  private Spikes() {}

  /** It looks at three starts of each mode only, since a wrong answer costs nothing but time. */
  public static boolean areAllCosts(Problem problem) {
    boolean anyIsSharp = false;
    for (int mode = 0; mode < problem.firstMode(problem.sink()); mode++) {
      int first = problem.firstStart(mode);
      int last = problem.lastStart(mode);
      int middle = problem.workingTime(mode).nextWorked((first + last) / 2);
      if (first < middle && middle < last) {
        double early = problem.cost(mode, first);
        double between = problem.cost(mode, middle);
        double late = problem.cost(mode, last);
        double top = Math.max(between, Math.max(early, late));
        if ((early < top ? 1 : 0) + (between < top ? 1 : 0) + (late < top ? 1 : 0) > 1) {
          return false;
        }
        anyIsSharp |= early == late && !problem.costNeverFalls(mode);
      }
    }
    return anyIsSharp;
  }
}
