package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class SearchOptionsTest {
  private static final Project PROJECT =
      Project.builder()
          .activities(List.of(Activity.builder("a").mode(Mode.builder(1).build()).build()))
          .build();

  private static final List<SearchOptions> FOR_THE_STRATEGY =
      List.of(
          SearchOptions.defaults().withBranching(SearchOptions.Branching.SETS),
          SearchOptions.defaults().withBound(SearchOptions.Bound.RESOURCE_FREE),
          SearchOptions.defaults()
              .without(SearchOptions.Rule.PREPROCESSING)
              .without(SearchOptions.Rule.FIXING),
          SearchOptions.defaults().withTrace(1));

  private record Idle(String name, boolean followsOptions) implements SearchStrategy {
    @Override
    public void search(Search search) {}
  }

  private final Solver solver =
      Solver.using(
          Catalog.of(
              Catalog.installed().objectives(),
              List.of(new Idle("auto", false), new Idle("breadth-first", true))));

  @Test
  void optionsThatTheDefaultStrategyWouldIgnoreSelectBreadthFirst() {
    for (SearchOptions options : FOR_THE_STRATEGY) {
      assertEquals("breadth-first", solver.withOptions(options).solve(PROJECT).strategy());
    }
  }

  @Test
  void aChosenStrategyThatWouldIgnoreOptionsIsRefused() {
    for (SearchOptions options : FOR_THE_STRATEGY) {
      Solver auto = solver.withStrategy("auto").withOptions(options);
      String message =
          assertThrows(IllegalArgumentException.class, () -> auto.solve(PROJECT)).getMessage();
      assertTrue(message.contains("\"auto\" does not follow search options"), message);
    }
  }

  @Test
  void anyStrategyRunsWithoutPreprocessing() {
    SearchOptions options = SearchOptions.defaults().without(SearchOptions.Rule.PREPROCESSING);
    assertEquals("auto", solver.withOptions(options).solve(PROJECT).strategy());
  }

  @Test
  void aDetachedSolverDoesNotTrace() {
    Solver tracing = solver.withOptions(SearchOptions.defaults().withTrace(5));
    assertTrue(tracing.solve(PROJECT).trace().isPresent());
    assertTrue(tracing.detached().solve(PROJECT).trace().isEmpty());
  }

  @Test
  void aTraceNeedsRoomForAState() {
    assertThrows(IllegalArgumentException.class, () -> SearchOptions.defaults().withTrace(0));
  }
}
