package org.modeplan.search.local;

/**
 * Turns a list into a schedule for any costs. A forward pass starts each activity as early as it
 * fits; a backward pass then delays it towards its cheapest start, or towards a later wish. Every
 * valid schedule comes from some list and wishes. Deadlines may be overrun.
 */
final class ListDecoder {
  /** The wish of an activity that just seeks its cheapest start. */
  static final int NO_WISH = -1;

  final int[] order;
  final int[] modes;
  final int[] wishes;
  final int[] starts;

  /** Delays finish by this time, unless the forward pass already ends later. */
  int end;

  /** The entries from this place in the list on are delayed as far as they go. */
  int pivot;

  /** The starts of the forward pass. */
  final int[] early;

  double cost;

  /** The periods by which the activities together finish after their deadlines. */
  long overrun;

  private final Tables tables;
  private final Meter meter;
  private final Timetable timetable;
  private final Profile profile;
  private final int[] finish;

  /** Decodes in the timetable, whose schedule is lost. */
  ListDecoder(Workshop shop, Timetable timetable) {
    this.timetable = timetable;
    tables = shop.tables;
    meter = shop.meter;
    profile = timetable.profile;
    order = new int[tables.size];
    modes = new int[tables.size];
    wishes = new int[tables.size];
    starts = new int[tables.size];
    early = new int[tables.size];
    finish = new int[tables.size];
  }

  /**
   * Decodes the list, unless it overruns by more than {@code mostOverrun}.
   *
   * @param known how many entries at its head keep the forward starts in {@code knownEarly}
   */
  boolean decode(int known, int[] knownEarly, double mostOverrun) {
    profile.clear();
    overrun = 0;
    int lastFinish = 0;
    for (int i = 0; i < order.length; i++) {
      int activity = order[i];
      int start =
          i < known
              ? knownEarly[activity]
              : profile.earliest(modes[activity], ready(activity), Integer.MAX_VALUE);
      profile.add(modes[activity], start);
      early[activity] = start;
      finish[activity] = start + tables.duration[modes[activity]];
      lastFinish = Math.max(lastFinish, finish[activity]);
      overrun += Math.max(0, finish[activity] - tables.deadline[activity]);
      if (overrun > Math.min(mostOverrun, Packer.ABANDONED) || meter.isOver()) {
        return false;
      }
    }
    if (tables.problem.isRegular()) {
      System.arraycopy(early, 0, starts, 0, order.length);
    } else {
      int limit = Math.max(end, lastFinish);
      for (int i = order.length - 1; i >= 0; i--) {
        starts[order[i]] = delay(order[i], i < pivot ? wishes[order[i]] : limit, limit);
      }
    }
    cost = advanceAll();
    meter.charge(12L * order.length);
    return true;
  }

  /** Takes back each delay that made way for nothing, and returns the schedule's cost. */
  private double advanceAll() {
    double total = 0;
    int lastFinish = 0;

    for (int activity : order) {
      int mode = modes[activity];
      int start = starts[activity];

      if (start > early[activity] && start > timetable.idealStart(mode)) {
        int ready = ready(activity);
        if (ready < start) {
          profile.remove(mode, start);
          start = timetable.cheapestFit(mode, ready, start);
          profile.add(mode, start);
          starts[activity] = start;
        }
      }
      finish[activity] = start + tables.duration[mode];
      lastFinish = Math.max(lastFinish, finish[activity]);
      total += tables.costNear(activity, mode, start);
    }
    return total + tables.completionCost(lastFinish);
  }

  private int ready(int activity) {
    int ready = tables.release[activity];
    for (int before : tables.predecessors[activity]) {
      ready = Math.max(ready, finish[before]);
    }
    meter.charge(4 + tables.predecessors[activity].length);
    return ready;
  }

  private int delay(int activity, int wish, int limit) {
    int mode = modes[activity];
    int start = early[activity];
    int ideal = timetable.idealStart(mode);

    if (Math.max(wish, ideal) <= start) {
      return start;
    }
    int until = Math.min(limit, tables.deadline[activity]);
    for (int after : tables.successors[activity]) {
      until = Math.min(until, starts[after]);
    }
    meter.charge(4 + tables.successors[activity].length);
    int to = until - tables.duration[mode];
    if (to <= start) {
      return start;
    }
    profile.remove(mode, start);
    int delayed =
        wish > ideal
            ? profile.latest(mode, start, Math.min(to, wish))
            : timetable.cheapestFit(mode, start, to);
    profile.add(mode, delayed);
    return delayed;
  }
}
