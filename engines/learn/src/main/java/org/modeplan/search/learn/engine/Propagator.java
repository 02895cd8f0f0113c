package org.modeplan.search.learn.engine;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.List;
import org.modeplan.search.kernel.Instance;

/** A rule that tightens bounds, and can say afterwards why. */
public abstract class Propagator {
  /** What puts an activity among a rule's {@link #changed} ones, and so gives the rule a turn. */
  public enum Wake {
    /** One of its modes was chosen or ruled out. */
    MODES,
    /** A bound on its start or finish moved, and it is not the sink. */
    TIMES,
    /** A bound on the sink's time moved. */
    COMPLETION
  }

  public final List<Wake> wakes;

  protected final Encoding encoding;
  protected final Instance instance;
  protected final Trail trail;
  protected final long[] start;
  protected final long[] finish;
  protected final long[] chosen;
  protected final int[] firstMode;

  /** The activities whose bounds or modes have changed since the rule last ran. */
  public final ActivitySet changed;

  /** What this rule writes on the trail as the cause. */
  public int cause;

  protected Propagator(Encoding encoding, Trail trail, Wake... wakes) {
    this.wakes = List.of(wakes);
    this.encoding = encoding;
    this.trail = trail;
    instance = encoding.instance;
    start = encoding.start;
    finish = encoding.finish;
    chosen = encoding.chosen;
    firstMode = instance.firstMode;
    changed = new ActivitySet(instance.activities);
  }

  /** Deals with the changed activities and clears them. Returns false on a failure. */
  public boolean propagate() {
    changed.clear();
    return true;
  }

  /** Adds literals that were true before {@code entry} and together imply {@code literal}. */
  public abstract void explain(long literal, long detail, int entry, LongList reason);

  /**
   * Whether a step moved a time by a fixed distance from the first literal of its reason, and the
   * rest of the reason names no time.
   */
  public boolean isShift(long detail) {
    return false;
  }

  /** Forgets what happened above the trail's level. */
  public void backtrack() {
    changed.clear();
  }

  /** Fails outright, by implying that the sink starts before time 0. */
  protected final boolean fail(long detail) {
    return trail.imply(atMost(start[instance.sink], -1), cause, detail);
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
