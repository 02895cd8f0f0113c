package org.modeplan.search.core.meeting;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;

/** Sweeps the problem, and goes past its share of the potential only through filed cut-sets. */
final class ForwardBuilder extends HalfBuilder {
  /** By time: the hash of the state that is being expanded, and how many it has begun just then. */
  private final long[] hash;

  private final int[] justBegun;
  private double excess;

  /** The states of this level, and of the last, whose moves are being built. */
  private List<State> kept = new ArrayList<>();

  private List<State> parents = new ArrayList<>();

  ForwardBuilder(HalfSweep sweep) {
    super(sweep);
    hash = new long[instance.span];
    justBegun = new int[instance.span];
  }

  @Override
  boolean keeps(double settled, int start, ScheduledSet set) {
    excess = cutSet.excess(settled) + side.floor;
    return reaches(settled, partial.time, start) && !dominance.beats(partial);
  }

  @Override
  boolean reaches(double settled, int time, int lastStart) {
    int first = cutSet.firstRunning(time);
    int begun = 0;
    for (int i = first; time == lastStart && i < partial.count; i++) {
      begun += instance.startToFinishBy(partial.mode[i], partial.finish[i]) == time ? 1 : 0;
    }
    justBegun[time] = begun;
    hash[time] = cutSet.hash(time, first);
    potential[time] = cutSet.potential(settled, time, first);
    return potential[time] <= sweep.reach || meets(hash[time], excess, begun);
  }

  @Override
  public boolean admits(int mode, int start, double surcharge) {
    if (potential[start] + surcharge <= sweep.reach || instance.duration[mode] == 0) {
      return true;
    }
    int cell = mode * instance.span + instance.finish(mode, start);
    long added = side.activityHash[instance.activityOf[mode]] + side.runningHash[cell];
    return meets(hash[start] + added, excess + side.excess[cell], justBegun[start] + 1);
  }

  /** Whether the backward sweep may have an end for this beginning, within the cutoff. */
  private boolean meets(long itsHash, double itsExcess, int begun) {
    work += 40;
    return begun > MOST_JUST_BEGUN
        || itsExcess + sweep.table.least(itsHash) <= limit() + sweep.margin;
  }

  @Override
  State toState(State parent, ScheduledSet set, int mode, int start) {
    State state = partial.toState(parent, set, mode, start);
    kept.add(state);
    return state;
  }

  @Override
  void complete(State parent, int mode, int start) {
    side.space.offer(parent, mode, start);
  }

  @Override
  void endLevel() {
    parents.forEach(State::release);
    parents = kept;
    kept = new ArrayList<>();
  }
}
