package org.modeplan.search.local.neighbourhood;

import java.util.Arrays;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.kernel.Profile;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.WorkingSchedule;

/**
 * Anneals the schedule itself, by ruin and recreate: a few activities that run together are lifted
 * out and put back in another order or other modes, pushing and pulling those linked to them. The
 * schedule is valid after every move.
 */
public final class LargeNeighbourhoodSearch extends Metaheuristic {
  // The temperatures at which a run begins and ends: hotter roams further and settles later.
  private static final double HOT = 1;
  private static final double COLD = 0.02;

  // A larger project has no time to settle again from the full heat.
  private static final int SMALL = 150;
  private static final double WARM = 0.35;

  // The moves for each activity in the first run and in the longest.
  private static final double FIRST_RUN = 30;
  private static final double LONGEST_RUN = 100_000;

  // The shares of the moves that change modes and that shift a group. The rest relocate.
  private static final int MODE_PERCENT = 50;
  private static final int SHIFT_PERCENT = 12;

  /** The most activities lifted around one time: more can change more, but seldom fit back. */
  private static final int RUIN = 6;

  // How many activities a move may push, and one that moves the project's end.
  private static final int REACH = 30;
  private static final int REACH_FROM_END = 1000;

  /** Draws of a change of modes in one move; each is cheap, and most are plainly too dear. */
  private static final int MODE_DRAWS = 3;

  private final WorkingSchedule schedule;
  private final Budgets budgets;
  private final BudgetPenalty penalty;
  private final Revision revision;
  private final Reinsertion reinsertion;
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

  public LargeNeighbourhoodSearch(Context context) {
    this(context, FIRST_RUN * context.landscape.size);
  }

  /** Its first run cools over this many moves. */
  public LargeNeighbourhoodSearch(Context context, double firstRun) {
    super(context);
    schedule = new WorkingSchedule(context);
    modes = schedule.modes;
    starts = schedule.starts;
    budgets = new Budgets(context);
    revision = new Revision(context, schedule, budgets);
    penalty = new BudgetPenalty(context, budgets);
    reinsertion = new Reinsertion(context, revision, penalty);
    modeMove = new ModeMove(context, budgets, penalty, modes);
    double hot = size > SMALL ? WARM : HOT;
    cooling = new Cooling(random, hot, COLD, firstRun, LONGEST_RUN * size);
    cooling.observe(landscape.modeCostSpread(), 0);
    byStart = new int[size];
    sortedStarts = new int[size];
  }

  @Override
  public void hear(Plan plan) {
    schedule.load(plan.modes(), plan.starts());
    budgets.load(modes);
    survey();
  }

  /** Sorts the activities anew, and sums the cost afresh so that rounding cannot build up. */
  private void survey() {
    context.sort(starts, false, byStart);
    lastFinish = schedule.lastFinish();
    cost = landscape.completionCost(lastFinish);
    long work = 0;
    for (int i = 0; i < size; i++) {
      sortedStarts[i] = starts[byStart[i]];
      cost += problem.cost(modes[i], starts[i]);
      work += instance.duration[modes[i]];
    }
    usualDuration = (int) (work / size) + 1;
    crowd = (int) (work / (lastFinish - sortedStarts[0] + 1)) + 2;
    sinceSort = 0;
    meter.charge(8L * size);
  }

  @Override
  public void step() {
    if (cooling.advance()) {
      offer();
      hear(context.search.best().orElseThrow());
      return;
    }
    if (++sinceSort > size) {
      survey();
    }
    meter.charge(200);
    penalty.adapt(cooling.unit());
    double tolerance = cooling.tolerance() + penalty.fine();
    backward = random.percent(50);
    boolean flat =
        landscape.completionCost(lastFinish) == landscape.completionCost(instance.horizon);
    end = flat ? instance.horizon : lastFinish;
    int kind = random.below(100);
    int reach = REACH;
    if (random.below(4 * size) == 0) {
      moveEnd();
      reach = Math.min(2 * size, REACH_FROM_END);
    } else if (kind < MODE_PERCENT && landscape.flexible.length > 0) {
      if (!changeModes(tolerance)) {
        return;
      }
    } else if (kind < 100 - SHIFT_PERCENT) {
      relocate();
    } else if (!shift()) {
      revision.undo();
      return;
    }
    if (reinsertion.run(end, reach)) {
      judge(tolerance);
    } else {
      revision.undo();
    }
  }

  private void judge(double tolerance) {
    int last = revision.lastFinish(lastFinish);
    double rise = revision.rise();
    if (last != lastFinish) {
      rise += landscape.completionCost(last) - landscape.completionCost(lastFinish);
    }
    cooling.observe(rise, cost);
    if (rise + penalty.fine() > tolerance) {
      revision.undo();
      return;
    }
    cost += rise;
    lastFinish = last;
    // An offer copies the whole schedule, so large projects wait for several gains.
    if (++sinceOffer > size / 32) {
      offer();
    }
  }

  private void offer() {
    if (cost <= context.search.cutoff() && budgets.areMet()) {
      sinceOffer = 0;
      context.offer(modes, starts);
    }
  }

  /** Moves the project's end, by lifting whatever touches it or lies beyond the new one. */
  private void moveEnd() {
    backward = true;
    revision.begin(true);
    int distance = random.distance(Math.max(usualDuration, instance.horizon - lastFinish));
    end = Math.min(instance.horizon, lastFinish + random.sign() * distance);
    for (int activity = 0; activity < size; activity++) {
      if (schedule.finishes[activity] > Math.min(end, lastFinish - 1)) {
        revision.lift(activity, 0);
      }
    }
    meter.charge(2L * size);
  }

  private boolean changeModes(double tolerance) {
    boolean found = false;
    for (int i = 0; i < MODE_DRAWS && !found; i++) {
      found = modeMove.make(starts, tolerance + cooling.benefitOfDoubt());
    }
    if (!found) {
      return false;
    }
    modeMove.undo();
    revision.begin(backward);
    for (int i = 0; i < modeMove.count; i++) {
      revision.lift(modeMove.activities[i], jitter());
    }
    for (int i = 0; i < modeMove.count; i++) {
      int activity = modeMove.activities[i];
      budgets.change(modes, activity, modeMove.newModes[i]);
      liftAround(starts[activity], random.below(RUIN));
    }
    return true;
  }

  /** Lifts an activity, some around it, and some around another time that it could run at. */
  private void relocate() {
    revision.begin(backward);
    int activity = random.below(size);
    int start = starts[activity];
    if (random.percent(50)) {
      revision.lift(activity, jitter());
      liftAround(start, 1 + random.below(2 * RUIN));
      return;
    }
    int latest = schedule.lastStart(activity, modes[activity], instance.horizon);
    int time = start + random.sign() * random.distance(instance.horizon);
    time = Math.max(schedule.firstStart(activity, modes[activity]), Math.min(latest, time));
    revision.lift(activity, (backward ? start - time : time - start) - usualDuration);
    liftAround(time, 1 + random.below(RUIN));
    liftAround(start, random.below(RUIN));
  }

  /** Moves an activity whatever that costs it, and with it all that are linked and in the way. */
  private boolean shift() {
    revision.begin(backward);
    int activity = random.below(size);
    int mode = modes[activity];
    int first = instance.firstStart[mode];
    int last = instance.lastStart[mode];
    int start = starts[activity];
    int room = backward ? start - first : last - start;
    if (room == 0) {
      return false;
    }
    revision.lift(activity, 0);
    int distance = random.distance(room);
    int moved =
        backward
            ? schedule.profile.latest(mode, first, start - distance)
            : schedule.profile.earliest(mode, start + distance, last);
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
    int high = Math.min(size - 1, centre + width);
    for (int i = 0; i < count; i++) {
      revision.lift(byStart[random.between(low, high)], jitter());
    }
    meter.charge(30 + 10L * count);
  }

  private int jitter() {
    return random.between(-usualDuration, usualDuration);
  }
}
