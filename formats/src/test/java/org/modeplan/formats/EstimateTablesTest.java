package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Activity;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Estimate;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class EstimateTablesTest {
  private static List<Estimate> estimates(OpenedProject opened) {
    return opened.project().activities().get(0).modes().stream()
        .map(mode -> mode.estimate().orElseThrow())
        .toList();
  }

  @Test
  void threeEstimatesAreKeptBesideTheirMean() {
    OpenedProject opened = Tables.open("Task,Optimistic,Most likely,Pessimistic\nDig,2,3,10\n");
    assertEquals(List.of(Estimate.of(2, 3, 10)), estimates(opened));
    assertEquals(4, opened.project().activities().get(0).modes().get(0).duration());
  }

  @Test
  void aDurationIsTheLikelyOneAndEachModeHasItsShare() {
    String crashed = "Task,Duration,Best case,Worst case,Crash time,Crash cost\nDig,2,1,6,1,50\n";
    assertEquals(
        List.of(Estimate.of(1, 2, 6), Estimate.of(0.5, 1, 3)), estimates(Tables.open(crashed)));
    String shared = "Task,Work,Optimistic,Pessimistic,Assignee\nDig,4,2,8,\"Ada, Bo\"\n";
    assertEquals(List.of(Estimate.of(1, 2, 4)), estimates(Tables.open(shared)));
  }

  @Test
  void anAmendmentWithBothEndsKeepsTheDuration() {
    OpenedProject opened =
        Tables.amend(
            Tables.file("plan.csv", "Task,Duration\nDig,5\n"),
            "task,optimistic,pessimistic\nDig,4,9\n");
    assertEquals(List.of(Estimate.of(4, 5, 9)), estimates(opened));
  }

  @Test
  void aLowAboveTheHighStillOpensWithItsMeanAndANote() {
    OpenedProject opened = Tables.open("Task,Optimistic,Likely,Pessimistic\nDig,12,5,4\n");
    Mode mode = opened.project().activities().get(0).modes().get(0);
    assertEquals(6, mode.duration());
    assertTrue(mode.estimate().isEmpty());
    assertTrue(opened.notes().toString().contains("Give the shorter one first"));
  }

  @Test
  void convertingKeepsEstimates(@TempDir Path folder) {
    Mode mode =
        Mode.builder(3).estimate(new Estimate(0.7, 3, 7.3, Estimate.Shape.TRIANGULAR)).build();
    Project project =
        Project.builder()
            .unit(new DisplayUnit("day", 3))
            .activity(Activity.builder("dig").modes(List.of(mode, Mode.builder(2).build())).build())
            .build();
    for (String name : List.of("plan.csv", "plan.xlsx")) {
      ProjectFiles.write(project, folder.resolve(name));
      assertEquals(
          List.of(mode.estimate(), Optional.empty()),
          ProjectFiles.read(folder.resolve(name)).activities().get(0).modes().stream()
              .map(Mode::estimate)
              .toList());
    }
  }
}
