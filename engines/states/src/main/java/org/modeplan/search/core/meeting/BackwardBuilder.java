package org.modeplan.search.core.meeting;

import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;

/**
 * Sweeps the image as far as the potential allows, and files every cut-set on the way. Its space is
 * strict, so it keeps the end of every best schedule, whichever of them the forward sweep keeps.
 */
final class BackwardBuilder extends HalfBuilder {
  BackwardBuilder(HalfSweep sweep) {
    super(sweep);
  }

  @Override
  boolean keeps(double settled, int start, ScheduledSet set) {
    boolean isWithin = reaches(settled, partial.time, start);
    boolean isBeaten = isWithin && dominance.beats(partial);
    if (!isBeaten || dominance.wasTwin()) {
      // A twin stands in for this state only after its time.
      int last = isBeaten ? partial.time : Math.min(instance.horizon, partial.latestTime(set));
      for (int time = start + 1; time <= last && file(settled, time); ) {
        time++;
      }
    }
    return isWithin && !isBeaten;
  }

  @Override
  boolean reaches(double settled, int time, int lastStart) {
    potential[time] = cutSet.potential(settled, time, cutSet.firstRunning(time));
    return potential[time] <= sweep.reach;
  }

  @Override
  public boolean admits(int mode, int start, double surcharge) {
    return potential[start] + surcharge <= sweep.reach;
  }

  /**
   * Files the state's cut-sets at a time; false if the potential rules them out, and all later
   * ones. What finishes just then starts just then in the original, where a state may have begun
   * any part of it. The potential is least when it has begun all.
   */
  private boolean file(double settled, int time) {
    int firstEnding = cutSet.firstRunning(time - 1);
    if (cutSet.potential(settled, time, firstEnding) > sweep.reach) {
      return false;
    }
    int firstRunning = cutSet.firstRunning(time);
    double excess = cutSet.excess(settled);
    for (int i = firstRunning; i < partial.count; i++) {
      excess -= side.excess[cutSet.cell(i)];
    }
    fileChoices(
        cutSet.hash(time, firstRunning), excess, firstEnding, firstRunning, MOST_JUST_BEGUN);
    return true;
  }

  /** Files a cut-set, and each with up to {@code most} of the entries in a range running too. */
  private void fileChoices(long hash, double excess, int from, int to, int most) {
    sweep.table.file(hash, excess);
    work += 60;
    for (int i = from; i < to && most > 0; i++) {
      int cell = cutSet.cell(i);
      fileChoices(hash + side.runningHash[cell], excess - side.excess[cell], i + 1, to, most - 1);
    }
  }

  /** No schedule is read from this sweep, so its states need not keep their parents alive. */
  @Override
  State toState(State parent, ScheduledSet set, int mode, int start) {
    return partial.toState(null, set, mode, start);
  }

  /** Every cut-set was filed before the last move, which only adds the image's sink. */
  @Override
  void complete(State parent, int mode, int start) {}
}
