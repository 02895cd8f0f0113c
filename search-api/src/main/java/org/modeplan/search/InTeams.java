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
  private static final long LEAST_GRACE_NANOS = 20 * 1_000_000;

  private static final double GRACE_SHARE = 0.5;

  /** Where a walk will most likely find the teams, the round had better go on to its proof. */
  private static final long WALKING_GRACE_NANOS = 1_000_000_000;

  private static final int WALKING_TURN = 500;

  /** Until then a round is given up at once if it lacks a group: little would be lost. */
  private static final long OPENING_NANOS = 300 * 1_000_000;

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
  private final double sign;
  private final Statistics statistics = new Statistics();
  private final Picking picking;
  private final Incumbent best;

  private double bound = Double.NEGATIVE_INFINITY;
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
    int size = project.activities().size();
    long closing = size < LARGE ? 0 : CLOSING_NANOS_PER_ACTIVITY * size;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation(), closing);
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    Optional<Note> need = objective.need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    picking = new Picking(project, objective, settings.start());
    best = picking.best();
  }

  Result run() {
    Optional<String> shortage = picking.begin();
    statistics.addTime("first teams", stop.elapsedNanos());
    if (shortage.isPresent()) {
      return result(Status.INFEASIBLE, shortage.get());
    }
    bound = picking.workBound();
    report();
    for (int round = 0; ; round++) {
      PlainProject relaxed = picking.relaxed().orElse(null);
      if (relaxed == null) {
        return withoutProof();
      }
      long began = stop.elapsedNanos();
      Result solved = solve(relaxed, round);
      if (solved.status() == Status.INFEASIBLE) {
        return result(Status.INFEASIBLE, solved.message().orElse(null));
      }
      Schedule found = solved.schedule().orElse(null);
      solved.bound().ifPresent(this::raiseBound);
      boolean isStaffed = found == null || staffLast(relaxed, found, solved.value().orElseThrow());
      boolean wasGivenUp = stop.elapsedNanos() >= givenUpAt;
      if (!isStaffed && picking.canWalk() && !(wasGivenUp && began < OPENING_NANOS && stop.elapsedNanos() < WALKING_GRACE_NANOS)) {
        walk(solved.value().orElseThrow(), stop.elapsedNanos() - began);
        isStaffed = best.isNoWorseThan(solved.value().orElseThrow());
      }
      if (Boolean.getBoolean("t.log")) System.err.println(stop.elapsedNanos() / 1000000 + "ms " + solved.status() + " relaxed " + solved.value() + " best " + best.cost() + " bound " + bound + " rows " + relaxed.project().resources().size() + " modes " + relaxed.project().activities().stream().mapToInt(a -> a.modes().size()).sum());
      report();
      if (isProved() || stop.isRaised()) {
        return verdict(Solve.NO_PROOF_NOTE);
      }
      boolean isTighter = found != null && !isStaffed && picking.tighten(relaxed, found);
      if (!isTighter && !wasGivenUp) {
        return verdict(solved.message().orElse(Solve.NO_PROOF_NOTE));
      }
    }
  }

  private Result solve(PlainProject relaxed, int round) {
    plain = relaxed;
    search = null;
    givenUpAt = NEVER;
    restsUntil = 0;
    Solver.Settings own =
        ownSettings()
            .withSeed(settings.seed() + round)
            .withListener(this)
            .withStart(best.schedule().map(relaxed::lower).orElse(null));
    SearchStrategy watched = new Watched(strategy, this::watch);
    statistics.count("rounds of staffing", 1);
    return note(
        InPieces.solve(relaxed.project(), relaxed.objective(objective), watched, own, clock));
  }

  private Solver.Settings ownSettings() {
    Limits limits = settings.limits().withGap(0);
    if (best.schedule().isPresent()) {
      stop.keepReserve();
    }
    if (limits.time().isPresent()) {
      long left = stop.allowedNanos() - stop.elapsedNanos();
      limits = limits.withTime(Duration.ofNanos(Math.max(0, left)));
    }
    return settings.withLimits(limits).withCancellation(new Cancellation(this::isRoundOver));
  }

  private boolean isRoundOver() {
    return settings.cancellation().isCancelled()
        || (givenUpAt != NEVER && stop.elapsedNanos() >= givenUpAt);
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
      case NO_TEAMS -> picking.canWalk() ? Math.max(afterGrace, began + WALKING_GRACE_NANOS) : afterGrace;
    };
  }

  private boolean staffLast(PlainProject relaxed, Schedule found, double value) {
    long began = stop.elapsedNanos();
    Picking.Outcome outcome = picking.staff(relaxed, found, sign * value, true);
    statistics.addTime("staffing", stop.elapsedNanos() - began);
    isTidy = picking.hasTimesOf(relaxed, found);
    return outcome == Picking.Outcome.STAFFED;
  }

  /** Walks for as long as the round took. */
  private void walk(double goal, long nanos) {
    long began = stop.elapsedNanos();
    long until = began + Math.max(nanos, Long.getLong("t.least", 30) * 1_000_000);
    isTidy = false;
    picking.walk(WALKING_TURN, (int) goal, () -> stop.isRaised() || stop.elapsedNanos() >= until);
    statistics.addTime("walking", stop.elapsedNanos() - began);
  }

  private void raiseBound(double value) {
    picking.raiseRelaxedBound(sign * value);
    bound = Math.max(bound, sign * value);
  }

  private boolean isProved() {
    return best.schedule().isPresent() && best.cost() <= bound + Search.tolerance(best.cost());
  }

  /** Teams that differ in too many ways are only picked in turn with the times that suit them. */
  private Result withoutProof() {
    Schedule teams = best.schedule().or(picking::anyTeams).orElse(null);
    while (teams != null && !isProved()) {
      double before = best.cost();
      givenUpAt = (stop.elapsedNanos() + stop.allowedNanos()) / 2;
      Solver.Settings own =
          ownSettings().withListener(null).withStart(best.schedule().orElse(null));
      Project fixed = picking.project().staffedAs(teams);
      Schedule retimed =
          note(InPieces.solve(fixed, objective, strategy, own, clock)).schedule().orElse(null);
      if (retimed != null) {
        best.offer(picking.withTeamsOf(teams, retimed));
        picking.repick(stop::isRaised);
      }
      report();
      teams = best.cost() < before && !stop.isRaised() ? best.schedule().orElse(null) : null;
    }
    return verdict(
        "Its teams differ in too many ways, by calendar or by pay, for a proof. Name the people of some tasks, or give them fewer calendars.");
  }

  private void report() {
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
      listener.onProgress(progress);
    }
  }

  private Progress progress() {
    double least = isProved() ? best.cost() : bound;
    return new Progress(stop.elapsedNanos() / 1e9, inOwnSign(best.cost()), inOwnSign(least));
  }

  private OptionalDouble inOwnSign(double cost) {
    return Double.isFinite(cost) ? OptionalDouble.of(sign * cost + 0.0) : OptionalDouble.empty();
  }

  private Result verdict(String whyNoProof) {
    String message = stop.reason().orElse(whyNoProof);
    if (best.schedule().isEmpty()) {
      return result(Status.UNKNOWN, message);
    }
    long began = stop.elapsedNanos();
    picking.tidy(isTidy, stop::isOverdue);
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
