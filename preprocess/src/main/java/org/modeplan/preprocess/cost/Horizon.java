package org.modeplan.preprocess.cost;

import org.modeplan.model.Timeline;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.WorkTable;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;

/** A time by which some best schedule has finished. */
public final class Horizon {
  private Horizon() {}

  /**
   * Holds if no cost falls from {@code settled} on. Once every date and change of capacity is past,
   * a period that no work or lag spans can be closed by moving the rest one earlier. Where
   * calendars pause, the same holds for a whole week, once they repeat. A constraint may need
   * longer gaps: before each activity, and before the completion.
   */
  public static long sufficient(Candidates candidates, int settled) {
    ProjectNetwork network = candidates.network;
    long from = settled;
    long idle = 0;
    for (Constraint constraint : candidates.constraints) {
      from = Math.max(from, constraint.lastChange());
      idle = Math.max(idle, constraint.longestIdle());
    }
    Timeline timeline = network.project.timeline();
    boolean pauses = pauses(candidates);
    int repeatsFrom = pauses ? timeline.repeatsFrom() : 0;
    int cycle = pauses ? timeline.cycleLength() : 1;
    long work = (pauses ? cycle : 0) + idle * (network.activities + 1);
    for (int activity = 0; activity < network.activities; activity++) {
      long longest = 0;
      for (int mode : candidates.of(activity)) {
        longest =
            Math.max(
                longest, span(network.calendar[mode], network.duration[mode], repeatsFrom, cycle));
      }
      long wait = 0;
      for (Precedence lag : network.lagsFrom[activity]) {
        wait = Math.max(wait, span(lag.calendar, lag.distance, repeatsFrom, cycle));
      }
      work += longest + wait + cycle - 1;
    }
    return Math.max(from, repeatsFrom) + work;
  }

  /** The most periods that some work takes where the calendars repeat. */
  private static long span(WorkTable time, int worked, int repeatsFrom, int cycle) {
    if (time.isContinuous() || worked <= 0) {
      return Math.max(0, worked);
    }
    long perCycle = (long) time.workedBefore(repeatsFrom + cycle) - time.workedBefore(repeatsFrom);
    return perCycle == 0 ? 0 : (worked + perCycle - 1) / perCycle * cycle;
  }

  static boolean pauses(Candidates candidates) {
    Network network = candidates.network;
    boolean pauses = false;
    for (int mode = 0; network.hasPauses && mode < network.modes; mode++) {
      pauses |= !network.calendar[mode].isContinuous() && candidates.has(mode);
    }
    for (Precedence lag : network.lags) {
      pauses |= !lag.calendar.isContinuous();
    }
    return pauses && candidates.network.project.calendars().size() > 1;
  }
}
