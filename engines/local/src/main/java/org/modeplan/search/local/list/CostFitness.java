package org.modeplan.search.local.list;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.construct.WorkingSchedule;

/** Rates schedules by their cost, once each activity has settled in its cheapest mode and start. */
final class CostFitness extends Fitness {
  /** The fitness for each period of span of a schedule that misses a deadline: above any cost. */
  private static final double LATE = 1e200;

  /** The share of schedules that are justified: it closes gaps, but undoes the parents' order. */
  private static final int JUSTIFY_PERCENT = 70;

  /** The share of schedules that keep to their parent's end; the rest try another. */
  private static final int SAME_END_PERCENT = 80;

  private final WorkingSchedule schedule;

  private boolean late;

  CostFitness(Context context, SerialGeneration generation) {
    super(context, generation);
    schedule = generation.schedule;
  }

  @Override
  double evaluate(int end) {
    int switching = random.percent(50) ? 0 : generation.drawSwitchPercent();
    generation.pack(switching);
    if (generation.span > generation.target() || random.percent(JUSTIFY_PERCENT)) {
      generation.justify(switching);
    }
    if (generation.backward && problem.isRegular()) {
      generation.justify(0);
    }
    late = generation.span > generation.target();
    if (late) {
      return generation.span < SerialGeneration.ABANDONED
          ? LATE * generation.span
          : Double.POSITIVE_INFINITY;
    }
    int limit =
        random.percent(SAME_END_PERCENT) ? end : random.between(generation.span, instance.horizon);
    // A schedule packed from the end lies against its span, so this moves it to the limit.
    generation.span = Math.max(generation.span, limit);
    if (landscape.completionCost(generation.span) == landscape.completionCost(instance.horizon)) {
      limit = instance.horizon;
    }
    boolean lastFirst = !generation.backward;
    generation.unmirror();
    limit = Math.max(generation.span, limit);
    if (!problem.isRegular()) {
      schedule.settleAll(limit, lastFirst);
    }
    if (landscape.flexible.length > 0) {
      schedule.remodeAll(generation.budgets, limit);
    }
    double cost = schedule.cost();
    if (cost <= context.search.cutoff()) {
      schedule.offer();
    }
    return cost;
  }

  @Override
  double adopt(Plan plan) {
    late = false;
    schedule.load(plan.modes(), plan.starts());
    return schedule.cost();
  }

  @Override
  void describe(Individual member) {

    if (late) {
      super.describe(member);
    } else {
      schedule.list(false, member.list(false));
      schedule.list(true, member.list(true));
    }
    member.lastFinish = late ? 0 : schedule.lastFinish();
  }
}
