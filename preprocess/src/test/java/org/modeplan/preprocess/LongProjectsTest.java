package org.modeplan.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class LongProjectsTest {
  private static Project.Builder sideBySide(int activities, int duration) {
    Project.Builder project = Project.builder();
    for (int i = 0; i < activities; i++) {
      Cash cash = Cash.of(0, 0, i % 2 == 0 ? 100 : -100);
      project.activity(
          Activity.builder("a" + i).mode(Mode.builder(duration).cash(cash).build()).build());
    }
    return project;
  }

  private static Problem problem(String objective, Project.Builder project) {
    return Preprocessor.of(Installed.objective(objective))
        .nearADraft(draft -> {})
        .reduce(project.build())
        .problem()
        .orElseThrow();
  }

  @Test
  void workThatAddsUpPastTheEndOfTimeNeedsNoDeadline() {
    Problem problem = problem("makespan", sideBySide(4_000, 28_800));
    assertEquals(28_800, problem.leastTotalCost());
  }

  @Test
  void aChainPastTheEndOfTimeIsRefusedAndNotCalledInfeasible() {
    Project.Builder chain = sideBySide(1, 40_000_000);
    for (int i = 1; i < 3; i++) {
      Mode mode = Mode.builder(40_000_000).build();
      chain.activity(Activity.builder("a" + i).after("a" + (i - 1)).mode(mode).build());
    }
    assertThrows(UnsuitableProjectException.class, () -> problem("makespan", chain));
  }

  @Test
  void tooManyStartsAreValuedOnDemandAndNeverSentWithoutTheirCosts() throws IOException {
    Discount discount = Discount.of(1e-5, Discount.Compounding.CONTINUOUS);
    Problem problem = problem("npv", sideBySide(3_000, 1).deadline(100_000).discount(discount));
    assertEquals(-100 * Math.exp(-0.5), problem.cost(0, 49_999), 1e-9);
    assertEquals(150_000 * (Math.exp(-1) - Math.exp(-1e-5)), problem.leastTotalCost(), 1e-6);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    problem.write(new DataOutputStream(bytes));
    assertTrue(bytes.size() < 2_000_000);
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertThrows(IOException.class, () -> Problem.read(in));
  }
}
