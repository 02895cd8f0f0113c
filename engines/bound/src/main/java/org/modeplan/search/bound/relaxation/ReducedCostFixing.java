package org.modeplan.search.bound.relaxation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.kernel.Instance;

/** Finds the bound with each pair of a mode and a start forced, and removes the hopeless pairs. */
final class ReducedCostFixing {
  private final Relaxation relaxation;
  private final Instance instance;

  /** By activity and finish: the bound with that finish forced. */
  private final double[] byFinish;

  /** By activity and start, likewise. */
  private final double[] byStart;

  /**
   * By the end that its parent holds back: the least that everything outside the present activity's
   * subtree costs.
   */
  private final double[] outside;

  ReducedCostFixing(Relaxation relaxation) {
    this.relaxation = relaxation;
    instance = relaxation.instance;
    byFinish = relaxation.goal.newTable(instance.activities);
    byStart = relaxation.goal.newTable(instance.lags.length == 0 ? 0 : instance.activities);
    outside = new double[instance.span];
  }

  /** Uses the last evaluation, which gave {@code bound}, to shrink a copy of the loaded domain. */
  void fix(double bound, double cutoff, Domain shrunk) {
    Domain domain = relaxation.domain;
    boolean hasLags = byStart.length > 0;
    for (int activity = 0; activity < instance.activities; activity++) {
      relaxation.goal.checkpoint();
      Precedence parent = relaxation.rows.layout.forest.parent[activity];
      boolean holdsFinish = parent != null && parent.toFinish;
      valueOutside(activity, parent, bound);
      int row = activity * instance.span;
      clear(activity, true);
      if (hasLags) {
        clear(activity, false);
      }
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {

        for (int start = domain.first(mode), last = domain.last(mode); start <= last; start++) {
          int finish = instance.finish(mode, start);
          double forced =
              outside[holdsFinish ? finish : start]
                  + relaxation.value[mode * instance.span + start];
          if (forced <= cutoff) {
            byFinish[row + finish] = Math.min(byFinish[row + finish], forced);
            if (hasLags) {
              byStart[row + start] = Math.min(byStart[row + start], forced);
            }
          } else if (domain.has(mode, start)) {
            shrunk.remove(mode, start, start);
          }
        }
      }
    }
  }

  private void clear(int activity, boolean finish) {
    int row = activity * instance.span;
    int first = relaxation.windows.earliest(activity, finish);
    int last = relaxation.windows.latest(activity, finish);
    Arrays.fill(finish ? byFinish : byStart, row + first, row + last + 1, Relaxation.NONE);
  }

  private void valueOutside(int activity, @Nullable Precedence parent, double bound) {
    Windows windows = relaxation.windows;
    int row = activity * instance.span;
    int first = windows.earliest(activity, parent != null && parent.toFinish);
    int last = windows.latest(activity, parent != null && parent.toFinish);
    if (parent == null) {
      Arrays.fill(outside, first, last + 1, bound - relaxation.subtree[row + first]);
      return;
    }
    double[] forced = parent.fromFinish ? byFinish : byStart;
    int end = windows.earliest(parent.from, parent.fromFinish);
    int lastEnd = windows.latest(parent.from, parent.fromFinish);
    double least = Relaxation.NONE;
    for (int time = first; time <= last; time++) {
      for (; end <= lastEnd && parent.earliest(end) <= time; end++) {
        double own = relaxation.subtree[row + Math.max(first, parent.earliest(end))];
        least = Math.min(least, forced[parent.from * instance.span + end] - own);
      }
      outside[time] = least;
    }
  }
}
