package org.modeplan.search.local.list;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;

/** Rates schedules by their span, which serves both for makespan and for meeting deadlines. */
final class SpanFitness implements Fitness {
  /** Only schedules within one in this many periods of the shortest are justified again. */
  private static final int SLACK = 25;

  private final Context context;
  private final SerialGeneration generation;
  private final int[] starts;
  private int shortest = SerialGeneration.ABANDONED;

  SpanFitness(Context context, SerialGeneration generation) {
    this.context = context;
    this.generation = generation;
    starts = new int[context.landscape.size];
  }

  @Override
  public double evaluate(int end) {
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
  public double adopt(Plan plan) {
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
    int lastFinish = generation.readStarts(starts);
    context.offer(generation.modes, starts);
    generation.aimAt(lastFinish - 1);
    // Under the new target, this is its span.
    return lastFinish;
  }

  @Override
  public void describe(Individual member) {

    generation.list(false, member.list(false));
    generation.list(true, member.list(true));
  }
}
