package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProjectTest {
  private static Project full() {
    Mode mode =
        Mode.builder(2)
            .id("fast")
            .use("crew", 1)
            .cash(Cash.of(-1, new double[] {2, 3}, 4))
            .attributes(Attributes.NONE.with("co2", 1.5))
            .build();
    Activity second =
        Activity.builder("b")
            .name("Second")
            .after("a")
            .release(1)
            .due(5)
            .deadline(8)
            .earlinessWeight(2)
            .tardinessWeight(3)
            .attributes(Attributes.NONE.with("trade", "mason"))
            .mode(mode)
            .build();
    return Project.builder()
        .name("Full")
        .deadline(9)
        .bonus(4, 10)
        .bonus(6, -5)
        .discount(Discount.of(0.1, Discount.Compounding.CONTINUOUS))
        .resource(Resource.renewable("crew", 2))
        .activity(second)
        .activity(
            Activity.builder("a")
                .mode(Mode.builder(1).build())
                .mode(Mode.builder(2).build())
                .build())
        .build();
  }

  @Test
  void rebuildingLosesNothing() {
    List<Activity> rebuilt =
        full().activities().stream()
            .map(
                it ->
                    it.toBuilder()
                        .modes(it.modes().stream().map(m -> m.toBuilder().build()).toList())
                        .build())
            .toList();
    assertEquals(full(), full().toBuilder().activities(rebuilt).build());
    assertNotEquals(full(), full().toBuilder().noDeadline().build());
  }

  @Test
  void numbersUnnamedModesFromOne() {
    assertEquals(
        List.of("1", "2"),
        full().activity("a").orElseThrow().modes().stream().map(Mode::id).toList());
  }

  @Test
  void paysTheFirstBonusStepThatIsMet() {
    assertArrayEquals(
        new double[] {10, 10, -5, -5, 0},
        IntStream.rangeClosed(3, 7).mapToDouble(full()::bonusAt).toArray());
  }

  @Test
  void aBonusAloneIsACashFlow() {
    Project plain = Project.builder().activity(full().activity("a").orElseThrow()).build();
    assertFalse(plain.hasCashFlows());
    assertTrue(plain.toBuilder().bonus(1, -1).build().hasCashFlows());
  }

  @Test
  void cashDoesNotShareItsCallersArray() {
    double[] amounts = {1, 2};
    Cash cash = Cash.of(0, amounts, 0);
    amounts[1] = 9;
    assertEquals(2, cash.inPeriod(2));
  }

  @Test
  void anAttributeIsANumberOrTextAndTheLastWins() {
    Attributes attributes = Attributes.NONE.with("x", 1).with("x", "one");
    assertEquals(OptionalDouble.empty(), attributes.number("x"));
    assertEquals(Optional.of("one"), attributes.text("x"));
    assertThrows(InvalidProjectException.class, () -> attributes.with("y", Double.NaN));
  }

  @Test
  void ordersAReversedChainOfTenThousandWithoutRecursion() {
    Project.Builder chain = Project.builder();
    for (int i = 9_999; i >= 0; i--) {
      chain.activity(
          Activity.builder("a" + i)
              .predecessors(i == 0 ? List.of() : List.of("a" + (i - 1)))
              .mode(Mode.builder(1).build())
              .build());
    }
    assertEquals(
        IntStream.range(0, 10_000).mapToObj(i -> "a" + i).toList(),
        chain.build().precedenceOrder().stream().map(Activity::id).toList());
  }
}
