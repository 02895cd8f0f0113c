package org.modeplan.search.kernel;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.RandomProjects;

/** Hands a test the instances of small random projects with all features. */
final class Instances {
  private Instances() {}

  static void forEach(int seeds, int size, BiConsumer<Instance, Search> test) {
    Set<Feature> all = EnumSet.allOf(Feature.class);
    SearchStrategy strategy =
        new SearchStrategy() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public Set<Feature> features() {
            return all;
          }

          @Override
          public void search(Search search) {
            test.accept(Instance.of(search.problem()), search);
          }
        };
    for (int seed = 0; seed < seeds; seed++) {
      Solver.of("makespan")
          .withStrategy(strategy)
          .solve(RandomProjects.with(seed, size, seed % 4 == 0 ? Set.of() : all));
    }
  }
}
