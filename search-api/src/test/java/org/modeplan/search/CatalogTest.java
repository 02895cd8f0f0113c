package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.modeplan.search.Fixtures.PROJECT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class CatalogTest {
  private static SearchStrategy provider(String name) {
    SearchStrategy strategy = mock();
    when(strategy.name()).thenReturn(name);
    return strategy;
  }

  private static Catalog catalog(String... strategies) {
    return Catalog.of(List.of(), Stream.of(strategies).map(CatalogTest::provider).toList());
  }

  @Test
  void prefersAutoThenBreadthFirstThenTheFirstByName() {
    assertEquals("auto", catalog("breadth-first", "auto", "a").defaultStrategy().name());
    assertEquals("breadth-first", catalog("best-first", "breadth-first").defaultStrategy().name());
    assertEquals("a", catalog("z", "a").defaultStrategy().name());
  }

  @Test
  void theFirstProviderKeepsItsName() {
    SearchStrategy first = provider("same");
    assertSame(first, Catalog.of(List.of(), List.of(first, provider("same"))).strategy("same"));
  }

  @Test
  void anUnknownNameListsTheKnownOnesOrWhatToInstall() {
    assertEquals(
        "There is no strategy \"c\". Choose one of: a, b.",
        assertThrows(IllegalArgumentException.class, () -> catalog("b", "a").strategy("c"))
            .getMessage());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> catalog().defaultStrategy())
            .getMessage()
            .contains("add modeplan-search-auto"));
  }

  @Test
  void theDefaultObjectiveSuitsTheProject() {
    Catalog installed = Catalog.installed();
    Project dated =
        PROJECT.toBuilder()
            .activity(Activity.builder("c").due(1).mode(Mode.builder(1).build()).build())
            .build();
    assertEquals("makespan", installed.defaultObjective(PROJECT).name());
    assertEquals("earliness-tardiness", installed.defaultObjective(dated).name());
    assertEquals("npv", installed.defaultObjective(dated.toBuilder().bonus(1, 1).build()).name());
  }
}
