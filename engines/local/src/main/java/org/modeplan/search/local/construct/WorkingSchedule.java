package org.modeplan.search.local.construct;

import java.util.Arrays;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Profile;

/** A schedule with its profile, in which activities are taken out, put in and moved one by one. */
public final class WorkingSchedule extends Component {
  /** A longer window is searched for its cheapest start by ever finer samples of this many. */
  private static final int SAMPLES = 64;

  public final int[] modes;
  public final int[] starts;
  public final int[] finishes;

  /** Links to an activity that is out do not count. */
  public final boolean[] isOut;

  public final Vacancies profile;
  private final int[] ideal;
  private final int[] keys;
  private final int[] order;

  public WorkingSchedule(Context context) {
    super(context);
    profile = new Vacancies(context);
    modes = new int[size];
    starts = new int[size];
    finishes = new int[size];
    isOut = new boolean[size];
    keys = new int[size];
    order = new int[size];
    ideal = new int[landscape.modes];
    Arrays.fill(ideal, -1);
  }

  public void load(int[] givenModes, int[] givenStarts) {
    System.arraycopy(givenModes, 0, modes, 0, size);
    profile.clear();
    for (int activity = 0; activity < size; activity++) {
      put(activity, givenStarts[activity]);
    }
  }

  public void put(int activity, int start) {
    starts[activity] = start;
    finishes[activity] = instance.finish(modes[activity], start);
    isOut[activity] = false;
    profile.add(modes[activity], start);
  }

  public void takeOut(int activity) {
    isOut[activity] = true;
    profile.remove(modes[activity], starts[activity]);
  }

  /** The first start that a mode's window and the links into its activity allow. */
  public int firstStart(int activity, int mode) {
    int from = instance.firstStart[mode];
    for (int before : instance.predecessors[activity]) {
      from = isOut[before] ? from : Math.max(from, finishes[before]);
    }
    meter.charge(6 + 2L * instance.predecessors[activity].length);
    return instance.hasLags ? afterLags(activity, mode, from) : from;
  }

  int afterLags(int activity, int mode, int ready) {
    int from = ready;
    for (Precedence lag : instance.lagsInto[activity]) {
      if (!isOut[lag.from]) {
        from = Math.max(from, instance.startAfter(lag, starts[lag.from], finishes[lag.from], mode));
      }
    }
    meter.charge(8L * instance.lagsInto[activity].length);
    return from;
  }

  /** The last start that a mode's window, the links out of its activity and an end allow. */
  public int lastStart(int activity, int mode, int end) {
    return Math.min(instance.lastStart[mode], beforeLinks(activity, mode, end));
  }

  private int beforeLinks(int activity, int mode, int end) {
    int until = end;
    for (int after : landscape.successors[activity]) {
      until = isOut[after] ? until : Math.min(until, starts[after]);
    }
    int to = instance.startToFinishBy(mode, until);
    for (Precedence lag : instance.lagsFrom[activity]) {
      if (!isOut[lag.to]) {
        to = Math.min(to, instance.startBefore(lag, starts[lag.to], finishes[lag.to], mode));
      }
    }
    meter.charge(
        6 + 2L * landscape.successors[activity].length + 8L * instance.lagsFrom[activity].length);
    return to;
  }

  /** Whether both ends of a lag are in, and too close. */
  public boolean breaks(Precedence lag) {
    return !isOut[lag.from]
        && !isOut[lag.to]
        && lag.earliest(lag.fromFinish ? finishes[lag.from] : starts[lag.from])
            > (lag.toFinish ? finishes[lag.to] : starts[lag.to]);
  }

  public int lastFinish() {
    int last = 0;
    for (int finish : finishes) {
      last = Math.max(last, finish);
    }
    meter.charge(size);
    return last;
  }

  /** The first of the mode's cheapest starts, if its cost has one valley or its window is short. */
  public int idealStart(int mode) {
    if (ideal[mode] < 0) {
      ideal[mode] = instance.nextStart(mode, findIdeal(mode));
    }
    return ideal[mode];
  }

  private int findIdeal(int mode) {
    int first = instance.firstStart[mode];
    int last = instance.lastStart[mode];
    if (first == last || problem.costNeverFalls(mode)) {
      return first;
    }
    double floor = problem.leastCost(mode);
    if (problem.cost(mode, last) <= floor && problem.cost(mode, last - 1) > floor) {
      return last;
    }
    while (true) {
      int stride = 1 + (last - first) / SAMPLES;
      int best = last;
      double least = Math.nextUp(problem.cost(mode, last));
      for (int start = first; start < last && least > floor; start += stride) {
        double cost = problem.cost(mode, start);
        if (cost < least) {
          least = cost;
          best = start;
        }
        meter.charge(4);
      }
      if (stride == 1) {
        return best;
      }
      first = Math.max(first, best - stride);
      last = Math.min(last, best + stride);
    }
  }

  /**
   * The cheaper of the nearest starts on either side of the ideal one at which a mode fits, or
   * {@link Profile#NONE}. If the cost has one valley, no start in the range is cheaper.
   */
  public int cheapestFit(int mode, int from, int to) {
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
  public boolean settle(int activity, int end) {
    int mode = modes[activity];
    int start = starts[activity];
    int wish = idealStart(mode);
    int from = wish < start ? firstStart(activity, mode) : start;
    int to = wish > start ? lastStart(activity, mode, end) : start;
    if (from >= to) {
      return false;
    }
    takeOut(activity);
    int fit = cheapestFit(mode, from, to);
    boolean isCheaper = fit != Profile.NONE && problem.cost(mode, fit) < problem.cost(mode, start);
    put(activity, isCheaper ? fit : start);
    return starts[activity] != start;
  }

  /** Settles every activity, from one end to the other and back again. */
  public void settleAll(int end, boolean lastFirst) {
    for (int pass = 0; pass < 2; pass++) {
      list(lastFirst == (pass == 0), order);
      for (int i = 0; i < size && !meter.isOver(); i++) {
        settle(order[i], end);
      }
    }
  }

  /** Moves an activity as late as it fits, up to a start and an end, whatever its window. */
  public void delay(int activity, int latest, int end) {
    int to = Math.min(latest, beforeLinks(activity, modes[activity], end));
    if (to > starts[activity]) {
      takeOut(activity);
      int fit = profile.latest(modes[activity], starts[activity], to);
      put(activity, Math.max(starts[activity], fit));
    }
  }

  /** Gives each activity in turn its cheapest mode and start within the loaded budgets. */
  public void remodeAll(Budgets budgets, int end) {
    list(false, order);
    for (int i = 0; i < size && !meter.isOver(); i++) {
      int activity = order[i];
      int best = starts[activity];
      double least = problem.cost(modes[activity], best);
      takeOut(activity);
      for (int mode = problem.firstMode(activity); mode < problem.endMode(activity); mode++) {
        if (problem.leastCost(mode) < least && budgets.excessAfter(modes[activity], mode) == 0) {
          int start = cheapestFit(mode, firstStart(activity, mode), lastStart(activity, mode, end));
          if (start != Profile.NONE && problem.cost(mode, start) < least) {
            least = problem.cost(mode, start);
            budgets.change(modes, activity, mode);
            best = start;
          }
        }
      }
      put(activity, best);
    }
  }

  /** Writes the activities in the order in which one direction of time meets them. */
  public void list(boolean fromEnd, int[] list) {
    int last = fromEnd ? lastFinish() : 0;
    for (int activity = 0; activity < size; activity++) {
      keys[activity] = fromEnd ? last - finishes[activity] : starts[activity];
    }
    context.sort(keys, fromEnd, list);
  }

  public double cost() {
    double cost = landscape.completionCost(lastFinish());
    for (int activity = 0; activity < size; activity++) {
      cost += problem.cost(modes[activity], starts[activity]);
    }
    meter.charge(5L * size);
    return cost;
  }

  /** Offers the schedule, which must be valid. */
  public void offer() {
    context.offer(modes, starts);
  }
}
