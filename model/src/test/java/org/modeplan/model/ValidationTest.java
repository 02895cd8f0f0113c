package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  private static final Mode ONE_PERIOD = Mode.builder(1).build();

  private static Activity activity(String id, String... after) {
    return Activity.builder(id).after(after).mode(ONE_PERIOD).build();
  }

  private static Project project(Activity... activities) {
    return Project.builder().activities(List.of(activities)).build();
  }

  private static InvalidProjectException assertRejected(
      String field, String message, Executable build) {
    InvalidProjectException fault = assertThrows(InvalidProjectException.class, build);
    assertEquals(field, fault.field());
    assertTrue(fault.getMessage().contains(message), fault.getMessage());
    return fault;
  }

  @Test
  void printsACycleInRunningOrderWithoutBystanders() {
    assertRejected(
        "predecessors",
        "cycle: a -> b -> c -> a. Remove one",
        () ->
            project(
                activity("bystander", "a"),
                activity("a", "c"),
                activity("b", "a"),
                activity("c", "b")));
    assertRejected("predecessors", "cycle: a -> a.", () -> project(activity("a", "a")));
  }

  @Test
  void namesTheActivityThatHoldsAnUnknownId() {
    InvalidProjectException fault =
        assertRejected(
            "predecessors",
            "\"a\" follows the unknown activity \"ghost\"",
            () -> project(activity("a", "ghost")));
    assertEquals(Optional.of("a"), fault.activity());
    Activity user = Activity.builder("a").mode(Mode.builder(1).use("crane", 1).build()).build();
    assertRejected("use", "\"a\" uses the unknown resource \"crane\"", () -> project(user));
  }

  @Test
  void rejectsRepeatedIds() {
    assertRejected(
        "id", "Two activities have the id \"a\"", () -> project(activity("a"), activity("a")));
    assertRejected(
        "resources",
        "Two resources have the id \"r\"",
        () ->
            project(activity("a")).toBuilder()
                .resource(Resource.renewable("r", 1))
                .resource(Resource.nonrenewable("r", 1))
                .build());
    assertRejected(
        "modes",
        "two modes with the id \"1\"",
        () -> Activity.builder("a").mode(ONE_PERIOD).mode(Mode.builder(2).id("1").build()).build());
  }

  @Test
  void rejectsWhatIsEmpty() {
    assertRejected("activities", "no activities", ValidationTest::project);
    assertRejected("modes", "\"a\" has no modes", () -> Activity.builder("a").build());
    assertRejected("id", "The id of an activity is empty", () -> Activity.builder(" "));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, Project.MAX_TIME + 1, Integer.MAX_VALUE})
  void rejectsATimeOutOfRange(int time) {
    assertRejected("duration", "duration is " + time, () -> Mode.builder(time));
    assertRejected("release", "release is " + time, () -> Activity.builder("a").release(time));
    assertRejected("due", "due is " + time, () -> Activity.builder("a").due(time));
    assertRejected("deadline", "deadline is " + time, () -> Activity.builder("a").deadline(time));
    assertRejected("deadline", "deadline is " + time, () -> Project.builder().deadline(time));
    assertRejected("by", "by is " + time, () -> new BonusStep(time, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -2e15})
  void rejectsAnAmountThatCouldOverflow(double amount) {
    assertRejected("start", "within 1e15", () -> Cash.of(amount, 0, 0));
    assertRejected("perPeriod", "within 1e15", () -> Cash.of(0, new double[] {1, amount}, 0));
    assertRejected("end", "within 1e15", () -> Cash.of(0, 0, amount));
    assertRejected("amount", "within 1e15", () -> new BonusStep(1, amount));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -1.5, Double.NaN, Double.POSITIVE_INFINITY})
  void rejectsARateThatGivesNoFactor(double rate) {
    assertRejected("rate", "above -1", () -> Discount.of(rate, Discount.Compounding.DISCRETE));
    assertRejected("rate", "above -1", () -> new Discount.Change(3, rate));
  }

  @Test
  void rejectsNegativeUnitsAndWeights() {
    assertRejected("capacity", "capacity of \"r\" is -1", () -> Resource.renewable("r", -1));
    assertRejected("use", "use of \"r\" is -2", () -> Mode.builder(1).use("r", -2));
    assertRejected("tardinessWeight", "0 or more", () -> Activity.builder("a").tardinessWeight(-1));
    assertRejected("earlinessWeight", "0 or more", () -> Activity.builder("a").earlinessWeight(-1));
  }

  @Test
  void aCashListMatchesTheDuration() {
    assertRejected(
        "perPeriod",
        "lists 2 amounts, but the duration is 3",
        () -> Mode.builder(3).cash(Cash.of(0, new double[2], 0)).build());
  }

  @Test
  void stepsAndRateChangesAscend() {
    assertRejected(
        "bonus",
        "bonus by 5 follows the bonus by 5",
        () -> project(activity("a")).toBuilder().bonus(5, 1).bonus(5, 2).build());
    List<Discount.Change> changes = List.of(new Discount.Change(4, 0), new Discount.Change(2, 0));
    assertRejected(
        "changes",
        "rate from 2 follows the rate from 4",
        () -> Discount.of(0, Discount.Compounding.DISCRETE, changes));
  }
}
