package org.modeplan.search.local;

import org.modeplan.preprocess.Plan;

/**
 * Anneals the list, modes and wishes of a {@link ListDecoder}. Each move packs the project anew,
 * which costs time but finds its way where resources and deadlines are tight. Overrunning a
 * deadline has a price, which rises while the schedule is late and falls while it is not.
 */
final class ListAnnealer implements Improver {
  private static final double HOT = 0.5;
  private static final double COLD = 0.03;
  static final int LM = 40;
  static final int LS = 30;
  static final int LG = 2;
  static final double LP = 1.002;

  private final Workshop shop;
  private final Tables tables;
  private final Dice dice;
  private final Timetable timetable;
  private final ListDecoder decoder;
  private final Budgets budgets;
  private final Overdraft overdraft;
  private final ListMoves listMoves;
  private final ModeMove modeMove;
  private final Cooling cooling;
  private final int size;

  // The accepted state; the decoder holds the one on trial.
  private final int[] order;
  private final int[] wishes;
  private final int[] early;
  private final int[] starts;
  private final int[] pushed;
  private int end;
  private int pivot;
  static final int PV = 1;
  private double cost;
  private long overrun;

  /** The price of a period's overrun, in the cooling's units. */
  private double lateness = 1;

  ListAnnealer(Workshop shop) {
    this.shop = shop;
    timetable = new Timetable(shop);
    tables = shop.tables;
    dice = shop.dice;
    size = tables.size;
    decoder = new ListDecoder(shop, timetable);
    budgets = new Budgets(shop);
    listMoves = new ListMoves(shop);
    overdraft = new Overdraft(shop, budgets);
    modeMove = new ModeMove(shop, budgets, overdraft, decoder.modes);
    cooling = new Cooling(dice, HOT, COLD, (double) LS * size, 300.0 * size * size);
    order = new int[size];
    wishes = new int[size];
    early = new int[size];
    starts = new int[size];
    pushed = new int[size];
  }

  @Override
  public void hear(Plan plan) {
    for (int activity = 0; activity < size; activity++) {
      decoder.modes[activity] = plan.mode(activity);
      decoder.wishes[activity] = ListDecoder.NO_WISH;
      starts[activity] = plan.start(activity);
    }
    budgets.load(decoder.modes);
    shop.sort(starts, false, decoder.order);
    int lastFinish = plan.lastFinish();
    boolean flat = tables.completionCost(lastFinish) == tables.completionCost(tables.horizon);
    decoder.pivot = size;
    decoder.end = flat ? tables.horizon : lastFinish;
    decoder.decode(0, early, Double.POSITIVE_INFINITY);
    if (decoder.cost > plan.cost()) {
      System.arraycopy(starts, 0, decoder.wishes, 0, size);
      decoder.decode(0, early, Double.POSITIVE_INFINITY);
    }
    accept();
  }

  @Override
  public void step() {
    if (cooling.advance()) {
      hear(shop.search.best().orElseThrow());
      return;
    }
    shop.meter.charge(60 + size);
    overdraft.adapt(cooling.unit());
    double tolerance = cooling.tolerance() + overdraft.fine();
    lateness = overrun > 0 ? Math.min(1e6, lateness * LP) : Math.max(0.01, lateness / LP);
    double price = lateness * cooling.unit();
    double limit = tolerance + price * overrun;
    int kind = dice.below(100);
    boolean remoded = kind < LM && tables.flexible.length > 0;
    boolean rewished = kind >= 85 && !tables.problem.isRegular();
    int known;
    if (remoded) {
      known = changeModes(limit);
    } else {
      known = rewished ? changeWishes() : reorder(dice.below(size));
    }
    if (known < 0) {
      return;
    }
    double mostOverrun = price > 0 ? (limit + 10 * cooling.unit()) / price : overrun;
    if (decoder.decode(known, early, mostOverrun)) {
      double rise = decoder.cost - cost;
      cooling.observe(rise, cost);
      // A wish without effect would only get in the way later.
      boolean idle =
          rewished && rise == 0 && kind >= 92 && decoder.end == end && decoder.pivot == pivot;
      if (rise + price * decoder.overrun + overdraft.fine() <= limit && !idle) {
        accept();
        return;
      }
    }
    if (remoded) {
      modeMove.undo();
    }
    System.arraycopy(order, 0, decoder.order, 0, size);
    System.arraycopy(wishes, 0, decoder.wishes, 0, size);
    decoder.end = end;
    decoder.pivot = pivot;
  }

  private void accept() {
    System.arraycopy(decoder.order, 0, order, 0, size);
    System.arraycopy(decoder.wishes, 0, wishes, 0, size);
    System.arraycopy(decoder.early, 0, early, 0, size);
    System.arraycopy(decoder.starts, 0, starts, 0, size);
    end = decoder.end;
    pivot = decoder.pivot;
    cost = decoder.cost;
    overrun = decoder.overrun;
    if (overrun == 0 && budgets.areMet() && cost <= shop.search.cutoff() && !shop.meter.isOver()) {
      shop.offer(decoder.modes, starts);
    }
  }

  // Each move returns how many entries at the list's head it left alone, or -1 if it did nothing.

  private int reorder(int from) {
    int to = listMoves.shift(decoder.order, from);
    return to == from ? -1 : Math.min(from, to);
  }

  private int changeModes(double limit) {
    if (!modeMove.make(starts, limit + LG * cooling.unit() / dice.fraction())) {
      return -1;
    }
    int known = size;
    for (int i = 0; i < modeMove.count; i++) {
      int activity = modeMove.activities[i];
      int place = 0;
      while (decoder.order[place] != activity) {
        place++;
      }
      known = Math.min(known, place);
      if (dice.percent(30)) {
        known = Math.min(known, listMoves.shift(decoder.order, place));
      }
    }
    return known;
  }

  private int changeWishes() {
    int kind = dice.below(8);
    if (kind == 0) {
      decoder.end =
          dice.percent(50) ? tables.horizon : end + dice.distance(tables.horizon) * dice.sign();
      decoder.end = Math.max(0, Math.min(tables.horizon, decoder.end));
      return decoder.end == end ? -1 : size;
    }
    if (kind <= PV) {
      decoder.pivot = Math.max(0, Math.min(size, pivot + dice.sign() * dice.distance(size)));
      return decoder.pivot == pivot ? -1 : size;
    }
    int place = dice.below(size);
    return (kind < 4 ? forgetWishes(place) : pushLater(place)) ? size : -1;
  }

  private boolean forgetWishes(int from) {
    boolean any = false;
    for (int i = from; i < size; i++) {
      if (wishes[order[i]] != ListDecoder.NO_WISH) {
        decoder.wishes[order[i]] = ListDecoder.NO_WISH;
        any = true;
        if (dice.percent(50)) {
          break;
        }
      }
    }
    return any;
  }

  /** Makes an activity and the successors in its way wish to start later. */
  private boolean pushLater(int from) {
    System.arraycopy(starts, 0, pushed, 0, size);
    pushed[order[from]] += dice.distance(2 * tables.horizon);
    boolean any = false;
    for (int i = from; i < size; i++) {
      int activity = order[i];
      if (pushed[activity] > starts[activity]) {
        int mode = decoder.modes[activity];
        int wish = Math.min(pushed[activity], tables.horizon);
        if (wish > timetable.idealStart(mode)) {
          decoder.wishes[activity] = wish;
          any = true;
        }
        for (int after : tables.successors[activity]) {
          pushed[after] = Math.max(pushed[after], wish + tables.duration[mode]);
        }
      }
    }
    return any;
  }
}
