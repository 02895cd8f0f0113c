package org.modeplan.model;

import java.util.List;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.Money;

/** The rule that from now on the balance is never below minus the overdraft. */
final class OverdraftCheck {
  private OverdraftCheck() {}

  static List<Violation> violations(Project project, Schedule schedule, List<Violation> others) {
    if (project.overdraft().isEmpty() || !CashCurve.isDefined(schedule, others)) {
      return List.of();
    }
    double limit = project.overdraft().getAsDouble();
    CashCurve cash = CashCurve.of(project, schedule);
    if (cash.keeps(limit)) {
      return List.of();
    }
    String sentence =
        "The balance falls to %s at %s, which is %s past the overdraft of %s."
            .formatted(
                Money.text(-cash.overdraftNeeded()),
                project.timeline().asStart(cash.lowestAt()),
                Money.text(cash.overdraftNeeded() - limit),
                Money.text(limit));
    return List.of(
        new Violation(Violation.Rule.OVERDRAFT, "", cash.lowestAt(), cash.lowestAt(), sentence));
  }
}
