package com.example.tariff;

import java.util.random.RandomGenerator;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** Gives the test kit's random projects the attributes that this jar reads. */
final class Samples {
  private Samples() {}

  static Project withAttributes(Project project, RandomGenerator random) {
    Attributes prices = Attributes.NONE.with("prices north", random.ints(5, 1, 9).boxed().toList());
    Project changed = project.toBuilder().attributes(prices).build();
    for (Resource resource : project.resources()) {
      Attributes power = Attributes.NONE.with("kw", random.nextInt(9));
      changed = changed.withResource(resource.id(), it -> it.attributes(power));
    }
    for (Activity activity : project.activities()) {
      changed =
          changed.withActivity(
              activity.id(),
              it -> it.modes(activity.modes().stream().map(mode -> noisy(mode, random)).toList()));
    }
    return changed;
  }

  private static Mode noisy(Mode mode, RandomGenerator random) {
    return mode.toBuilder().attributes(Attributes.NONE.with("noise", random.nextInt(3))).build();
  }
}
