package org.modeplan.search.learn.engine;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;
import static org.modeplan.search.learn.engine.Literals.viewOf;

import java.util.Arrays;
import org.modeplan.search.kernel.Instance;

/**
 * Numbers the {@link Literals} of an instance: times, then modes, then orders. Immutable, so
 * searches that share one can share nogoods.
 */
public final class Encoding {
  /** Among long durations few of the times are ever named, so few lists for each view do. */
  private static final int FINE_SLOTS = 64;

  public final Instance instance;
  public final long[] start;

  /** A finish that is always the same time after its start is that start, shifted. */
  public final long[] finish;

  /** The literal that chooses each mode. */
  public final long[] chosen;

  /** By activity: whether the bounds on its ends and its durations say all about its starts. */
  public final boolean[] isPlain;

  /** Pairs of activities of which one must finish before the other starts. */
  public final int[] pairs;

  /** Whether durations are so long that no rule should go period by period. */
  public final boolean isFine;

  public final int viewCount;

  /** The activity that each variable, which is a pair of views, describes. */
  public final int[] owner;

  public final int firstModeView;
  public final int firstOrderView;
  public final int slotShift;
  public final int slotCount;

  /** Each view's strongest literal that the windows alone make true. */
  final long[] initialBound;

  private final int[] slotOffset;
  private int variableCount;

  public Encoding(Instance instance, Tuning tuning) {
    this.instance = instance;
    DisjunctivePairs disjunctive = new DisjunctivePairs(instance, tuning);
    pairs = Arrays.copyOf(disjunctive.pairs.items, disjunctive.pairs.size);
    isFine = tuning.isFine(instance);
    int count = instance.activities;
    start = new long[count];
    finish = new long[count];
    isPlain = new boolean[count];
    chosen = new long[instance.modes];
    owner = new int[2 * count + instance.modes + pairs.length / 2];
    initialBound = new long[2 * owner.length];
    int widest = 0;
    for (int activity = 0; activity < count; activity++) {
      widest = Math.max(widest, addTimes(activity));
    }
    firstModeView = 2 * variableCount;
    for (int activity = 0; activity < count; activity++) {
      addModes(activity);
    }
    firstOrderView = 2 * variableCount;
    for (int at = 0; at < pairs.length; at += 2) {
      addVariable(pairs[at], at < 2 * disjunctive.ordered ? 1 : 0, 1);
    }
    viewCount = 2 * variableCount;
    int slotsPerView = isFine ? Math.min(FINE_SLOTS, tuning.slotsPerView) : tuning.slotsPerView;
    slotShift = Integer.SIZE - Integer.numberOfLeadingZeros(widest / slotsPerView);
    slotOffset = new int[viewCount];
    int slots = 0;
    for (int view = 0; view < viewCount; view++) {
      int first = (int) (initialBound[view] >>> slotShift);
      slotOffset[view] = slots - first;
      slots += (int) ((not(initialBound[view ^ 1]) - 1) >>> slotShift) - first + 1;
    }
    slotCount = slots;
  }

  /** The literal that the first of a pair goes first. Its negation says that the second does. */
  public long order(int pair) {
    return Literals.variable(firstOrderView / 2 + pair) + 1;
  }

  /** The index of a literal that the windows leave open, for tables by literal. */
  public int slot(long literal) {
    return slotOffset[viewOf(literal)] + (int) (literal >>> slotShift);
  }

  /** Returns the width of the start's window. */
  private int addTimes(int activity) {
    int first = instance.earliestStart[activity];
    int lastEnd = instance.latestFinish[activity];
    int last = first;
    int firstEnd = lastEnd;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      last = Math.max(last, instance.lastStart[mode]);
      firstEnd = Math.min(firstEnd, instance.finish(mode, instance.firstStart[mode]));
    }
    boolean plain = true;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      plain &=
          instance.calendar[mode].isContinuous()
              && instance.firstStart[mode] == Math.max(first, firstEnd - instance.duration[mode])
              && instance.lastStart[mode] == Math.min(last, lastEnd - instance.duration[mode]);
    }
    isPlain[activity] = plain;
    start[activity] = addVariable(activity, first, last);
    finish[activity] =
        plain && instance.shortest[activity] == instance.longest[activity]
            ? start[activity] - instance.shortest[activity]
            : addVariable(activity, firstEnd, lastEnd);
    return last - first;
  }

  private void addModes(int activity) {
    int first = instance.firstMode[activity];
    int count = instance.modeCount(activity);
    if (count == 1) {
      // The start is never negative, so this literal is always true.
      chosen[first] = start[activity];
    } else if (count == 2) {
      chosen[first] = addVariable(activity, 0, 1) + 1;
      chosen[first + 1] = not(chosen[first]);
    } else {
      for (int mode = first; mode < first + count; mode++) {
        chosen[mode] = addVariable(activity, 0, 1) + 1;
      }
    }
  }

  private long addVariable(int activity, int least, int most) {
    long variable = Literals.variable(variableCount);
    initialBound[2 * variableCount] = variable + least;
    initialBound[2 * variableCount + 1] = atMost(variable, most);
    owner[variableCount++] = activity;
    return variable;
  }
}
