package org.modeplan.search.learn.engine;

import static org.modeplan.search.learn.engine.Literals.not;

import org.modeplan.search.kernel.Instance;

/** Reads the trail in terms of activities, and gives reasons that speak of their modes. */
public abstract class Reasoner {
  protected final Encoding encoding;
  protected final Instance instance;
  protected final Trail trail;
  protected final long[] start;
  protected final long[] finish;
  protected final long[] chosen;
  protected final int[] firstMode;

  protected Reasoner(Encoding encoding, Trail trail) {
    this.encoding = encoding;
    this.trail = trail;
    instance = encoding.instance;
    start = encoding.start;
    finish = encoding.finish;
    chosen = encoding.chosen;
    firstMode = instance.firstMode;
  }

  protected final boolean isOpen(int mode) {
    return !trail.isFalse(chosen[mode]);
  }

  protected final boolean wasOpen(int mode, int entry) {
    return !trail.wasTrue(not(chosen[mode]), entry);
  }

  /** The least weight among the modes that were open before an entry; if none was, the most. */
  protected final long leastBefore(int activity, long[] weight, int entry) {
    long least = Long.MAX_VALUE;
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (weight[mode] < least && wasOpen(mode, entry)) {
        least = weight[mode];
      }
    }
    return least == Long.MAX_VALUE ? heaviest(activity, weight) : least;
  }

  /**
   * Explains that an activity's mode weighs at least {@code needed}, and returns the least weight
   * that the explanation allows, which may be more.
   */
  protected final long explainWeight(
      int activity, long[] weight, long needed, int entry, LongList reason) {
    int first = firstMode[activity];
    int end = firstMode[activity + 1];
    if (end - first == 1) {
      return weight[first];
    }
    int before = reason.size;
    int heavyCount = 0;
    int heavy = first;
    long least = Long.MAX_VALUE;
    for (int mode = first; mode < end; mode++) {
      long excluded = not(chosen[mode]);
      if (trail.isFact(excluded)) {
        continue;
      }
      if (weight[mode] < needed) {
        reason.add(excluded);
      } else {
        heavyCount++;
        heavy = mode;
        least = Math.min(least, weight[mode]);
      }
    }
    if (heavyCount == 1 && reason.size > before + 1 && trail.wasTrue(chosen[heavy], entry)) {
      reason.size = before;
      reason.add(chosen[heavy]);
    }
    return least;
  }

  private long heaviest(int activity, long[] weight) {
    long most = 0;
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (!trail.isFact(not(chosen[mode]))) {
        most = Math.max(most, weight[mode]);
      }
    }
    return most;
  }
}
