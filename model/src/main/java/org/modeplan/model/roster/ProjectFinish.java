package org.modeplan.model.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;

/**
 * How one of several projects in a plan ends.
 *
 * @param milestone the id of the activity that follows all its tasks
 * @param finish that of its last task
 * @param weight what each period of lateness counts
 */
public record ProjectFinish(
    String name,
    String milestone,
    int finish,
    OptionalInt due,
    Optional<Time> dueAsGiven,
    double weight) {
  /** A project is a top group that ends in a milestone of its own name. */
  public static boolean isEnd(Activity activity) {
    return activity.group().size() == 1
        && activity.name().orElse(activity.id()).equals(activity.group().get(0))
        && !activity.predecessors().isEmpty()
        && activity.modes().stream().allMatch(mode -> mode.duration() == 0);
  }

  /** In the order of their milestones; none if the plan is one project. */
  public static List<ProjectFinish> all(Project project, Schedule schedule) {
    List<ProjectFinish> all = new ArrayList<>();
    Map<String, Integer> finishes = new HashMap<>();
    for (Activity end : project.activities()) {
      if (isEnd(end)) {
        if (finishes.isEmpty()) {
          schedule.entries().forEach(entry -> finishes.put(entry.activity(), entry.finish()));
        }
        // The milestone itself may wait where that costs nothing.
        int finish = 0;
        for (String task : end.predecessors()) {
          finish = Math.max(finish, finishes.getOrDefault(task, 0));
        }
        all.add(
            new ProjectFinish(
                end.group().get(0),
                end.id(),
                finish,
                end.due(),
                Optional.ofNullable(end.givenTimes().get(TimeField.DUE)),
                end.tardinessWeight()));
      }
    }
    return all;
  }

  /** The periods past the due date, negative if it is early; 0 without one. */
  public int late() {
    return finish - due.orElse(finish);
  }

  /** The same in the author's unit. */
  public double lateIn(Project project) {
    return project.span(finish) - project.span(finish - late());
  }
}
