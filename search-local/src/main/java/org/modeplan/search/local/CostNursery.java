package org.modeplan.search.local;

import org.modeplan.preprocess.Plan;

/** Rates schedules by their cost, once each activity has settled in its cheapest mode and start. */
final class CostNursery implements Nursery {
  /** The fitness for each period of span of a schedule that misses a deadline: above any cost. */
  private static final double LATE = 1e200;

  private static final int SW = 30;
  private static final int JU = 70;
  private static final int RE = 100;

  private final Workshop shop;
  private final Tables tables;
  private final Packer packer;
  private final Timetable timetable;
  private final int[] starts;
  private boolean late;

  CostNursery(Workshop shop, Packer packer, Timetable timetable) {
    this.shop = shop;
    this.packer = packer;
    this.timetable = timetable;
    tables = shop.tables;
    starts = new int[tables.size];
  }

  @Override
  public double raise(int end) {
    Dice dice = shop.dice;
    int switching = tables.flexible.length == 0 || dice.percent(50) ? 0 : dice.below(SW + 1);
    packer.pack(switching);
    if (packer.span > packer.target() || dice.percent(JU)) {
      packer.justify(switching);
    }
    if (packer.backward && tables.problem.isRegular()) {
      packer.justify(0);
    }
    late = packer.span > packer.target();
    if (late) {
      return packer.span < Packer.ABANDONED ? LATE * packer.span : Double.POSITIVE_INFINITY;
    }
    int limit = dice.percent(80) ? end : dice.between(packer.span, tables.horizon);
    packer.span = Math.max(packer.span, limit);
    if (tables.completionCost(packer.span) == tables.completionCost(tables.horizon)) {
      limit = tables.horizon;
    }
    packer.readStarts(starts);
    timetable.load(packer.modes, starts);
    limit = Math.max(packer.span, limit);
    if (!tables.problem.isRegular()) {
      timetable.settleAll(limit, !packer.backward);
    }
    if (tables.flexible.length > 0 && dice.percent(RE)) {
      timetable.remodeAll(packer.budgets, limit);
    }
    double cost = timetable.cost();
    if (cost <= shop.search.cutoff()) {
      shop.offer(timetable.modes, timetable.starts);
    }
    return cost;
  }

  @Override
  public double adopt(Plan plan) {
    late = false;
    timetable.load(plan.modes(), plan.starts());
    return timetable.cost();
  }

  @Override
  public void describe(Member member) {
    System.arraycopy(late ? packer.modes : timetable.modes, 0, member.modes, 0, tables.size);
    if (late) {
      packer.list(false, member.list(false));
      packer.list(true, member.list(true));
    } else {
      timetable.list(false, member.list(false));
      timetable.list(true, member.list(true));
    }
    member.lastFinish = late ? 0 : timetable.lastFinish();
  }
}
