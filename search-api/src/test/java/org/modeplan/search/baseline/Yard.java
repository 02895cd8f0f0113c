package org.modeplan.search.baseline;

import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;

/** Small projects round one crane, whose tasks carry the plan that they had. */
final class Yard {
  private Yard() {}

  static Activity.Builder task(String id, int start, int finish, int duration, int cranes) {
    return Activity.builder(id)
        .mode(Mode.builder(duration).use("crane", cranes).build())
        .baseline(Baseline.of(Time.of(start)).withFinish(Time.of(finish)));
  }

  static Project.Builder of(Activity.Builder... tasks) {
    Project.Builder project = Project.builder().resource(Resource.renewable("crane", 1));
    for (Activity.Builder task : tasks) {
      project.activity(task.build());
    }
    return project;
  }

  /** Dig, planned for 0 to 2, takes 4. Pour follows it, and lift and load share its crane. */
  static Project.Builder afterASlip() {
    return of(
        task("dig", 0, 2, 4, 0),
        task("pour", 2, 4, 2, 1).after("dig"),
        task("lift", 4, 6, 2, 1),
        task("load", 6, 8, 2, 1),
        task("paint", 5, 6, 1, 0));
  }

  static Schedule at(Project project, int... starts) {
    Schedule.Builder schedule = Schedule.builder();
    for (int place = 0; place < starts.length; place++) {
      Activity activity = project.activities().get(place);
      Mode mode = activity.modes().get(0);
      schedule.add(activity.id(), mode.id(), starts[place], mode.finish(starts[place]));
    }
    return schedule.build();
  }
}
