package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** What the result means, in plain words and a few figures. */
record Verdict(String kind, String symbol, String headline, String detail, List<Figure> figures) {
  record Figure(String name, String value, String note) {}

  /** The objective's name as a label. */
  static String valueName(Objective objective) {
    String name = objective.name();
    return name.equals("npv")
        ? "Net present value"
        : name.isEmpty() ? "Value" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static Verdict of(Project project, Objective objective, Result result, Optional<PlanView> plan) {
    boolean maximises = objective.direction() == Objective.Direction.MAXIMIZE;
    String better = maximises ? "higher" : "lower";
    String name = objective.name().equals("npv") ? "net present value" : objective.name();
    List<Figure> figures = new ArrayList<>();
    result
        .value()
        .ifPresent(
            value ->
                figures.add(
                    new Figure(
                        valueName(objective), Numbers.amount(value), better + " is better")));
    String limit =
        result.bound().isPresent()
            ? "No plan can have a "
                + name
                + (maximises ? " above " : " below ")
                + Numbers.amount(result.bound().getAsDouble())
                + "."
            : "How good a plan could be is not known.";
    if (plan.isPresent()) {
      addPlan(figures, project, result, plan.get());
    } else {
      addProject(figures, project);
    }
    return switch (result.status()) {
      case OPTIMAL ->
          new Verdict(
              "good",
              "\u2713",
              "This is the best possible plan",
              "It is proved that no plan within the same limits has a " + better + " " + name + ".",
              figures);
      case FEASIBLE ->
          new Verdict(
              "open",
              "\u2248",
              "This plan works, but a better one may exist",
              "It keeps every rule and is the best found. " + limit,
              figures);
      case INFEASIBLE ->
          new Verdict(
              "bad",
              "\u2715",
              "No plan is possible",
              "It is proved that the project cannot be done as it stands.",
              figures);
      case UNKNOWN ->
          new Verdict(
              "open",
              "?",
              "No plan was found yet",
              "A plan may still exist. Allow more time, or loosen a deadline or a capacity.",
              figures);
    };
  }

  private static void addPlan(List<Figure> figures, Project project, Result result, PlanView plan) {
    if (result.gap().isPresent()) {
      String note =
          result.status() == Status.OPTIMAL ? "proved optimal" : "from the best conceivable";
      figures.add(new Figure("Gap", Numbers.percent(result.gap().getAsDouble()), note));
    }
    List<String> notes = new ArrayList<>();
    project.deadline().ifPresent(deadline -> notes.add("deadline " + Numbers.whole(deadline)));
    double bonus = project.bonusAt(plan.completion());
    if (bonus != 0) {
      notes.add((bonus > 0 ? "bonus " : "penalty ") + Numbers.amount(Math.abs(bonus)));
    }
    String note = notes.isEmpty() ? "no deadline" : String.join("\n", notes);
    figures.add(new Figure("Completion", Numbers.whole(plan.completion()), note));
    plan.ledger().ifPresent(ledger -> figures.add(tiedUp(ledger)));
    long due = plan.jobs().stream().filter(job -> job.activity().due().isPresent()).count();
    if (due > 0) {
      long met = due - plan.jobs().stream().filter(Job::isLate).count();
      figures.add(new Figure("Due dates met", Numbers.whole(met), "of " + Numbers.whole(due)));
    }
  }

  private static Figure tiedUp(Ledger ledger) {
    String note =
        ledger.mostTiedUp() > 0
            ? "at time " + Numbers.whole(ledger.mostTiedUpAt())
            : "receipts always cover payments";
    return new Figure("Most money tied up", Numbers.amount(ledger.mostTiedUp()), note);
  }

  private static void addProject(List<Figure> figures, Project project) {
    project
        .deadline()
        .ifPresent(time -> figures.add(new Figure("Deadline", Numbers.whole(time), "as given")));
    for (Resource resource : project.resources()) {
      String note = resource.isRenewable() ? "in each period" : "for the whole project";
      figures.add(new Figure(resource.id(), Numbers.whole(resource.capacity()), note));
    }
  }
}
