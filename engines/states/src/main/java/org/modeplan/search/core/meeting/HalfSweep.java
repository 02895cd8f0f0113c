package org.modeplan.search.core.meeting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.kernel.Instance;

/**
 * One direction's sweep in one round. It drops no state for width. Threads take the sets of a level
 * in turn, and the one that ends the last set opens the next level.
 */
final class HalfSweep {
  /** The work of one step, in about nanoseconds. */
  private static final long STEP = 1_000_000;

  private static final int BYTES_PER_MOVE = 40;

  /** An expanded forward state lives on as the way back, unless all its children die. */
  private static final int BYTES_PER_ANCESTOR = 64;

  final Side side;
  final CutSetTable table;
  final SetTable sets;
  private final @Nullable State root;

  /** The highest potential to which it goes on its own. */
  final double reach;

  /** More than all rounding, and all that dominance may lose, comes to. */
  final double margin;

  private final double ceiling;
  private final long bytesPerState;
  private final MemoryReservation stateMemory;
  private final MemoryReservation setMemory;
  private final List<HalfBuilder> builders = new ArrayList<>();
  private final Deque<HalfBuilder> idle = new ArrayDeque<>();

  /** Builders that no thread holds, in the middle of a set. */
  private final Deque<HalfBuilder> paused = new ArrayDeque<>();

  private final Deque<Arrivals> waiting = new ArrayDeque<>();
  private int level;
  private long bytes;
  private long levelBytes;
  private long lastLevelBytes;
  private long states;
  private long work;
  private double mostWork;
  private boolean ranOut;

  /** It keeps no state that is estimated above the ceiling. */
  HalfSweep(Side side, CutSetTable table, double reach, double ceiling, double margin) {
    this.side = side;
    this.table = table;
    this.reach = reach;
    this.ceiling = ceiling;
    this.margin = margin;
    Instance instance = side.instance;
    bytesPerState = 140 + 4L * instance.budgets + instance.activities + 2L * instance.lags.length;
    stateMemory = new MemoryReservation(side.space.goal.search);
    setMemory = new MemoryReservation(side.space.goal.search);
    sets = new SetTable(side.space, setMemory);
    root = side.space.root(sets);
  }

  /** It will give up once it has done more than this much work. */
  synchronized void begin(double allowed) {
    mostWork = allowed;
    if (root != null) {
      HalfBuilder builder = hire();
      builder.expandRoot(root);
      dismiss(builder);
    }
  }

  double cutoff() {
    return Math.min(ceiling, side.space.goal.cutoff());
  }

  synchronized boolean hasStep() {
    return !hasFailed() && !(waiting.isEmpty() && paused.isEmpty());
  }

  /** Whether it has ended, with no thread still in it. */
  synchronized boolean isOver() {
    return !hasStep() && idle.size() + paused.size() == builders.size();
  }

  /** Whether it ended early for lack of memory or of leave to work, and so shows nothing. */
  synchronized boolean hasFailed() {
    return ranOut || work > mostWork;
  }

  synchronized boolean ranOut() {
    return ranOut;
  }

  synchronized long work() {
    return work;
  }

  synchronized long states() {
    return states;
  }

  /** Builds some states, if there are any for this thread, and returns the work that it was. */
  long step() {
    HalfBuilder builder;
    synchronized (this) {
      if (!hasStep()) {
        return 0;
      }
      builder = paused.isEmpty() ? hire() : paused.pop();
    }
    while (builder.work < STEP && (builder.isBusy() || feed(builder))) {
      builder.proceed(STEP);
    }
    return dismiss(builder);
  }

  void giveMemoryBack() {
    stateMemory.giveBack();
    setMemory.giveBack();
  }

  private boolean feed(HalfBuilder builder) {
    Arrivals next;
    synchronized (this) {
      next = waiting.poll();
    }
    if (next != null) {
      builder.take(next);
    }
    return next != null;
  }

  private HalfBuilder hire() {
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    HalfBuilder builder =
        side.instance.isImage() ? new BackwardBuilder(this) : new ForwardBuilder(this);
    builders.add(builder);
    return builder;
  }

  private synchronized long dismiss(HalfBuilder builder) {
    long done = builder.work;
    work += done;
    states += builder.states;
    levelBytes += builder.moves * BYTES_PER_MOVE + builder.states * bytesPerState;
    bytes += side.instance.isImage() ? 0 : builder.states * BYTES_PER_ANCESTOR;
    builder.work = 0;
    builder.moves = 0;
    builder.states = 0;
    (builder.isBusy() ? paused : idle).push(builder);
    ranOut =
        ranOut
            || sets.ranOut()
            || table.ranOut()
            || !stateMemory.cover(bytes + levelBytes + lastLevelBytes);
    if (!hasFailed() && isOver() && level < side.instance.activities) {
      openNextLevel();
    }
    return done;
  }

  private void openNextLevel() {
    @Nullable Arrivals[] bySet = new Arrivals[sets.count(level + 1)];
    for (HalfBuilder builder : builders) {
      for (Arrivals arrivals : builder.found) {
        if (arrivals != null) {
          arrivals.more = bySet[arrivals.set.ordinal];
          bySet[arrivals.set.ordinal] = arrivals;
        }
      }
      Arrays.fill(builder.found, null);
      builder.endLevel();
    }
    for (Arrivals arrivals : bySet) {
      if (arrivals != null) {
        waiting.add(arrivals);
      }
    }
    if (level == 1 && root != null) {
      // Its set leads to all later ones, which would otherwise stay alive.
      root.release();
    }
    sets.drop(level++);
    lastLevelBytes = levelBytes;
    levelBytes = 0;
  }
}
