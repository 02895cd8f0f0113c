package org.modeplan.search.local.neighbourhood;

import org.modeplan.network.Precedence;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.WorkingSchedule;

/**
 * A change to a schedule that can be taken back. Activities are lifted out and put in again one by
 * one, working in one direction of time; whatever one then overlaps along a link is lifted in turn.
 * Its cost depends on how many activities move, not on the size of the project.
 */
final class Revision extends Component {
  final WorkingSchedule schedule;
  final Budgets budgets;

  private final int[] modes;
  private final int[] starts;
  private final int[] finishes;

  // The activities touched, with their modes and starts from before.
  private final int[] touched;
  private final boolean[] isTouched;
  private final int[] oldModes;
  private final int[] oldStarts;
  private int touchedCount;

  // The activities that are out, and when each would like its turn.
  private final int[] lifted;
  private final boolean[] isLifted;
  private final int[] turn;
  int liftedCount;

  boolean backward;

  Revision(Context context, WorkingSchedule schedule, Budgets budgets) {
    super(context);
    this.schedule = schedule;
    this.budgets = budgets;

    modes = schedule.modes;
    starts = schedule.starts;
    touched = new int[size];
    isTouched = new boolean[size];
    oldModes = new int[size];
    oldStarts = new int[size];
    lifted = new int[size];
    isLifted = schedule.isOut;
    finishes = schedule.finishes;
    turn = new int[size];
  }

  /** Keeps what was changed so far, and begins a change from the start or from the end. */
  void begin(boolean fromEnd) {
    for (int i = 0; i < touchedCount; i++) {
      isTouched[touched[i]] = false;
    }
    touchedCount = 0;
    backward = fromEnd;
  }

  /** Takes an activity out. It gets its turn by its time, put off by {@code delay}. */
  void lift(int activity, int delay) {
    if (!isLifted[activity]) {
      touch(activity, starts[activity]);
      schedule.takeOut(activity);
      lifted[liftedCount++] = activity;
      turn[activity] = delay + (backward ? -finishes[activity] : starts[activity]);
    }
  }

  /** Takes the lifted activity whose turn it is; none that comes before it along a link is out. */
  int next() {
    int chosen = lifted[0];
    for (int i = 1; i < liftedCount; i++) {
      chosen = turn[lifted[i]] < turn[chosen] ? lifted[i] : chosen;
    }
    int[][] preceding = backward ? landscape.after : landscape.before;
    for (int i = 0; i < preceding[chosen].length; i++) {
      if (isLifted[preceding[chosen][i]]) {
        chosen = preceding[chosen][i];
        i = -1;
      }
    }
    meter.charge(90 + 2L * liftedCount + preceding[chosen].length);
    return chosen;
  }

  /** Puts a lifted activity where it fits, and lifts those further on that it overlaps. */
  void put(int activity, int start) {
    int place = 0;
    while (lifted[place] != activity) {
      place++;
    }
    lifted[place] = lifted[--liftedCount];
    schedule.put(activity, start);
    int finish = finishes[activity];
    for (int other : backward ? instance.predecessors[activity] : landscape.successors[activity]) {
      if (backward ? finishes[other] > start : starts[other] < finish) {
        lift(other, 0);
      }
    }
    if (instance.hasLags) {
      liftBroken(instance.lagsFrom[activity], activity);
      liftBroken(instance.lagsInto[activity], activity);
    }
  }

  private void liftBroken(Precedence[] lags, int activity) {
    for (Precedence lag : lags) {
      if (schedule.breaks(lag)) {
        lift(lag.from + lag.to - activity, 0);
      }
    }
    meter.charge(6L * lags.length);
  }

  /** Lets the touched activities settle, and then the neighbours for which they have made way. */
  void settle(int end, int mostTouched) {
    for (int i = touchedCount - 1; i >= 0; i--) {
      schedule.settle(touched[i], end);
    }
    for (int i = 0; i < touchedCount && touchedCount < mostTouched; i++) {
      int activity = touched[i];
      int oldFinish = instance.finish(oldModes[activity], oldStarts[activity]);
      if (finishes[activity] < oldFinish) {
        for (int after : landscape.after[activity]) {
          if (starts[after] <= oldFinish || !landscape.isPlain) {
            follow(after, end);
          }
        }
      }
      if (starts[activity] > oldStarts[activity]) {
        for (int before : landscape.before[activity]) {
          if (finishes[before] >= oldStarts[activity] || !landscape.isPlain) {
            follow(before, end);
          }
        }
      }
    }
  }

  /** Lets one activity settle as part of this change. */
  void follow(int activity, int end) {
    int start = starts[activity];
    if (schedule.settle(activity, end)) {
      touch(activity, start);
    }
  }

  /** By how much the activities' costs have risen. */
  double rise() {
    double rise = 0;
    for (int i = 0; i < touchedCount; i++) {
      int activity = touched[i];
      rise +=
          problem.cost(modes[activity], starts[activity])
              - problem.cost(oldModes[activity], oldStarts[activity]);
    }
    meter.charge(10L * touchedCount);
    return rise;
  }

  /** The last finish now, given the one before the change. */
  int lastFinish(int before) {
    int last = 0;
    boolean wasLast = false;
    for (int i = 0; i < touchedCount; i++) {
      int activity = touched[i];
      last = Math.max(last, finishes[activity]);
      wasLast |= instance.finish(oldModes[activity], oldStarts[activity]) == before;
    }
    return wasLast && last < before ? schedule.lastFinish() : Math.max(last, before);
  }

  void undo() {
    for (int i = 0; i < touchedCount; i++) {
      int activity = touched[i];
      if (!isLifted[activity]
          && (modes[activity] != oldModes[activity] || starts[activity] != oldStarts[activity])) {
        schedule.takeOut(activity);
      }
    }
    for (int i = 0; i < touchedCount; i++) {
      int activity = touched[i];
      if (isLifted[activity]) {
        budgets.change(modes, activity, oldModes[activity]);
        schedule.put(activity, oldStarts[activity]);
      }
    }
    liftedCount = 0;
  }

  private void touch(int activity, int oldStart) {
    if (!isTouched[activity]) {
      isTouched[activity] = true;
      touched[touchedCount++] = activity;
      oldModes[activity] = modes[activity];
      oldStarts[activity] = oldStart;
    }
  }
}
