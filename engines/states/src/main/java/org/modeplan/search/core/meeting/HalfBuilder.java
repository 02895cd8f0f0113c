package org.modeplan.search.core.meeting;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.core.branching.Children;
import org.modeplan.search.core.branching.LookAhead;
import org.modeplan.search.core.branching.SingleBranching;
import org.modeplan.search.core.dominance.ProfileDominance;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;
import org.modeplan.search.kernel.Instance;

/**
 * One thread's part in a {@link HalfSweep}: it builds the states of a set, and lists their moves.
 */
abstract class HalfBuilder implements Children {
  /**
   * A forward state that has begun more than this many activities at its very time is not looked
   * up. The backward sweep must file each choice of up to so many, so more would take it longer.
   */
  static final int MOST_JUST_BEGUN = 3;

  /** The estimate's part in the order in which a set's moves are built; it only breaks ties. */
  private static final double TIE_BREAK = 1e-4;

  final HalfSweep sweep;
  final Side side;
  final Instance instance;
  final PartialSchedule partial;
  final CutSet cutSet;
  final ProfileDominance dominance;
  private final SingleBranching branching;
  private final LookAhead lookAhead;

  /** By time: the potential of the state that is being expanded. */
  final double[] potential;

  /** By the ordinal of its set: the moves found for the next level. */
  @Nullable Arrivals[] found = new Arrivals[16];

  /** What it has done since the sweep last asked. */
  long moves;

  long states;
  long work;

  private double cutoff;
  private final long buildWork;

  /** The set being built, its moves in order with their positions in the low bits, and the next. */
  private @Nullable Arrivals taken;

  private long[] keys = new long[64];
  private long positionBits;
  private int next;

  HalfBuilder(HalfSweep sweep) {
    this.sweep = sweep;
    side = sweep.side;
    instance = side.instance;
    branching = new SingleBranching(side.space, new Observer());
    partial = branching.partial;
    cutSet = new CutSet(side, partial);
    dominance = new ProfileDominance(side.space);
    lookAhead = new LookAhead(side.space);
    buildWork = (instance.isPlain() ? 250 : 500) + 5L * instance.lags.length;
    potential = new double[instance.span];
  }

  /** Whether the loaded state, made by a move at {@code start}, is worth expanding. */
  abstract boolean keeps(double settled, int start, ScheduledSet set);

  /** Whether the loaded state may wait until a time. It notes its {@link #potential} there. */
  abstract boolean reaches(double settled, int time, int lastStart);

  /** Makes a state of the loaded one. */
  abstract State toState(State parent, ScheduledSet set, int mode, int start);

  /** Takes a move that completes a schedule within the cutoff. */
  abstract void complete(State parent, int mode, int start);

  /** Lets go of what the last level's states needed for their moves. */
  void endLevel() {}

  void expandRoot(State root) {
    cutoff = sweep.cutoff();
    cutSet.enter(root.set());
    partial.load(root);
    double settled = partial.settledCost();
    if (keeps(settled, -1, root.set())) {
      expand(root, settled);
    }
    dominance.clear();
  }

  /**
   * Turns to a set. The cheapest moves go first, so a state is only ever beaten by an earlier one.
   */
  void take(Arrivals arrivals) {
    arrivals.gather();
    int count = arrivals.size;
    if (keys.length < count) {
      keys = new long[count + count / 2];
    }
    positionBits = Integer.highestOneBit(count) * 2L - 1;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(arrivals.rank[i]);
      keys[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~positionBits) | i;
    }
    Arrays.sort(keys, 0, count);
    cutSet.enter(arrivals.set);
    taken = arrivals;
    next = 0;
    work += 1500 + 4L * instance.span + 50L * count;
  }

  /** Whether the set that it took has moves left. */
  boolean isBusy() {
    return taken != null;
  }

  /** Goes on with the set that it took, to its end or until it has this much {@link #work}. */
  void proceed(long most) {
    Arrivals arrivals = requireNonNull(taken);
    cutoff = sweep.cutoff();
    for (; next < arrivals.size && work < most; next++) {
      int move = (int) (keys[next] & positionBits);
      build(arrivals.parent[move], arrivals.set, arrivals.mode[move], arrivals.start[move]);
      work += buildWork;
    }
    if (next == arrivals.size) {
      dominance.clear();
      taken = null;
    }
  }

  private void build(State parent, ScheduledSet set, int mode, int start) {
    partial.loadChild(parent, set, mode, start, start);
    if (set.isComplete()) {
      if (partial.cost <= cutoff) {
        complete(parent, mode, start);
      }
      return;
    }
    if (dominance.repeats(partial)) {
      return;
    }
    lookAhead.refine(partial, set);
    double settled = partial.settledCost();
    if (partial.estimate <= cutoff && keeps(settled, start, set)) {
      State state = toState(parent, set, mode, start);
      dominance.add(state);
      states++;
      work += 3 * buildWork;
      expand(state, settled);
    }
  }

  /** A state that cannot wait until one time has no use for any later one. */
  private void expand(State state, double settled) {
    int last = partial.time;
    int latest = Math.min(instance.horizon, partial.latestTime(state.set()));
    while (last < latest && reaches(settled, last + 1, state.start)) {
      last++;
    }
    branching.expandLoaded(state, last, sweep.sets, this);
  }

  @Override
  public double limit() {
    return cutoff;
  }

  @Override
  public void add(State parent, ScheduledSet set, int mode, int start, double estimate) {
    if (set.ordinal >= found.length) {
      found = Arrays.copyOf(found, 2 * set.ordinal);
    }
    Arrivals arrivals = found[set.ordinal];
    if (arrivals == null) {
      arrivals = new Arrivals(set);
      found[set.ordinal] = arrivals;
    }
    double cost = parent.cost + side.space.goal.cost[mode * instance.span + start];
    arrivals.add(parent, mode, start, cost + TIE_BREAK * estimate);
    moves++;
    work += 30;
  }

  @Override
  public Verdict refuse(double estimate) {
    return Verdict.BOUND;
  }
}
