package org.modeplan.search.local.list;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.SerialGeneration;

/**
 * Turns the list of a serial generation into a schedule, offers it if it is the best, and rates it.
 */
abstract class Fitness extends Component {
  final SerialGeneration generation;

  Fitness(Context context, SerialGeneration generation) {
    super(context);
    this.generation = generation;
  }

  /**
   * Returns the schedule's fitness, which is infinite if there is no schedule.
   *
   * @param end when a related schedule ends, or 0
   */
  abstract double evaluate(int end);

  /** Takes over a plan as the schedule, and returns its fitness. */
  abstract double adopt(Plan plan);

  /** Writes the schedule's lists and last finish. */
  void describe(Individual member) {
    generation.list(false, member.list(false));
    generation.list(true, member.list(true));
  }
}
