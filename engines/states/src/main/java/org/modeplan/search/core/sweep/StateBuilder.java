package org.modeplan.search.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.core.branching.Branching;
import org.modeplan.search.core.branching.LookAhead;
import org.modeplan.search.core.dominance.ProfileDominance;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;

/** One thread's tools for making states. */
public final class StateBuilder {
  /** The estimate's part in the order in which a set's moves are built; it only breaks ties. */
  private static final double TIE_BREAK = 1e-4;

  private final StateSpace space;
  public final Observer observer;
  public final Branching branching;
  final PartialSchedule partial;
  final Moves moves;
  private final LookAhead lookAhead;
  private final ProfileDominance dominance;

  /** The states built for the present level. */
  final List<State> built = new ArrayList<>();

  long builds;
  private long[] keys = new long[64];

  public StateBuilder(StateSpace space, Observer observer) {
    this.space = space;
    this.observer = observer;
    branching = Branching.of(space, observer);
    lookAhead = new LookAhead(space);
    dominance = new ProfileDominance(space);
    partial = new PartialSchedule(space);
    moves = new Moves(observer);
  }

  /** Builds a move's state, unless it is pruned or is a whole schedule, which is offered. */
  public @Nullable State build(
      State parent,
      ScheduledSet set,
      int mode,
      int start,
      double estimate,
      ProfileDominance rivals) {
    load(parent, set, mode, start);
    return judge(parent, set, mode, start, estimate, rivals);
  }

  private void load(State parent, ScheduledSet set, int mode, int start) {
    builds++;
    partial.loadChild(parent, set, mode, start, start + branching.pause);
  }

  private @Nullable State judge(
      State parent,
      ScheduledSet set,
      int mode,
      int start,
      double estimate,
      ProfileDominance rivals) {
    partial.estimate = set.isComplete() ? partial.cost : estimate;
    if (!set.isComplete()) {
      lookAhead.refine(partial, set);
    }
    if (partial.estimate > space.cutoff()) {
      observer.saw(parent, mode, start, partial.estimate, Verdict.BOUND);
      return null;
    }
    if (set.isComplete()) {
      observer.saw(parent, mode, start, partial.estimate, Verdict.KEPT);
      space.offer(parent, mode, start);
      return null;
    }
    if (rivals.beats(partial)) {
      observer.saw(parent, mode, start, partial.estimate, Verdict.DOMINANCE);
      return null;
    }
    return partial.toState(parent, set, mode, start);
  }

  /**
   * Builds the moves {@code order[from…to)}, which all reach one set. The cheapest go first, so a
   * state is only ever beaten by an earlier one.
   */
  void buildSet(Moves all, int[] order, int from, int to) {
    int count = to - from;
    if (keys.length < count) {
      keys = new long[count + count / 2];
    }
    long positionBits = Integer.highestOneBit(count) * 2L - 1;
    for (int i = 0; i < count; i++) {
      int move = order[from + i];
      double cost =
          all.parent[move].cost
              + space.goal.cost[all.mode[move] * space.instance.span + all.start[move]];
      long bits = Double.doubleToRawLongBits(cost + TIE_BREAK * all.estimate[move]);
      keys[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~positionBits) | i;
    }
    Arrays.sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      if ((builds & 1023) == 0 && space.goal.isOver()) {
        break;
      }
      int move = order[from + (int) (keys[i] & positionBits)];
      State parent = all.parent[move];
      int mode = all.mode[move];
      int start = all.start[move];
      load(parent, all.set[move], mode, start);
      if (!all.set[move].isComplete() && dominance.repeats(partial)) {
        observer.saw(parent, mode, start, all.estimate[move], Verdict.DOMINANCE);
        continue;
      }
      State state = judge(parent, all.set[move], mode, start, all.estimate[move], dominance);
      if (state != null) {
        dominance.add(state);
        built.add(state);
      }
    }
    dominance.clear();
  }
}
