package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.Arrays;
import java.util.List;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Excludes the modes that would overrun a {@link Knapsack} even if all others took their lightest.
 */
public final class KnapsackLimits extends Propagator {
  /** The mode in the detail of a failure, where the row is overrun whatever else is chosen. */
  private static final int NO_MODE = -1;

  /** Sort keys hold an activity in these low bits, and a weight above them. */
  private static final int ACTIVITY_BITS = 20;

  private Knapsack[] rows = new Knapsack[0];

  /** By row and activity: the least weight of an open mode, now and at the root. */
  private long[][] least = new long[0][];

  private long[][] rootLeast = new long[0][];
  private long[] total = new long[0];

  /** By row: the most that any mode adds to its activity's least weight at the root. */
  private long[] widest = new long[0];

  /** Pairs of a level and an activity whose least weights were updated on it. */
  private final IntList updated = new IntList();

  private final long[] weightBefore;
  private final long[] order;

  public KnapsackLimits(Encoding encoding, Trail trail) {
    super(encoding, trail, Wake.MODES, Wake.COMPLETION);
    weightBefore = new long[instance.activities];
    order = new long[instance.activities];
  }

  /** Replaces the rows. The trail must be at the root. */
  public void use(List<Knapsack> newRows) {
    rows = newRows.toArray(new Knapsack[0]);
    least = new long[rows.length][instance.activities];
    rootLeast = new long[rows.length][instance.activities];
    total = new long[rows.length];
    widest = new long[rows.length];
    for (int activity = 0; activity < instance.activities; activity++) {
      update(activity);
    }
    for (int row = 0; row < rows.length; row++) {
      for (int mode = 0; mode < instance.modes; mode++) {
        if (isOpen(mode)) {
          long extra = rows[row].weight()[mode] - least[row][instance.activityOf[mode]];
          widest[row] = Math.max(widest[row], extra);
        }
      }
    }
    changed.add(instance.sink);
  }

  @Override
  public boolean propagate() {
    for (int i = 0; i < changed.size; i++) {
      update(changed.members[i]);
      if (trail.level > 0) {
        updated.add(trail.level);
        updated.add(changed.members[i]);
      }
    }
    changed.clear();
    long lastFinish = start[instance.sink];
    int deadline = trail.upper(lastFinish);
    for (int row = 0; row < rows.length; row++) {
      long slack = rows[row].limit(deadline) - total[row];
      if (slack < 0) {
        return fail(detail(row, NO_MODE));
      }
      if (trail.level == 0 && rows[row].perPeriod() > 0) {
        long earliest = Math.max(0, deadline - slack / rows[row].perPeriod());
        trail.imply(lastFinish + (int) earliest, Trail.DECISION, 0);
      }
      if (slack < widest[row] && !excludeHeavy(row, slack)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void backtrack() {
    super.backtrack();
    while (updated.size > 0 && updated.items[updated.size - 2] > trail.level) {
      update(updated.items[updated.size - 1]);
      updated.size -= 2;
    }
  }

  private boolean excludeHeavy(int row, long slack) {
    long[] weight = rows[row].weight();
    long[] lightest = least[row];
    int[] activityOf = instance.activityOf;
    trail.steps += instance.modes / 3;
    for (int mode = 0; mode < instance.modes; mode++) {
      if (weight[mode] - lightest[activityOf[mode]] > slack
          && !trail.imply(not(chosen[mode]), cause, detail(row, mode))) {
        return false;
      }
    }
    return true;
  }

  private void update(int activity) {
    for (int row = 0; row < rows.length; row++) {
      long[] weight = rows[row].weight();
      long lightest = Long.MAX_VALUE;
      for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
        if (weight[mode] < lightest && isOpen(mode)) {
          lightest = weight[mode];
        }
      }
      // With no mode open the engine is about to fail anyway.
      if (lightest != Long.MAX_VALUE) {
        total[row] += lightest - least[row][activity];
        least[row][activity] = lightest;
        if (trail.level == 0) {
          rootLeast[row][activity] = lightest;
        }
      }
    }
    trail.steps += (long) rows.length * instance.modeCount(activity);
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    int row = (int) (detail >>> Integer.SIZE);
    int mode = (int) detail;
    long[] weight = rows[row].weight();
    long lastFinish = start[instance.sink];
    int deadline = trail.upperBefore(lastFinish, entry);
    int subject = mode == NO_MODE ? instance.sink : instance.activityOf[mode];
    long spare = -rows[row].limit(deadline) - 1;
    if (mode != NO_MODE) {
      spare += weight[mode];
    }
    if (rows[row].perPeriod() > 0) {
      reason.add(atMost(lastFinish, deadline));
    }
    int count = 0;
    for (int activity = 0; activity < instance.sink; activity++) {
      if (activity == subject) {
        continue;
      }
      long atRoot = rootLeast[row][activity];
      long before = least[row][activity] == atRoot ? atRoot : leastBefore(activity, weight, entry);
      spare += before;
      if (before > atRoot) {
        weightBefore[activity] = before;
        order[count++] = (before - atRoot) << ACTIVITY_BITS | activity;
      }
    }
    // The spare weight goes to the smallest rises first, which leaves out the most activities.
    Arrays.sort(order, 0, count);
    for (int i = 0; i < count; i++) {
      int activity = (int) order[i] & ((1 << ACTIVITY_BITS) - 1);
      long before = weightBefore[activity];
      spare -= before - explainWeight(activity, weight, before - spare, entry, reason);
    }
    trail.steps += instance.sink + 12L * count;
  }

  private static long detail(int row, int mode) {
    return (long) row << Integer.SIZE | Integer.toUnsignedLong(mode);
  }
}
