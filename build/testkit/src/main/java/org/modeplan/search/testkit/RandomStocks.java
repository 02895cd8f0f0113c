package org.modeplan.search.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** Adds one or two scarce stocks to a project: with deliveries, with work that gives, or both. */
final class RandomStocks {
  private RandomStocks() {}

  static Project addTo(Project given, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + 7);
    Project project = given;
    for (int count = random.nextInt(3) == 0 ? 2 : 1; count > 0; count--) {
      project = addOne(project, "S" + count, random);
    }
    return project;
  }

  private static Project addOne(Project project, String id, SplittableRandom random) {
    int kind = random.nextInt(3);
    boolean isDelivered = kind != 0;
    boolean isGiven = kind != 1;
    Resource.Builder stock =
        Resource.builder(id, Resource.Kind.NONRENEWABLE, random.nextInt(isGiven ? 5 : 4));
    int span = Math.max(2, project.deadline().orElse(8) * 2 / 3);
    for (int count = isDelivered ? random.nextInt(1, 4) : 0, at = 0; count > 0; count--) {
      at += random.nextInt(1, 2 + span / 2);
      stock.delivery(Time.of(at), random.nextInt(1, isGiven ? 4 : 7));
    }
    List<Activity> activities =
        project.activities().stream()
            .map(
                activity ->
                    activity.toBuilder()
                        .modes(
                            activity.modes().stream()
                                .map(mode -> drawing(mode, id, isGiven, random))
                                .toList())
                        .build())
            .toList();
    return project.toBuilder().resource(stock.build()).activities(activities).build();
  }

  private static Mode drawing(Mode given, String id, boolean mayGive, SplittableRandom random) {
    Mode.Builder mode = given.toBuilder();
    if (random.nextInt(10) < 6) {
      mode.use(id, random.nextInt(1, 4));
    }
    if (mayGive && random.nextInt(10) < 6) {
      mode.gives(id, random.nextInt(1, 5));
    }
    return mode.build();
  }
}
