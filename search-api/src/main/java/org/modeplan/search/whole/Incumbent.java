package org.modeplan.search.whole;

import java.util.List;
import java.util.OptionalDouble;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.search.aim.WholeSum;

/** The best schedule and bound of one search. Threads share it. */
final class Incumbent {
  /** So many parts of each best schedule are used to try a plugin's bound. */
  private static final int TRIED_PARTS = 12;

  private final Space space;
  private final Aim aim;
  private final WholeSearch.Watcher watcher;

  private volatile Schedule schedule;
  private volatile double cost;
  private volatile double bound = Double.NEGATIVE_INFINITY;

  Incumbent(Space space, WholeSearch.Watcher watcher) {
    this.space = space;
    aim = space.aim;
    this.watcher = watcher;
    schedule = space.known;
    cost = aim.cost(schedule);
    tryBounds(aim.project(), aim.objective(), schedule);
  }

  Schedule schedule() {
    return schedule;
  }

  double cost() {
    return cost;
  }

  double bound() {
    return isDecided() ? cost : bound;
  }

  /** The most that a schedule may cost and still be better. */
  double cutoff() {
    return cost - Aim.tolerance(cost);
  }

  boolean isDecided() {
    return bound > cutoff();
  }

  /** Keeps a schedule that the checker accepts, and that is no worse by the objective itself. */
  boolean offer(Schedule found) {
    if (!space.isValid(found)
        || space.caps.stream().anyMatch(cap -> cap.cost(found) > cap.most())) {
      return false;
    }
    double own = aim.cost(found);
    tryBounds(aim.project(), aim.objective(), found);
    synchronized (this) {
      if (own > cost) {
        return false;
      }
      schedule = found;
      cost = own;
      watcher.reached(schedule, cost, bound());
      return true;
    }
  }

  synchronized void raiseBound(double least) {
    bound = Math.max(bound, least);
    watcher.reached(schedule, cost, bound());
  }

  /** No part of a valid schedule may have a bound that the schedule beats. */
  private static void tryBounds(Project project, Objective objective, Schedule found) {
    if (objective instanceof WholeSum sum) {
      sum.terms().forEach(term -> tryBounds(project, term.objective(), found));
    }
    if (objective instanceof BuiltIn || !(objective instanceof NonAdditive)) {
      return;
    }
    Aim own = Aim.of(project, objective);
    double cost = own.cost(found);
    // Entries do not say who is picked, so with needs a bound is never given any.
    List<Schedule.Entry> entries = project.hasNeeds() ? List.of() : found.entries();
    for (int part = 0; part <= TRIED_PARTS; part++) {
      int count = (int) ((long) entries.size() * part / TRIED_PARTS);
      OptionalDouble claim = Valuation.of(project, objective).bound(entries.subList(0, count));
      if (claim.isPresent() && own.sign() * claim.getAsDouble() > cost + 2 * Aim.tolerance(cost)) {
        throw new ObjectiveException(
            objective,
            "has a false hint: its bound is %s with %s activities placed, but a schedule that places them so has the value %s"
                .formatted(claim.getAsDouble(), count, own.sign() * cost),
            null);
      }
    }
  }
}
