package org.modeplan.results;

import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.report.text.Numbers;

/** Says how a schedule differs from the plan in the project's file. */
final class Comparison {
  private static final String PLAN = "the plan in the file";

  /** Less than this does not show in an amount. */
  private static final double VISIBLE = 0.005;

  private Comparison() {}

  static String sentence(Judgement plan, int completion, double value) {
    int planned = plan.schedule().completion();
    Project project = plan.project();
    String time =
        project.span(completion) == project.span(planned)
            ? "The same completion as " + PLAN
            : new Units(project).length(completion, planned)
                + (completion < planned ? " earlier" : " later")
                + " than "
                + PLAN;
    if (!plan.isValid()) {
      int broken = plan.violations().size();
      return time
          + ", which breaks "
          + (broken == 1 ? "1 rule" : broken + " rules")
          + " (see 'modeplan check').";
    }
    double change = value - plan.value().orElseThrow();
    Objective objective = plan.objective();
    if (objective.quantity() == Objective.Quantity.COMPLETION || Math.abs(change) < VISIBLE) {
      return time + ".";
    }
    return time
        + ", and "
        + objective.name()
        + " is "
        + Numbers.amount(Math.abs(change))
        + (change > 0 ? " higher." : " lower.");
  }
}
