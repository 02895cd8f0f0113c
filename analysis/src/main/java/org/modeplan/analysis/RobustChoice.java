package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.modeplan.analysis.risk.Padding;
import org.modeplan.analysis.risk.Simulation;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.Solver;

/**
 * The plan with the earliest P80 among those that were tried. Nothing about it is proved.
 *
 * @param given the forecast of the plan that the search began from
 * @param chosen that of the safest plan, on the same draws, none of which helped to find it
 * @param tried how many different plans were played
 */
public record RobustChoice(Forecast given, Forecast chosen, int tried) {
  /** The share of runs whose date is to be made early. */
  public static final double SAFE = 0.8;

  /** Every task at one of these quantiles makes a project to solve; so does each draw. */
  private static final List<Double> QUANTILES = List.of(0.5, 0.65, 0.8, 0.95);

  private static final int DRAWS = 8;

  /** Enough to tell plans apart, since all get the same draws. */
  private static final int MOST_RUNS = 4_000;

  /** Where the time is unlimited, so that a hard variant is not proved for hours. */
  private static final long MOST_NANOS = 5_000_000_000L;

  /**
   * Solves the project for the shortest plan with longer and with drawn durations, and plays each
   * of those plans with its modes and orders. The solver's time limit covers all the solves.
   */
  public static RobustChoice find(
      Project project, Schedule plan, Uncertainty uncertainty, Solver solver) {
    SplittableRandom random = new SplittableRandom(solver.seed()).split();
    List<DoubleSupplier> variants = new ArrayList<>();
    QUANTILES.forEach(quantile -> variants.add(() -> quantile));
    while (variants.size() < QUANTILES.size() + DRAWS) {
      variants.add(random::nextDouble);
    }
    Allowance allowance = new Allowance(solver);
    Solver hurried = solver.detached().withObjective(Measure.completion());
    Set<Schedule> plans = new LinkedHashSet<>(List.of(plan));
    for (int left = variants.size(); left > 0 && !allowance.isSpent(); left--) {
      Padding padding = new Padding(project, uncertainty, variants.get(variants.size() - left));
      allowance
          .solve(hurried, padding.project(), Math.min(MOST_NANOS, allowance.share(left)))
          .schedule()
          .flatMap(padding::unpadded)
          .ifPresent(plans::add);
    }
    Schedule safest = safest(project, plans, uncertainty, random.nextLong(), solver);
    Forecast given = Forecast.of(project, plan, uncertainty, solver);
    Forecast found =
        safest.equals(plan) ? given : Forecast.of(project, safest, uncertainty, solver);
    boolean holds = found.completionAt(SAFE) < given.completionAt(SAFE);
    return new RobustChoice(given, holds ? found : given, plans.size());
  }

  /** Of two with the same P80, the one with the lower mean. */
  private static Schedule safest(
      Project project, Set<Schedule> plans, Uncertainty uncertainty, long seed, Solver solver) {
    Uncertainty trial =
        new Uncertainty(
            Math.min(MOST_RUNS, uncertainty.runs()),
            uncertainty.spread(),
            uncertainty.correlation());
    Schedule safest = plans.iterator().next();
    double[] least = {Double.POSITIVE_INFINITY};
    for (Schedule plan : plans) {
      int[] ends =
          new Simulation(project, plan, trial, seed, solver.limits().threads())
              .play(Optional.empty(), solver.cancellation()::isCancelled)
              .completions();
      double[] merit = {
        ends[Forecast.placeOf(SAFE, ends.length)], Arrays.stream(ends).average().orElseThrow()
      };
      if (Arrays.compare(merit, least) < 0) {
        least = merit;
        safest = plan;
      }
    }
    return safest;
  }

  /** Whether another plan than the given one is safer. */
  public boolean isNew() {
    return !chosen.schedule().equals(given.schedule());
  }
}
