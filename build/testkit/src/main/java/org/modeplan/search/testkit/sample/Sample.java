package org.modeplan.search.testkit.sample;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Catalog;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.Solver;
import org.modeplan.search.StrategyException;
import org.modeplan.search.testkit.RandomProjects;

/**
 * A live search with no schedule yet, starts with random holes, and every schedule among them. No
 * heuristic has run, so nothing can hide a fault of the exact search.
 */
public record Sample(
    Search search, Starts allowed, List<Solution> solutions, SplittableRandom random) {
  /** The rounding that a bound may show. */
  public static final double NOISE = 1e-7;

  private static final Catalog CATALOG = Catalog.installed();
  private static final Map<Integer, List<Solution>> SOLUTIONS = new HashMap<>();
  private static final Map<Integer, Integer> THINNINGS = new HashMap<>();

  /** Checks the samples of this many seeds, less those that preprocessing finds infeasible. */
  public static void forEach(int seeds, Consumer<Sample> check) {
    for (int next = 0; next < seeds; next++) {
      int seed = next;
      Project project = project(seed);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed / 3);
      // The last is a table with no pattern, which is the hardest on every rule.
      int choice = seed % 3 == 0 ? objectives.size() - 1 : seed / 6 % objectives.size();
      try {
        within(project, objectives.get(choice), search -> check.accept(of(seed, search)));
      } catch (StrategyException fault) {
        throw new AssertionError("Seed " + seed + ": " + fault.getMessage(), fault.getCause());
      }
    }
  }

  /** Half are plain. The others have lags alone, pauses alone, or all features. */
  private static Project project(int seed) {
    return switch (seed % 8) {
      case 0, 4 -> RandomProjects.of(seed / 4);
      case 1, 5 -> CrowdedProjects.of(seed, 4 + seed % 3);
      case 2 -> RandomProjects.with(seed, 5, EnumSet.of(Feature.LAGS));
      case 6 -> RandomProjects.with(seed, 5, EnumSet.of(Feature.PAUSES));
      default -> RandomProjects.with(seed, 4 + seed % 3 / 2, EnumSet.allOf(Feature.class));
    };
  }

  /** Runs a task in the place of a strategy. */
  public static void within(Project project, Objective objective, Consumer<Search> task) {
    Solver.using(CATALOG)
        .withObjective(objective)
        .withOptions(SearchOptions.defaults().without(SearchOptions.Rule.PREPROCESSING))
        .withStrategy(new Probe(task))
        .solve(project);
  }

  private static Sample of(int seed, Search search) {
    Problem problem = search.problem();
    int span = problem.horizon() + 2;
    BitSet holes = new BitSet();
    Starts allowed =
        (mode, start) -> problem.canStart(mode, start) && !holes.get(mode * span + start);
    SplittableRandom random = new SplittableRandom(seed);
    for (int thinnings = 0; ; thinnings++) {
      if (!THINNINGS.containsKey(seed)) {
        BruteForce all = new BruteForce(problem, allowed);
        if (all.visitAll()) {
          SOLUTIONS.put(seed, all.found);
          THINNINGS.put(seed, thinnings);
        }
      }
      if (THINNINGS.getOrDefault(seed, -1) == thinnings) {
        return new Sample(search, allowed, SOLUTIONS.getOrDefault(seed, List.of()), random);
      }
      for (int mode = 0; mode < problem.modeCount(); mode++) {
        int starts = 0;
        for (int start = 0; start < span; start++) {
          starts += allowed.has(mode, start) ? 1 : 0;
        }
        int earliest = problem.earliestStart(problem.activityOf(mode));
        for (int count = 1 + starts / 5; count > 0; count--) {
          holes.set(mode * span + random.nextInt(earliest, span));
        }
      }
    }
  }

  public double optimum() {
    return Solution.leastCost(solutions);
  }

  /** Offers the schedule that is this many distinct costs above the best, or else the worst. */
  public void offerRank(int rank) {
    TreeMap<Double, Solution> byCost = new TreeMap<>();
    solutions.forEach(solution -> byCost.put(solution.cost(), solution));
    byCost.values().stream()
        .skip(Math.max(0, Math.min(rank, byCost.size() - 1)))
        .findFirst()
        .ifPresent(solution -> search.offer(solution.modes(), solution.starts()));
  }

  /** Fails if a schedule that costs at most {@code cutoff} is no longer in a domain. */
  public void assertKeeps(Starts shrunk, double cutoff) {
    for (Solution solution : solutions) {
      assertTrue(solution.cost() > cutoff - NOISE || solution.liesIn(shrunk), "A schedule is lost");
    }
  }
}
