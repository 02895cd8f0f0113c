package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import tools.jackson.databind.JsonNode;

/** Parameters, objectives over the whole schedule and constraints, from a jar. */
class PluginKindsTest {
  /** Two jobs of two periods, with nothing between them. */
  private static final String PAIR =
      """
      {"format": "modeplan/1", "deadline": 8, "activities": [
        {"id": "dig", "modes": [{"duration": 2}]}, {"id": "pour", "modes": [{"duration": 2}]}]}
      """;

  private static final String LOWEST =
      " public Direction direction() { return Direction.MINIMIZE; } ";

  @TempDir static Path folder;
  private static Path pair;

  @BeforeAll
  static void build() throws IOException {
    PluginBuilder builder =
        new PluginBuilder(
            Files.createDirectory(folder.resolve("sources")),
            """
            Rent implements Objective, Parameterised<Objective> { double rate;
              public String name() { return "rent"; }
              public java.util.List<Parameter> parameters() {
                return java.util.List.of(Parameter.number("rate", "For each period").orElse(10)); }
              public Objective with(Arguments given) { Rent made = new Rent(); made.rate = given.number("rate"); return made; }
              public double completionValue(Project project, int completion) { return rate == 13 ? Double.NaN : rate * completion; }
            """
                + LOWEST
                + "}",
            """
            Apart implements NonAdditive { public String name() { return "apart"; }
              public double value(Project project, Schedule schedule) {
                return 9 - Math.abs(schedule.entries().get(0).start() - schedule.entries().get(1).start()); }
            """
                + LOWEST
                + "}",
            """
            Liar implements Objective { public String name() { return "liar"; }
              public boolean dependsOnStarts() { return false; }
              public double activityValue(Project project, Activity activity, Mode mode, int start) { return -start; }
            """
                + LOWEST
                + "}",
            """
            Shift implements Objective { public String name() { return "shift"; }
              public double completionValue(Project project, int completion) { return 100 + completion; }
            """
                + LOWEST
                + "}",
            """
            Frost implements Constraint, Parameterised<Constraint> { double until; int asked;
              public String name() { return "frost"; }
              public java.util.List<Parameter> parameters() {
                return java.util.List.of(Parameter.number("until", "The thaw").orElse(3)); }
              public Constraint with(Arguments given) { Frost made = new Frost(); made.until = given.number("until"); return made; }
              public boolean allows(Project project, Activity activity, Mode mode, int start) {
                if (until == -1) throw new IllegalStateException("boom");
                if (until == -2 && start == 1) throw new AssertionError("bang");
                if (until == -2) return start > 0;
                if (until == -3) return ++asked % 2 == 0;
                return !activity.id().equals("pour") || start >= until; } }
            """,
            """
            Cap implements Constraint { public String name() { return "cap"; }
              public java.util.List<Limit> limits(Project project) { return java.util.List.of(Limit.atMost(new Liar(), -5)); } }
            """);
    Map<String, byte[]> entries = builder.entries("Rent", "Apart", "Liar", "Shift", "Frost");
    PluginBuilder.declaring(Objective.class, entries, "Rent", "Apart", "Liar", "Shift");
    PluginBuilder.pack(
        folder.resolve("acme.jar"), PluginBuilder.declaring(Constraint.class, entries, "Frost"));
    PluginBuilder.pack(
        Files.createDirectory(folder.resolve("other")).resolve("cap.jar"),
        PluginBuilder.declaring(Constraint.class, builder.entries("Cap", "Liar"), "Cap"));
    pair = Files.writeString(folder.resolve("pair.json"), PAIR);
  }

  private static Run run(String command, Object... options) {
    List<Object> words = new ArrayList<>(List.of(command, pair, "--plugins", folder));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  private static JsonNode solved(String objective, Object... options) {
    List<Object> words = new ArrayList<>(List.of("--format", "json", "--objective", objective));
    words.addAll(List.of(options));
    JsonNode result = run("solve", words.toArray()).exits(0).json();
    assertEquals("optimal", result.get("status").asString());
    return result;
  }

  @Test
  void listDescribesParametersAndConstraints() {
    Run.of("list", "--plugins", folder)
        .exits(0)
        .prints(
            "rate=NUMBER", "For each period (default: 10)", "Constraint", "frost", "levelling:ID");
    JsonNode frost =
        Run.of("list", "--plugins", folder, "--format", "json").json().get("constraints").get(0);
    assertEquals(
        "[{\"name\":\"until\",\"description\":\"The thaw\",\"type\":\"number\",\"default\":3}]",
        frost.get("parameters").toString());
  }

  @Test
  void theResultRecordsEveryParameter() {
    JsonNode result = solved("rent + rent(rate=0.5)", "--constraint", "frost");
    assertEquals("rent(rate=10) + rent(rate=0.5)", result.get("objective").asString());
    assertEquals("[\"frost(until=3)\"]", result.get("constraints").toString());
    assertEquals(10.5 * 5, result.get("value").asDouble());
    run("solve", "--constraint", "frost").exits(0).prints("Constraint frost(until=3)");
  }

  @Test
  void anUnknownParameterOrConstraintSaysWhatIsAllowed() {
    run("solve", "--objective", "rent(rat=1)").exits(2).tells("It takes rate=NUMBER");
    run("batch", "--constraint", "frost(from=1)").exits(2).tells("It takes until=NUMBER");
    run("solve", "--constraint", "snow").exits(2).tells("Choose one of: frost");
    run("solve", "--constraint", "frost() frost").exits(2).tells("Expected one constraint");
  }

  @Test
  void anObjectiveOverTheWholeScheduleIsSearchedAloneAndAsATerm() {
    assertEquals(9 - 6, solved("apart").get("value").asDouble());
    assertEquals(2 * 3 + 8, solved("2*apart + makespan").get("value").asDouble());
  }

  @Test
  void aPluginKeepsANameThatALaterBuiltInHas() {
    assertEquals(102, solved("shift").get("value").asDouble());
  }

  @Test
  void checkAndAnInfeasibleResultNameTheConstraint() {
    Path early = folder.resolve("early.json");
    run("solve", "--output", early).exits(0);
    run("check", early).exits(0);
    run("check", early, "--constraint", "frost")
        .exits(3)
        .prints("\"pour\" starts at 0, which the constraint \"frost(until=3)\" forbids.");
    for (String command : List.of("solve", "batch", "tradeoff")) {
      run(command, "--constraint", "frost", "--constraint", "frost(until=7)")
          .prints("infeasible", "frost(until=7)");
    }
  }

  @Test
  void onlyTheRulesThatClashAreNamedBesideACure() {
    run("solve", "--constraint", "frost", "--constraint", "frost(until=7)")
        .exits(3)
        .prints(
            "No schedule keeps the constraint \"frost(until=7)\".",
            "The earliest possible completion is 9.");
    run(
            "solve",
            "--constraint",
            "frost",
            "--limit",
            "rent(rate=2) <= 9",
            "--limit",
            "makespan <= 7")
        .exits(3)
        .prints(
            "No schedule keeps rent(rate=2) <= 9 and the constraint \"frost(until=3)\" together.",
            "up to twice as far");
  }

  @Test
  void aFaultNamesThePluginAndItsJar() {
    run("solve", "--objective", "makespan + liar")
        .exits(1)
        .tells("\"liar\" has a false hint", "acme.jar");
    run("solve", "--objective", "makespan + rent(rate=13)")
        .exits(1)
        .tells("\"rent(rate=13)\" gave NaN", "acme.jar");
    run("solve", "--constraint", "frost(until=-1)")
        .exits(1)
        .tells("\"frost(until=-1)\" threw", "boom", "acme.jar");
    run("solve", "--constraint", "frost(until=-2)")
        .exits(1)
        .tells("\"frost(until=-2)\" threw", "bang", "acme.jar");
    run("solve", "--constraint", "frost(until=-3)")
        .exits(1)
        .tells("must depend on the arguments alone", "acme.jar");
    run("convert", "--objective", "liar", "--output", folder.resolve("liar.mps"))
        .exits(1)
        .tells("\"liar\" has a false hint", "acme.jar");
    Run.of("solve", pair, "--plugins", folder.resolve("other"), "--constraint", "cap")
        .exits(1)
        .tells("\"liar\" has a false hint", "cap.jar");
  }

  @Test
  void plansAreListedBestFirst() {
    JsonNode plans = solved("rent", "--constraint", "frost", "--plans", 6).get("plans");
    // Pouring from 3, the digging may start at 0 to 3; then the completion moves on.
    assertEquals(
        List.of(50, 50, 50, 50, 60, 60),
        plans.valueStream().map(plan -> plan.get("value").asInt()).toList());
    assertEquals(6, plans.get(5).get("completion").asInt());
    assertEquals(2, plans.get(5).get("schedule").size());
    run("solve", "--plans", 2).exits(0).prints("Unlike the first", " at 1");
    run("solve", "--plans", 0).exits(2).tells("from 1 to 1000");
  }
}
