package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.StrategyException;
import org.modeplan.search.auto.tree.Branch;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.CrowdedProjects;
import org.modeplan.search.testkit.sample.Probe;
import org.modeplan.search.testkit.sample.Tally;

class TreeSearchTest {
  private static final WorkShares SPLITTING =
      new WorkShares(Map.of(MethodKind.SWEEPS, 1e-12, MethodKind.SPLITTING, 1.0), 1, 0, 0, 0);

  /** Each branch gets a search of its own, which stops after a few pieces of news. */
  @Test
  void branchesSearchedApartAndInPiecesGiveTheOptimum() {
    Tally resumed = new Tally();
    for (int seed = 0; seed < 45; seed++) {
      Project project =
          seed % 3 > 0
              ? CrowdedProjects.of(seed, 7)
              : RandomProjects.with(seed, 6, EnumSet.allOf(Feature.class));
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      Solver solver =
          Solver.create()
              .withObjective(objectives.get(seed / 2 % objectives.size()))
              .withLimits(Limits.defaults().withThreads(1));
      Result whole = solver.withStrategy(new AutoStrategy()).solve(project);
      Plan[] best = {null};
      Deque<Branch> open = new ArrayDeque<>(List.of(Branch.whole(Double.NEGATIVE_INFINITY)));
      for (int round = 0; !open.isEmpty(); round++) {
        assertTrue(round < 10_000, "The search gets nowhere");
        Branch branch = Branch.read(open.remove().packed().data());
        resumed.addIf(!branch.decisions().isEmpty());
        List<Branch> left = searchBriefly(solver, project, branch, best, 3 + round / 5);
        assertNoneWithinAnother(left);
        open.addAll(left);
      }
      assertEquals(whole.value().isPresent(), best[0] != null, "Seed " + seed);
      if (best[0] != null) {
        solver
            .withStrategy(
                new Probe(
                    search ->
                        assertEquals(
                            whole.value().getAsDouble(), search.toValue(best[0].cost()), 1e-5)))
            .solve(project);
      }
    }
    resumed.assertAtLeast(30);
  }

  /** Such a branch would be searched twice. */
  private static void assertNoneWithinAnother(List<Branch> branches) {
    for (Branch outer : branches) {
      assertEquals(
          1,
          branches.stream().filter(any -> any.decisions().containsAll(outer.decisions())).count(),
          outer.decisions()::toString);
    }
  }

  private static List<Branch> searchBriefly(
      Solver solver, Project project, Branch branch, Plan[] best, int news) {
    List<Branch> left = new ArrayList<>();
    Cancellation stop = new Cancellation();
    int[] heard = {0};
    Solver brief =
        solver
            .withCancellation(stop)
            .withListener(
                progress -> {
                  if (++heard[0] > news) {
                    stop.cancel();
                  }
                })
            .withStrategy(
                new Probe(
                    search -> {
                      if (best[0] != null) {
                        search.offer(best[0].modes(), best[0].starts());
                      }
                      TreeSearch tree = new TreeSearch(search, List.of(branch), SPLITTING);
                      tree.search();
                      left.addAll(tree.open(1));
                      best[0] = search.best().orElse(null);
                      // The solver would take a branch's bound for the project's, so it must give
                      // no verdict.
                      throw new CancellationException();
                    }));
    try {
      brief.solve(project);
    } catch (StrategyException ended) {
      assertTrue(ended.getCause() instanceof CancellationException, ended::getMessage);
    }
    return left;
  }
}
