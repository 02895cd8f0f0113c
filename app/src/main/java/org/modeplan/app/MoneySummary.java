package org.modeplan.app;

import java.util.Optional;
import org.modeplan.model.Discount;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.model.cash.Money;
import org.modeplan.model.cash.PresentValue;
import org.modeplan.model.cash.Terms;

/** What a contract is worth under a valid schedule, how much credit it needs, and when. */
final class MoneySummary {
  private MoneySummary() {}

  /** Empty unless the project is a contract, or the objective is about its overdraft. */
  static Optional<String> of(Project project, Objective objective, Schedule schedule) {
    if (!project.hasMoney()
        || !(Terms.isContract(project) || LeastOverdraft.isNamedIn(objective.name()))) {
      return Optional.empty();
    }
    CashCurve cash = CashCurve.of(project, schedule);
    String text = worth(project, schedule, cash) + ", and " + credit(project, cash) + ".";
    double penalty = project.penaltyAt(schedule.completion());
    if (penalty > 0) {
      text += " That is after a penalty of " + Money.text(penalty) + " for finishing late.";
    }
    if (project.hasPrices() && project.deadline().isEmpty()) {
      text += Note.of(" To plan for the highest present value, give ", Remedy.of("deadline"), ".");
    }
    return Optional.of(text);
  }

  private static String worth(Project project, Schedule schedule, CashCurve cash) {
    double net = cash.finalBalance();
    Discount discount = project.discount();
    PresentValue value = new PresentValue(discount);
    value.book(project, schedule);
    boolean isDiscounted =
        (discount.rate() != 0 || !discount.changes().isEmpty()) && Double.isFinite(value.total());
    double today = isDiscounted ? value.total() : net;
    boolean isCost = !project.hasPrices() && today < 0;
    double sign = isCost ? -1 : 1;
    String worth = (isCost ? "The job costs " : "The job is worth ") + Money.text(sign * today);
    return isDiscounted
        ? worth + " at its start (" + Money.text(sign * net) + " before discounting)"
        : worth;
  }

  private static String credit(Project project, CashCurve cash) {
    double needed = Money.roundedUp(cash.overdraftNeeded());
    if (needed == 0) {
      return "needs no credit";
    }
    Time when = project.timeline().asStart(cash.lowestAt());
    String allowed =
        project.overdraft().isPresent()
            ? " of the " + Money.text(project.overdraft().getAsDouble()) + " allowed"
            : "";
    return "needs "
        + Money.text(needed)
        + (allowed.isEmpty() ? " of credit" : allowed + " in credit")
        + ", at its peak "
        + (when.isDate()
            ? "on " + when.toString().replace('T', ' ')
            : "at time " + project.length(cash.lowestAt()));
  }
}
