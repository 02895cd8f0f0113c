package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.aim.Lexicographic;

/**
 * Finds a {@link Tradeoff} against the overdraft. Money has too many values to try them all, so it
 * finds the two ends, and solves at round limits between them.
 */
final class CreditSearch {
  /** The range is cut into at most so many steps. */
  private static final int STEPS = 10;

  /** Each of the solves that find the ends gets this part of the time at first. */
  private static final int SHARES_FOR_AN_END = 5;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  private record Attempt(Result result, long nanos) {}

  private final Project project;
  private final Project unlimited;
  private final Solver given;
  private final Solver solver;
  private final Objective objective;
  private final Objective leastOverdraft;
  private final Allowance allowance;
  private final Frontier<Double> frontier = new Frontier<>();
  private final TreeMap<Double, Attempt> attempts = new TreeMap<>();

  CreditSearch(Project project, Solver given) {
    this.project = project;
    this.given = given;
    unlimited = project.toBuilder().noOverdraft().build();
    objective = given.objectiveFor(project);
    leastOverdraft = given.withObjective(LeastOverdraft.NAME).objectiveFor(project);
    solver = given.detached().withObjective(objective);
    allowance = new Allowance(given);
  }

  Tradeoff run() {
    double own = project.overdraft().orElse(OPEN);
    attempt(given, own, allowance.share(SHARES_FOR_AN_END));
    Result free = own == OPEN ? result(OPEN) : attempt(OPEN, allowance.share(SHARES_FOR_AN_END));
    boolean hasLeast = free.status() == Status.INFEASIBLE;
    boolean hasLast = hasLeast;
    // An end that is not proved at first gets another try, once the points between have had theirs.
    for (int shares : new int[] {SHARES_FOR_AN_END, 2}) {
      if (!allowance.isSpent()) {
        hasLeast = hasLeast || findLeast(allowance.share(shares));
        hasLast = hasLast || findFirstThatCostsNothing(allowance.share(shares));
        fillBetweenTheEnds();
      }
    }
    retry();
    boolean complete =
        hasLeast
            && hasLast
            && attempts.values().stream().allMatch(it -> Allowance.isDecided(it.result));
    Map<Double, Result> points = frontier.points();
    return new Tradeoff(
        List.copyOf(points.values()),
        List.of(),
        List.copyOf(points.keySet()),
        result(own),
        complete);
  }

  /** Tells whether it is proved. */
  private boolean findLeast(long nanos) {
    Solver seeking = warmed(tightest()).withObjective(leastOverdraft);
    Result least = allowance.solve(seeking, unlimited, nanos);
    return solveFrom(least);
  }

  /** Of the plans that are as good as any, one may need less credit than the one that was found. */
  private boolean findFirstThatCostsNothing(long nanos) {
    Result free = result(OPEN);
    if (free.status() != Status.OPTIMAL) {
      return false;
    }
    List<Objective> steps = new ArrayList<>(Lexicographic.stepsOf(objective));
    steps.add(leastOverdraft);
    Solver seeking =
        solver.withObjective(new Lexicographic(steps)).startingFrom(free.schedule().orElseThrow());
    return solveFrom(allowance.solve(seeking, unlimited, nanos));
  }

  /** Solves at the limit that a result's schedule needs, and tells whether that one is optimal. */
  private boolean solveFrom(Result found) {
    if (found.schedule().isPresent()) {
      Schedule schedule = found.schedule().get();
      double limit = needOf(schedule);
      if (!frontier.points().containsKey(limit)) {
        attempt(solver.startingFrom(schedule), limit, allowance.share(SHARES_FOR_AN_END));
      }
    }
    return found.status() == Status.OPTIMAL;
  }

  private void fillBetweenTheEnds() {
    List<Double> needs = new ArrayList<>(frontier.points().keySet());
    if (needs.size() < 2) {
      return;
    }
    List<Double> limits = roundLimits(needs.get(0), needs.get(needs.size() - 1));
    limits.removeAll(attempts.keySet());
    for (int left = limits.size(); left > 0; left--) {
      attempt(limits.get(limits.size() - left), allowance.share(left));
    }
  }

  /** Multiples of 1, 2 or 5 times a power of ten, strictly between two amounts. */
  static List<Double> roundLimits(double least, double most) {
    BigDecimal step =
        BigDecimal.valueOf((most - least) / STEPS).round(new MathContext(1, RoundingMode.UP));
    int digit = step.unscaledValue().intValue();
    step = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, step.scale());
    List<Double> limits = new ArrayList<>();
    BigDecimal limit = BigDecimal.valueOf(least).divideToIntegralValue(step).multiply(step);
    for (limit = limit.add(step); limit.doubleValue() < most; limit = limit.add(step)) {
      limits.add(limit.doubleValue());
    }
    return limits;
  }

  /** Gives what time is left to the limits without a proof, the least tried first. */
  private void retry() {
    while (!allowance.isSpent()) {
      List<Map.Entry<Double, Attempt>> open =
          attempts.entrySet().stream()
              .filter(it -> Allowance.wantsMoreTime(it.getValue().result, it.getValue().nanos))
              .sorted(Comparator.comparingLong(it -> it.getValue().nanos))
              .toList();
      if (open.isEmpty()) {
        return;
      }
      long nanos = Math.max(2 * open.get(0).getValue().nanos, allowance.share(open.size()));
      attempt(open.get(0).getKey(), nanos);
    }
  }

  private Result result(double limit) {
    return requireNonNull(attempts.get(limit)).result;
  }

  /** The limit of the tightest point so far. */
  private double tightest() {
    return frontier.points().keySet().stream().findFirst().orElse(OPEN);
  }

  private Solver warmed(double limit) {
    return frontier
        .bestBy(limit)
        .flatMap(Result::schedule)
        .map(solver::startingFrom)
        .orElse(solver);
  }

  private Result attempt(double limit, long nanos) {
    return attempt(warmed(limit), limit, nanos);
  }

  private Result attempt(Solver configured, double limit, long nanos) {
    Project limited = limit == OPEN ? unlimited : project.toBuilder().overdraft(limit).build();
    Result result = allowance.solve(configured, limited, nanos);
    attempts.put(limit, new Attempt(result, nanos));
    result.schedule().ifPresent(found -> frontier.add(Math.min(limit, needOf(found)), result));
    return result;
  }

  /** To seven decimals, so that two plans whose needs differ only by rounding share a point. */
  private double needOf(Schedule schedule) {
    double need = CashCurve.of(project, schedule).overdraftNeeded();
    return BigDecimal.valueOf(need).setScale(7, RoundingMode.HALF_UP).doubleValue();
  }
}
