package org.modeplan.model.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Timeline;

/** Turns a schedule into the activities' baselines, and those into a schedule. */
public final class Baselines {
  /** In place of an entry's mode, where the plan does not say which it is. */
  public static final String ANY_MODE = "";

  private Baselines() {}

  public static boolean anyIn(Project project) {
    for (Activity activity : project.activities()) {
      if (activity.baseline().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The project with this plan as its only baseline. The plan need be neither valid nor whole. Its
   * times become dates, which stay true when calendars are added or the start is moved.
   */
  public static Project adopt(Project project, Schedule plan) {
    Map<String, Schedule.Entry> entries = new HashMap<>();
    plan.entries().forEach(entry -> entries.putIfAbsent(entry.activity(), entry));
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      Schedule.Entry entry = entries.get(activity.id());
      Activity.Builder changed = activity.toBuilder().noBaseline();
      if (entry != null) {
        changed.baseline(of(entry, activity, project.timeline()));
      }
      activities.add(changed.build());
    }
    return project.toBuilder().activities(activities).build();
  }

  private static Baseline of(Schedule.Entry entry, Activity activity, Timeline timeline) {
    boolean namesMode = activity.modes().size() > 1 && !entry.mode().equals(ANY_MODE);
    int start = within(entry.start());
    int finish = within(entry.finish());

    return new Baseline(
        timeline.asStart(start),
        namesMode ? Optional.of(entry.mode()) : Optional.empty(),
        finish <= start ? Optional.empty() : Optional.of(timeline.asFinish(finish)));
  }

  private static int within(int time) {
    return Math.max(0, Math.min(Project.MAX_TIME, time));
  }

  /** The activities that have a baseline, with the finishes that were planned then. */
  public static Schedule asPlanned(Project project) {
    Schedule.Builder plan = Schedule.builder();
    for (Activity activity : project.activities()) {
      if (activity.baseline().isPresent()) {
        Baseline baseline = activity.baseline().get();
        Mode mode = mode(activity);
        int start = start(project, activity);
        int finish =
            baseline.finish().isPresent()
                ? project.timeline().ends(baseline.finish().get())
                : mode.finish(start);
        plan.add(activity.id(), mode.id(), start, Math.max(start, finish));
      }
    }
    return plan.build();
  }

  /** The same starts and modes, with the finishes that these have in the project as it is. */
  public static Schedule asSchedule(Project project) {
    Schedule.Builder schedule = Schedule.builder();
    for (Schedule.Entry planned : asPlanned(project).entries()) {
      Mode mode = project.activity(planned.activity()).orElseThrow().asRun(planned);
      schedule.add(planned.activity(), mode.id(), planned.start(), mode.finish(planned.start()));
    }
    return schedule.build();
  }

  /** The period in which an activity that has a baseline was to start. */
  public static int start(Project project, Activity activity) {
    return project.timeline().begins(activity.baseline().orElseThrow().start());
  }

  /** The mode that the baseline names; else the one that the work started in, or the first. */
  public static Mode mode(Activity activity) {
    return activity
        .baseline()
        .flatMap(Baseline::mode)
        .flatMap(activity::mode)
        .orElse(activity.started().map(Activity.Started::mode).orElse(activity.modes().get(0)));
  }

  /** Whether the baseline of an activity that has one names no mode but this. */
  public static boolean allows(Activity activity, String mode) {
    return activity.baseline().orElseThrow().mode().orElse(mode).equals(mode);
  }
}
