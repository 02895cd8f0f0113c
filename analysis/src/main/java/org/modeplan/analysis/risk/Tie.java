package org.modeplan.analysis.risk;

import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;

/** A link between two steps, by their numbers. */
final class Tie {
  final int from;
  final int to;
  final boolean fromFinish;
  final boolean toFinish;
  final Link link;
  private final WorkingTime time;

  /** When its predecessor's end is in the plan. */
  final int planned;

  /** Its number among the ties whose predecessor is placed after their successor, or -1. */
  int backward = -1;

  Tie(int from, int to, Link link, WorkingTime time, int planned) {
    this.from = from;
    this.to = to;
    this.link = link;
    this.time = time;
    this.planned = planned;
    fromFinish = link.type().fromFinish();
    toFinish = link.type().toFinish();
  }

  /** The earliest time for the successor's end, given the predecessor's. */
  int earliest(int end) {
    int lag = link.lag();
    if (lag == 0 || time.isContinuous()) {
      return end + lag;
    }
    int worked = time.workedBefore(end) + lag;
    return worked <= 0 ? 0 : Math.min(WorkingTime.NEVER, time.period(worked - 1) + 1);
  }

  boolean exceedsMaximum(int end, int otherEnd) {
    return link.maxLag().isPresent()
        && time.workedBefore(otherEnd) - time.workedBefore(end) > link.maxLag().getAsInt();
  }
}
