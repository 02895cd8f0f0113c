package org.modeplan.search.bound.cut;

import java.util.List;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.ModeConflicts;

/** At most one runs of a set of modes that all exclude each other. */
final class CliqueSeparator implements Separator {
  private final Instance instance;
  private final ModeConflicts conflicts;
  private final long[] joinable;
  private final int[] members;

  CliqueSeparator(Instance instance, ModeConflicts conflicts) {
    this.instance = instance;
    this.conflicts = conflicts;
    joinable = new long[conflicts.words];
    members = new int[instance.modes];
  }

  @Override
  public void separate(PeriodSupport period, List<Cut> cuts) {
    int bestSeed = -1;
    double heaviest = period.pace.broken;
    for (int seed = 0; seed < period.support; seed++) {
      double load = 0;
      for (int i = grow(period, seed, period.support) - 1; i >= 0; i--) {
        load += period.share[members[i]];
      }
      if (load > heaviest) {
        heaviest = load;
        bestSeed = seed;
      }
    }
    if (bestSeed >= 0) {
      double[] weight = new double[instance.modes];
      for (int i = grow(period, bestSeed, period.count) - 1; i >= 0; i--) {
        weight[members[i]] = 1;
      }
      cuts.add(period.cut(weight));
    }
  }

  /** Grows a clique greedily among the period's first {@code among} modes; returns its size. */
  private int grow(PeriodSupport period, int seed, int among) {
    int size = 0;
    members[size++] = period.modes[seed];
    System.arraycopy(
        conflicts.excluded, members[0] * conflicts.words, joinable, 0, conflicts.words);
    for (int i = 0; i < among; i++) {
      int mode = period.modes[i];
      if ((joinable[mode >> 6] & (1L << mode)) != 0) {
        members[size++] = mode;
        for (int word = 0; word < conflicts.words; word++) {
          joinable[word] &= conflicts.excluded[mode * conflicts.words + word];
        }
      }
    }
    return size;
  }
}
