package org.modeplan.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Project;
import org.modeplan.search.Solver;

/** Tries every lever of an infeasible project in turn, within one allowance. */
final class CureSearch {
  private final Project project;
  private final Solver solver;
  private final Allowance allowance;
  private final List<LeverSearch> searches = new ArrayList<>();

  /** A search that does not go all the way, and so rules nothing out by finding no cure. */
  private @Nullable LeverSearch cutShort;

  CureSearch(Project project, Solver solver) {
    this.project = project;
    this.solver = solver.detached();
    allowance = new Allowance(solver);
    for (Lever lever : Lever.all(project)) {
      // Under an overdraft, a search with no deadline has to allow for years of waiting for bills.
      // Under a limit that waiting may help to keep, it has no end at all.
      boolean isEndless = project.overdraft().isPresent() || LimitClash.needsADeadline(project);
      boolean isCut = isEndless && lever.kind() == Cure.Kind.DEADLINE;
      LeverSearch search =
          new LeverSearch(isCut ? lever.within(lever.given() + 1) : lever, this.solver);
      searches.add(search);
      cutShort = isCut ? search : cutShort;
    }
  }

  Diagnosis run(String fallbackCause) {
    // Causes come first, so that a search for cures that uses up the time cannot crowd them out.
    List<String> causes = Obstacles.of(project);
    if (causes.isEmpty() && BudgetClash.isProved(project, solver, allowance)) {
      causes.add(BudgetClash.cause(project));
    }
    Optional<String> limits =
        causes.isEmpty() ? LimitClash.cause(project, solver, allowance) : Optional.empty();
    Optional<OverdraftCure> tried =
        causes.isEmpty() ? OverdraftCure.of(project, solver, allowance) : Optional.empty();
    Optional<OverdraftCure> credit = tried.filter(OverdraftCure::cures);
    credit.ifPresent(cure -> causes.add(cure.cause()));
    limits.ifPresent(causes::add);
    Allowance left = credit.map(cure -> allowance.atMost(cure.nanosForOthers())).orElse(allowance);
    DateClash clash = new DateClash(project, solver, left);
    boolean datesAreAtFault = clash.datesAreAtFault();
    if (causes.isEmpty() && datesAreAtFault) {
      causes.add(clash.cause());
    }
    Queue<LeverSearch> open = new ArrayDeque<>(searches);
    while (!open.isEmpty() && !left.isSpent()) {
      long share = left.share(open.size());
      LeverSearch search = open.remove();
      if (search.step(left, share)) {
        open.add(search);
      }
    }
    List<Cure> cures = searches.stream().flatMap(search -> search.cure(left).stream()).toList();
    if (!cures.isEmpty() && cures.get(0).kind() == Cure.Kind.DEADLINE) {
      causes.add(earliestCompletion(cures.get(0)));
    } else if (causes.isEmpty()) {
      causes.add(fallbackCause);
    }
    boolean complete =
        searches.stream().allMatch(LeverSearch::isSettled)
            && (cutShort == null || cutShort.hasCure())
            && tried.map(OverdraftCure::isSettled).orElse(true);
    Optional<String> verdict =
        credit.isPresent()
            ? Optional.of("Other changes may do too.").filter(unused -> !complete)
            : verdict(cures.isEmpty(), complete);
    return new Diagnosis(causes, cures, credit, complete, verdict, datesAreAtFault);
  }

  private static String earliestCompletion(Cure cure) {
    return "The earliest possible completion is "
        + (cure.isSmallest() ? "" : "between " + cure.inWords(cure.bound()) + " and ")
        + cure.inWords(cure.to())
        + ".";
  }

  private Optional<String> verdict(boolean noCure, boolean complete) {
    if (complete) {
      String times =
          searches.stream().anyMatch(LeverSearch::movesALag) ? "date, lag" : "deadline, release";
      return noCure
          ? Optional.of("No change to a single " + times + " or capacity cures it.")
          : Optional.empty();
    }
    if (noCure
        && cutShort != null
        && project.overdraft().isEmpty()
        && searches.stream().allMatch(LeverSearch::isSettled)) {
      return Optional.of(
          "No single change cures it, though the deadline was only tried up to twice as far.");
    }
    String ended =
        allowance.isCancelled()
            ? "The search for a cure was cancelled"
            : (allowance.isSpent() ? "The time limit" : "A limit") + " ended the search for a cure";
    return Optional.of(
        ended + (noCure ? " before one was found." : ", so smaller or other cures may exist."));
  }
}
