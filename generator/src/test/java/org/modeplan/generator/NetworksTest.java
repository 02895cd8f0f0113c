package org.modeplan.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.modeplan.model.Project;

class NetworksTest {
  @Test
  void everyNetworkHasASchedule() {
    for (int size = 1; size <= 30; size++) {
      Project network = Networks.random(size, size);
      assertEquals(size, network.activities().size());
      assertTrue(ReferenceSchedule.completion(network) <= 10L * size);
    }
  }

  @Test
  void aLargeNetworkFillsItsSpan() {
    long completion = ReferenceSchedule.completion(Networks.random(1, 500, 320));
    assertTrue(completion > 270 && completion <= 320, "completion " + completion);
  }

  @Test
  void theShortestSpanRunsEverythingSideBySide() {
    assertTrue(ReferenceSchedule.completion(Networks.random(2, 40, 10)) <= 10);
    assertThrows(IllegalArgumentException.class, () -> Networks.random(2, 40, 9));
    assertThrows(IllegalArgumentException.class, () -> Networks.random(2, 0));
  }
}
