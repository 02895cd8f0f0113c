package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** What the result means, in plain words and a few figures. */
final class Verdict {
  /** A figure's topic is the section that tells more of it, if any does. */
  record Figure(String name, String value, String note, String topic) {
    Figure(String name, String value, String note) {
      this(name, value, note, "");
    }
  }

  record Summary(String kind, String symbol, String headline, String detail) {}

  final Summary summary;
  final List<Figure> figures = new ArrayList<>();

  private final Project project;
  private final Result result;
  private final Clock clock;

  Verdict(Project project, Result result) {
    this.project = project;
    this.result = result;
    clock = new Clock(project);
    summary = summarise();
    if (result.schedule().isPresent()) {
      addSteps();
      addCompletion(result.schedule().get());
    } else {
      addProject();
    }
  }

  /** An objective's name as a label. An expression stays as it was typed. */
  static String valueName(Objective objective) {
    String name = objective.name();
    String words = inWords(objective);
    boolean typed = name.contains(" ") || name.contains("*") || name.contains("+");
    if (typed || words.isEmpty()) {
      return typed ? name : "Value";
    }
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String inWords(Objective objective) {
    return switch (objective.quantity()) {
      case PRESENT_VALUE -> "net present value";
      case LOAD -> objective.name().replaceFirst(":", " of ");
      default -> isMoved(objective) ? "count of moved activities" : objective.name();
    };
  }

  private static boolean isMoved(Objective objective) {
    return objective.name().equals("moved");
  }

  /** Whether it is from {@link Result#of}, so that there was nothing to prove. */
  private boolean isGiven() {
    return result.strategy().equals("given");
  }

  private Summary summarise() {
    if (isGiven()) {
      return new Summary(
          "good",
          "\u2713",
          "This is the plan as given",
          "It keeps every rule. No better one was sought.");
    }
    return switch (result.status()) {
      case OPTIMAL -> new Summary("good", "\u2713", "This is the best possible plan", proof());
      case FEASIBLE ->
          new Summary(
              "open",
              "\u2248",
              "This plan works, but a better one may exist",
              "It keeps every rule and is the best found. " + limit());
      case INFEASIBLE ->
          new Summary(
              "bad",
              "\u2715",
              "No plan is possible",
              "It is proved that the project cannot be done as it stands.");
      case UNKNOWN ->
          new Summary(
              "open",
              "?",
              "No plan was found yet",
              "A plan may still exist. Allow more time, or loosen a deadline or a capacity.");
    };
  }

  private static boolean isMaximised(Objective objective) {
    return objective.direction() == Objective.Direction.MAXIMIZE;
  }

  private String proof() {
    List<String> claims = new ArrayList<>();
    for (Objective step : result.objectives()) {
      claims.add((isMaximised(step) ? "a higher " : "a lower ") + inWords(step));
    }
    return "It is proved that no plan within the same limits has "
        + String.join(", and that none as good in that has ", claims)
        + ".";
  }

  /** What is known of the first step that has no proof. */
  private String limit() {
    int open = 0;
    while (result.steps().get(open).status() == Status.OPTIMAL) {
      open++;
    }
    Result.Step step = result.steps().get(open);
    Objective objective = result.objectives().get(open);
    if (step.bound().isEmpty()) {
      return "How good a plan could be is not known.";
    }
    return (open == 0 ? "No plan" : "No plan that is as good in the steps before")
        + " can have a "
        + inWords(objective)
        + (isMaximised(objective) ? " above " : " below ")
        + amount(objective, step.bound().getAsDouble())
        + ".";
  }

  private String amount(Objective objective, double value) {
    double own = new Units(project).inOwnUnit(objective, value);
    boolean isTime =
        objective.quantity() == Objective.Quantity.COMPLETION && !clock.unit().equals("period");
    return isTime ? clock.inUnits(own) : Numbers.grouped(own);
  }

  private void addSteps() {
    List<Result.Step> steps = result.steps();
    for (int i = 0; i < steps.size(); i++) {
      Result.Step step = steps.get(i);
      Objective objective = result.objectives().get(i);
      String note = (isMaximised(objective) ? "higher" : "lower") + " is better";
      if (steps.size() > 1 && !isGiven()) {
        note += step.status() == Status.OPTIMAL ? "\nproved" : "\nnot proved";
      }
      // The comparison with the baseline has that count among its figures.
      if (!isMoved(objective)) {
        figures.add(new Figure(valueName(objective), amount(objective, step.value()), note));
      }
    }
    // The last step's gap would say 0% while an earlier step is open.
    if (result.gap().isPresent() && steps.size() == 1) {
      String note =
          result.status() == Status.OPTIMAL ? "proved optimal" : "from the best conceivable";
      figures.add(new Figure("Gap", Numbers.percent(result.gap()), note));
    }
  }

  private void addCompletion(Schedule schedule) {
    List<String> notes = new ArrayList<>();
    project.givenDeadline().ifPresent(deadline -> notes.add("deadline " + clock.given(deadline)));
    int completion = schedule.completion();
    double bonus = project.bonusAt(completion) - project.penaltyAt(completion);
    if (bonus != 0) {
      notes.add((bonus > 0 ? "bonus " : "penalty ") + Numbers.grouped(Math.abs(bonus)));
    }
    String note = notes.isEmpty() ? "no deadline" : String.join("\n", notes);
    figures.add(new Figure("Completion", clock.completion(schedule), note));
  }

  private void addProject() {
    project
        .givenDeadline()
        .ifPresent(time -> figures.add(new Figure("Deadline", clock.given(time), "as given")));
    Set<String> stocks = StockCurve.ids(project);
    for (Resource resource : project.resources()) {
      boolean varies = !resource.changes().isEmpty() || stocks.contains(resource.id());
      String note = resource.isRenewable() ? "in each period" : "for the whole project";
      if (resource.capacity() < Resource.UNLIMITED) {
        String capacity = Load.units(resource, resource.capacity());
        figures.add(new Figure(resource.id(), capacity, varies ? "at first" : note));
      }
    }
  }
}
