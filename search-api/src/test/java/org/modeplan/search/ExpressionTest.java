package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Objective.Direction;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

class ExpressionTest {
  private static final Catalog CATALOG = Catalog.installed();

  /** It finishes at 5, which is 2 late. */
  private static final Project PROJECT =
      Project.builder()
          .resource(Resource.renewable("Site crew-2", 4))
          .activity(
              Activity.builder("a")
                  .due(3)
                  .mode(Mode.builder(5).use("Site crew-2", 3).build())
                  .build())
          .build();

  private static double value(String expression) {
    return Valuation.of(PROJECT, CATALOG.objective(expression))
        .value(Schedule.builder().add("a", "1", 0, 5).build());
  }

  private static void assertFault(String expression, int place, String beginning) {
    List<String> lines =
        assertThrows(IllegalArgumentException.class, () -> CATALOG.objective(expression))
            .getMessage()
            .lines()
            .toList();
    assertTrue(lines.get(0).startsWith(beginning), lines.get(0));
    assertEquals(List.of("  " + expression, " ".repeat(2 + place) + "^"), lines.subList(1, 3));
  }

  @Test
  void readsWeightsAndSigns() {
    assertEquals(-195, value("makespan - 100*tardiness"));
    assertEquals(3, value("makespan-tardiness"));
    assertEquals(22.5, value(" .5 * makespan+tardiness*1e1 "));
    assertEquals(-5, value("-makespan"));
  }

  @Test
  void aHyphenWithinANameIsNoMinus() {
    assertEquals(2, value("earliness-tardiness"));
    assertEquals(-2, value("earliness - tardiness"));
    assertEquals(3, value("makespan then peak:Site crew-2"));
    assertEquals(2, value("peak:'Site crew-2' then max-lateness"));
  }

  @Test
  void theFirstTermGivesTheDirection() {
    assertEquals(Direction.MAXIMIZE, CATALOG.objective("npv - tardiness").direction());
    assertEquals(Direction.MINIMIZE, CATALOG.objective("tardiness - npv").direction());
    assertEquals(Direction.MINIMIZE, CATALOG.objective("-2*npv + tardiness").direction());
  }

  @Test
  void aTermThatRewardsWaitingNeedsADeadline() {
    assertEquals(3, CATALOG.objective("makespan + tardiness").noGainAfter(PROJECT).orElseThrow());
    assertTrue(CATALOG.objective("makespan - tardiness").noGainAfter(PROJECT).isEmpty());
  }

  @Test
  void faultsArePointedAt() {
    assertFault("npv - 100*tardines", 10, "There is no objective \"tardines\"");
    assertFault("npv - 100 tardiness", 10, "Expected * after the weight");
    assertFault("npv -", 5, "Expected the name");
    assertFault("npv * cost", 6, "Expected a weight");
    assertFault("npv cost", 4, "Expected +, - or \"then\"");
    assertFault("npv - overdraft", 6, "A peak, a worst lateness or the overdraft");
    assertFault("makespan then", 13, "Expected the name");
    assertFault("npv - 3*peak:crew", 8, "A peak, a worst lateness");
    assertFault("peak:crew + npv", 0, "A peak, a worst lateness");
    assertFault("peak: then npv", 6, "Expected a resource's id");
    assertFault("1e999*npv", 0, "The weight is too large");
  }

  @Test
  void anyTextGivesAnObjectiveOrAFault() {
    String[] parts = {
      "npv", "makespan", " then ", "peak:", "-", "+", "*", " ", "2", ".", "\"", "\n"
    };
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(6), 0, parts.length).forEach(part -> text.append(parts[part]));
      try {
        String name = CATALOG.objective(text.toString()).name();
        assertEquals(name, CATALOG.objective(name).name());
      } catch (IllegalArgumentException fault) {
        assertTrue(fault.getMessage().matches("(?s).*(\\^|Choose one of.*)"), fault.getMessage());
      }
    }
  }

  @Test
  void sumKnowsItsBestValueOnlyIfEveryTermPullsItsWay() {
    Project paid = PROJECT.toBuilder().deadline(20).build();
    Mode mode = Mode.builder(5).cash(Cash.of(0, 0, 70)).build();
    Activity activity = paid.activities().get(0);
    assertEquals(
        OptionalDouble.of(140),
        CATALOG.objective("2 * npv - makespan").bestValue(paid, activity, mode, 0, 9));
    assertEquals(
        OptionalDouble.empty(),
        CATALOG.objective("makespan + npv").bestValue(paid, activity, mode, 0, 9));
  }

  /** A default that slipped through would silently misdescribe the objectives inside. */
  @Test
  void wrappersPassOnEveryMethod() throws NoSuchMethodException {
    Solver solver = Solver.of("makespan + tardiness");
    for (Solver each : List.of(solver, solver.pinnedTo(PROJECT))) {
      Objective wrapper = each.objectiveFor(PROJECT);
      assertEquals("makespan + tardiness", wrapper.name());
      assertEquals(Objective.Quantity.PERIODS, wrapper.quantity());
      for (Method method : Objective.class.getMethods()) {
        Method own = wrapper.getClass().getMethod(method.getName(), method.getParameterTypes());
        // What is final, a constructor had to supply.
        assertTrue(
            Modifier.isFinal(own.getModifiers()) || own.getDeclaringClass() == wrapper.getClass(),
            own.toString());
      }
    }
  }
}
