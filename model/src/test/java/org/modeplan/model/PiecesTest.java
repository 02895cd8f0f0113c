package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PiecesTest {
  /** Works in periods 0, 1, 4 and 5, with the crane in 1 and 4. */
  private static final Mode SPLIT =
      Mode.builder(4)
          .use("crew", 1)
          .use(new PartUse("crane", 1, 3, 1))
          .splits(List.of(new Split(2, 2)))
          .build();

  private static Project project(int now, UnaryOperator<Activity.Builder> wall) {
    return Project.builder()
        .now(Time.of(now))
        .resource(Resource.renewable("crew", 1))
        .resource(Resource.builder("crane", Resource.Kind.RENEWABLE, 1).cost(10).build())
        .activity(wall.apply(Activity.builder("wall").mode(SPLIT)).build())
        .activity(Activity.builder("lift").mode(Mode.builder(2).use("crane", 1).build()).build())
        .build();
  }

  private static Mode wall(Project project) {
    return project.activities().get(0).modes().get(0);
  }

  private static List<String> violations(Project project, int wallEnd, int lift) {
    return ScheduleChecker.violations(
        project,
        Schedule.builder().add("wall", "1", 0, wallEnd).add("lift", "1", lift, lift + 2).build());
  }

  private static void assertRefused(String words, Executable building) {
    String message = assertThrows(InvalidProjectException.class, building).getMessage();
    assertTrue(String.valueOf(message).contains(words), message);
  }

  @Test
  void aSplitDelaysTheFinishAndAPartUseCostsOnlyItsPeriods() {
    Mode mode = wall(project(0, wall -> wall));
    assertEquals(16, mode.finish(10));
    assertEquals(14, mode.workedPeriod(10, 3));
    assertEquals(20, mode.netCost());
    Map<String, Integer> both = Map.of("crew", 1, "crane", 1);
    assertEquals(
        List.of(
            new Stretch(0, 1, Map.of("crew", 1)),
            new Stretch(1, 1, both),
            new Stretch(4, 1, both),
            new Stretch(5, 1, Map.of("crew", 1))),
        mode.stretches());
  }

  @Test
  void otherWorkMayUseTheGapAndWhatIsNotHeldYet() {
    Project project = project(0, wall -> wall);
    assertEquals(List.of(), violations(project, 6, 2));
    assertEquals(List.of(), violations(project, 6, 5));
    assertEquals(
        List.of("\"crane\" is needed at 2 units from 4 to 5, but its capacity is 1."),
        violations(project, 6, 3));
  }

  @Test
  void anActualFinishOrRemainingWorkSetsTheDuration() {
    assertEquals(9, wall(project(9, w -> w.started(Time.ZERO).finished(Time.of(9)))).finish(0));
    assertEquals(3, wall(project(9, w -> w.started(Time.ZERO).finished(Time.of(3)))).finish(0));
    Project underWay = project(5, wall -> wall.started(Time.ZERO).remaining(3));
    assertEquals(8, wall(underWay).finish(0));
    assertEquals(underWay, underWay.toBuilder().build());
    assertEquals(10, wall(underWay.toBuilder().now(Time.of(7)).build()).finish(0));
  }

  @Test
  void retainedLogicHoldsBackWhatRemains() {
    Project project =
        project(1, wall -> wall.after("lift").started(Time.ZERO).remaining(3).retainedLogic(true));
    assertEquals(List.of(), violations(project, 8, 1));
    assertEquals(
        List.of(
            "\"wall\" resumes at 2, before \"lift\" finishes at 3.",
            "\"crane\" is needed at 2 units from 2 to 3, but its capacity is 1."),
        violations(project, 7, 1));
  }

  @Test
  void onlyWhatChangesASchedulePrints() {
    Project plain = project(1, wall -> wall.started(Time.ZERO));
    Project shown = project(1, wall -> wall.started(Time.ZERO).remaining(3).startMilestone(true));
    assertNotEquals(plain, shown);
    assertEquals(plain.toString(), shown.toString());
    assertNotEquals(
        plain.toString(),
        project(1, wall -> wall.started(Time.ZERO).remaining(3).retainedLogic(true)).toString());
    assertNotEquals(SPLIT.toString(), SPLIT.toBuilder().splits(List.of()).build().toString());
    assertNotEquals(SPLIT.toString(), SPLIT.toBuilder().use("crane", 1).build().toString());
  }

  @Test
  void refusesPiecesAndProgressThatDoNotFit() {
    assertRefused("the duration is 2", () -> SPLIT.toBuilder().duration(2).build());
    assertRefused("overlap", () -> SPLIT.toBuilder().use(new PartUse("crane", 2, 4, 1)).build());
    assertRefused("no start", () -> project(0, wall -> wall.remaining(1)));
    assertRefused("before it", () -> project(5, w -> w.started(Time.of(4)).finished(Time.of(3))));
    assertRefused("remaining", () -> project(0, w -> w.started(Time.ZERO).retainedLogic(true)));
    assertRefused(
        "only a renewable",
        () ->
            project(0, wall -> wall).toBuilder()
                .resources(
                    List.of(Resource.renewable("crew", 1), Resource.nonrenewable("crane", 1)))
                .build());
  }
}
