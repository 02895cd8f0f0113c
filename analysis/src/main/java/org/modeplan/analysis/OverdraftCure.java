package org.modeplan.analysis;

import java.util.Optional;
import org.modeplan.model.Project;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.model.cash.Money;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** The least overdraft that gives an infeasible project a schedule, as far as a search got. */
final class OverdraftCure {
  /** The overdraft is the likeliest cause where there is one, so it gets half of the time. */
  private static final int SHARES = 2;

  private static final double LEAST_SECONDS_FOR_OTHERS = 1;

  private final double given;
  private final Result least;

  private OverdraftCure(double given, Result least) {
    this.given = given;
    this.least = least;
  }

  /** Empty if the project has no overdraft to raise. */
  static Optional<OverdraftCure> of(Project project, Solver solver, Allowance allowance) {
    if (project.overdraft().isEmpty() || !project.hasMoney()) {
      return Optional.empty();
    }
    Result least =
        allowance.solve(
            solver.withObjective(LeastOverdraft.NAME),
            project.toBuilder().noOverdraft().build(),
            allowance.share(SHARES));
    return Optional.of(new OverdraftCure(project.overdraft().getAsDouble(), least));
  }

  /** Whether the least is proved, or that no overdraft is enough. */
  boolean isSettled() {
    return Allowance.isDecided(least);
  }

  boolean cures() {
    return least.schedule().isPresent();
  }

  /** In whole cents, so that it can be typed. */
  double enough() {
    return Money.roundedUp(least.value().orElseThrow());
  }

  /**
   * Other cures are slow to rule out under an overdraft, and should not hold this one back. So they
   * get as long as it took, or a second.
   */
  long nanosForOthers() {
    return (long) (1e9 * Math.max(LEAST_SECONDS_FOR_OTHERS, least.seconds()));
  }

  String cause() {
    String need = Money.text(enough());
    if (least.status() != Status.OPTIMAL) {
      double bound = Math.max(given, Math.floor(least.bound().orElse(0)));
      need = "between " + Money.text(bound) + " and " + need;
    }
    return "No plan keeps the overdraft of %s: the least that one needs is %s."
        .formatted(Money.text(given), need);
  }

  /** The change as a clause, like a {@link Cure}. */
  String clause() {
    return "raise the overdraft from " + Money.text(given) + " to " + Money.text(enough());
  }
}
