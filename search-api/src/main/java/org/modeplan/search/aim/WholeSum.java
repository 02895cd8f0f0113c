package org.modeplan.search.aim;

import java.util.List;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.aim.BuiltIn;

/** A weighted sum of which some term is an objective over the whole schedule. */
public final class WholeSum extends WeightedSum implements NonAdditive {
  WholeSum(String name, List<Term> terms) {
    super(name, terms);
  }

  /** Whether it is found by valuing whole schedules, and not by the engines or by caps on them. */
  public static boolean isWhole(Objective objective) {
    return objective instanceof Levelling
        || objective instanceof WholeSum
        || (objective instanceof NonAdditive && !(objective instanceof BuiltIn));
  }

  /** What finds a schedule to improve: always 0, so that the first one ends the search. */
  public static Objective anySchedule(Objective whole) {
    return new WeightedSum(whole.name(), List.of());
  }

  @Override
  public double value(Project project, Schedule schedule) {
    double sum = 0;
    for (Term term : terms()) {
      sum += term.weight() * Valuation.of(project, term.objective()).value(schedule);
    }
    return sum;
  }
}
