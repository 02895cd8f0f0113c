package org.modeplan.search.local.relaxation;

import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.construct.WorkingSchedule;

/**
 * Turns relaxed schedules into real ones. Serial generation takes the activities in the order of
 * their mean relaxed starts, each in the mode that is cheapest with its prices and what follows.
 */
final class LagrangianHeuristic extends Component implements SerialGeneration.ModeRule {
  /**
   * Real schedules pack worse than relaxed ones, so time and resources are made dearer until one is
   * short enough: by these shares of the usual difference in cost between modes.
   */
  private static final double[] HASTES = {0, 0.05, 0.1, 0.15, 0.22, 0.33, 0.5, 1, 3};

  /** How much dearer resources get with haste. */
  private static final double THRIFT = 2.5;

  private final SampledProblem sampled;
  private final ResourcePrices prices;
  private final MessagePassing messages;
  private final SerialGeneration generation;
  private final double[] meanStart;
  private final double periodCost;
  private double haste;

  LagrangianHeuristic(
      Context context, SampledProblem sampled, ResourcePrices prices, MessagePassing messages) {
    super(context);
    this.sampled = sampled;
    this.prices = prices;
    this.messages = messages;
    generation = new SerialGeneration(context);
    meanStart = new double[instance.activities];
    periodCost = landscape.modeCostSpread() * instance.modes / (instance.totalDuration + 1);
  }

  /** Takes the last relaxed schedule into the means, with this weight. */
  void observe(double weight) {
    for (int activity = 0; activity < meanStart.length; activity++) {
      meanStart[activity] +=
          weight * ((double) messages.starts[activity] * sampled.stride - meanStart[activity]);
    }
  }

  @Override
  public double cost(int mode, int start) {
    int late = Math.max(0, start - instance.lastStart[mode]);
    int sample = sampled.sample(start - late);
    return landscape.costNear(mode, start)
        + (1 + THRIFT * haste) * prices.of(mode, sample)
        + messages.costAhead(instance.activityOf[mode], sampled.finish(mode, sample))
        + haste * periodCost * instance.finish(mode, start)
        + 1e12 * late;
  }

  /** The cheapest of a few valid schedules, or null; it follows a backward pass. */
  @Nullable Plan build() {
    int[] wishes = new int[size];
    for (int activity = 0; activity < wishes.length; activity++) {
      wishes[activity] = (int) Math.round(meanStart[activity]);
    }
    int aim =
        landscape.lastAsCheap(
            Math.min(instance.horizon, messages.starts[instance.sink] * sampled.stride));
    WorkingSchedule schedule = generation.schedule;
    Plan best = null;
    for (int i = 0; i < HASTES.length && !meter.isOver(); i++) {
      haste = HASTES[i];
      System.arraycopy(messages.modes, 0, generation.modes, 0, size);
      generation.budgets.load(generation.modes);
      if (!generation.budgets.repair(generation.modes, 30 * size)) {
        break;
      }
      generation.orderBy(wishes);
      generation.pack(this);
      for (int round = 0; round < 2 && generation.span > aim; round++) {
        generation.justify(0);
        generation.justify(0);
      }
      if (generation.span <= generation.target()) {
        int end = landscape.lastAsCheap(Math.max(aim, schedule.lastFinish()));
        schedule.list(true, generation.order);
        for (int activity : generation.order) {
          int last = instance.lastStart[schedule.modes[activity]];
          schedule.delay(activity, Math.min(last, wishes[activity]), end);
        }
        schedule.settleAll(end, true);
        schedule.remodeAll(generation.budgets, end);
        Plan plan = problem.plan(schedule.modes, schedule.starts);
        if (best != null && best.lastFinish() <= aim && best.cost() <= plan.cost()) {
          break;
        }
        best = best == null || plan.cost() < best.cost() ? plan : best;
      }
      if (landscape.flexible.length == 0) {
        break;
      }
    }
    return best;
  }
}
