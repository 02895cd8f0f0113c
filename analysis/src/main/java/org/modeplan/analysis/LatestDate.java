package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.TimeField;

/** An activity's latest start or deadline that binds a schedule. */
record LatestDate(Activity activity, TimeField field) {
  static List<LatestDate> all(Project project) {
    List<LatestDate> dates = new ArrayList<>();
    project.activities().forEach(activity -> dates.addAll(of(activity)));
    return dates;
  }

  static List<LatestDate> of(Activity activity) {
    List<LatestDate> dates = new ArrayList<>();
    if (activity.started().isEmpty() && activity.latestStart().isPresent()) {
      dates.add(new LatestDate(activity, TimeField.LATEST_START));
    }
    if ((activity.started().isEmpty() || activity.retainsLogic())
        && activity.deadline().isPresent()) {
      dates.add(new LatestDate(activity, TimeField.DEADLINE));
    }
    return dates;
  }

  static Project.Builder without(Project project, Collection<LatestDate> dates) {
    Map<String, Activity.Builder> changed = new HashMap<>();
    for (LatestDate date : dates) {
      changed
          .computeIfAbsent(date.activity.id(), id -> date.activity.toBuilder())
          .without(date.field);
    }
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(it -> changed.containsKey(it.id()) ? changed.get(it.id()).build() : it);
    return project.toBuilder().activities(activities);
  }

  /** The last finish in this mode that keeps the date. */
  int lastFinish(Mode mode) {
    if (field == TimeField.DEADLINE) {
      return activity.deadline().orElseThrow();
    }
    int start = mode.workingTime().latestStart(activity.latestStart().orElseThrow() + 1, 1);
    return start < 0 ? mode.finish(0) - 1 : mode.finish(start);
  }

  /** Such as {@code the deadline of "roof"}. */
  String name(Wording wording) {
    return (field == TimeField.DEADLINE ? "the deadline of " : "the latest start of ")
        + wording.activity(activity.id());
  }

  String given(Wording wording) {
    return wording.given(requireNonNull(activity.givenTimes().get(field)));
  }
}
