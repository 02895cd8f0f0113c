package org.modeplan.search.local.list;

import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.construct.WorkingSchedule;

/**
 * Turns a list into a schedule for any costs. A forward pass starts each activity as early as it
 * fits; a backward pass delays it towards its cheapest start, or to a later wish; a last pass takes
 * back the delays that made way for nothing. Deadlines may be overrun.
 */
final class ListDecoder extends Component {
  /** The wish of an activity that just seeks its cheapest start. */
  static final int NO_WISH = -1;

  final int[] wishes;

  /** The starts of the forward pass. */
  final int[] early;

  /** The cost of the activities, without that of the completion. */
  double cost;

  boolean meetsDeadlines;

  private final SerialGeneration generation;
  private final WorkingSchedule schedule;

  /** Decodes the generation's list and modes. No activity is delayed beyond its target. */
  ListDecoder(Context context, SerialGeneration generation) {
    super(context);
    this.generation = generation;
    schedule = generation.schedule;
    wishes = new int[size];
    early = new int[size];
  }

  /**
   * Decodes the list, unless it overruns by more than {@code mostOverrun}.
   *
   * @param known how many entries at its head keep the forward starts in {@code knownEarly}
   */
  boolean decode(int known, int[] knownEarly, double mostOverrun) {
    int[] order = generation.order;
    System.arraycopy(knownEarly, 0, schedule.starts, 0, order.length);
    if (!generation.repack(known, mostOverrun)) {
      return false;
    }
    System.arraycopy(schedule.starts, 0, early, 0, order.length);
    if (!problem.isRegular()) {
      for (int i = order.length - 1; i >= 0 && !meter.isOver(); i--) {
        int activity = order[i];
        int mode = schedule.modes[activity];
        int ideal = schedule.idealStart(mode);
        if (wishes[activity] > ideal) {
          schedule.delay(activity, wishes[activity], generation.due(mode));
        } else if (ideal > early[activity]) {
          schedule.settle(activity, generation.due(mode));
        }
      }
    }
    cost = 0;
    meetsDeadlines = true;
    for (int i = 0; i < order.length && !meter.isOver(); i++) {
      int activity = order[i];
      int mode = schedule.modes[activity];
      if (schedule.starts[activity] > Math.max(early[activity], schedule.idealStart(mode))) {
        schedule.settle(activity, instance.horizon);
      }
      meetsDeadlines &= schedule.starts[activity] <= instance.lastStart[mode];
      cost += landscape.costNear(mode, schedule.starts[activity]);
    }
    meter.charge(8L * order.length);
    return !meter.isOver();
  }
}
