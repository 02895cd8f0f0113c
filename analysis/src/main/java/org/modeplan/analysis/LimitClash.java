package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.modeplan.model.Limit;
import org.modeplan.model.Project;
import org.modeplan.network.constraint.sum.SumConstraint;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** Names the limits and constraints that leave an otherwise sound project without a schedule. */
final class LimitClash {
  /** Each solve gets this part of the time, so that some is left for cures. */
  private static final int SHARES = 8;

  private LimitClash() {}

  /** Leaves out one limit after another, for as long as the rest still clash: a deletion filter. */
  static Optional<String> cause(Project project, Solver solver, Allowance allowance) {
    if (project.limits().isEmpty()
        || status(project, List.of(), solver, allowance) == Status.INFEASIBLE) {
      return Optional.empty();
    }
    List<Limit> clashing = project.limits();
    for (Limit limit : project.limits()) {
      List<Limit> others = new ArrayList<>(clashing);
      others.remove(limit);
      if (!others.isEmpty() && status(project, others, solver, allowance) == Status.INFEASIBLE) {
        clashing = others;
      }
    }
    String names = clashing.stream().map(Limit::toString).collect(Collectors.joining(" and "));
    return Optional.of("No schedule keeps " + names + (clashing.size() > 1 ? " together." : "."));
  }

  private static Status status(
      Project project, List<Limit> limits, Solver solver, Allowance allowance) {
    Project variant = project.toBuilder().limits(limits).build();
    try {
      Solver anySchedule = solver.detached().withObjective(Measure.none());
      return allowance.solve(anySchedule, variant, allowance.share(SHARES)).status();
    } catch (UnsuitableProjectException tooLarge) {
      return Status.UNKNOWN;
    }
  }

  /** Whether waiting may always help to keep some limit, so that only a deadline ends a search. */
  static boolean needsADeadline(Project project) {
    return project.limits().stream()
        .anyMatch(limit -> SumConstraint.settledFrom(project, limit).isEmpty());
  }
}
