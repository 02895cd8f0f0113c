package org.modeplan.search.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.search.baseline.Yard.at;
import static org.modeplan.search.baseline.Yard.task;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.search.baseline.Change.Cause;

class ChangesTest {
  private static Changes of(Project project, int... starts) {
    return Changes.of(project, at(project, starts)).orElseThrow();
  }

  private static List<Object> blame(Changes changes, String activity) {
    Change change = changes.find(activity).orElseThrow();
    return List.of(change.movedBy(), change.cause(), change.via(), change.root());
  }

  @Test
  void followsLinksAndResourcesBackToTheSlip() {
    Changes changes = of(Yard.afterASlip().build(), 0, 4, 6, 8, 5);
    assertEquals(3, changes.moved());
    assertEquals(List.of(2, Cause.LINK, "dig", "dig"), blame(changes, "pour"));
    assertEquals(List.of(2, Cause.RESOURCE, "pour", "dig"), blame(changes, "lift"));
    assertEquals(List.of(2, Cause.RESOURCE, "lift", "dig"), blame(changes, "load"));
    assertEquals(List.of(0, Cause.NONE, "", ""), blame(changes, "paint"));
    assertEquals(List.of(new Slip("dig", Slip.Kind.LONGER, 2, 3)), changes.slips());
    assertTrue(changes.delaysFinish(changes.slips().get(0)));
  }

  @Test
  void blamesNoSlipForWorkThatWouldStillFit() {
    Changes changes = of(Yard.afterASlip().build(), 0, 4, 0, 6, 7);
    assertEquals(List.of(-4, Cause.CHOICE, "", ""), blame(changes, "lift"));
    assertEquals(List.of(2, Cause.CHOICE, "", ""), blame(changes, "paint"));
    assertEquals(List.of(new Slip("dig", Slip.Kind.LONGER, 2, 1)), changes.slips());
  }

  @Test
  void startedWorkSlipsButDoesNotCountAsMoved() {
    Project project =
        Yard.of(
                task("a", 0, 3, 3, 0).started(Time.of(2)),
                task("b", 3, 4, 1, 0).after("a"),
                task("c", 1, 2, 1, 0),
                task("d", 4, 5, 1, 0).release(7))
            .now(Time.of(3))
            .build();
    Changes changes = of(project, 2, 5, 3, 7);
    assertEquals(3, changes.moved());
    assertEquals(
        List.of(
            new Slip("a", Slip.Kind.LATE_START, 2, 1),
            new Slip("d", Slip.Kind.DATE, 3, 0),
            new Slip("c", Slip.Kind.NOT_BEGUN, 2, 0)),
        changes.slips());
  }

  @Test
  void newWorkIsBlamedForWhatItDisplaces() {
    Project project =
        Yard.of(task("a", 0, 2, 2, 1), task("extra", 0, 0, 1, 1).noBaseline()).build();
    assertEquals(List.of(new Slip("extra", Slip.Kind.NEW, 0, 1)), of(project, 1, 0).slips());
  }

  @Test
  void cashIsComparedWithTheDurationsThatWerePlanned() {
    Mode overrun = Mode.builder(5).cash(Cash.of(0, -10, 100)).build();
    Project project = Yard.of(task("a", 0, 2, 5, 0).modes(List.of(overrun))).overhead(1).build();
    // The last period's payments fall with the receipt, so the low point is a period before.
    assertEquals(new CashChange(78, 45, 11, 44, 78, 45), of(project, 0).cash().orElseThrow());
  }
}
