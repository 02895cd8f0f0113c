package org.modeplan.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Limit;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.aim.Bottleneck;
import org.modeplan.search.aim.Lexicographic;
import org.modeplan.search.aim.Pinned;
import org.modeplan.search.aim.WholeSum;
import org.modeplan.search.whole.Aim;

/**
 * Solves for an objective that is no sum, by many plain solves within one time limit. Each step's
 * result becomes a cap for the next, and a bottleneck is found by bisecting its cap.
 */
final class StepSearch {
  /** A step that is not the last gets this part of the time that is left: it matters more. */
  private static final double EARLIER_SHARE = 0.6;

  /** A probe gets at least this part of the time that its step has left. */
  private static final int MOST_SHARES = 4;

  /** After a probe that found and proved nothing, a small gain is likelier than a large one. */
  private static final int CAUTION_AFTER_A_STALL = 4;

  private final Project project;
  private final Objective objective;
  private final SearchStrategy strategy;
  private final Solver.Settings settings;
  private final LongSupplier clock;
  private final StopSignal stop;
  private final long allowedNanos;
  private final Statistics statistics = new Statistics();

  /** The project under the caps of the steps so far. */
  private Project capped;

  /** The caps that no project can hold: those of objectives over the whole schedule. */
  private final List<Aim> wholeCaps = new ArrayList<>();

  // The step that is being solved.
  private Objective current;
  private boolean isLast;

  private @Nullable Schedule best;
  private @Nullable Result latest;

  /** What ended the first step that has no proof. */
  private @Nullable String doubt;

  StepSearch(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    this.project = project;
    this.objective = objective;
    this.strategy = strategy;
    this.settings = settings;
    this.clock = clock;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation());
    allowedNanos = stop.allowedNanos();
    List<Limit> limits = new ArrayList<>(project.limits());
    limits.replaceAll(limit -> limit.on(Pinned.to(project, limit.objective())));
    capped = limits.isEmpty() ? project : project.toBuilder().limits(limits).build();
    current = objective;
    best = settings.start();
  }

  Result run() {
    List<Objective> steps = Lexicographic.stepsOf(Pinned.to(project, objective));
    requireSuitable();
    List<OptionalDouble> bounds = new ArrayList<>();
    List<Boolean> proofs = new ArrayList<>();
    for (Objective step : steps) {
      current = step;
      isLast = bounds.size() == steps.size() - 1;
      long until = after(isLast ? 1 : EARLIER_SHARE);
      boolean isWhole = WholeSum.isWhole(step) || !wholeCaps.isEmpty();
      Result first = isWhole ? improve(step, until) : begin(step, until);
      if (first.schedule().isEmpty()) {
        return result(first.status(), List.of(), first.message().orElse(null));
      }
      best = first.schedule().get();
      if (step instanceof Bottleneck bottleneck && !isWhole) {
        double least = bisect(bottleneck, best, until);
        bounds.add(OptionalDouble.of(bottleneck.valueOf(project, least)));
        proofs.add(least >= bottleneck.level(project, best));
      } else {
        bounds.add(first.bound());
        proofs.add(first.status() == Status.OPTIMAL);
        doubt = doubt == null ? first.message().orElse(null) : doubt;
      }
      if (!isLast) {
        cap(step, best);
      }
    }
    return verdict(steps, bounds, proofs);
  }

  /** Keeps the later steps to what this one has reached. */
  private void cap(Objective step, Schedule reached) {
    if (WholeSum.isWhole(step)) {
      wholeCaps.add(aimOf(step).noWorseThan(reached));
    } else {
      capped = Lexicographic.keeping(capped, step, reached);
    }
  }

  /** A step sees the project as it was given, unless that lacks something, such as a deadline. */
  private Aim aimOf(Objective step) {
    return Aim.of(step.need(project).isEmpty() ? project : capped, step);
  }

  /** A step that values whole schedules. The strategy only finds it one to start from. */
  private Result improve(Objective step, long until) {
    if (best == null) {
      Result any = solve(WholeSum.anySchedule(step), capped, null, after(1), false);
      if (any.schedule().isEmpty()) {
        return any;
      }
      best = any.schedule().get();
    }
    Solver.Settings own = settingsFor(until, true);
    Result found = new WholeSolve(capped, aimOf(step), strategy, own, clock).run(best, wholeCaps);
    statistics.addAll(found.statistics());
    return found;
  }

  /** A step's first solve. A first schedule is worth all the time there is. */
  private Result begin(Objective step, long until) {
    if (step instanceof Bottleneck bottleneck) {
      // Without the cap, tidying could make the schedule to start from worse.
      Project within =
          best == null ? capped : bottleneck.capped(capped, bottleneck.level(project, best));
      return solve(step, within, best, after(1), true);
    }
    Result result = solve(step, capped, best, until, true);
    return result.status() == Status.UNKNOWN && !stop.isRaised() && stop.elapsedNanos() >= until
        ? solve(step, capped, null, after(1), true)
        : result;
  }

  private void requireSuitable() {
    Optional<Note> need = new Lexicographic(Lexicographic.stepsOf(objective)).need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
  }

  /** Lowers the best schedule's level until a time, and returns the least not ruled out. */
  private double bisect(Bottleneck bottleneck, Schedule first, long until) {
    double least = bottleneck.leastLevel(capped);
    double found = bottleneck.level(project, first);
    // Levels below this were tried in vain, with or without a proof.
    double untried = least;
    String ended = Solve.NO_PROOF_NOTE;
    boolean retry = true;
    // A probe aims this part of the way down. The first only asks for a gain: any cap at all
    // shows a heuristic what is urgent, so its schedule is often far below the cap.
    int caution = Integer.MAX_VALUE;
    while (least <= bottleneck.below(found) && (untried <= bottleneck.below(found) || retry)) {
      Progress reached = progress(bottleneck, found, least);
      if (reached.gap().orElseThrow() <= settings.limits().gap()) {
        ended = StopSignal.GAP_NOTE;
        break;
      }
      if (stop.isRaised() || stop.elapsedNanos() >= until) {
        ended = stop.reason().orElse(StopSignal.TIME_NOTE);
        break;
      }
      double gain = bottleneck.below(found);
      double level = gain - Math.floor(Math.max(0, gain - untried) / caution);
      // Most probes are quick, so a few shares do for many; the very last gets all that is left.
      int shares = least == gain ? 1 : (int) Math.max(1, Math.min(MOST_SHARES, gain - untried + 2));
      long end = stop.elapsedNanos() + (until - stop.elapsedNanos()) / shares;
      Result probe = solve(bottleneck, bottleneck.capped(capped, level), null, end, false);
      if (probe.schedule().isPresent()) {
        best = probe.schedule().get();
        found = bottleneck.level(project, best);
        caution = 2;
      } else {
        // Between amounts bisection never ends, so a proof is followed by asking for any gain.
        int afterProof = bottleneck.isWhole() ? 2 : Integer.MAX_VALUE;
        caution = probe.status() == Status.INFEASIBLE ? afterProof : CAUTION_AFTER_A_STALL;
        double above = level + (found - gain);
        untried = Math.max(untried, above);
        least = probe.status() == Status.INFEASIBLE ? above : least;
        // A search that gave up early would do no better with more time.
        retry = probe.status() == Status.INFEASIBLE || stop.elapsedNanos() >= end;
        ended = probe.status() == Status.INFEASIBLE ? ended : probe.message().orElse(ended);
      }
    }
    if (least > bottleneck.below(found)) {
      progress(bottleneck, found, found);
      return found;
    }
    doubt = doubt == null ? ended : doubt;
    return least;
  }

  private Progress progress(Bottleneck bottleneck, double found, double least) {
    Progress progress =
        new Progress(
            stop.elapsedNanos() / 1e9,
            OptionalDouble.of(bottleneck.valueOf(project, found)),
            OptionalDouble.of(bottleneck.valueOf(project, least)));
    tell(progress.with(best));
    return progress;
  }

  /** The time at which this share of what is left has passed. */
  private long after(double share) {
    long now = stop.elapsedNanos();
    return share == 1 ? allowedNanos : now + (long) (share * Math.max(0, allowedNanos - now));
  }

  private Result solve(
      Objective step, Project variant, @Nullable Schedule start, long until, boolean isHeard) {
    Objective sum = step instanceof Bottleneck bottleneck ? bottleneck.anySchedule() : step;
    Solver.Settings own = settingsFor(until, isHeard && !(step instanceof Bottleneck));
    latest = InPieces.solve(variant, sum, strategy, own.withStart(start), clock);
    statistics.addAll(latest.statistics());
    return latest;
  }

  private Solver.Settings settingsFor(long until, boolean isHeard) {
    long began = stop.elapsedNanos();
    Limits limits = settings.limits();
    if (limits.time().isPresent()) {
      limits = limits.withTime(Duration.ofNanos(Math.max(0, until - began)));
    }
    SearchListener relay =
        settings.listener() == null || !isHeard ? null : at -> tell(at.after(began / 1e9));
    return settings.withLimits(limits).withListener(relay);
  }

  private void tell(Progress progress) {
    SearchListener listener = settings.listener();
    if (listener != null) {
      listener.onStep(current, progress);
      if (isLast) {
        listener.onProgress(progress);
      }
    }
  }

  private Result verdict(List<Objective> steps, List<OptionalDouble> bounds, List<Boolean> proofs) {
    Schedule schedule = requireNonNull(best);
    List<Result.Step> reached = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      // A later step may have improved on one that had no proof, even as far as its bound.
      Project shown = WholeSum.isWhole(steps.get(i)) ? aimOf(steps.get(i)).project() : capped;
      double value = Valuation.of(shown, steps.get(i)).value(schedule);
      boolean proved = proofs.get(i) || bounds.get(i).equals(OptionalDouble.of(value));
      reached.add(
          new Result.Step(
              steps.get(i).name(),
              proved ? Status.OPTIMAL : Status.FEASIBLE,
              value,
              proved ? OptionalDouble.of(value) : bounds.get(i)));
      if (!proved) {
        open.add(steps.get(i).name());
      }
    }
    if (open.isEmpty()) {
      return result(Status.OPTIMAL, reached, null);
    }
    String which = steps.size() == 1 ? "" : " Not proved: " + String.join(", ", open) + ".";
    return result(Status.FEASIBLE, reached, doubt + which);
  }

  private Result result(Status status, List<Result.Step> steps, @Nullable String message) {
    Result.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return new Result(
        project,
        objective,
        strategy.name(),
        status,
        new Progress(
            stop.elapsedNanos() / 1e9,
            last == null ? OptionalDouble.empty() : OptionalDouble.of(last.value()),
            last == null ? OptionalDouble.empty() : last.bound()),
        steps,
        last == null ? null : best,
        message,
        statistics,
        latest == null ? null : latest.trace().orElse(null));
  }
}
