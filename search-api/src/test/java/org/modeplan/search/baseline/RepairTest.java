package org.modeplan.search.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.search.baseline.Yard.at;
import static org.modeplan.search.baseline.Yard.task;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;

class RepairTest {
  @Test
  void displacedWorkFillsAGapOrKeepsItsTurn() {
    Project project = Yard.afterASlip().build();
    List<Schedule> repairs = Repair.nearBaseline(project, null);
    assertTrue(repairs.contains(at(project, 0, 8, 4, 6, 5)), repairs::toString);
    assertTrue(repairs.contains(at(project, 0, 4, 6, 8, 5)), repairs::toString);
  }

  @Test
  void closesUpToMeetADeadlineAndThenGoesBackWhereItCan() {
    Project project = Yard.afterASlip().deadline(6).build();
    assertTrue(Repair.nearBaseline(project, null).contains(at(project, 0, 4, 0, 2, 5)));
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
    List<Schedule> repairs = Repair.nearBaseline(project, null);
    assertTrue(repairs.contains(at(project, 1, 6, 3, 4, 5)), repairs::toString);
  }

  @Test
  void aMaximumLagDragsThePredecessorAlong() {
    Link fresh = Link.of("mix", Link.Type.FS, 0).withMaxLag(0);
    Project project =
        Yard.of(task("mix", 0, 1, 1, 0), task("pour", 1, 3, 2, 1).link(fresh).release(5)).build();
    assertEquals(at(project, 4, 5), Repair.nearBaseline(project, null).get(0));
  }

  @Test
  void workThatIsOverdueStartsNow() {
    Project project =
        Yard.of(task("a", 0, 2, 2, 1), task("b", 9, 10, 1, 1)).now(Time.of(3)).build();
    assertEquals(at(project, 3, 9), Repair.nearBaseline(project, null).get(0));
  }

  @Test
  void givesNothingThatBreaksARule() {
    assertEquals(List.of(), Repair.nearBaseline(Yard.afterASlip().deadline(5).build(), null));
  }
}
