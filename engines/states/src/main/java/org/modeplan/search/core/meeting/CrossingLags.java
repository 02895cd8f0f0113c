package org.modeplan.search.core.meeting;

import org.modeplan.network.Precedence;
import org.modeplan.search.bound.domain.Windows;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.core.state.OpenLags;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Mirror;

/**
 * The lags' part in a potential. The opposite direction's estimate counts each lag that has just
 * one end finished, at a price that depends on the other end. Where that is still to start, it is
 * taken at the time that makes the potential least. A potential that is too low only keeps more
 * states.
 */
final class CrossingLags {
  private final Mirror mirror;
  private final Instance instance;
  private final Instance opposite;
  private final CostToGo other;
  private final Windows windows;
  private final PartialSchedule partial;
  private final boolean[] isRunning;

  CrossingLags(Side side, PartialSchedule partial) {
    this.partial = partial;
    mirror = side.mirror;
    instance = side.instance;
    opposite = side.opposite.instance;
    other = side.opposite.costToGo;
    windows = side.space.costToGo.windows;
    isRunning = new boolean[instance.activities];
  }

  /** At a time when the modes from entry {@code first} on run. */
  double potential(int time, int first) {
    OpenLags open = partial.lags;
    mark(first, true);
    double total = open.costFrom(time);
    for (Precedence lag : open.forward()) {
      total -= isRunning[lag.from] ? 0 : afterTail(lag, Math.max(time, open.limit(lag)), time);
    }
    for (Precedence lag : open.backward()) {
      int latest = Math.min(lag.latest(open.limit(lag)), windows.latest(lag.from, lag.fromFinish));
      total -= isRunning[lag.to] ? 0 : afterHead(lag, latest);
    }
    for (int i = first; i < partial.count; i++) {
      int activity = instance.activityOf[partial.mode[i]];
      int finish = partial.finish[i];
      int start = instance.startToFinishBy(partial.mode[i], finish);
      for (Precedence lag : instance.lagsInto[activity]) {
        total -= hasFinished(lag.from) ? afterTail(lag, lag.toFinish ? finish : start, time) : 0;
      }
      for (Precedence lag : instance.lagsFrom[activity]) {
        total -= hasFinished(lag.to) ? afterHead(lag, lag.fromFinish ? finish : start) : 0;
      }
    }
    mark(first, false);
    return total;
  }

  /** The most that the opposite estimate has for a finished tail, if the head ends no earlier. */
  private double afterTail(Precedence lag, int headEnd, int time) {
    Precedence twin = opposite.lags[mirror.lag(lag.number)];
    int asked = Math.max(mirror.time(time), twin.earliest(mirror.time(headEnd)));
    return price(twin, Math.min(asked, other.windows.latest(twin.to, twin.toFinish)));
  }

  /** The most that it has for a finished head, if the tail ends no later. */
  private double afterHead(Precedence lag, int tailEnd) {
    Precedence twin = opposite.lags[mirror.lag(lag.number)];
    int loosest = Math.max(0, twin.earliest(other.windows.latest(twin.from, twin.fromFinish)));
    return -price(twin, Math.min(mirror.time(tailEnd), loosest));
  }

  private double price(Precedence twin, int time) {
    return other.lagPrice[twin.number * opposite.span + time];
  }

  private boolean hasFinished(int activity) {
    return !isRunning[activity] && partial.lags.isScheduled(activity);
  }

  private void mark(int first, boolean running) {
    for (int i = first; i < partial.count; i++) {
      isRunning[instance.activityOf[partial.mode[i]]] = running;
    }
  }
}
