package org.modeplan.search.learn.search;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.isLowerBound;
import static org.modeplan.search.learn.engine.Literals.not;
import static org.modeplan.search.learn.engine.Literals.variableOf;
import static org.modeplan.search.learn.engine.Literals.viewOf;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.Trail;
import org.modeplan.search.learn.propagator.Costs;

/**
 * Chooses decisions: the literal most involved in recent failures, or its negation, whichever
 * agrees with the guiding schedule. Where failures say nothing it schedules from left to right.
 */
public final class Brancher {
  public static final int NONE = -1;

  private static final float RESCALE_AT = 1e20f;

  /** What a failure counts for a mode, against 1 for a time; either extreme lengthens proofs. */
  private static final float MODE_WEIGHT = 0.85f;

  private final Encoding encoding;
  private final Instance instance;
  private final Trail trail;
  private final @Nullable Costs costs;
  private final float growth;

  /** The highest score among each variable's literals. */
  private final float[] variableScore;

  private final float[] literalScore;

  /** By slot, where a slot holds several values: the literal that last scored in it. */
  private final long[] lastRaised;

  /** The orders with a score. Most never get one. */
  private final IntList scoredOrders = new IntList();

  private float increment = 1;

  /** By variable: the strongest "at least" literal that the guide makes true, or 0. */
  private final long[] guide;

  public Brancher(Encoding encoding, Trail trail, @Nullable Costs costs, float decay) {
    this.encoding = encoding;
    this.trail = trail;
    this.costs = costs;
    instance = encoding.instance;
    growth = 1 / decay;
    variableScore = new float[encoding.viewCount / 2];
    literalScore = new float[encoding.slotCount];
    lastRaised = new long[encoding.slotShift > 0 ? encoding.slotCount : 0];
    guide = new long[variableScore.length];
  }

  /** Steers decisions towards a schedule, given in the problem's modes. */
  public void follow(int[] modes, int[] starts) {
    for (int activity = 0; activity < instance.activities; activity++) {
      steer(encoding.start[activity] + starts[activity]);
      if (variableOf(encoding.finish[activity]) != variableOf(encoding.start[activity])) {
        steer(
            encoding.finish[activity] + instance.problem.finish(modes[activity], starts[activity]));
      }
    }
    int[] pairs = encoding.pairs;
    for (int at = 0; at < pairs.length; at += 2) {
      steer(encoding.order(at / 2) - (starts[pairs[at]] <= starts[pairs[at + 1]] ? 0 : 1));
    }
    for (int mode = 0; mode < instance.modes; mode++) {
      int activity = instance.activityOf[mode];
      long literal = encoding.chosen[mode];
      if (instance.modeCount(activity) > 1 && isLowerBound(literal)) {
        steer(instance.problemMode[mode] == modes[activity] ? literal : literal - 1);
      }
    }
  }

  /** Has some activities decided first, in a random order, until failures say otherwise. */
  public void shuffle(SplittableRandom random, boolean[] first) {
    for (int variable = 0; variable < encoding.firstOrderView / 2; variable++) {
      long from = trail.bound[2 * variable] + 1;
      long end = not(trail.bound[2 * variable + 1]);
      if (first[encoding.owner[variable]] && from < end) {
        raise(random.nextLong(from, end), increment * random.nextFloat());
      }
    }
  }

  private void steer(long literal) {
    guide[variableOf(literal)] = literal;
  }

  public void bump(long literal) {
    int view = viewOf(literal);
    float weight = view >= encoding.firstModeView ? MODE_WEIGHT : 1;
    raise((view & 1) == 0 ? literal : not(literal), weight * increment);
  }

  private void raise(long literal, float amount) {
    int slot = encoding.slot(literal);
    int variable = variableOf(literal);
    literalScore[slot] += amount;
    if (encoding.slotShift > 0) {
      lastRaised[slot] = literal;
    }
    if (variableScore[variable] == 0 && 2 * variable >= encoding.firstOrderView) {
      scoredOrders.add(variable);
    }
    if (literalScore[slot] > variableScore[variable]) {
      variableScore[variable] = literalScore[slot];
    }
  }

  /** Makes later failures count for more than earlier ones. */
  public void age() {
    increment *= growth;
    if (increment > RESCALE_AT) {
      rescale(variableScore);
      rescale(literalScore);
      scoredOrders.size = 0;
      for (int variable = encoding.firstOrderView / 2;
          variable < variableScore.length;
          variable++) {
        if (variableScore[variable] > 0) {
          scoredOrders.add(variable);
        }
      }
      increment /= RESCALE_AT;
    }
  }

  /** The next decision, or {@link #NONE} if a whole schedule is fixed. */
  public long next() {
    // Among long durations a time settles little, and an order or a mode much.
    int split = encoding.isFine ? encoding.firstModeView / 2 : 0;
    long top = mostInvolved(mostInvolvedOrder(), split, encoding.firstOrderView / 2);
    top = top == NONE ? mostInvolved(NONE, 0, split) : top;
    if (top == NONE) {
      return leftmost();
    }
    // Holding a start back for no reason would let each schedule gain only a period on the last.
    boolean hurries = variableOf(top) < split && instance.problem.isRegular();
    return !hurries && guide[variableOf(top)] >= top ? top : not(top);
  }

  private long mostInvolvedOrder() {
    long top = NONE;
    float topScore = 0;
    for (int i = 0; i < scoredOrders.size; i++) {
      int variable = scoredOrders.items[i];
      long order = encoding.order(variable - encoding.firstOrderView / 2);
      if (variableScore[variable] > topScore && !trail.isTrue(order) && !trail.isFalse(order)) {
        topScore = variableScore[variable];
        top = order;
      }
    }
    trail.steps += scoredOrders.size / 2;
    return top;
  }

  /** The open literal of some variables that scores most, if that is more than the rival does. */
  private long mostInvolved(long rival, int firstVariable, int endVariable) {
    long[] bound = trail.bound;
    long top = rival;
    float topScore = rival == NONE ? 0 : variableScore[variableOf(rival)];
    int scanned = endVariable - firstVariable;
    for (int variable = endVariable - 1; variable >= firstVariable; variable--) {
      if (variableScore[variable] <= topScore) {
        continue;
      }
      long from = bound[2 * variable] + 1;
      long to = not(bound[2 * variable + 1]) - 1;
      if (from <= to) {
        int firstSlot = encoding.slot(from);
        int lastSlot = encoding.slot(to);
        scanned += lastSlot - firstSlot;
        for (int slot = firstSlot; slot <= lastSlot; slot++) {
          if (literalScore[slot] > topScore) {
            long literal = encoding.slotShift > 0 ? lastRaised[slot] : from + slot - firstSlot;
            if (literal >= from && literal <= to) {
              topScore = literalScore[slot];
              top = literal;
            }
          }
        }
      }
    }
    trail.steps += scanned / 3;
    return top;
  }

  private long leftmost() {
    int first = NONE;
    long firstKey = Long.MAX_VALUE;
    for (int activity = 0; activity < instance.activities; activity++) {
      int lower = trail.lower(encoding.start[activity]);
      int upper = trail.upper(encoding.start[activity]);
      long key = (long) lower << Integer.SIZE | upper;
      if (key < firstKey && (lower < upper || preferredMode(activity) != NONE)) {
        firstKey = key;
        first = activity;
      }
    }
    trail.steps += instance.activities;
    if (first == NONE) {
      return NONE;
    }
    int mode = preferredMode(first);
    return mode == NONE ? towardsCheapest(first) : encoding.chosen[mode];
  }

  /** The guide's mode if it is open, or else the shortest; {@link #NONE} once one is chosen. */
  private int preferredMode(int activity) {
    int preferred = NONE;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      long literal = encoding.chosen[mode];
      if (trail.isTrue(literal)) {
        return NONE;
      }
      if (trail.isFalse(literal)) {
        continue;
      }
      long aim = guide[variableOf(literal)];
      if (aim == literal || aim + 1 == not(literal)) {
        return mode;
      }
      if (preferred == NONE || instance.duration[mode] < instance.duration[preferred]) {
        preferred = mode;
      }
    }
    return preferred;
  }

  private long towardsCheapest(int activity) {
    if (costs == null) {
      long start = encoding.start[activity];
      return atMost(start, trail.lower(start));
    }
    int mode = instance.firstMode[activity];
    while (!trail.isTrue(encoding.chosen[mode])) {
      mode++;
    }
    long anchor = costs.anchor[activity];
    int time = costs.cheapestTime(mode, trail.lower(anchor), trail.upper(anchor));
    return time < trail.upper(anchor) ? atMost(anchor, time) : anchor + time;
  }

  private static void rescale(float[] scores) {
    for (int i = 0; i < scores.length; i++) {
      // Scores too small for a normal float would slow the arithmetic down.
      scores[i] = scores[i] < 1e-10f ? 0 : scores[i] / RESCALE_AT;
    }
  }
}
