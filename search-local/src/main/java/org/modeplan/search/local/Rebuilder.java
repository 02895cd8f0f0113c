package org.modeplan.search.local;

import java.util.Arrays;
import org.modeplan.preprocess.Plan;

/**
 * Anneals the schedule itself, by ruin and recreate: a few activities that run together are lifted
 * out and put back in another order or other modes, pushing and pulling those linked to them. The
 * schedule is valid after every move.
 */
final class Rebuilder implements Improver {
  private static final double HOT = 1.5;
  private static final double COLD = 0.02;
  static final int RK = 6;
  static final int RM = 50;
  static final int RG = 1;
  static final int RP = 30;
  static final int RT = 30;
  static final int RA = 70;
  static final int RS = 30;

  private final Workshop shop;
  private final Tables tables;
  private final Dice dice;
  private final Timetable timetable;
  private final Budgets budgets;
  private final Overdraft overdraft;
  private final Revision revision;
  private final ModeMove modeMove;
  private final Cooling cooling;
  private final int[] modes;
  private final int[] starts;

  /** The activities by their starts of a short while ago, to find those near a time. */
  private final int[] byStart;

  private final int[] sortedStarts;
  private int sinceSort;
  private int sinceOffer;

  /** The usual duration, and how many activities start within it. */
  private int usualDuration;

  private int crowd;

  private double cost;
  private int lastFinish;

  // How the current move works.
  private boolean backward;
  private int end;

  Rebuilder(Workshop shop) {
    this.shop = shop;
    tables = shop.tables;
    dice = shop.dice;
    timetable = new Timetable(shop);
    modes = timetable.modes;
    starts = timetable.starts;
    budgets = new Budgets(shop);
    revision = new Revision(shop, timetable, budgets);
    overdraft = new Overdraft(shop, budgets);
    modeMove = new ModeMove(shop, budgets, overdraft, modes);
    cooling = new Cooling(dice, HOT, COLD, (double) RS * tables.size, 1e5 * tables.size);
    byStart = new int[tables.size];
    sortedStarts = new int[tables.size];
  }

  @Override
  public void hear(Plan plan) {
    timetable.load(plan.modes(), plan.starts());
    budgets.load(modes);
    survey();
  }

  /** Sorts the activities anew, and sums the cost afresh so that rounding cannot build up. */
  private void survey() {
    shop.sort(starts, false, byStart);
    lastFinish = timetable.lastFinish();
    cost = tables.completionCost(lastFinish);
    long work = 0;
    for (int i = 0; i < tables.size; i++) {
      sortedStarts[i] = starts[byStart[i]];
      cost += tables.problem.cost(modes[i], starts[i]);
      work += tables.duration[modes[i]];
    }
    usualDuration = (int) (work / tables.size) + 1;
    crowd = (int) (work / (lastFinish - sortedStarts[0] + 1)) + 2;
    sinceSort = 0;
    shop.meter.charge(8L * tables.size);
  }

  @Override
  public void step() {
    if (cooling.advance()) {
      offer();
      hear(shop.search.best().orElseThrow());
      return;
    }
    if (++sinceSort > tables.size) {
      survey();
    }
    shop.meter.charge(200);
    overdraft.adapt(cooling.unit());
    double tolerance = cooling.tolerance() + overdraft.fine();
    backward = dice.percent(50);
    boolean flat = tables.completionCost(lastFinish) == tables.completionCost(tables.horizon);
    end = flat ? tables.horizon : lastFinish;
    int kind = dice.below(100);
    int reach = RP;
    if (dice.below(4 * tables.size) == 0) {
      moveEnd();
      reach = Math.min(2 * tables.size, 1000);
    } else if (kind < RM && tables.flexible.length > 0) {
      if (!changeModes(tolerance)) {
        return;
      }
    } else if (kind < 88) {
      relocate();
    } else if (!shift()) {
      revision.undo();
      return;
    }
    if (recreate(reach)) {
      judge(tolerance);
    } else {
      revision.undo();
    }
  }

  private void judge(double tolerance) {
    int last = revision.lastFinish(lastFinish);
    double rise = revision.rise();
    if (last != lastFinish) {
      rise += tables.completionCost(last) - tables.completionCost(lastFinish);
    }
    cooling.observe(rise, cost);
    if (rise + overdraft.fine() > tolerance) {
      revision.undo();
      return;
    }
    cost += rise;
    lastFinish = last;
    // An offer copies the whole schedule, so large projects wait for several gains.
    if (++sinceOffer > tables.size / 32) {
      offer();
    }
  }

  private void offer() {
    if (cost <= shop.search.cutoff() && budgets.areMet()) {
      sinceOffer = 0;
      shop.offer(modes, starts);
    }
  }

  /** Moves the project's end, by lifting whatever touches it or lies beyond the new one. */
  private void moveEnd() {
    backward = true;
    revision.begin(true);
    int distance = dice.distance(Math.max(usualDuration, tables.horizon - lastFinish));
    end = Math.min(tables.horizon, lastFinish + dice.sign() * distance);
    for (int activity = 0; activity < tables.size; activity++) {
      if (timetable.finish(activity) > Math.min(end, lastFinish - 1)) {
        revision.lift(activity, 0);
      }
    }
    shop.meter.charge(2L * tables.size);
  }

  private boolean changeModes(double tolerance) {
    boolean found = false;
    for (int i = 0; i < 3 && !found; i++) {
      found = modeMove.make(starts, tolerance + RG * cooling.unit() / dice.fraction());
    }
    if (!found) {
      return false;
    }
    modeMove.undo();
    revision.begin(backward);
    for (int i = 0; i < modeMove.count; i++) {
      revision.lift(modeMove.activities[i], lag());
    }
    for (int i = 0; i < modeMove.count; i++) {
      int activity = modeMove.activities[i];
      budgets.change(modes, activity, modeMove.newModes[i]);
      liftAround(starts[activity], dice.below(RK));
    }
    return true;
  }

  /** Lifts an activity, some around it, and some around another time that it could run at. */
  private void relocate() {
    revision.begin(backward);
    int activity = dice.below(tables.size);
    int start = starts[activity];
    if (dice.percent(50)) {
      revision.lift(activity, lag());
      liftAround(start, 1 + dice.below(2 * RK));
      return;
    }
    int latest = revision.closing(activity) - tables.duration[modes[activity]];
    int time = start + dice.sign() * dice.distance(tables.horizon);
    time = Math.max(revision.opening(activity), Math.min(latest, time));
    revision.lift(activity, (backward ? start - time : time - start) - usualDuration);
    liftAround(time, 1 + dice.below(RK));
    liftAround(start, dice.below(RK));
  }

  /** Moves an activity whatever that costs it, and with it all that are linked and in the way. */
  private boolean shift() {
    revision.begin(backward);
    int activity = dice.below(tables.size);
    int mode = modes[activity];
    int first = tables.release[activity];
    int last = tables.deadline[activity] - tables.duration[mode];
    int start = starts[activity];
    int room = backward ? start - first : last - start;
    if (room == 0) {
      return false;
    }
    revision.lift(activity, 0);
    int distance = dice.distance(room);
    int moved =
        backward
            ? timetable.profile.latest(mode, first, start - distance)
            : timetable.profile.earliest(mode, start + distance, last);
    if (moved != Profile.NONE) {
      revision.put(activity, moved);
    }
    return moved != Profile.NONE;
  }

  private void liftAround(int time, int count) {
    if (count == 0) {
      return;
    }
    int found = Arrays.binarySearch(sortedStarts, time);
    int centre = found >= 0 ? found : -found - 1;
    int width = Math.max(crowd, count / 2 + 1);
    int low = Math.max(0, centre - width - 1);
    int high = Math.min(tables.size - 1, centre + width);
    for (int i = 0; i < count; i++) {
      revision.lift(byStart[dice.between(low, high)], lag());
    }
    shop.meter.charge(30 + 10L * count);
  }

  private int lag() {
    return dice.between(-usualDuration, usualDuration);
  }

  private boolean recreate(int reach) {
    boolean tight = dice.percent(RT);
    boolean anyMode = dice.percent(RA);
    for (int puts = revision.liftedCount() + reach; revision.liftedCount() > 0; puts--) {
      int activity = revision.next();
      int start = place(activity, tight, anyMode);
      if (start == Profile.NONE || puts == 0 || shop.meter.isOver()) {
        return false;
      }
      revision.put(activity, start);
    }
    revision.settle(end, 2 * reach);
    return true;
  }

  /** Its cheapest fit between its neighbours; if {@code tight} or there is none, its first fit. */
  private int place(int activity, boolean tight, boolean anyMode) {
    int from = revision.opening(activity);
    int until = Math.min(end, revision.closing(activity));
    int start = Profile.NONE;
    if (!tight) {
      start =
          timetable.cheapestFit(modes[activity], from, until - tables.duration[modes[activity]]);
      if (anyMode) {
        start = cheapestMode(activity, from, until, start);
      }
    }
    if (start != Profile.NONE) {
      return start;
    }
    int mode = modes[activity];
    int length = tables.duration[mode];
    return backward
        ? timetable.profile.latest(mode, tables.release[activity], until - length)
        : timetable.profile.earliest(mode, from, tables.deadline[activity] - length);
  }

  private int cheapestMode(int activity, int from, int until, int givenStart) {
    int start = givenStart;
    int given = modes[activity];
    double least =
        start == Profile.NONE
            ? Double.POSITIVE_INFINITY
            : tables.problem.cost(given, start) + overdraft.fine();
    for (int mode = tables.firstMode[activity]; mode < tables.firstMode[activity + 1]; mode++) {
      if (mode == given) {
        continue;
      }
      double fine = overdraft.fineAfter(modes[activity], mode);
      if (tables.problem.leastCost(mode) + fine < least) {
        int fit = timetable.cheapestFit(mode, from, until - tables.duration[mode]);
        if (fit != Profile.NONE && tables.problem.cost(mode, fit) + fine < least) {
          least = tables.problem.cost(mode, fit) + fine;
          start = fit;
          budgets.change(modes, activity, mode);
        }
      }
    }
    return start;
  }
}
