package org.modeplan.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.BonusStep;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Catalog;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

class GeneratorTest {
  private static final Project NETWORK = Networks.random(1, 20);
  private static final Generator KNOWN = Generator.seeded(3).withReference(40);

  @Test
  void theSameSeedGivesTheSameProject() {
    Project project = Generator.seeded(3).addCashFlows(NETWORK);
    assertEquals(project, Generator.seeded(3).addCashFlows(Networks.random(1, 20)));
    assertNotEquals(project, Generator.seeded(4).addCashFlows(NETWORK));
  }

  @Test
  void aNetworkWithLagsAndCalendarsCanMeetItsDeadline() {
    Objective makespan = Catalog.installed().objective("makespan");
    int lags = 0;
    for (int seed = 0; seed < 12; seed++) {
      Generator generator = Generator.seeded(seed);
      Project dated = generator.addLagsAndCalendars(Networks.random(seed, 4));
      assertEquals(3, dated.calendars().size());
      assertEquals(dated.deadline(), generator.addCashFlows(dated).deadline());
      assertTrue(Enumerator.optimum(dated, makespan).isPresent(), "seed " + seed);
      lags +=
          dated.activities().stream().anyMatch(a -> a.links().size() > a.predecessors().size())
              ? 1
              : 0;
      Project open = dated.toBuilder().noDeadline().build();
      assertThrows(IllegalArgumentException.class, () -> generator.addDueDates(open));
      assertThrows(IllegalArgumentException.class, () -> generator.addLagsAndCalendars(dated));
    }
    assertTrue(lags > 3);
  }

  @Test
  void aNetworkWithStocksNeedsAReferenceFromOutside() {
    Project plain = RandomProjects.of(1, 5).toBuilder().noDeadline().build();
    Project network = RandomProjects.withStocks(1, plain);
    String message =
        assertThrows(IllegalArgumentException.class, () -> Generator.seeded(0).addDueDates(network))
            .getMessage();
    assertTrue(message.contains("stocks"), message);
    assertEquals(
        OptionalInt.of(33), Generator.seeded(0).withReference(30).addDueDates(network).deadline());
  }

  @Test
  void theReferenceIsReachableAndNearlyAlwaysTheShortest() {
    Objective makespan = Catalog.installed().objective("makespan");
    int feasible = 0;
    int shortest = 0;
    for (int seed = 0; seed < 30; seed++) {
      Project network = RandomProjects.of(seed, 5).toBuilder().noDeadline().build();
      OptionalDouble optimum = Enumerator.optimum(network, makespan);
      if (optimum.isEmpty()) {
        assertThrows(
            IllegalArgumentException.class, () -> Generator.seeded(0).addDueDates(network));
        continue;
      }
      int reference = Generator.seeded(0).addCashFlows(network).deadline().orElseThrow() - 3;
      assertTrue(reference >= optimum.getAsDouble(), "seed " + seed);
      feasible++;
      shortest += reference == optimum.getAsDouble() ? 1 : 0;
    }
    assertTrue(feasible < 30 && shortest >= 0.9 * feasible, shortest + " of " + feasible);
  }

  @Test
  void slackIsAShareOfTheReferenceButAtLeastThreePeriods() {
    assertEquals(OptionalInt.of(50), KNOWN.withSlack(0.25).addCashFlows(NETWORK).deadline());
    assertEquals(OptionalInt.of(43), KNOWN.withSlack(0.01).addDueDates(NETWORK).deadline());
    assertEquals(
        OptionalInt.of(107),
        KNOWN.withReference(100).withSlack(0.07).addDueDates(NETWORK).deadline());
  }

  @Test
  void theBonusFallsInFourStepsToTheDeadline() {
    for (double losses : new double[] {0, 0.5}) {
      List<BonusStep> bonus = KNOWN.withLossShare(losses).addCashFlows(NETWORK).bonus();
      assertEquals(List.of(40, 41, 42, 43), bonus.stream().map(BonusStep::by).toList());
      for (int step = 1; step < 4; step++) {
        assertTrue(bonus.get(step).amount() < bonus.get(step - 1).amount());
      }
      assertEquals(losses > 0, bonus.get(3).amount() < 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 10, 20})
  void exactlyTheGivenShareLosesMoneyInEveryMode(int losers) {
    Project project = KNOWN.withLossShare(losers / 20.0).withRate(0.02).addCashFlows(NETWORK);
    assertEquals(losers, countWithSign(project, -1));
    assertEquals(20 - losers, countWithSign(project, 1));
    assertEquals(0.02, project.discount().rate());
  }

  @Test
  void dueDatesLieWithinTheDeadlineAndReplaceTheMoney() {
    Project project = KNOWN.addDueDates(KNOWN.addCashFlows(NETWORK));
    assertFalse(project.hasCashFlows());
    assertTrue(project.activities().stream().allMatch(each -> each.due().orElseThrow() <= 43));
  }

  @Test
  void dummiesGetNothingAndLongModesStaySmall() {
    Project network =
        Project.builder()
            .activity(Activity.builder("dummy").mode(Mode.builder(0).build()).build())
            .activity(Activity.builder("long").mode(Mode.builder(50_000_000).build()).build())
            .build();
    Project project = Generator.seeded(1).withLossShare(1).addCashFlows(network);
    assertTrue(project.activities().get(0).modes().get(0).cash().isZero());
    assertTrue(project.activities().get(1).modes().get(0).cash().isUniform());
    assertEquals(OptionalInt.of(50_000_003), project.deadline());
    assertTrue(KNOWN.addDueDates(network).activities().get(0).due().isEmpty());
  }

  @Test
  void rejectsSettingsOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> KNOWN.withLossShare(1.5));
    assertThrows(IllegalArgumentException.class, () -> KNOWN.withSlack(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> KNOWN.withRate(-1));
    assertThrows(IllegalArgumentException.class, () -> KNOWN.withReference(-1));
    assertThrows(IllegalArgumentException.class, () -> KNOWN.withSlack(1e9).addDueDates(NETWORK));
  }

  private static long countWithSign(Project project, int sign) {
    Predicate<Mode> signed = mode -> sign * Payments.total(mode.cash(), mode) > 0;
    return project.activities().stream().filter(a -> a.modes().stream().allMatch(signed)).count();
  }
}
