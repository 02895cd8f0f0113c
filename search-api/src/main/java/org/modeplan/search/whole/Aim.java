package org.modeplan.search.whole;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Limit;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

/**
 * An objective as a cost, and the most that it may be.
 *
 * @param project the one that the objective is shown
 * @param sign 1 if less is wanted, else -1
 */
public record Aim(Project project, Objective objective, double sign, double most) {
  /** To be made best, without a cap. */
  public static Aim of(Project project, Objective objective) {
    double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    return new Aim(project, objective, sign, Double.POSITIVE_INFINITY);
  }

  /** A project's limits, as caps. */
  static List<Aim> limitsOf(Project project) {
    List<Aim> caps = new ArrayList<>();
    for (Limit limit : project.limits()) {
      double sign = limit.isUpper() ? 1 : -1;
      caps.add(
          new Aim(
              project,
              limit.objective(),
              sign,
              sign * limit.bound() + Limit.tolerance(limit.bound())));
    }
    return caps;
  }

  /**
   * The time from which waiting gains nothing. Against the objective's direction, it always may.
   */
  int settled() {
    return sign == of(project, objective).sign
        ? objective.noGainAfter(project).orElse(Project.MAX_TIME)
        : Project.MAX_TIME;
  }

  /** This aim, capped at what a schedule reaches. */
  public Aim noWorseThan(Schedule schedule) {
    double cost = cost(schedule);
    return new Aim(project, objective, sign, cost + tolerance(cost));
  }

  public double cost(Schedule schedule) {
    return sign * Valuation.of(project, objective).value(schedule);
  }

  /** Half of what a proof may be off by, which leaves the other half for rounding. */
  static double tolerance(double cost) {
    return 0.5 * (1e-6 + 1e-9 * Math.abs(cost));
  }
}
