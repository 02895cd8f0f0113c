package org.modeplan.search.best;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.branching.Children;
import org.modeplan.search.core.dominance.ProfileDominance;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.sweep.StateBuilder;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;

/** Expands the state with the least estimate, until none is left within the cutoff. */
final class BestFirst implements Children {
  /** A state, its data, and its places in the heap and among its rivals. */
  private static final int BYTES_PER_STATE = 200;

  private static final int BYTES_PER_SET = 400;
  private static final int STATES_PER_CLOCK_LOOK = 64;

  private final StateSpace space;
  private final Goal goal;
  private final StateBuilder worker;
  private final MemoryReservation stateMemory;
  private final MemoryReservation setMemory;
  private final PriorityQueue<State> open = new PriorityQueue<>(BestFirst::compare);
  private final Map<ScheduledSet, ProfileDominance> expanded = new HashMap<>();
  private final PartialSchedule partial;
  private long bytes;

  /** Expanded states stay, as rivals. */
  private long kept;

  private double leastDropped = Double.POSITIVE_INFINITY;

  BestFirst(StateSpace space) {
    this.space = space;
    goal = space.goal;
    worker = new StateBuilder(space, Observer.of(space));
    partial = new PartialSchedule(space);
    stateMemory = new MemoryReservation(goal.search);
    setMemory = new MemoryReservation(goal.search);
  }

  /** Ties go to the state with more activities scheduled, then to the earlier time. */
  private static int compare(State one, State other) {
    if (one.estimate != other.estimate) {
      return one.estimate < other.estimate ? -1 : 1;
    }
    int deeper = other.set().size - one.set().size;
    return deeper != 0 ? deeper : one.time - other.time;
  }

  /** Searches until it is done, the goal is over or memory is used up; returns the bound. */
  double run() {
    SetTable sets = new SetTable(space, setMemory);
    State root = space.root(sets);
    if (root != null) {
      worker.observer.began(root, 0);
      open.add(root);
    }
    long mostHeld = 0;
    for (long taken = 0;
        !open.isEmpty() && open.element().estimate <= goal.cutoff() && leastDropped > goal.cutoff();
        taken++) {
      if (taken % STATES_PER_CLOCK_LOOK == 0) {
        goal.raiseBound(bound());
        if (goal.isOver()) {
          break;
        }
      }
      expand(open.remove(), sets);
      mostHeld = Math.max(mostHeld, kept + open.size());
    }
    double bound = bound();
    for (State state : open) {
      if (state.parent != null && state.estimate > goal.cutoff()) {
        worker.observer.dropped(state, Verdict.BOUND);
      }
    }
    worker.observer.report(goal.search);
    goal.search.count("peak states", mostHeld);
    open.clear();
    expanded.clear();
    stateMemory.giveBack();
    setMemory.giveBack();
    return bound;
  }

  private double bound() {
    return open.isEmpty() ? leastDropped : Math.min(leastDropped, open.element().estimate);
  }

  private void expand(State state, SetTable sets) {
    ProfileDominance rivals = rivals(state.set());
    partial.load(state);
    if (rivals.beats(partial)) {
      worker.observer.dropped(state, Verdict.DOMINANCE);
      return;
    }
    rivals.add(state);
    kept++;
    if (state.parent != null) {
      worker.observer.kept(state);
    }
    worker.branching.expand(state, sets, this);
  }

  private ProfileDominance rivals(ScheduledSet set) {
    ProfileDominance rivals = expanded.get(set);
    if (rivals == null) {
      rivals = new ProfileDominance(space);
      expanded.put(set, rivals);
      bytes += BYTES_PER_SET;
    }
    return rivals;
  }

  @Override
  public double limit() {
    return goal.cutoff();
  }

  /** Builds the move at once, and puts its state on the heap. */
  @Override
  public void add(State parent, ScheduledSet set, int mode, int start, double estimate) {
    if (!stateMemory.cover(bytes + BYTES_PER_STATE)) {
      worker.observer.saw(parent, mode, start, estimate, refuse(estimate));
      return;
    }
    State state = worker.build(parent, set, mode, start, estimate, rivals(set));
    if (state != null) {
      bytes += BYTES_PER_STATE + 4L * state.data.length;
      open.add(state);
    }
  }

  @Override
  public Verdict refuse(double estimate) {
    if (estimate > goal.cutoff()) {
      return Verdict.BOUND;
    }
    leastDropped = Math.min(leastDropped, estimate);
    return Verdict.WIDTH;
  }
}
