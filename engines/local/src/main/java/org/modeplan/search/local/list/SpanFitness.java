package org.modeplan.search.local.list;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;

/** Rates schedules by their span, which serves both for makespan and for meeting deadlines. */
final class SpanFitness extends Fitness {
  /** Only schedules within one in this many periods of the shortest are justified again. */
  private static final int SLACK = 25;

  private int shortest = SerialGeneration.ABANDONED;

  SpanFitness(Context context, SerialGeneration generation) {
    super(context, generation);
  }

  @Override
  double evaluate(int end) {
    int switching = generation.drawSwitchPercent();
    generation.pack(switching);
    int before;
    do {
      before = generation.span;
      generation.justify(switching);
    } while (generation.span < before && generation.span <= shortest + shortest / SLACK + 1);
    return rate();
  }

  @Override
  double adopt(Plan plan) {
    generation.aimAt(plan.lastFinish());
    generation.adopt(plan);
    return rate();
  }

  private double rate() {
    shortest = Math.min(shortest, generation.span);
    if (generation.span > generation.target()) {
      return generation.span < SerialGeneration.ABANDONED
          ? generation.span
          : Double.POSITIVE_INFINITY;
    }
    // Under the new target, this is its span.
    return generation.offerAndAimSooner();
  }
}
