package org.modeplan.search.local.overload;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.Vacancies;
import org.modeplan.search.local.neighbourhood.Cooling;
import org.modeplan.search.local.neighbourhood.Metaheuristic;

/**
 * Anneals modes and starts while the resources may be overloaded for a fine. Where they are nearly
 * full, valid schedules lie far apart, and this crosses the ground between them.
 */
public final class OverloadAnnealing extends Metaheuristic {
  // The temperatures at which a run begins and ends: hotter roams further and settles later.
  private static final double HOT = 0.5;
  private static final double COLD = 0.05;

  // The moves for each activity in the first run and in the longest.
  private static final double FIRST_RUN = 10_000;
  private static final double LONGEST_RUN = 1_000_000;

  /** The moves for each activity between two changes of the fines. */
  private static final int ADAPTING = 10;

  // The least and the most that a unit of excess is fined, in the cooling's units.
  private static final double LEAST_RATE = 0.02;
  private static final double MOST_RATE = 1000;

  // The shares of the moves that change a mode, and that move a second activity nearby.
  private static final int MODE_PERCENT = 45;
  private static final int PAIR_PERCENT = 30;

  /** Draws for that second activity. */
  private static final int PARTNER_DRAWS = 12;

  /** A move takes time by the period, so it suits no longer mean duration. */
  private static final int LONGEST_DURATION = 20;

  /** With more activities or rows, some row is nearly always broken. */
  private static final int MOST_ACTIVITIES = 150;

  private static final long MOST_ROWS = 20_000;

  /** The cooling learns from one in this many moves, since a logarithm costs as much as a move. */
  private static final int OBSERVED = 8;

  private final Shove shove;
  private final Fines fines;
  private final Cooling cooling;
  private final int[] modes;
  private final int[] starts;
  private boolean hasBegun;
  private int sinceAdapting;
  private double cost;

  public OverloadAnnealing(Context context) {
    super(context);
    shove = new Shove(instance);
    fines = new Fines(instance);
    modes = shove.modes;
    starts = shove.starts;
    cooling = new Cooling(random, HOT, COLD, FIRST_RUN * size, LONGEST_RUN * size);
    cooling.observe(landscape.modeCostSpread(), 0);
  }

  public static boolean suits(Instance instance) {
    return instance.renewables > 0
        && instance.totalDuration <= (long) LONGEST_DURATION * instance.modes
        && (long) instance.renewables * instance.span <= MOST_ROWS
        && instance.activities <= MOST_ACTIVITIES
        && !Vacancies.needsSupplies(instance.problem);
  }

  /** A run is never broken off, since it finds nothing until it has cooled. */
  @Override
  public void hear(Plan best) {
    if (!hasBegun) {
      begin(best);
    }
  }

  private void begin(Plan plan) {
    hasBegun = true;
    System.arraycopy(plan.modes(), 0, modes, 0, size);
    System.arraycopy(plan.starts(), 0, starts, 0, size);
    modes[size] = instance.sinkMode();
    starts[size] =
        landscape.lastAsCheap(Math.max(plan.lastFinish(), instance.firstStart[modes[size]]));
    fines.clear();
    for (int activity = 0; activity <= size; activity++) {
      fines.load(modes[activity], starts[activity], 1);
      fines.spend(modes[activity], 1);
    }
    adapt();
  }

  /** Also sums the cost afresh, so that rounding cannot build up. */
  private void adapt() {
    sinceAdapting = 0;
    fines.adapt(LEAST_RATE * cooling.unit(), MOST_RATE * cooling.unit());
    cost = 0;
    for (int activity = 0; activity <= size; activity++) {
      cost += problem.cost(modes[activity], starts[activity]);
    }
    meter.charge(2L * fines.rowCount() + 4L * size);
  }

  @Override
  public void step() {
    if (cooling.advance()) {
      begin(context.search.best().orElseThrow());
    } else if (++sinceAdapting > ADAPTING * size) {
      adapt();
    }
    meter.charge(120);
    shove.begin();
    int activity = random.below(size + 1);
    if (!(vary(activity, MODE_PERCENT)
        && (!random.percent(PAIR_PERCENT) || makeWayFor(activity))
        && judge())) {
      shove.undo();
    }
  }

  private boolean vary(int activity, int modePercent) {
    int mode = modes[activity];
    int start = starts[activity];
    if (instance.modeCount(activity) == 1 || !random.percent(modePercent)) {
      start += random.sign() * random.distance(instance.horizon / 2);
      return start >= 0 && shove.move(activity, mode, start);
    }
    int other = landscape.otherMode(mode, random);
    int shorter = instance.duration[mode] - instance.duration[other];
    start += random.between(Math.min(0, shorter), Math.max(0, shorter));
    start = Math.max(instance.firstStart[other], Math.min(instance.lastStart[other], start));
    return shove.move(activity, other, instance.nextStart(other, start));
  }

  /** Varies one that now runs beside an activity, or puts it where the activity was. */
  private boolean makeWayFor(int activity) {
    int other = random.below(size);
    for (int draw = 1; draw < PARTNER_DRAWS && !overlap(activity, other); draw++) {
      other = random.below(size);
    }
    if (modes[activity] != shove.oldModes[0]) {
      return vary(other, 2 * MODE_PERCENT);
    }
    return random.percent(50)
        ? vary(other, MODE_PERCENT)
        : shove.move(other, modes[other], shove.oldStarts[0]);
  }

  private boolean overlap(int one, int other) {
    return one != other && starts[one] < shove.finish(other) && starts[other] < shove.finish(one);
  }

  /** Keeps the move if the cost and the fines together rise little enough. */
  private boolean judge() {
    double rise = 0;
    double fined = 0;
    for (int i = 0; i < shove.count; i++) {
      int activity = shove.moved[i];
      rise += problem.cost(modes[activity], starts[activity]);
      rise -= problem.cost(shove.oldModes[i], shove.oldStarts[i]);
      fined += fines.load(shove.oldModes[i], shove.oldStarts[i], -1);
      fined += respend(shove.oldModes[i], modes[activity]);
      meter.charge(20 + 6L * instance.renewables * instance.duration[modes[activity]]);
    }
    if (sinceAdapting % OBSERVED == 0) {
      cooling.observe(rise, cost);
    }
    double allowed = cooling.tolerance() - rise;
    int placed = 0;
    for (; placed < shove.count && fined <= allowed; placed++) {
      fined += fines.load(modes[shove.moved[placed]], starts[shove.moved[placed]], 1);
    }
    if (fined > allowed) {
      unload(placed);
      return false;
    }
    cost += rise;
    if (fines.areNone() && cost <= context.search.cutoff()) {
      context.offer(modes, starts);
    }
    return true;
  }

  private void unload(int placed) {
    for (int i = 0; i < shove.count; i++) {
      int activity = shove.moved[i];
      if (i < placed) {
        fines.load(modes[activity], starts[activity], -1);
      }
      fines.load(shove.oldModes[i], shove.oldStarts[i], 1);
      respend(modes[activity], shove.oldModes[i]);
    }
  }

  private double respend(int from, int to) {
    return from == to ? 0 : fines.spend(from, -1) + fines.spend(to, 1);
  }
}
