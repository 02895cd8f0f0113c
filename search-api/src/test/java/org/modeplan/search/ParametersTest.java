package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Arguments;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameter;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

class ParametersTest {
  private static final Project PROJECT =
      Project.builder()
          .activity(Activity.builder("a").mode(Mode.builder(5).build()).build())
          .build();

  private static final Catalog CATALOG =
      Catalog.of(List.of(new Rent(0, ""), Catalog.installed().objective("makespan")), List.of());

  /** So much a period, and the length of the note once. */
  private record Rent(double rate, String note) implements Objective, Parameterised<Objective> {
    @Override
    public String name() {
      return "rent";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.number("rate", "A period's rent"),
          Parameter.text("note", "Any text").orElse("none"),
          Parameter.text("zone", "Where", "north", "south").orElse("north"));
    }

    @Override
    public Objective with(Arguments arguments) {
      if (arguments.number("rate") > 100) {
        throw new IllegalArgumentException("Give a rate of at most 100.");
      }
      return new Rent(arguments.number("rate"), arguments.text("note"));
    }

    @Override
    public double completionValue(Project project, int completion) {
      return rate * completion + note.length();
    }
  }

  private static void assertReads(String text, String name, double value) {
    Objective objective = CATALOG.objective(text);
    assertEquals(name, objective.name());
    assertEquals(name, CATALOG.objective(name).name());
    assertEquals(
        value,
        Valuation.of(PROJECT, objective).value(Schedule.builder().add("a", "1", 0, 5).build()));
  }

  private static void assertFault(String text, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> CATALOG.objective(text)).getMessage();
    assertTrue(message.contains(words) && message.endsWith("^"), message);
  }

  @Test
  void theNameRecordsEveryParameterInOneSpelling() {
    assertReads("rent( zone = south,rate=2.50 )", "rent(rate=2.5, note=none, zone=south)", 16.5);
    assertReads(
        "rent (rate=-1e1, note=a then b)", "rent(rate=-10, note=a then b, zone=north)", -42);
    assertReads("rent(rate=0, note='x, (y)')", "rent(rate=0, note=\"x, (y)\", zone=north)", 6);
    assertReads("rent(rate=0, note=\"\")", "rent(rate=0, note=\"\", zone=north)", 0);
    assertReads("makespan()", "makespan", 5);
  }

  @Test
  void termsAndStepsHaveParametersOfTheirOwn() {
    assertReads(
        "makespan then 2*rent(rate=1) - rent(rate=3, note=x)*0.5",
        "makespan then 2*rent(rate=1, note=none, zone=north) - rent(rate=3, note=x, zone=north)*0.5",
        10);
  }

  @Test
  void aFaultSaysWhatIsAllowed() {
    assertFault(
        "rent(rat=1)", "no parameter \"rat\". It takes rate=NUMBER, note=TEXT, zone=north|south.");
    assertFault("makespan(rate=1)", "It takes none.");
    assertFault("rent", "\"rate\" has no default. Give rate=NUMBER.");
    assertFault("rent(rate=NaN)", "Give a number");
    assertFault("rent(rate=1e999)", "Give a number");
    assertFault("rent(rate=1, zone=east)", "Choose one of: north, south.");
    assertFault("rent(rate=1, rate=2)", "given twice");
    assertFault("rent(rate=101)", "rent: Give a rate of at most 100.");
    for (String malformed :
        List.of("rent(", "rent(rate", "rent(rate=)", "rent(rate=1", "rent(rate=1,)", "rent(1)")) {
      assertFault(malformed, "Expected a parameter");
    }
  }
}
