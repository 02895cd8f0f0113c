package org.modeplan.search.core.sweep;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;

/**
 * One breadth-first pass over a space that keeps the most promising states of each level. If it
 * drops none for width, it is the paper's full search, and a proof. It can be run a level at a
 * time.
 */
public final class Sweep {
  /** Moves kept for each state of the width, since many turn out dominated. */
  private static final int MOVES_PER_STATE = 3;

  /** Two levels of states, their moves, and the ancestors that they keep alive. */
  private static final int BYTES_PER_STATE = 640;

  /** Smaller levels take less time than waking another thread. */
  private static final int LEAST_SHARED = 1024;

  /**
   * Where periods are short, a sweep this narrow would fill up with shifted copies of one state.
   */
  private static final int NARROW = 50;

  /** Keeps the count of moves within an int. */
  private static final int WIDEST = 1 << 27;

  /** The least shared level is cut into this many tasks. */
  private static final int LEAST_TASKS = 8;

  private final StateSpace space;
  private final Goal goal;
  private final SweepThreads threads;
  private final int leastShared;
  private final int statesPerTask;
  private final StateBuilder[] workers;
  private final Moves moves;
  private final MemoryReservation stateMemory;
  private final MemoryReservation setMemory;
  private SetTable sets;
  private List<State> states = new ArrayList<>();
  private final List<State> expanded = new ArrayList<>();
  private int width;
  private long overhead;
  private int level;
  private int widest;
  private int mostHeld;
  private double openBound;
  private boolean running;
  private boolean narrowed;

  public Sweep(StateSpace space, SweepThreads threads) {
    this(space, threads, LEAST_SHARED);
  }

  /** Shares the levels of at least {@code leastShared} states between the threads. */
  public Sweep(StateSpace space, SweepThreads threads, int leastShared) {
    this.leastShared = leastShared;
    statesPerTask = Math.max(1, leastShared / LEAST_TASKS);
    this.space = space;
    this.threads = threads;
    goal = space.goal;
    workers = new StateBuilder[threads.size()];
    for (int member = 0; member < workers.length; member++) {
      workers[member] = new StateBuilder(space, Observer.of(space));
    }
    moves = workers[0].moves;
    stateMemory = new MemoryReservation(goal.search);
    setMemory = new MemoryReservation(goal.search);
    sets = new SetTable(space, setMemory);
  }

  /** Sweeps the space as it is now loaded, to the end or until the goal is over. */
  public void run(int states) {
    begin(states);
    while (isRunning()) {
      advance();
    }
  }

  /** Sweeps with every state that memory can hold, which it reserves level by level. */
  public void runWhole() {
    abandon();
    width = (int) Math.max(1, Math.min(WIDEST, goal.search.memoryLeft() / 4 * 3 / bytesPerState()));
    plant();
    while (isRunning()) {
      advance();
      stateMemory.cover(states.size() * bytesPerState());
    }
    if (hasDropped()) {
      // The refusal tells the result that memory ran short.
      stateMemory.cover(Long.MAX_VALUE);
    }
  }

  public void begin(int most) {
    abandon();
    width = Math.min(most, WIDEST);
    space.stride = width <= NARROW && goal.grain > 1 ? 2 * goal.grain : 1;
    reserve();
    plant();
  }

  private void plant() {
    level = 0;
    widest = 0;
    moves.clear();
    openBound = Double.POSITIVE_INFINITY;
    State root = space.root(sets);
    if (root != null) {
      workers[0].observer.began(root, width);
      states.add(root);
      openBound = root.estimate;
      running = true;
    }
  }

  public boolean isRunning() {
    return running;
  }

  /** No schedule in the space and within the cutoff costs less. Above the cutoff after a proof. */
  public double bound() {
    return Math.min(openBound, moves.leastDropped);
  }

  /** Whether a state that might matter has been dropped, so that this sweep can prove nothing. */
  public boolean hasDropped() {
    return moves.leastDropped <= goal.cutoff();
  }

  /** Whether memory, not the width, limited this sweep; a wider one would then be no better. */
  public boolean wasNarrowed() {
    return narrowed || width == WIDEST;
  }

  public int level() {
    return level;
  }

  /** The most states that any level held. */
  public int widest() {
    return widest;
  }

  /** A repeatable measure of the time spent in all sweeps, in about nanoseconds. */
  public long work() {
    long work = overhead;
    for (StateBuilder worker : workers) {
      work += 25 * worker.observer.seen() + 300 * worker.builds;
    }
    return work;
  }

  /** Adds the counts so far to the search's statistics. */
  public void report() {
    for (StateBuilder worker : workers) {
      worker.observer.report(goal.search);
    }
    goal.search.count("peak states", mostHeld);
  }

  /** Stops the sweep where it is. Its bound stays valid. */
  public void abandon() {
    running = false;
    space.stride = 1;
    states.clear();
    expanded.clear();
    double dropped = moves.leastDropped;
    for (StateBuilder worker : workers) {
      worker.moves.clear();
      worker.built.clear();
    }
    moves.leastDropped = dropped;
    narrowed |= sets.ranOut();
    sets = new SetTable(space, setMemory);
    stateMemory.giveBack();
    setMemory.giveBack();
  }

  /** Makes the next level. */
  public void advance() {
    if (!expand() || !build()) {
      abandon();
      return;
    }
    overhead += 1000 + (400L + space.instance.span) * sets.count(level + 1);
    sets.drop(level++);
    moves.removeLevel(level);
    expanded.addAll(states);
    if (moves.size == 0) {
      expanded.forEach(State::release);
      expanded.clear();
    }
    keepBest();
    if (states.isEmpty() && moves.size == 0) {
      abandon();
    }
  }

  private long bytesPerState() {
    return (long) BYTES_PER_STATE * Math.min(2, workers.length);
  }

  /** Narrows the width until its states fit in memory, with room left for their sets. */
  private void reserve() {
    long bytesPerState = bytesPerState();
    narrowed = !stateMemory.cover(width * bytesPerState);
    if (narrowed) {
      do {
        width = Math.max(1, width / 8 * 7);
      } while (width > 1 && !stateMemory.cover(width * bytesPerState));
      stateMemory.giveBack();
      width = Math.max(1, width / 4 * 3);
      stateMemory.cover(width * bytesPerState);
    }
  }

  private boolean expand() {
    for (StateBuilder worker : workers) {
      worker.moves.want(width * MOVES_PER_STATE, space.cutoff());
    }
    int tasks = (states.size() + statesPerTask - 1) / statesPerTask;
    boolean whole =
        threads.run(
            tasks,
            states.size() >= leastShared,
            (member, task) -> {
              StateBuilder worker = workers[member];
              int end = goal.isOver() ? 0 : Math.min(states.size(), (task + 1) * statesPerTask);
              for (int i = task * statesPerTask; i < end; i++) {
                worker.branching.expand(states.get(i), sets, worker.moves);
              }
            });
    if (!whole || goal.isOver()) {
      return false;
    }
    for (int member = 1; member < workers.length; member++) {
      moves.absorb(workers[member].moves);
    }
    moves.trim();
    return true;
  }

  /** Sorts the next level's moves by set, and builds each set's states. */
  private boolean build() {
    int[] ends = new int[sets.count(level + 1) + 1];
    for (int move = 0; move < moves.size; move++) {
      if (moves.set[move].size == level + 1) {
        ends[moves.set[move].ordinal]++;
      }
    }
    for (int ordinal = 1; ordinal < ends.length; ordinal++) {
      ends[ordinal] += ends[ordinal - 1];
    }
    int[] order = new int[ends[ends.length - 1]];
    for (int move = moves.size - 1; move >= 0; move--) {
      if (moves.set[move].size == level + 1) {
        order[--ends[moves.set[move].ordinal]] = move;
      }
    }
    boolean whole =
        threads.run(
            ends.length - 1,
            order.length >= leastShared,
            (member, ordinal) -> {
              if (ends[ordinal] < ends[ordinal + 1]) {
                workers[member].buildSet(moves, order, ends[ordinal], ends[ordinal + 1]);
              }
            });
    return whole && !goal.isOver();
  }

  private void keepBest() {
    List<State> built = workers[0].built;
    for (int member = 1; member < workers.length; member++) {
      built.addAll(workers[member].built);
      workers[member].built.clear();
    }
    mostHeld = Math.max(mostHeld, states.size() + built.size());
    double[] estimates = new double[built.size()];
    double least = moves.leastEstimate();
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = built.get(i).estimate;
      least = Math.min(least, estimates[i]);
    }
    openBound = least;
    Selection best = estimates.length > width ? new Selection(estimates, width) : null;
    Observer observer = workers[0].observer;
    states.clear();
    for (State state : built) {
      if (best == null || best.takes(state.estimate)) {
        states.add(state);
        observer.kept(state);
      } else {
        observer.dropped(state, moves.refuse(state.estimate));
      }
    }
    built.clear();
    widest = Math.max(widest, states.size());
  }
}
