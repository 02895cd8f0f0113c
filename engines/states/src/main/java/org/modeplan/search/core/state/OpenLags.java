package org.modeplan.search.core.state;

import org.modeplan.network.Precedence;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.kernel.Instance;

/**
 * The lags between a state's scheduled activities and the rest, unpacked for work. Each has a
 * limit: the earliest end of an unscheduled head, or the end of a scheduled one.
 */
public final class OpenLags {
  static final int[] NO_LIMITS = {};

  private final Instance instance;
  private final CostToGo costToGo;

  /** By lag; only those that are open mean anything. */
  private final int[] limit;

  private final int[] lastChild;

  private long[] members = {};
  private Precedence[] forward = {};
  private Precedence[] backward = {};

  OpenLags(StateSpace space) {
    instance = space.instance;
    costToGo = space.costToGo;
    limit = new int[instance.lags.length];
    lastChild = new int[limit.length];
  }

  void load(State state) {
    enter(state.set());
    int next = 0;
    for (Precedence lag : forward) {
      limit[lag.number] = state.limits[next++];
    }
    for (Precedence lag : backward) {
      limit[lag.number] = state.limits[next++];
    }
  }

  /**
   * Loads the limits after one more mode, and says whether they ask the same from {@code time} on
   * as the last child's did. Those that ask no more than the windows are moved to them, so that
   * more states compare equal.
   */
  boolean loadChild(State parent, ScheduledSet set, int mode, int start, int time) {
    load(parent);
    enter(set);
    Windows windows = costToGo.windows;
    int finish = instance.finish(mode, start);
    for (Precedence lag : instance.lagsFrom[instance.activityOf[mode]]) {
      limit[lag.number] =
          Math.max(
              lag.earliest(lag.fromFinish ? finish : start),
              windows.earliest(lag.to, lag.toFinish));
    }
    for (Precedence lag : instance.lagsInto[instance.activityOf[mode]]) {
      limit[lag.number] = Math.min(lag.toFinish ? finish : start, loosest(lag));
    }
    int changes = 0;
    for (Precedence lag : forward) {
      changes |= lastChild[lag.number] ^ Math.max(time, limit[lag.number]);
      lastChild[lag.number] = Math.max(time, limit[lag.number]);
    }
    for (Precedence lag : backward) {
      changes |= lastChild[lag.number] ^ limit[lag.number];
      lastChild[lag.number] = limit[lag.number];
    }
    return changes == 0;
  }

  /** The limits in the set's order, forward lags first. */
  int[] toLimits() {
    int[] limits = new int[forward.length + backward.length];
    int next = 0;
    for (Precedence lag : forward) {
      limits[next++] = limit[lag.number];
    }
    for (Precedence lag : backward) {
      limits[next++] = limit[lag.number];
    }
    return limits;
  }

  /** Whether a state of the same set allows all that these limits do from a time on. */
  public boolean areNoLooserThan(State other, int time) {
    int next = 0;
    for (Precedence lag : forward) {
      if (other.limits[next++] > Math.max(time, limit[lag.number])) {
        return false;
      }
    }
    for (Precedence lag : backward) {
      if (other.limits[next++] < limit[lag.number]) {
        return false;
      }
    }
    return true;
  }

  /** The first start of a mode, from {@code earliest} on, that scheduled tails allow. */
  int firstStart(int mode, int earliest) {
    int first = earliest;
    for (Precedence lag : instance.lagsInto[instance.activityOf[mode]]) {
      if (isScheduled(lag.from)) {
        int end = limit[lag.number];
        first = Math.max(first, lag.toFinish ? instance.startToFinishFrom(mode, end) : end);
      }
    }
    return first;
  }

  /** The last start of a mode that scheduled heads allow. */
  int lastStart(int mode) {
    int last = instance.horizon;
    for (Precedence lag : instance.lagsFrom[instance.activityOf[mode]]) {
      if (isScheduled(lag.to)) {
        last =
            Math.min(last, instance.startBefore(lag, limit[lag.number], limit[lag.number], mode));
      }
    }
    return last;
  }

  /** Past this time, the tail of some lag can no longer start. */
  int latestTime() {
    int latest = instance.span;
    for (Precedence lag : backward) {
      int lead = lag.fromFinish ? instance.shortest[lag.from] : 0;
      latest = Math.min(latest, lag.latest(limit[lag.number]) - lead);
    }
    return latest;
  }

  /** Whether a mode at a start forces an unscheduled activity to be earlier than it had to be. */
  public boolean hurriesOthers(int mode, int start) {
    for (Precedence lag : instance.lagsInto[instance.activityOf[mode]]) {
      if (!isScheduled(lag.from)
          && (lag.toFinish ? instance.finish(mode, start) : start) < loosest(lag)) {
        return true;
      }
    }
    return false;
  }

  public boolean isScheduled(int activity) {
    return ScheduledSet.contains(members, activity);
  }

  public int limit(Precedence lag) {
    return limit[lag.number];
  }

  public Precedence[] forward() {
    return forward;
  }

  public Precedence[] backward() {
    return backward;
  }

  /** The lags' part of the estimate, if nothing starts before {@code until}. */
  public double costFrom(int until) {
    double total = 0;
    for (Precedence lag : forward) {
      total += costToGo.lagPrice[lag.number * instance.span + Math.max(until, limit[lag.number])];
    }
    for (Precedence lag : backward) {
      total -= costToGo.lagPrice[lag.number * instance.span + limit[lag.number]];
    }
    return total;
  }

  /** From this end of the head on, the lag does not bind its tail. */
  private int loosest(Precedence lag) {
    return Math.max(0, lag.earliest(costToGo.windows.latest(lag.from, lag.fromFinish)));
  }

  private void enter(ScheduledSet set) {
    members = set.members;
    forward = set.forwardLags;
    backward = set.backwardLags;
  }
}
