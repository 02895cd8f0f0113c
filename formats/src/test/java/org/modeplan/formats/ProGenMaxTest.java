package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

class ProGenMaxTest {
  @Test
  void eachArcIsALinkBetweenStarts() {
    Project project = Samples.project(Samples.bytes("network.sch"));
    assertEquals(
        List.of("0", "1", "2", "3"), project.activities().stream().map(Activity::id).toList());
    Activity first = project.activity("1").orElseThrow();
    assertEquals(
        List.of(Link.of("0", Link.Type.SS, 0), Link.of("2", Link.Type.SS, -5)), first.links());
    assertEquals(List.of(Mode.builder(4).id("1").use("R1", 2).build()), first.modes());
    assertEquals(List.of(Resource.renewable("R1", 2)), project.resources());
  }

  @Test
  void locatesAFault() {
    Samples.assertRefused(Samples.edited("network.sch", "\t[4]", ""), "line 3", "A lag is missing");
    Samples.assertRefused(
        Samples.edited("network.sch", "1\t3\t[-5]", "1\t4\t[-5]"), "line 4", "from 0 to 3");
    Samples.assertRefused(Samples.text("network.sch") + "7\n", "line 11", "More follows");
  }

  @Test
  void anotherProblemIsRefusedByItsName() {
    Samples.assertRefused(
        Samples.edited("network.sch", "1\t1\t2\t2", "1\t3\t2\t2"), "line 3", "MRCPSP/max");
    Samples.assertRefused("2 2\n0 3 1 2\n1 4 0 1\n", "line 1", "job shop");
    Samples.assertRefused("\\* Project Module *\\\n32 4 4 5\n", "line 1", "MSLIB");
  }
}
