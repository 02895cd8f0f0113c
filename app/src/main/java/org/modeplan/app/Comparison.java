package org.modeplan.app;

import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;

/** Says how a schedule's finish and value differ from the baseline's. */
final class Comparison {

  /** Less than this does not show in an amount. */
  private static final double VISIBLE = 0.005;

  private Comparison() {}

  static String sentence(Judgement plan, Result result) {
    int completion = result.schedule().orElseThrow().completion();

    String time = difference(plan.job(), completion, plan.job().asPlanned());
    if (!plan.isValid()) {
      String broken =
          plan.violations().size() == 1 ? "1 rule" : plan.violations().size() + " rules";
      // That a plan no longer fits is the reason for an update, and no news.
      return plan.job().isUpdated()
          ? time + "."
          : time + ", which breaks " + broken + " (see 'modeplan check').";
    }
    double change = result.value().orElseThrow() - plan.value().orElseThrow();
    Objective objective = plan.job().objective();
    boolean isSaid =
        objective.quantity() == Objective.Quantity.COMPLETION || objective.name().endsWith("moved");
    if (isSaid || Math.abs(change) < VISIBLE) {
      return time + ".";
    }
    String difference = Numbers.amount(Math.abs(change)) + (change > 0 ? " higher." : " lower.");
    return time + ", and " + objective.name() + " is " + difference;
  }

  private static String difference(Job job, int completion, Schedule plan) {
    Project project = job.project();
    int planned = plan.completion();
    if (completion == planned) {
      return "The same completion as " + job.baselineName();
    }
    String than = (completion < planned ? "earlier" : "later") + " than " + job.baselineName();
    Units units = new Units(project);
    // Lengths are counted on the first calendar, which may not work between the two.
    return project.span(completion) == project.span(planned)
        ? "Ends " + than + " (" + units.finish(plan) + ")"
        : units.length(completion, planned) + " " + than;
  }
}
