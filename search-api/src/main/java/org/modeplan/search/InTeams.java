package org.modeplan.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.resume.Checkpointing;
import org.modeplan.search.resume.Watched;
import org.modeplan.search.staff.Incumbent;
import org.modeplan.search.staff.Picking;
import org.modeplan.search.staff.PlainProject;

/**
 * Solves a project whose modes need skills, by rounds of plain solves. Each round's project is a
 * relaxation, so its bound holds. A round is given up once its best schedule cannot be staffed.
 */
final class InTeams implements SearchListener {
  /** A round may go on this long, or for this share of the time so far, to do better by itself. */
  private static final long LEAST_GRACE_NANOS = 20_000_000;

  private static final double GRACE_SHARE = 0.5;

  /** Where a walk will most likely find the teams, the round had better go on to its proof. */
  private static final long WALKING_GRACE_NANOS = 1_000_000_000;

  /** The least time for improving the staffed schedule between two rounds. */
  private static final long LEAST_TURN_NANOS = 30_000_000;

  /** A solve of nearby teams gets this long for each activity, and for as many more. */
  private static final long NEARBY_NANOS_PER_ACTIVITY = 1_000_000;

  private static final int NEARBY_SETUP = 100;

  /** Without a clock or a way to prove, the search ends after so many such solves in vain. */
  private static final int PATIENCE = 10;

  private static final String TOO_MANY_NOTE =
      "Its teams differ in too many ways, by calendar or by pay, for a proof. Name the people of some tasks, or give them fewer calendars.";

  /** Until then a round is given up at once if it lacks a group: little would be lost. */
  private static final long OPENING_NANOS = 300_000_000;

  /** After staffing that took longer than this, the search is left alone for some times as long. */
  private static final long SLOW_STAFFING_NANOS = 10_000_000;

  private static final int REST = 3;

  // A large project keeps time back for staffing, checking and tidying its last schedule.
  private static final int LARGE = 300;
  private static final long CLOSING_NANOS_PER_ACTIVITY = 250_000;

  private static final long NEVER = Long.MAX_VALUE;

  private final Objective objective;
  private final SearchStrategy strategy;
  private final Solver.Settings settings;
  private final LongSupplier clock;
  private final StopSignal stop;
  private final int size;
  private final double sign;
  private final Statistics statistics = new Statistics();
  private final Picking picking;
  private final Incumbent best;

  private double bound = Double.NEGATIVE_INFINITY;

  /** The solves of nearby teams since one gained. Each makes the next longer. */
  private int inVain;

  private double savedCost = Double.POSITIVE_INFINITY;
  private double savedBound = Double.NEGATIVE_INFINITY;

  /** What a checkpoint keeps the bound under: a resumed search may take other rounds. */
  private @Nullable String boundKey;

  private @Nullable Result latest;
  private @Nullable Progress told;

  /** Whether tidying is known to leave the best schedule's times as they are. */
  private boolean isTidy;

  // The round that is running.
  private @Nullable PlainProject plain;
  private @Nullable Search search;
  private @Nullable Plan seen;
  private long restsUntil;
  private volatile long givenUpAt = NEVER;

  /** Once a search has been told to end it does, even if its last schedule then finds teams. */
  private volatile boolean wasEnded;

  InTeams(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    this.objective = objective;
    this.strategy = strategy;
    this.settings = settings;
    this.clock = clock;
    size = project.activities().size();
    long closing = size < LARGE ? 0 : CLOSING_NANOS_PER_ACTIVITY * size;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation(), closing);
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    Optional<Note> need = objective.need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    picking = new Picking(project, objective, settings.start(), settings.seed());
    best = picking.best();
  }

  Result run() {
    Optional<String> shortage = picking.begin();
    statistics.addTime("first teams", stop.elapsedNanos());
    if (shortage.isEmpty()) {
      if (strategy instanceof Checkpointing checkpoint) {
        checkpoint.saved(key()).ifPresent(best::offer);
      }
      report();
      // A small project's first round finds this bound as quickly.
      if (size >= LARGE) {
        boundByWork();
        if (isOver()) {
          return verdict(stop.reason().orElse(Solve.NO_PROOF_NOTE));
        }
      }
      shortage = picking.relax();
    }
    return shortage.isPresent() ? result(Status.INFEASIBLE, shortage.get()) : inRounds();
  }

  private void boundByWork() {
    bound = Math.max(bound, picking.workBound());
    report();
  }

  private boolean isOver() {
    return isProved() || stop.isRaised();
  }

  private Result inRounds() {
    Schedule unstaffed = null;
    for (int round = 0; ; round++) {
      PlainProject relaxed = picking.relaxed().orElse(null);
      if (relaxed == null) {
        return withoutProof();
      }
      long began = stop.elapsedNanos();
      Result solved = solve(relaxed, unstaffed, round);
      if (solved.status() == Status.INFEASIBLE) {
        return result(Status.INFEASIBLE, solved.message().orElse(null));
      }
      solved.bound().ifPresent(this::raiseBound);
      boolean wasGivenUp = wasEnded && solved.status() != Status.OPTIMAL;
      Schedule found = solved.schedule().orElse(null);
      double cost = sign * solved.value().orElse(0);
      boolean isTighter = false;
      unstaffed = null;
      if (found != null
          && !staffLast(relaxed, found, cost, stop.elapsedNanos() - began)
          && !isOver()) {
        // Splitting slows the engines, so it waits for a proof where a walk can find the teams.
        boolean splits = !wasGivenUp || !picking.canWalk();
        isTighter = splits ? picking.tighten(relaxed, found) : picking.addGroups();
        unstaffed = isTighter ? null : found;
      }
      report();
      if (isOver() || (!isTighter && !wasGivenUp)) {
        return verdict(stop.reason().or(solved::message).orElse(Solve.NO_PROOF_NOTE));
      }
    }
  }

  private Result solve(PlainProject relaxed, @Nullable Schedule unstaffed, int round) {
    plain = relaxed;
    search = null;
    givenUpAt = NEVER;
    wasEnded = false;
    restsUntil = 0;
    Solver.Settings own = settingsFor(relaxed).withSeed(settings.seed() + round).withListener(this);
    own = unstaffed == null ? own : own.withStart(unstaffed);
    SearchStrategy watched = new Watched(strategy, this::watch);
    statistics.count("rounds of staffing", 1);
    return note(
        InPieces.solve(relaxed.project(), relaxed.objective(objective), watched, own, clock));
  }

  private Solver.Settings settingsFor(PlainProject restated) {
    Limits limits = settings.limits().withGap(0);
    if (limits.time().isPresent()) {
      long left = stop.allowedNanos() - stop.elapsedNanos();
      limits = limits.withTime(Duration.ofNanos(Math.max(0, left)));
    }
    return settings
        .withLimits(limits)
        .withCancellation(new Cancellation(this::isRoundOver))
        .withStart(best.schedule().map(restated::lower).orElse(null));
  }

  private boolean isRoundOver() {
    boolean isDue = givenUpAt != NEVER && stop.elapsedNanos() >= givenUpAt;
    if (isDue) {
      wasEnded = true;
    }
    return isDue || settings.cancellation().isCancelled();
  }

  private Result note(Result solved) {
    latest = solved;
    statistics.addAll(solved.statistics());
    return solved;
  }

  private void watch(Search running) {
    search = running;
    seen = null;
    running.raiseBound(picking.relaxedBound());
    if (boundKey == null && strategy instanceof Checkpointing checkpoint) {
      boundKey = Checkpointing.boundKey(picking.project(), running);
      savedBound = checkpoint.savedBound(boundKey);
      bound = Math.max(bound, savedBound);
      givenUpAt = isProved() ? 0 : givenUpAt;
    }
  }

  /** The search calls this under its lock, so never from two threads at once. */
  @Override
  public void onProgress(Progress progress) {
    progress.bound().ifPresent(this::raiseBound);
    Search running = search;
    Plan plan = running == null ? null : running.best().orElse(null);
    if (running != null && plan != null && plan != seen) {
      seen = plan;
      givenUpAt = staff(running, plan);
    }
    report();
    if (isProved() || stop.reason().isPresent()) {
      givenUpAt = 0;
    }
  }

  /** Tries to staff the round's best schedule, and returns when to give the round up. */
  private long staff(Search running, Plan plan) {
    long began = stop.elapsedNanos();
    long afterGrace = began + Math.max(LEAST_GRACE_NANOS, (long) (GRACE_SHARE * began));
    if (best.isNoWorseThan(plan.cost())) {
      return NEVER;
    }
    if (began < restsUntil || began >= givenUpAt) {
      return Math.min(givenUpAt, afterGrace);
    }
    PlainProject relaxed = requireNonNull(plain);
    Schedule found = running.problem().toSchedule(plan);
    if (Lowering.isNeeded(relaxed.project())) {
      found = Lowering.of(relaxed.project()).raise(found);
    }
    isTidy = false;
    Picking.Outcome outcome = picking.staff(relaxed, found, plan.cost(), false);
    long taken = stop.elapsedNanos() - began;
    statistics.addTime("staffing", taken);
    restsUntil = taken > SLOW_STAFFING_NANOS ? began + (1 + REST) * taken : 0;
    return switch (outcome) {
      case STAFFED -> NEVER;
      case TOO_FEW -> began < OPENING_NANOS ? began : Math.min(givenUpAt, afterGrace);
      case NO_TEAMS ->
          picking.canWalk() ? Math.max(afterGrace, began + WALKING_GRACE_NANOS) : afterGrace;
    };
  }

  /**
   * If a round's last schedule has no teams, the staffed one is improved for as long as it took.
   */
  private boolean staffLast(PlainProject relaxed, Schedule found, double cost, long roundNanos) {
    long began = stop.elapsedNanos();
    if (size >= LARGE
        && (best.isNoWorseThan(cost) || (best.schedule().isPresent() && stop.isOverdue()))) {
      return best.isNoWorseThan(cost);
    }
    Picking.Outcome outcome = picking.staff(relaxed, found, cost, true);
    isTidy = picking.hasTimesOf(relaxed, found);
    boolean isEarly = outcome == Picking.Outcome.TOO_FEW && began < OPENING_NANOS;
    if (outcome != Picking.Outcome.STAFFED && !isEarly) {
      long until = began + Math.max(roundNanos, LEAST_TURN_NANOS);
      if (picking.canWalk() && !isOver()) {
        picking.walk((int) cost, () -> stop.isRaised() || stop.elapsedNanos() >= until);
      }
      while (!picking.canWalk()
          && began > OPENING_NANOS
          && stop.elapsedNanos() < until
          && !isOver()) {
        if (!solveNearby()) {
          break;
        }
      }
    }
    statistics.addTime("staffing", stop.elapsedNanos() - began);
    return best.isNoWorseThan(cost);
  }

  /**
   * Lets the strategy choose among a few teams each, then shuffles. False if no teams are known.
   */
  private boolean solveNearby() {
    PlainProject nearby = picking.nearby().orElse(null);
    if (nearby == null) {
      return false;
    }
    isTidy = false;
    double before = best.cost();
    long nanos =
        NEARBY_NANOS_PER_ACTIVITY * (size + NEARBY_SETUP) * (1 + Math.min(inVain, PATIENCE));
    givenUpAt = stop.elapsedNanos() + nanos;
    Solver.Settings own = settingsFor(nearby).withListener(null);
    // A checkpoint would keep a part for each of these projects, and never meet one again.
    SearchStrategy plainly =
        strategy instanceof Checkpointing checkpoint ? checkpoint.unsaved() : strategy;
    note(InPieces.solve(nearby.project(), nearby.objective(objective), plainly, own, clock))
        .schedule()
        .ifPresent(found -> picking.adopt(nearby, found));
    long until = stop.elapsedNanos() + (stop.elapsedNanos() - (givenUpAt - nanos)) / 2;
    picking.shuffle(() -> isOver() || stop.elapsedNanos() >= until);
    inVain = best.cost() < before ? 0 : inVain + 1;
    report();
    return true;
  }

  private void raiseBound(double value) {
    picking.raiseRelaxedBound(sign * value);
    bound = Math.max(bound, sign * value);
  }

  private boolean isProved() {
    return best.schedule().isPresent() && best.cost() <= bound + Search.tolerance(best.cost());
  }

  private Result withoutProof() {
    boolean hasClock = settings.limits().time().isPresent();
    boundByWork();
    for (boolean hasTeams = true; hasTeams && !isOver() && (hasClock || inVain < PATIENCE); ) {
      hasTeams = solveNearby();
    }
    return verdict(stop.reason().map(reason -> reason + " ").orElse("") + TOO_MANY_NOTE);
  }

  /** What a checkpoint keeps the best staffed schedule under. */
  private String key() {
    return "staffed " + objective.name();
  }

  private void save(boolean isLast) {
    if (strategy instanceof Checkpointing checkpoint && (isLast || checkpoint.isDue())) {
      if (best.cost() < savedCost) {
        savedCost = best.cost();
        checkpoint.save(key(), best.schedule().orElseThrow());
      }
      if (boundKey != null && bound > savedBound) {
        savedBound = bound;
        checkpoint.saveBound(boundKey, bound);
      }
    }
  }

  private void report() {
    if (best.schedule().isPresent()) {
      stop.keepReserve();
    }
    save(false);
    Progress progress = progress();
    Progress before = told;
    if (before != null
        && before.value().equals(progress.value())
        && before.bound().equals(progress.bound())) {
      return;
    }
    told = progress;
    double goodEnough = settings.limits().gap();
    if (goodEnough > 0 && progress.gap().orElse(Double.POSITIVE_INFINITY) <= goodEnough) {
      stop.raise(StopSignal.GAP_NOTE);
    }
    SearchListener listener = settings.listener();
    if (listener != null) {
      listener.onProgress(progress.with(best.schedule().orElse(null)));
    }
  }

  private Progress progress() {
    double least = isProved() ? best.cost() : bound;
    return new Progress(stop.elapsedNanos() / 1e9, inOwnSign(best.cost()), inOwnSign(least));
  }

  private OptionalDouble inOwnSign(double cost) {
    return Double.isFinite(cost) ? OptionalDouble.of(sign * cost + 0.0) : OptionalDouble.empty();
  }

  private Result verdict(String message) {
    if (best.schedule().isEmpty()) {
      return result(Status.UNKNOWN, message);
    }
    long began = stop.elapsedNanos();
    picking.tidy(isTidy, stop::isOverdue);
    save(true);
    statistics.addTime("tidying", stop.elapsedNanos() - began);
    return isProved() ? result(Status.OPTIMAL, null) : result(Status.FEASIBLE, message);
  }

  private Result result(Status status, @Nullable String message) {
    bound = status == Status.INFEASIBLE ? Double.NaN : bound;
    Progress reached = progress();
    List<Result.Step> steps = new ArrayList<>();
    reached
        .value()
        .ifPresent(
            value -> steps.add(new Result.Step(objective.name(), status, value, reached.bound())));
    return new Result(
        picking.project(),
        objective,
        strategy.name(),
        status,
        reached,
        steps,
        best.schedule().orElse(null),
        message,
        statistics,
        latest == null ? null : latest.trace().orElse(null));
  }
}
