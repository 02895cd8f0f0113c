package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timeline;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/**
 * A project whose activities' latest starts and deadlines are moved just so far that it has a
 * schedule: the periods by which they are missed have the least sum. Immutable.
 */
public final class DateRelaxation {
  private final Project project;
  private final Schedule schedule;
  private final String sentence;

  private DateRelaxation(Project project, Schedule schedule, String sentence) {
    this.project = project;
    this.schedule = schedule;
    this.sentence = sentence;
  }

  /**
   * Searches within the solver's limits. Empty if no date needs to move, if moving them does not
   * help, or if no schedule was found in time. The project's own deadline stays.
   */
  public static Optional<DateRelaxation> of(Project project, Solver solver) {
    List<LatestDate> dates = LatestDate.all(project);
    if (dates.isEmpty()) {
      return Optional.empty();
    }
    Result least =
        solver
            .detached()
            .withObjective(new Missed(project))
            .solve(LatestDate.without(project, dates).build());
    return least
        .schedule()
        .filter(found -> least.value().orElseThrow() > 0)
        .map(found -> moved(project, found, least.status() == Status.OPTIMAL));
  }

  private static DateRelaxation moved(Project project, Schedule schedule, boolean isLeast) {
    Wording wording = new Wording(project);
    Timeline timeline = project.timeline();
    Map<String, Activity> changed = new HashMap<>();
    List<String> moves = new ArrayList<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      for (LatestDate date : LatestDate.of(activity)) {
        if (entry.finish() > date.lastFinish(activity.asRun(entry))) {
          boolean isFinish = date.field() == TimeField.DEADLINE;
          Time time =
              isFinish ? timeline.asFinish(entry.finish()) : timeline.asStart(entry.start());
          Activity last = changed.getOrDefault(activity.id(), activity);
          changed.put(activity.id(), last.toBuilder().time(date.field(), time).build());
          moves.add(
              date.name(wording) + " from " + date.given(wording) + " to " + wording.given(time));
        }
      }
    }
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(activity -> changed.getOrDefault(activity.id(), activity));
    return new DateRelaxation(
        project.toBuilder().activities(activities).build(),
        schedule,
        (isLeast
                ? "The latest dates cannot all be met, and were moved by the least in all: "
                : "No plan was found that meets the latest dates, and they were moved, perhaps by more than is needed: ")
            + String.join("; ", moves)
            + ".");
  }

  /** The project with the dates moved. */
  public Project project() {
    return project;
  }

  /** A valid schedule of that project. */
  public Schedule schedule() {
    return schedule;
  }

  /** Every date that was moved, and whether it is proved that less would not do. */
  @Override
  public String toString() {
    return sentence;
  }

  /** The periods by which activities finish later than their latest dates allow. */
  private static final class Missed extends Measure {
    private final Project given;

    Missed(Project given) {
      this.given = given;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      double missed = 0;
      for (LatestDate date : dates(activity)) {
        missed += Math.max(0, mode.finish(start) - date.lastFinish(mode));
      }
      return missed;
    }

    @Override
    public Optional<List<Integer>> bends(Project project, Activity activity) {
      return Optional.of(
          dates(activity).stream()
              .flatMap(date -> activity.modes().stream().map(date::lastFinish))
              .distinct()
              .sorted()
              .toList());
    }

    @Override
    public boolean dependsOnStarts() {
      return true;
    }

    private List<LatestDate> dates(Activity activity) {
      return LatestDate.of(given.activity(activity.id()).orElseThrow());
    }
  }
}
