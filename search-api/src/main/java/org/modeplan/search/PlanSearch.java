package org.modeplan.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongSupplier;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.aim.Ranking;
import org.modeplan.search.aim.Trail;
import org.modeplan.search.whole.Neighbours;

/**
 * Finds the best few schedules. Most of them are neighbours of better ones, or were passed by a
 * solve. A solve of the project without those that are listed then finds one that is missing, or
 * proves that none is.
 */
final class PlanSearch {
  /** The first solve gets this part of the time, so that some is left to list others. */
  private static final double FIRST_SHARE = 0.9;

  private final Project project;
  private final Objective objective;
  private final int wanted;
  private final Solver.Settings settings;
  private final SearchStrategy strategy;
  private final LongSupplier clock;
  private final StopSignal stop;
  private final Ranking ranking;

  /** Of the last solve. */
  private Trail trail = new Trail(null);

  private final Statistics statistics = new Statistics();
  private final Set<Ranking.Ranked> expanded = Collections.newSetFromMap(new IdentityHashMap<>());

  PlanSearch(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    this.project = project;
    this.objective = objective;
    wanted = settings.plans();
    this.settings = settings;
    this.strategy = strategy;
    this.clock = clock;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation());
    ranking = new Ranking(project, objective, wanted);
  }

  Result run() {
    Result first = solve(project, settings, wanted == 1 ? 1 : FIRST_SHARE);
    Schedule best = first.schedule().orElse(null);
    if (best == null) {
      return first;
    }
    ranking.add(best);
    boolean isProved = first.status() == Status.OPTIMAL;
    // A neighbour's people, or its completion under several steps, might not be the best ones.
    boolean looksAround = wanted > 1 && !project.hasNeeds() && first.steps().size() == 1;
    Neighbours neighbours = looksAround ? new Neighbours(project, objective, best) : null;
    while (true) {
      if (neighbours != null) {
        addTrail(neighbours);
        expand(neighbours);
      }
      if (ranking.isFull() && (ranking.allTie() || !isProved)) {
        return result(first, isProved);
      }
      if (stop.isRaised()) {
        return result(first, false);
      }
      Solver.Settings own =
          settings.withListener(null).withOptions(settings.options().withoutTrace());
      int missing = Math.max(1, wanted - ranking.all().size());
      Result next =
          solve(
              ranking.rest(),
              own.withStart(ranking.isFull() ? ranking.last().schedule() : null),
              isProved ? 1 : 1.0 / missing);
      isProved &= next.status() == Status.OPTIMAL || next.status() == Status.INFEASIBLE;
      if (next.schedule().isEmpty() || !ranking.add(next.schedule().get())) {
        return result(first, isProved);
      }
    }
  }

  /** What a solve passed lies in other parts than the neighbours, and would take a solve each. */
  private void addTrail(Neighbours neighbours) {
    for (Progress progress : trail.passed()) {
      if (!stop.isRaised()) {
        progress.schedule().flatMap(neighbours::completed).ifPresent(ranking::add);
      }
    }
  }

  private void expand(Neighbours neighbours) {
    for (int place = 0; place < ranking.all().size() && !stop.isRaised(); place++) {
      Ranking.Ranked ranked = ranking.all().get(place);
      if (expanded.add(ranked)) {
        neighbours.around(ranked.schedule(), ranking::entryCost, stop::isRaised, ranking::add);
        place = -1;
      }
    }
  }

  /** Within this share of the time that is left. */
  private Result solve(Project variant, Solver.Settings own, double share) {
    Limits limits = own.limits();
    if (limits.time().isPresent()) {
      long left = Math.max(0, stop.allowedNanos() - stop.elapsedNanos());
      limits = limits.withTime(Duration.ofNanos((long) (share * left)));
    }
    trail = new Trail(own.listener());
    Result result =
        Solver.search(
            variant, objective, strategy, own.withListener(trail).withLimits(limits), clock);
    statistics.addAll(result.statistics());
    statistics.count("solves for plans", 1);
    return result;
  }

  private Result result(Result first, boolean isProved) {
    Ranking.Ranked best = ranking.all().get(0);
    List<Result.Step> steps = new ArrayList<>();
    for (Result.Step step : first.steps()) {
      // A result without a proof has a step without one. The list is the last step's concern.
      boolean isOpen = !isProved && steps.size() == first.steps().size() - 1;
      Status status = isOpen ? Status.FEASIBLE : step.status();
      steps.add(
          new Result.Step(step.objective(), status, best.values().get(steps.size()), step.bound()));
    }
    String open =
        stop.reason().orElse(Solve.NO_PROOF_NOTE)
            + " The first plan is the best, but a better one than the last may be missing.";
    return new Result(
            project,
            objective,
            first.strategy(),
            isProved ? Status.OPTIMAL : Status.FEASIBLE,
            new Progress(
                stop.elapsedNanos() / 1e9,
                OptionalDouble.of(steps.get(steps.size() - 1).value()),
                first.bound()),
            steps,
            best.schedule(),
            isProved ? null : first.message().orElse(open),
            statistics,
            first.trace().orElse(null))
        .withPlans(
            ranking.all().stream()
                .map(it -> new Result.Alternative(it.schedule(), it.values()))
                .toList());
  }
}
