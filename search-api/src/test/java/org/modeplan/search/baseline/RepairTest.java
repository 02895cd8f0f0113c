package org.modeplan.search.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.search.baseline.Yard.at;
import static org.modeplan.search.baseline.Yard.task;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;

class RepairTest {
  private static List<Schedule> repairs(Project project) {
    return Repair.nearBaseline(project, null, () -> false);
  }

  /** One crane, busy for 3,000 periods with three chains in turn, and an errand now and then. */
  private static Project fullPlanAfterASlip() {
    List<Activity.Builder> tasks = new ArrayList<>();
    List<String> last = new ArrayList<>();
    for (int time = 0; time < 3000; time++) {
      int duration = time == 4 ? 2 : 1;
      Activity.Builder task = task("t" + time, time, time + 1, duration, 1);
      if (time % 50 != 49) {
        last.add("t" + time);
        task.predecessors(last.size() > 3 ? List.of(last.remove(0)) : List.of());
      }
      tasks.add(task);
    }
    return Yard.of(tasks.toArray(Activity.Builder[]::new)).build();
  }

  @Test
  void inAFullPlanTheWaveEndsAtTheFirstTaskThatNothingFollows() {
    Project project = fullPlanAfterASlip();
    Schedule last = repairs(project).get(3);
    long moved =
        last.entries().stream().filter(it -> !it.activity().equals("t" + it.start())).count();
    assertTrue(moved <= 45, () -> moved + " moved");
    assertEquals(3001, last.completion());
  }

  @Test
  void aStopEndsTheRepairWhereverItComes() {
    Project project = fullPlanAfterASlip();
    int all = repairs(project).size();
    for (int allowed : new int[] {0, 3, 30, 60}) {
      int[] asked = {0};
      List<Schedule> found = Repair.nearBaseline(project, null, () -> asked[0]++ >= allowed);
      assertTrue(found.size() < all && asked[0] < allowed + 10, () -> "asked " + asked[0]);
    }
  }

  @Test
  void theEndIsClosedUpToMeetADeadline() {
    Project project =
        Yard.of(
                task("hoist", 0, 1, 2, 1),
                task("sweep", 1, 2, 1, 1),
                task("a", 2, 4, 2, 1).release(2),
                task("b", 4, 6, 2, 1).after("a"),
                task("c", 6, 8, 2, 1).after("b"),
                task("d", 8, 10, 2, 1).after("c"),
                task("paint", 10, 11, 1, 1).after("d"))
            .deadline(12)
            .build();
    assertTrue(repairs(project).contains(at(project, 0, 11, 2, 4, 6, 8, 10)));
  }

  @Test
  void displacedWorkFillsAGapOrKeepsItsTurn() {
    Project project = Yard.afterASlip().build();
    List<Schedule> repairs = repairs(project);
    assertTrue(repairs.contains(at(project, 0, 8, 4, 6, 5)), repairs::toString);
    assertTrue(repairs.contains(at(project, 0, 4, 6, 8, 5)), repairs::toString);
  }

  @Test
  void closesUpToMeetADeadlineAndThenGoesBackWhereItCan() {
    Project project = Yard.afterASlip().deadline(6).build();
    assertTrue(repairs(project).contains(at(project, 0, 4, 0, 2, 5)));
  }

  @Test
  void oustsWorkWithFloatRatherThanPushAChain() {
    Project project =
        Yard.of(
                task("hoist", 0, 2, 2, 1).release(1),
                task("tidy", 2, 5, 3, 1),
                task("fit", 3, 4, 1, 0).after("hoist"),
                task("test", 4, 5, 1, 0).after("fit"),
                task("load", 5, 6, 1, 1))
            .build();
    List<Schedule> repairs = repairs(project);
    assertTrue(repairs.contains(at(project, 1, 6, 3, 4, 5)), repairs::toString);
  }

  @Test
  void aMaximumLagDragsThePredecessorAlong() {
    Link fresh = Link.of("mix", Link.Type.FS, 0).withMaxLag(0);
    Project project =
        Yard.of(task("mix", 0, 1, 1, 0), task("pour", 1, 3, 2, 1).link(fresh).release(5)).build();
    assertEquals(at(project, 4, 5), repairs(project).get(0));
  }

  @Test
  void workThatIsOverdueStartsNow() {
    Project project =
        Yard.of(task("a", 0, 2, 2, 1), task("b", 9, 10, 1, 1)).now(Time.of(3)).build();
    assertEquals(at(project, 3, 9), repairs(project).get(0));
  }

  @Test
  void givesNothingThatBreaksARule() {
    assertEquals(List.of(), repairs(Yard.afterASlip().deadline(5).build()));
  }
}
