package org.modeplan.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.analysis.Cure;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Solver;

/** Here, since only the default strategy solves a project of this size. */
class LargeCureTest {
  @Test
  void releaseMovesByTheOnePeriodThatItMustAmongThousands() {
    Random random = new Random(1);
    Project.Builder large = Project.builder().resource(Resource.renewable("crew", 10));
    for (int number = 0; number < 2000; number++) {
      Activity.Builder activity =
          Activity.builder("a" + number)
              .mode(
                  Mode.builder(number == 40 ? 5 : 3 + random.nextInt(7))
                      .use("crew", 1 + random.nextInt(4))
                      .build());
      if (number > 30) {
        activity.after(
            "a" + (number - 1 - random.nextInt(30)), "a" + (number - 1 - random.nextInt(30)));
      }
      large.activity((number == 40 ? activity.release(1400).deadline(1404) : activity).build());
    }
    Project project = large.build();
    Solver solver = Solver.of("makespan");
    Diagnosis diagnosis = Diagnosis.of(project, solver.solve(project), solver);
    assertEquals(List.of(1405, 1399), diagnosis.cures().stream().map(Cure::to).toList());
    assertTrue(diagnosis.isComplete());
  }
}
