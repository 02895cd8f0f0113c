package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** The largest finish less due date, over the activities that have one. */
public final class WorstLateness extends Bottleneck {
  public static final WorstLateness TARDINESS =
      new WorstLateness("max-tardiness", "The most periods by which a due date is missed", 0);
  public static final WorstLateness LATENESS =
      new WorstLateness(
          "max-lateness",
          "The largest finish less due date, which may be below 0",
          -Project.MAX_TIME);

  private final int floor;

  private WorstLateness(String name, String description, int floor) {
    super(name, Quantity.PERIODS, description);
    this.floor = floor;
  }

  @Override
  public Optional<Note> need(Project project) {
    return needDueDates(project);
  }

  @Override
  public double level(Project project, Schedule schedule) {
    int worst = floor;
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      if (activity.due().isPresent()) {
        worst = Math.max(worst, entry.finish() - activity.due().getAsInt());
      }
    }
    return worst;
  }

  /** By a forward pass along the predecessors that finish first, in the shortest modes. */
  @Override
  public double leastLevel(Project project) {
    Map<String, Integer> finishes = new HashMap<>();
    int worst = floor;
    for (Activity activity : project.precedenceOrder()) {
      int finish = leastFinish(project, activity, finishes);
      finishes.put(activity.id(), finish);
      if (activity.due().isPresent()) {
        worst = Math.max(worst, finish - activity.due().getAsInt());
      }
    }
    return worst;
  }

  private static int leastFinish(Project project, Activity activity, Map<String, Integer> before) {
    if (activity.started().isPresent()) {
      return activity.started().get().mode().finish(activity.started().get().at());
    }
    int start = Math.max(project.now(), activity.release());
    for (String predecessor : activity.predecessors()) {
      start = Math.max(start, before.getOrDefault(predecessor, 0));
    }
    int finish = Project.MAX_TIME;
    for (Mode mode : activity.modes()) {
      finish = Math.min(finish, mode.finish(start));
    }
    return finish;
  }

  @Override
  public Project capped(Project project, double level) {
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(
        activity -> {
          long last = (long) activity.due().orElse(Integer.MAX_VALUE) + (int) level;
          return activity.due().isPresent() && last < activity.deadline().orElse(Project.MAX_TIME)
              ? activity.toBuilder().deadline((int) last).build()
              : activity;
        });
    return project.toBuilder().activities(activities).build();
  }
}
