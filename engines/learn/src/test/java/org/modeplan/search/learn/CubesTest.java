package org.modeplan.search.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.learn.cube.Cube;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.testkit.Enumerator;

class CubesTest {
  private static final int MOST_CUBES = 12;

  /** Stops, saves and splits after every few failures, then searches the cubes that are left. */
  private static final class Splitting implements SearchStrategy {
    final Tuning tuning = Tunings.restless(EnumSet.of(Tuning.Aid.ORDERS, Tuning.Aid.ENERGY));
    int splits;

    @Override
    public String name() {
      return "splitting";
    }

    @Override
    public Set<Feature> features() {
      return new ClauseLearning().features();
    }

    @Override
    public void search(Search search) {
      Deque<OpenPart> open = new ArrayDeque<>(List.of(OpenPart.whole(search.bound())));
      for (int turn = 1; turn < 40 && !open.isEmpty() && open.size() < MOST_CUBES; turn++) {
        OpenPart part = open.remove();
        Scope scope =
            new Scope(search, part.isWhole() ? null : Cube.of(part.data()), search.bound());
        Learner learner = new Learner(search, tuning, scope);
        learner.work(5L * turn);
        Cube learned = learner.learned();
        if (!scope.isClosed() && learned != null) {
          assertArrayEquals(records(learned), records(Cube.of(learned.toBytes())));
          List<Cube> pieces = learned.split();
          splits += pieces.size() - 1;
          pieces.forEach(cube -> open.add(new OpenPart(scope.bound(), cube.toBytes())));
        }
      }
      if (open.isEmpty()) {
        search.markExhausted();
      } else {
        new ClauseLearning(tuning).prepare(search, new ArrayList<>(open)).search();
      }
    }
  }

  private static long[] records(Cube cube) {
    return Arrays.copyOf(cube.nogoods().items, cube.nogoods().size);
  }

  @Test
  void cubesHoldTheOptimumBetweenThem() {
    Splitting splitting = new Splitting();
    for (long seed = 0; seed < 120; seed++) {
      boolean isTiny = seed < 40;
      int size = isTiny ? 5 : seed % 4 < 2 ? 7 : 11;
      int deadline = isTiny ? 7 : 24;
      Project project =
          seed % 8 < 4
              ? TightProjects.of(seed, size, deadline)
              : TightProjects.withFeatures(seed, size, deadline);
      Objective objective = TightProjects.objective(seed);
      Solver solver =
          Solver.of(objective).withLimits(Limits.defaults().withThreads(seed % 5 == 0 ? 2 : 1));
      OptionalDouble optimum =
          isTiny
              ? Enumerator.optimum(project, objective)
              : solver.withStrategy(new ClauseLearning()).solve(project).value();
      Result result = solver.withStrategy(splitting).solve(project);
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), "" + seed);
      assertEquals(optimum.orElse(0), result.value().orElse(0), 1e-6, "seed " + seed);
    }
    assertTrue(splitting.splits > 100, splitting.splits + " splits");
  }
}
