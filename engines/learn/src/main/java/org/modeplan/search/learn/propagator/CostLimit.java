package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.Arrays;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Keeps the sum of each activity's least remaining cost within the cutoff, by trimming windows and
 * excluding modes. Explanations name the widest windows in which the costs stay high enough.
 */
public final class CostLimit extends Propagator {
  private static final int FAILURE = 0;
  private static final int LATER = 1;
  private static final int EARLIER = 2;
  private static final int EXCLUDE = 3;
  private static final int KIND_BITS = 2;

  private final Costs costs;
  private final double[] least;
  private final double[] rootLeast;
  private final double[] leastBefore;
  private final long[] order;

  /** The most that all negative costs come to. */
  private final double gains;

  /** Pairs of a level and an activity whose least cost rose on it. */
  private final IntList raised = new IntList();

  /** The least cost that each pair in {@link #raised} replaced. */
  private double[] replaced = new double[32];

  private double cutoff = Double.MAX_VALUE;
  private boolean cutoffFell;

  public CostLimit(Encoding encoding, Trail trail, Costs costs) {
    super(encoding, trail, Wake.values());
    this.costs = costs;
    least = new double[instance.activities];
    rootLeast = new double[instance.activities];
    leastBefore = new double[instance.activities];
    order = new long[instance.activities];
    for (int activity = 0; activity < least.length; activity++) {
      least[activity] = leastOf(activity, trail.size);
    }
    System.arraycopy(least, 0, rootLeast, 0, least.length);
    gains = -Arrays.stream(least).filter(cost -> cost < 0).sum();
  }

  /** Lowers the cutoff. The trail must be at the root. */
  public void lowerCutoff(double newCutoff) {
    if (newCutoff < cutoff) {
      cutoff = newCutoff;
      cutoffFell = true;
      changed.add(instance.sink);
    }
  }

  /** No schedule within the cutoff costs less. */
  public double rootBound() {
    return sum(rootLeast);
  }

  @Override
  public boolean propagate() {
    boolean slackFell = cutoffFell;
    cutoffFell = false;
    for (int i = 0; i < changed.size; i++) {
      slackFell |= update(changed.members[i]);
    }
    double total = sum(least);
    if (total > cutoff) {
      return fail(FAILURE);
    }
    double slack = cutoff - total + noise(cutoff);
    int count = slackFell ? instance.activities : changed.size;
    for (int i = 0; i < count; i++) {
      int activity = slackFell ? i : changed.members[i];
      if (!trim(activity, least[activity] + slack)) {
        return false;
      }
    }
    changed.clear();
    return true;
  }

  @Override
  public void backtrack() {
    super.backtrack();
    while (raised.size > 0 && raised.items[raised.size - 2] > trail.level) {
      raised.size -= 2;
      least[raised.items[raised.size + 1]] = replaced[raised.size / 2];
    }
  }

  private boolean update(int activity) {
    double cost = leastOf(activity, trail.size);
    if (cost <= least[activity]) {
      return false;
    }
    if (trail.level == 0) {
      rootLeast[activity] = cost;
    } else {
      if (raised.size / 2 == replaced.length) {
        replaced = Arrays.copyOf(replaced, raised.size);
      }
      replaced[raised.size / 2] = least[activity];
      raised.add(trail.level);
      raised.add(activity);
    }
    least[activity] = cost;
    return true;
  }

  private boolean trim(int activity, double most) {
    long anchor = costs.anchor[activity];
    int from = trail.lower(anchor);
    int to = trail.upper(anchor);
    int first = to + 1;
    int last = from - 1;
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (!isOpen(mode)) {
        continue;
      }
      int cheap = costs.firstWithin(mode, from, to, most);
      trail.steps += 4 + costs.effort(mode, from, cheap);
      if (cheap <= to) {
        first = Math.min(first, cheap);
        last = Math.max(last, costs.lastWithin(mode, cheap, to, most));
      } else if (!trail.imply(not(chosen[mode]), cause, detail(EXCLUDE, mode))) {
        return false;
      }
    }
    return first > to
        || (trail.imply(anchor + first, cause, detail(LATER, activity))
            && trail.imply(atMost(anchor, last), cause, detail(EARLIER, activity)));
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    int kind = (int) detail & ((1 << KIND_BITS) - 1);
    int subject = (int) (detail >>> KIND_BITS);
    int own = kind == EXCLUDE ? instance.activityOf[subject] : kind == FAILURE ? -1 : subject;
    int count = 0;
    for (int activity = 0; activity < least.length; activity++) {
      boolean rose = activity != own && least[activity] > rootLeast[activity];
      leastBefore[activity] = rose ? leastOf(activity, entry) : rootLeast[activity];
      float rise = (float) (leastBefore[activity] - rootLeast[activity]);
      if (leastBefore[activity] > rootLeast[activity]) {
        order[count++] = (long) Float.floatToRawIntBits(rise) << Integer.SIZE | activity;
      }
    }
    int from = 0;
    int to = 0;
    int onlyMode = kind == EXCLUDE ? subject : -1;
    if (own >= 0) {
      long anchor = costs.anchor[own];
      from = kind == EARLIER ? (int) (not(literal) - anchor) : trail.lowerBefore(anchor, entry);
      to = kind == LATER ? (int) (literal - anchor - 1) : trail.upperBefore(anchor, entry);
      leastBefore[own] =
          kind == EXCLUDE ? costs.least(subject, from, to) : leastOf(own, from, to, entry);
    }
    double total = sum(leastBefore);
    double spare = Math.min(Double.MAX_VALUE, total - cutoff - noise(total));
    Arrays.sort(order, 0, count);
    for (int i = 0; i < count; i++) {
      int activity = (int) order[i];
      double rise = leastBefore[activity] - rootLeast[activity];
      if (rise < spare) {
        spare -= rise;
      } else {
        long anchor = costs.anchor[activity];
        int lower = trail.lowerBefore(anchor, entry);
        int upper = trail.upperBefore(anchor, entry);
        explainCost(activity, -1, lower, upper, FAILURE, leastBefore[activity], entry, reason);
      }
    }
    if (own >= 0) {
      double needed = Math.min(Double.MAX_VALUE, leastBefore[own] - Math.max(0, spare));
      explainCost(own, onlyMode, from, to, kind, needed, entry, reason);
    }
    trail.steps += 2L * least.length + 20L * count;
  }

  /** Explains that an activity costs at least {@code needed} in a window, which it widens first. */
  private void explainCost(
      int activity,
      int onlyMode,
      int from,
      int to,
      int kind,
      double needed,
      int entry,
      LongList reason) {
    long anchor = costs.anchor[activity];
    int lowest = kind == EARLIER ? from : trail.lowerBefore(anchor, 0);
    int highest = kind == LATER ? to : trail.upperBefore(anchor, 0);
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (onlyMode >= 0 ? mode == onlyMode : wasOpen(mode, entry)) {
        lowest = costs.lastWithin(mode, lowest, from - 1, Math.nextDown(needed)) + 1;
        highest = costs.firstWithin(mode, to + 1, highest, Math.nextDown(needed)) - 1;
      }
    }
    trail.steps += costs.effort(firstMode[activity], lowest, highest);
    if (kind != EARLIER) {
      reason.add(anchor + lowest);
    }
    if (kind != LATER) {
      reason.add(atMost(anchor, highest));
    }
    for (int mode = firstMode[activity]; onlyMode < 0 && mode < firstMode[activity + 1]; mode++) {
      if (!wasOpen(mode, entry) && costs.least(mode, lowest, highest) < needed) {
        reason.add(not(chosen[mode]));
      }
    }
  }

  private double leastOf(int activity, int entry) {
    long anchor = costs.anchor[activity];
    return leastOf(
        activity, trail.lowerBefore(anchor, entry), trail.upperBefore(anchor, entry), entry);
  }

  private double leastOf(int activity, int from, int to, int entry) {
    double cost = Double.POSITIVE_INFINITY;
    for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
      if (wasOpen(mode, entry)) {
        cost = Math.min(cost, costs.least(mode, from, to));
        trail.steps += 2 + (costs.hasValley(mode) ? 0 : to - from);
      }
    }
    return cost;
  }

  /**
   * More than rounding can change a sum of one cost for each activity. The sizes of its terms add
   * up to at most the sum plus twice the gains, so a prohibitive cost that is not in it adds none.
   */
  private double noise(double total) {
    double sizes = Math.abs(cutoff) + Math.abs(total) + 2 * gains;
    return 4 * (least.length + 1) * Math.ulp(Math.min(costs.magnitude, 2 * sizes));
  }

  /** Adds in the order of a plan's cost, so that a whole schedule gets exactly its cost. */
  private static double sum(double[] terms) {
    double total = 0;
    for (double term : terms) {
      total += term;
    }
    return total;
  }

  private static long detail(int kind, int subject) {
    return (long) subject << KIND_BITS | kind;
  }
}
