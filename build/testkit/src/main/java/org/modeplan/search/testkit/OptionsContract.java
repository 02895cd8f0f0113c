package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Project;
import org.modeplan.search.Limits;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;

/**
 * The test for a strategy that {@linkplain SearchStrategy#followsOptions follows the options}: no
 * combination of branching, bound and rules changes an optimum. Extend it as {@link
 * StrategyContract}.
 */
public abstract class OptionsContract {
  private static final int PROJECTS = 100;

  /**
   * Each combination solves every so many cases, from a first of its own. A prime meets all
   * objectives.
   */
  private static final int STEP = 47;

  protected OptionsContract() {}

  protected abstract SearchStrategy strategy();

  @Test
  public void everyCombinationOfOptionsAgreesWithEnumeration() {
    List<KnownCase> cases = KnownCase.random(PROJECTS, strategy().features());
    Solver solver =
        Solver.using(Installed.CATALOG)
            .withStrategy(strategy())
            .withLimits(Limits.defaults().withThreads(1));
    int first = 0;
    for (SearchOptions options : combinations()) {
      for (int i = first++ % STEP; i < cases.size(); i += STEP) {
        if (isTooLarge(cases.get(i).project(), options)) {
          continue;
        }
        try {
          cases.get(i).prove(solver.withOptions(options));
        } catch (AssertionError failure) {
          throw new AssertionError(describe(options) + ": " + failure.getMessage(), failure);
        }
      }
    }
  }

  /**
   * Without dominance, a search may have to make every order of every schedule. Without a bound or
   * a width, no early schedule cuts that short.
   */
  private static boolean isTooLarge(Project project, SearchOptions options) {
    boolean isWhole =
        options.bound() == SearchOptions.Bound.NONE || !options.uses(SearchOptions.Rule.WIDTH);
    int most =
        !options.uses(SearchOptions.Rule.DOMINANCE)
            ? (isWhole ? 3 : 5)
            : isWhole ? 5 : Integer.MAX_VALUE;
    return most < Integer.MAX_VALUE
        && (project.activities().size() > most || project.deadline().isEmpty());
  }

  private static List<SearchOptions> combinations() {
    List<SearchOptions> all = new ArrayList<>();
    for (SearchOptions.Branching branching : SearchOptions.Branching.values()) {
      for (SearchOptions.Bound bound : SearchOptions.Bound.values()) {
        all.add(SearchOptions.defaults().withBranching(branching).withBound(bound));
      }
    }
    for (SearchOptions.Rule rule : SearchOptions.Rule.values()) {
      all.addAll(all.stream().map(options -> options.without(rule)).toList());
    }
    // Without a bound, three of the rules are off anyway.
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(options -> seen.add(describe(options)))
        .sorted(Comparator.comparing(options -> options.bound() == SearchOptions.Bound.NONE))
        .toList();
  }

  private static String describe(SearchOptions options) {
    return options.branching()
        + ", "
        + options.bound()
        + ", with "
        + Arrays.stream(SearchOptions.Rule.values()).filter(options::uses).toList();
  }
}
