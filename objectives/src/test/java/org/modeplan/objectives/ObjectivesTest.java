package org.modeplan.objectives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

class ObjectivesTest {
  /** "early" finishes at 3, two before it is due; "late" at 6, two after; the hand-over is at 7. */
  private static final Schedule SCHEDULE =
      Schedule.builder()
          .add("early", "1", 1, 3)
          .add("late", "1", 4, 6)
          .add("undated", "1", 5, 5)
          .completion(7)
          .build();

  private static final Project PROJECT =
      Project.builder()
          .deadline(9)
          .bonus(6, 1000)
          .bonus(8, -256)
          .discount(Discount.of(1, Discount.Compounding.DISCRETE))
          .activity(
              Activity.builder("early")
                  .due(5)
                  .earlinessWeight(1.5)
                  .tardinessWeight(7)
                  .mode(Mode.builder(2).cash(Cash.of(-20, 8, 80)).build())
                  .build())
          .activity(
              Activity.builder("late")
                  .due(4)
                  .earlinessWeight(11)
                  .tardinessWeight(4)
                  .mode(Mode.builder(2).cash(Cash.of(16, new double[] {-64, 192}, 64)).build())
                  .build())
          .activity(
              Activity.builder("undated")
                  .mode(Mode.builder(0).cash(Cash.of(32, 999, 64)).build())
                  .build())
          .build();

  private static final Project BARE =
      Project.builder()
          .deadline(9)
          .activity(Activity.builder("a").mode(Mode.builder(1).build()).build())
          .build();

  private static Objective named(String name) {
    return ServiceLoader.load(Objective.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(objective -> objective.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  // Each period halves value, so npv is (-10 + 2 + 1 + 10) + (1 - 2 + 3 + 1) + (1 + 2) - 2.
  @ParameterizedTest
  @CsvSource({
    "npv, MAXIMIZE, 7",
    "makespan, MINIMIZE, 7",
    "earliness, MINIMIZE, 3",
    "tardiness, MINIMIZE, 8",
    "earliness-tardiness, MINIMIZE, 11",
    "lateness, MINIMIZE, -6",
    "total-completion-time, MINIMIZE, 14"
  })
  void givesTheValueWorkedOutByHand(String name, Objective.Direction direction, double value) {
    assertEquals(direction, named(name).direction());
    assertEquals(Optional.empty(), named(name).unmetNeed(PROJECT));
    assertEquals(value, Valuation.of(PROJECT, named(name)).value(SCHEDULE), 1e-12);
  }

  @Test
  void npvFollowsAChangeOfRate() {
    Discount halvingFromTwo =
        Discount.of(
            0, Discount.Compounding.CONTINUOUS, List.of(new Discount.Change(2, Math.log(2))));
    Valuation npv =
        Valuation.of(PROJECT.toBuilder().discount(halvingFromTwo).build(), named("npv"));
    assertEquals(-20 + 8 + 4 + 40, npv.share(SCHEDULE.entries().get(0)), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"npv", "earliness", "tardiness", "earliness-tardiness", "lateness"})
  void saysWhenThereIsNothingToMeasure(String name) {
    assertTrue(
        named(name).unmetNeed(BARE).orElseThrow().startsWith(name + " has nothing to measure"));
  }

  @Test
  void npvNeedsADeadline() {
    assertTrue(
        named("npv")
            .unmetNeed(PROJECT.toBuilder().noDeadline().build())
            .orElseThrow()
            .contains("needs a project deadline"));
  }

  @Test
  void npvRefusesGrowthThatOverflowsEvenIfItShrinksAgain() {
    Discount upAndDown =
        Discount.of(-0.9, Discount.Compounding.DISCRETE, List.of(new Discount.Change(400, 9)));
    Project project = PROJECT.toBuilder().deadline(800).discount(upAndDown).build();
    assertTrue(named("npv").unmetNeed(project).orElseThrow().contains("overflow"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "makespan",
        "earliness",
        "tardiness",
        "earliness-tardiness",
        "lateness",
        "total-completion-time"
      })
  void waitingGainsNothingAfterTheTimeItNames(String name) {
    Valuation valuation = Valuation.of(PROJECT, named(name));
    for (int time = named(name).noGainAfter(PROJECT).orElseThrow(); time < 20; time++) {
      assertTrue(valuation.completionValue(time + 1) >= valuation.completionValue(time));
      for (Activity activity : PROJECT.activities()) {
        Mode mode = activity.modes().get(0);
        assertTrue(
            valuation.activityValue(activity, mode, time + 1)
                >= valuation.activityValue(activity, mode, time));
      }
    }
  }

  @Test
  void missingDeadlineIsARemedyThatAFrontEndWords() {
    Note need = new NetPresentValue().need(PROJECT.toBuilder().noDeadline().build()).orElseThrow();
    assertEquals(List.of(Remedy.of("deadline")), need.remedies());
    assertTrue(need.text(remedy -> "one below").endsWith("or give one below."));
  }
}
