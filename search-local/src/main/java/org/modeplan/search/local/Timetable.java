package org.modeplan.search.local;

import java.util.Arrays;
import org.modeplan.preprocess.Problem;

/** A valid schedule with its profile, in which single activities move to cheaper starts. */
final class Timetable {
  final int[] modes;
  final int[] starts;
  final Profile profile;
  private final Workshop shop;
  private final Tables tables;
  private final Problem problem;
  private final int[] ideal;
  private final int[] keys;
  private final int[] order;

  Timetable(Workshop shop) {
    this.shop = shop;
    tables = shop.tables;
    problem = tables.problem;
    profile = shop.newProfile();
    modes = new int[tables.size];
    starts = new int[tables.size];
    keys = new int[tables.size];
    order = new int[tables.size];
    ideal = new int[tables.duration.length];
    Arrays.fill(ideal, -1);
  }

  void load(int[] givenModes, int[] givenStarts) {
    System.arraycopy(givenModes, 0, modes, 0, tables.size);
    System.arraycopy(givenStarts, 0, starts, 0, tables.size);
    profile.clear();
    for (int activity = 0; activity < tables.size; activity++) {
      profile.add(modes[activity], starts[activity]);
    }
  }

  int finish(int activity) {
    return starts[activity] + tables.duration[modes[activity]];
  }

  int lastFinish() {
    int last = 0;
    for (int activity = 0; activity < tables.size; activity++) {
      last = Math.max(last, finish(activity));
    }
    shop.meter.charge(tables.size);
    return last;
  }

  /** The first of the mode's cheapest starts, whatever the other activities do. */
  int idealStart(int mode) {
    if (ideal[mode] < 0) {
      ideal[mode] = findIdeal(mode);
    }
    return ideal[mode];
  }

  private int findIdeal(int mode) {
    int activity = problem.activityOf(mode);
    int first = tables.release[activity];
    int last = tables.deadline[activity] - tables.duration[mode];
    if (first == last || problem.costNeverFalls(mode)) {
      return first;
    }
    double floor = problem.leastCost(mode);
    if (problem.cost(mode, last) <= floor && problem.cost(mode, last - 1) > floor) {
      return last;
    }
    int best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int start = first; start <= last && least > floor && !shop.meter.isOver(); start++) {
      double cost = problem.cost(mode, start);
      if (cost < least) {
        least = cost;
        best = start;
      }
      shop.meter.charge(3);
    }
    return best;
  }

  /**
   * The cheaper of the nearest starts on either side of the ideal one at which a mode fits, or
   * {@link Profile#NONE}. If the cost has one valley, no start in the range is cheaper.
   */
  int cheapestFit(int mode, int from, int to) {
    int wish = idealStart(mode);
    if (wish <= from) {
      return profile.earliest(mode, from, to);
    }
    if (wish >= to) {
      return profile.latest(mode, from, to);
    }
    int late = profile.earliest(mode, wish, to);
    int early = late == wish ? Profile.NONE : profile.latest(mode, from, wish - 1);
    if (late == Profile.NONE || early == Profile.NONE) {
      return Math.max(late, early);
    }
    return problem.cost(mode, early) <= problem.cost(mode, late) ? early : late;
  }

  /** Moves an activity to a cheaper start that finishes by {@code end}; says whether it moved. */
  boolean settle(int activity, int end) {
    int mode = modes[activity];
    int start = starts[activity];
    int wish = idealStart(mode);
    if (wish == start) {
      return false;
    }
    int from = tables.release[activity];
    for (int before : tables.predecessors[activity]) {
      from = Math.max(from, finish(before));
    }
    int until = Math.min(end, tables.deadline[activity]);
    for (int after : tables.successors[activity]) {
      until = Math.min(until, starts[after]);
    }
    int to = until - tables.duration[mode];
    shop.meter.charge(
        15 + tables.predecessors[activity].length + tables.successors[activity].length);
    if (wish < start ? from >= start : to <= start) {
      return false;
    }
    profile.remove(mode, start);
    int better = cheapestFit(mode, from, to);
    if (better != Profile.NONE && problem.cost(mode, better) < problem.cost(mode, start)) {
      starts[activity] = better;
    }
    profile.add(mode, starts[activity]);
    return starts[activity] != start;
  }

  /** Settles every activity, last to first and back again; says whether any moved. */
  boolean settleAll(int end) {
    boolean moved = false;
    for (int activity = 0; activity < tables.size; activity++) {
      keys[activity] = finish(activity);
    }
    shop.sort(keys, false, order);
    for (int i = tables.size - 1; i >= 0 && !shop.meter.isOver(); i--) {
      moved |= settle(order[i], end);
    }
    shop.sort(starts, false, order);
    for (int i = 0; i < tables.size && !shop.meter.isOver(); i++) {
      moved |= settle(order[i], end);
    }
    return moved;
  }

  /**
   * Offers a valid schedule as it settles: first within its own length, then within the horizon.
   */
  void offerSettled(int[] givenModes, int[] givenStarts) {
    load(givenModes, givenStarts);
    int lastFinish = lastFinish();
    settleAll(lastFinish);
    shop.search.offer(modes, starts);
    if (!problem.isRegular() && lastFinish < tables.horizon && settleAll(tables.horizon)) {
      shop.search.offer(modes, starts);
    }
  }
}
