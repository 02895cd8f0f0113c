package org.modeplan.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** Narrows down the least move of one lever that gives an infeasible project a schedule. */
final class LeverSearch {
  private final Lever lever;
  private final Solver solver;

  /** Every smaller move is proved too small. */
  private int least = 1;

  /** The smallest move with a known schedule, or one past the lever's reach. */
  private int enough;

  /** Smaller moves were tried without an answer, or ruled out; 0 until a try has had none. */
  private int untried;

  private @Nullable Schedule witness;

  /** The time that the last solve used up, or 0 if it was decided. */
  private long stalledNanos;

  LeverSearch(Lever lever, Solver solver) {
    this.lever = lever;
    this.solver = solver;
    enough = lever.reach() + 1;
  }

  boolean isSettled() {
    return least >= enough;
  }

  boolean movesALag() {
    return lever.link() != null;
  }

  boolean hasCure() {
    return witness != null;
  }

  Optional<Cure> cure(Allowance allowance) {
    if (witness == null) {
      return Optional.empty();
    }
    boolean hasADate = lever.kind() == Cure.Kind.DELIVERY;
    Lever moved = hasADate ? Deliveries.latest(lever, enough, witness, solver, allowance) : lever;
    return Optional.of(new Cure(moved, enough, least));
  }

  /** Solves once, and tells whether another step could add anything. */
  boolean step(Allowance allowance, long share) {
    boolean isNew = witness != null && untried > 0 && untried < enough;
    long nanos = isNew ? share : Math.max(share, 2 * stalledNanos);
    Optional<Measure> measure = lever.measure();
    Result result;
    try {
      result =
          measure.isPresent()
              ? minimise(measure.get(), allowance, nanos)
              : bisect(allowance, nanos);
    } catch (UnsuitableProjectException pastALimit) {
      // Without its deadline, a project may span more periods than a search can. That stays open.
      return false;
    }
    stalledNanos = Allowance.isDecided(result) ? 0 : nanos;
    return !isSettled() && (Allowance.isDecided(result) || Allowance.wantsMoreTime(result, nanos));
  }

  private Result minimise(Measure measure, Allowance allowance, long nanos) {
    Solver measuring = solver.withObjective(measure);
    int amount = Math.min(enough, lever.reach());
    Result result =
        allowance.solve(
            witness == null ? measuring : measuring.startingFrom(witness),
            lever.moved(amount),
            nanos);
    if (result.status() == Status.INFEASIBLE) {
      least = enough;
    }
    result
        .schedule()
        .ifPresent(found -> keep(found, lever.amountFor(result.value().orElseThrow())));
    // A bound on schedules within this move says nothing of larger moves.
    result
        .bound()
        .ifPresent(bound -> least = Math.max(least, Math.min(enough, lever.amountFor(bound))));
    return result;
  }

  private Result bisect(Allowance allowance, long nanos) {
    int amount = nextMove();
    Result result =
        allowance.solve(solver.withObjective(Measure.none()), lever.moved(amount), nanos);
    if (result.status() == Status.INFEASIBLE) {
      least = amount + 1;
    } else if (result.schedule().isEmpty() && witness != null) {
      untried = Math.max(untried, amount + 1);
    }
    result.schedule().ifPresent(found -> keep(found, leastFor(found, amount)));
    return result;
  }

  /**
   * The largest comes first, since most levers cure nothing. Then doubling, since a schedule may
   * use far more of a move than it needs; and halving, once small moves have proved hard to decide.
   */
  private int nextMove() {
    int from = Math.max(least, untried);
    if (witness == null || from >= enough) {
      return enough - 1;
    }
    int middle = from + (enough - 1 - from) / 2;
    return untried > 0 ? middle : (int) Math.min(2L * from - 1, middle);
  }

  /** A move of 0 is not tried: the project as given has no schedule. */
  private int leastFor(Schedule schedule, int amount) {
    return 1 + Dimension.leastValid(schedule, less -> lever.moved(less + 1), amount - 1);
  }

  private void keep(Schedule schedule, int amount) {
    enough = amount;
    witness = schedule;
    if (enough <= 0) {
      throw new IllegalArgumentException(
          "The project has a schedule. Diagnose the project that was found infeasible.");
    }
  }
}
