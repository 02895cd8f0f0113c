package org.modeplan.search.staff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;

/** The best staffed schedule so far. It takes only what the checker passes. */
public final class Incumbent {
  private final Project project;
  private final Valuation valuation;
  private final double sign;
  private @Nullable Schedule schedule;
  private double cost = Double.POSITIVE_INFINITY;

  Incumbent(Project project, Objective objective) {
    this.project = project;
    valuation = Valuation.of(project, objective);
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
  }

  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** Its value as a cost to minimise; infinite while there is none. */
  public double cost() {
    return cost;
  }

  /** Keeps a schedule if it is valid and no worse, and says whether it did. */
  public boolean offer(Schedule candidate) {
    if (!ScheduleChecker.check(project, candidate).isEmpty()) {
      return false;
    }
    double own = sign * valuation.value(candidate);
    if (own > cost + noise(own)) {
      return false;
    }
    schedule = candidate;
    cost = own;
    return true;
  }

  boolean offer(Dealing dealing, int leastCompletion) {
    return dealing.stuck() == null && offer(dealing.schedule(leastCompletion));
  }

  /** Whether it costs no more than this, but for rounding. */
  public boolean isNoWorseThan(double other) {
    return schedule != null && cost <= other + 100 * noise(cost);
  }

  /** Sums of the same amounts in another order differ by less. */
  private static double noise(double cost) {
    return 1e-9 + 1e-12 * Math.abs(cost);
  }

  double costOf(Activity activity, Mode mode, int start) {
    return sign * valuation.activityValue(activity, mode, start);
  }
}
