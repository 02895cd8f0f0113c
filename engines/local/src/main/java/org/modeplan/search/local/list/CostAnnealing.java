package org.modeplan.search.local.list;

import java.util.Arrays;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Budgets;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.construct.WorkingSchedule;
import org.modeplan.search.local.neighbourhood.BudgetPenalty;
import org.modeplan.search.local.neighbourhood.Cooling;
import org.modeplan.search.local.neighbourhood.Metaheuristic;
import org.modeplan.search.local.neighbourhood.ModeMove;

/**
 * Anneals the list, modes and wishes of a {@link ListDecoder}. Each move packs the project anew,
 * which costs time but finds its way where resources and deadlines are tight.
 *
 * <p>A bonus makes the cost of completion a staircase, on which no move shows the way down. So each
 * run aims at one completion instead, and pays a price for overrunning it, which rises while the
 * schedule is late and falls while it is not.
 */
public final class CostAnnealing extends Metaheuristic {
  // The temperatures at which a run begins and ends: hotter roams further and settles later.
  private static final double HOT = 0.5;
  private static final double COLD = 0.03;

  /** The moves for each activity in the first run. */
  private static final int FIRST_RUN = 30;

  // The shares of the moves that change modes and wishes. The rest reorder the list.
  private static final int MODE_PERCENT = 50;
  private static final int WISH_PERCENT = 12;

  /** The factor by which each move changes the price of overrun: more reacts sooner, but swings. */
  private static final double PRICE_STEP = 1.005;

  /**
   * The most that a move is expected to gain, in the cooling's units; more overrun is cut short.
   */
  private static final int LIKELY_GAIN = 10;

  /** The share of runs that aim to end sooner than the best, and of the rest that aim later. */
  private static final int VENTURE_PERCENT = 25;

  private final WorkingSchedule schedule;
  private final SerialGeneration generation;
  private final ListDecoder decoder;
  private final Budgets budgets;
  private final BudgetPenalty penalty;
  private final ListMoves listMoves;
  private final ModeMove modeMove;
  private final Cooling cooling;
  private final int[] pushed;

  // The accepted state; the decoder holds the one on trial.
  private final int[] order;
  private final int[] wishes;
  private final int[] early;
  private final int[] starts;
  private double cost;
  private long overrun;

  /** The price of a period's overrun, in the cooling's units. */
  private double lateness;

  public CostAnnealing(Context context) {
    super(context);
    generation = new SerialGeneration(context);
    schedule = generation.schedule;
    decoder = new ListDecoder(context, generation);
    budgets = generation.budgets;
    penalty = new BudgetPenalty(context, budgets);
    listMoves = new ListMoves(context);
    modeMove = new ModeMove(context, budgets, penalty, generation.modes);
    cooling = new Cooling(random, HOT, COLD, (double) FIRST_RUN * size, 100.0 * size * size);
    cooling.observe(landscape.modeCostSpread(), 0);
    order = new int[size];
    wishes = new int[size];
    early = new int[size];
    starts = new int[size];
    pushed = new int[size];
  }

  @Override
  public void hear(Plan best) {
    // Small projects improve often, and starting over each time would never let a run cool.
    if (lateness == 0) {
      begin(best);
    }
  }

  private void begin(Plan plan) {
    generation.aimAt(chooseAim(plan.lastFinish()));
    generation.adopt(plan);
    System.arraycopy(schedule.starts, 0, early, 0, size);
    Arrays.fill(decoder.wishes, ListDecoder.NO_WISH);
    decoder.decode(size, early, Double.POSITIVE_INFINITY);
    if (decoder.cost + landscape.completionCost(plan.lastFinish()) > plan.cost()) {
      System.arraycopy(plan.starts(), 0, decoder.wishes, 0, size);
      decoder.decode(size, early, Double.POSITIVE_INFINITY);
    }
    lateness = 1;
    accept();
  }

  private int chooseAim(int lastFinish) {
    int aim = lastFinish;
    if (random.percent(VENTURE_PERCENT)) {
      aim -= random.distance(lastFinish / 16);
    } else if (random.percent(VENTURE_PERCENT) && lastFinish < instance.horizon) {
      aim += random.distance(instance.horizon - lastFinish);
    }
    return landscape.lastAsCheap(aim);
  }

  @Override
  public void step() {
    if (cooling.advance()) {
      begin(context.search.best().orElseThrow());
      return;
    }
    meter.charge(100 + size);
    penalty.adapt(cooling.unit());
    lateness =
        Math.max(0.01, Math.min(1e6, lateness * (overrun > 0 ? PRICE_STEP : 1 / PRICE_STEP)));
    double price = lateness * cooling.unit();
    double limit = cooling.tolerance() + penalty.fine() + price * overrun;
    int kind = random.below(100);
    boolean remoded = kind < MODE_PERCENT && landscape.flexible.length > 0;
    boolean rewished = kind >= 100 - WISH_PERCENT && !problem.isRegular();
    boolean delaying = rewished && random.percent(60);
    int known;
    if (remoded) {
      boolean made = modeMove.make(starts, limit + cooling.benefitOfDoubt());
      known = made ? listMoves.follow(generation.order, modeMove) : -1;
    } else if (rewished) {
      known = (delaying ? pushLater() : forgetWishes()) ? size : -1;
    } else {
      known = listMoves.reorder(generation.order);
    }
    if (known < 0) {
      return;
    }
    limit -= penalty.fine();
    double mostOverrun = price > 0 ? (limit + LIKELY_GAIN * cooling.unit()) / price : overrun;
    if (decoder.decode(known, early, Math.max((double) overrun, mostOverrun))) {
      double rise = decoder.cost - cost;
      cooling.observe(rise, cost);
      // A wish without effect would only get in the way later.
      if (rise + price * generation.overrun <= limit && !(delaying && rise == 0)) {
        accept();
        return;
      }
    }
    if (remoded) {
      modeMove.undo();
    }
    System.arraycopy(order, 0, generation.order, 0, size);
    System.arraycopy(wishes, 0, decoder.wishes, 0, size);
  }

  private void accept() {
    System.arraycopy(generation.order, 0, order, 0, size);
    System.arraycopy(decoder.wishes, 0, wishes, 0, size);
    System.arraycopy(decoder.early, 0, early, 0, size);
    System.arraycopy(schedule.starts, 0, starts, 0, size);
    cost = decoder.cost;
    overrun = generation.overrun;
    if (decoder.meetsDeadlines
        && budgets.areMet()
        && cost + landscape.completionCost(schedule.lastFinish()) <= context.search.cutoff()
        && !meter.isOver()) {
      context.offer(generation.modes, starts);
    }
  }

  private boolean forgetWishes() {
    boolean any = false;
    for (int i = random.below(size); i < size; i++) {
      if (wishes[order[i]] != ListDecoder.NO_WISH) {
        decoder.wishes[order[i]] = ListDecoder.NO_WISH;
        any = true;
        if (random.percent(50)) {
          break;
        }
      }
    }
    return any;
  }

  /** Makes an activity and the successors in its way wish to start later. */
  private boolean pushLater() {
    int from = random.below(size);
    System.arraycopy(starts, 0, pushed, 0, size);
    pushed[order[from]] += random.distance(2 * instance.horizon);
    boolean any = false;
    for (int i = from; i < size; i++) {
      int activity = order[i];
      if (pushed[activity] > starts[activity]) {
        int mode = generation.modes[activity];
        int wish = Math.min(pushed[activity], instance.horizon);
        if (wish > schedule.idealStart(mode)) {
          decoder.wishes[activity] = wish;
          any = true;
        }
        for (int after : landscape.successors[activity]) {
          pushed[after] = Math.max(pushed[after], instance.finish(mode, wish));
        }
      }
    }
    return any;
  }
}
