package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.modeplan.model.Project;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** Why a project has no schedule, and which single changes would give it one. Immutable. */
public final class Diagnosis {
  /** The message names this many causes, and as many cures; the lists hold the rest. */
  private static final int MOST_NAMED = 5;

  private final List<String> causes;
  private final List<Cure> cures;
  private final Optional<OverdraftCure> credit;
  private final boolean complete;
  private final Optional<String> verdict;
  private final boolean datesAreAtFault;

  Diagnosis(
      List<String> causes,
      List<Cure> cures,
      Optional<OverdraftCure> credit,
      boolean complete,
      Optional<String> verdict,
      boolean datesAreAtFault) {
    this.datesAreAtFault = datesAreAtFault;
    this.causes = List.copyOf(causes);
    this.cures = List.copyOf(cures);
    this.credit = credit;
    this.complete = complete;
    this.verdict = verdict;
  }

  /**
   * Finds the causes, and for each date, capacity and lag the least change that cures the project
   * alone. The solver gives the strategy, the cancellation and one time limit for all solves
   * together; when that ends, the diagnosis holds what is known.
   *
   * @param infeasible the result of solving this project
   * @throws IllegalArgumentException if that result is not infeasible
   */
  public static Diagnosis of(Project project, Result infeasible, Solver solver) {
    String cause = causeIn(infeasible);
    return new CureSearch(project, solver).run(cause);
  }

  /**
   * Finds only the causes that need no search, in about linear time, and no cures.
   *
   * @param infeasible the result of solving this project
   * @throws IllegalArgumentException if that result is not infeasible
   */
  public static Diagnosis withoutSolving(Project project, Result infeasible) {
    String cause = causeIn(infeasible);
    List<String> causes = Obstacles.of(project);
    if (causes.isEmpty()) {
      causes.add(BudgetClash.isEvident(project) ? BudgetClash.cause(project) : cause);
    }
    return new Diagnosis(causes, List.of(), Optional.empty(), false, Optional.empty(), false);
  }

  private static String causeIn(Result result) {
    if (result.status() != Status.INFEASIBLE) {
      throw new IllegalArgumentException(
          "The result is " + result.status() + ". Only an infeasible one has a diagnosis.");
    }
    return result.message().orElseThrow();
  }

  /** At least one cause, a sentence each. */
  public List<String> causes() {
    return causes;
  }

  /** Changes of which any one is enough: the deadline first, then capacities, dates and lags. */
  public List<Cure> cures() {
    return cures;
  }

  /** The least overdraft found that gives the project a schedule by itself, in whole cents. */
  public OptionalDouble leastOverdraft() {
    return credit.stream().mapToDouble(OverdraftCure::enough).findAny();
  }

  /** Whether every cure is proved smallest, and no other date, capacity or lag has one. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether a {@link DateRelaxation} is known to give the project a schedule. */
  public boolean datesAreAtFault() {
    return datesAreAtFault;
  }

  /** The diagnosis for people: the causes, the cures, and what is still open. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(causes.stream().limit(MOST_NAMED).toList());
    if (causes.size() > MOST_NAMED) {
      sentences.add("There are further causes.");
    }
    List<String> changes = new ArrayList<>(credit.map(OverdraftCure::clause).stream().toList());
    cures.forEach(cure -> changes.add(cure.toString()));
    if (!changes.isEmpty()) {
      String choices = changes.stream().limit(MOST_NAMED).collect(Collectors.joining(", or "));
      int others = changes.size() - MOST_NAMED;
      sentences.add(
          Character.toUpperCase(choices.charAt(0))
              + choices.substring(1)
              + (others > 0 ? " (other single changes that would do: " + others + ")." : "."));
    }
    verdict.ifPresent(sentences::add);
    return List.copyOf(sentences);
  }

  /** The {@link #sentences} as one paragraph. */
  public String message() {
    return String.join(" ", sentences());
  }

  @Override
  public String toString() {
    return message();
  }
}
