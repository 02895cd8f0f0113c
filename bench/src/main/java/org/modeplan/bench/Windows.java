package org.modeplan.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** Each activity's usable modes and time window, as a modeller would work them out first. */
final class Windows {
  private final Project project;
  private final int horizon;
  private final Map<Activity, Integer> earliest = new HashMap<>();
  private final Map<Activity, Integer> latest = new HashMap<>();

  Windows(Project project, int horizon) {
    this.project = project;
    this.horizon = horizon;
    List<Activity> order = project.precedenceOrder();
    for (Activity activity : order) {
      int start = activity.release();
      for (Activity before : predecessors(activity)) {
        start = Math.max(start, earliestStart(before) + shortest(before));
      }
      earliest.put(activity, start);
      latest.put(activity, Math.min(horizon, activity.deadline().orElse(horizon)));
    }
    for (int index = order.size() - 1; index >= 0; index--) {
      Activity activity = order.get(index);
      for (Activity before : predecessors(activity)) {
        latest.merge(before, latestFinish(activity) - shortest(activity), Math::min);
      }
    }
  }

  /** A time by which some best schedule has ended. */
  static int safeHorizon(Project project, Objective objective) {
    OptionalInt settled = objective.noGainAfter(project);
    if (settled.isEmpty()) {
      return project.deadline().orElseThrow();
    }
    int from = settled.getAsInt();
    int work = 0;
    for (Activity activity : project.activities()) {
      from = Math.max(from, activity.release());
      work += activity.modes().stream().mapToInt(Mode::duration).max().orElseThrow();
    }
    return Math.min(from + work, project.deadline().orElse(Integer.MAX_VALUE));
  }

  int horizon() {
    return horizon;
  }

  int earliestStart(Activity activity) {
    return requireNonNull(earliest.get(activity));
  }

  int latestFinish(Activity activity) {
    return requireNonNull(latest.get(activity));
  }

  int earliestCompletion() {
    return project.activities().stream()
        .mapToInt(activity -> earliestStart(activity) + shortest(activity))
        .max()
        .orElseThrow();
  }

  List<Activity> predecessors(Activity activity) {
    return activity.predecessors().stream().map(id -> project.activity(id).orElseThrow()).toList();
  }

  /** The modes that fit each capacity and the window. */
  List<Mode> modes(Activity activity) {
    int room = latestFinish(activity) - earliestStart(activity);
    return activity.modes().stream().filter(mode -> fits(mode) && mode.duration() <= room).toList();
  }

  private int shortest(Activity activity) {
    return activity.modes().stream().filter(this::fits).mapToInt(Mode::duration).min().orElse(0);
  }

  private boolean fits(Mode mode) {
    return mode.duration() == 0
        || project.resources().stream()
            .allMatch(each -> !each.isRenewable() || mode.use(each.id()) <= each.capacity());
  }
}
