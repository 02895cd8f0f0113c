package org.modeplan.preprocess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

/** The activities in precedence order with their remaining modes and time windows. */
final class Network {
  final Project project;
  final List<Activity> activities;
  final int[][] predecessors;
  final List<List<Candidate>> candidates = new ArrayList<>();
  final int[] earliestStart;
  final int[] latestFinish;

  /** Whether each of the project's resources can still constrain a schedule. */
  final boolean[] binding;

  final List<Reduction.RemovedMode> removed = new ArrayList<>();
  int horizon;

  Network(Project project) {
    this.project = project;
    activities = project.precedenceOrder();
    predecessors = new int[activities.size()][];
    Map<String, Integer> positions = new HashMap<>();
    for (Activity activity : activities) {
      int[] before = new int[activity.predecessors().size()];
      for (int i = 0; i < before.length; i++) {
        before[i] = requireNonNull(positions.get(activity.predecessors().get(i)));
      }
      predecessors[positions.size()] = before;
      positions.put(activity.id(), positions.size());
      List<Candidate> modes = new ArrayList<>();
      for (Mode mode : activity.modes()) {
        modes.add(new Candidate(activity, mode, project.resources()));
      }
      candidates.add(modes);
    }
    earliestStart = new int[size()];
    latestFinish = new int[size()];
    binding = new boolean[project.resources().size()];
    Arrays.fill(binding, true);
  }

  int size() {
    return activities.size();
  }

  void remove(int activity, int position, Reduction.Reason reason) {
    Candidate candidate = candidates.get(activity).remove(position);
    removed.add(new Reduction.RemovedMode(candidate.activity.id(), candidate.mode.id(), reason));
  }

  int shortest(int activity) {
    int shortest = Integer.MAX_VALUE;
    for (Candidate candidate : candidates.get(activity)) {
      shortest = Math.min(shortest, candidate.duration);
    }
    return shortest;
  }

  /**
   * A time by which some best schedule has finished, if no cost falls from {@code settled} on: any
   * idle period after that and the last release can be closed by moving the rest one earlier.
   */
  long sufficientHorizon(int settled) {
    long from = settled;
    long work = 0;
    for (int activity = 0; activity < size(); activity++) {
      from = Math.max(from, activities.get(activity).release());
      int longest = 0;
      for (Candidate candidate : candidates.get(activity)) {
        longest = Math.max(longest, candidate.duration);
      }
      work += longest;
    }
    return from + work;
  }

  int earliestCompletion() {
    int completion = 0;
    for (int activity = 0; activity < size(); activity++) {
      completion = Math.max(completion, earliestStart[activity] + shortest(activity));
    }
    return completion;
  }

  /** Computes the windows, ignoring resources, and drops the modes that are too long for them. */
  boolean updateWindows() throws Infeasible {
    int[] shortest = new int[size()];
    for (int activity = 0; activity < size(); activity++) {
      shortest[activity] = shortest(activity);
      int start = activities.get(activity).release();
      for (int before : predecessors[activity]) {
        start = Math.max(start, earliestStart[before] + shortest[before]);
      }
      earliestStart[activity] = start;
      latestFinish[activity] =
          Math.min(horizon, activities.get(activity).deadline().orElse(horizon));
      if (start + shortest[activity] > latestFinish[activity]) {
        throw new Infeasible(
            "\""
                + activities.get(activity).id()
                + "\" cannot finish before "
                + (start + shortest[activity])
                + ", but must finish by "
                + latestFinish[activity]
                + ".");
      }
    }
    int removedBefore = removed.size();
    for (int activity = size() - 1; activity >= 0; activity--) {
      for (int before : predecessors[activity]) {
        latestFinish[before] =
            Math.min(latestFinish[before], latestFinish[activity] - shortest[activity]);
      }
      List<Candidate> modes = candidates.get(activity);
      for (int i = modes.size() - 1; i >= 0; i--) {
        if (earliestStart[activity] + modes.get(i).duration > latestFinish[activity]) {
          remove(activity, i, Reduction.Reason.TOO_LONG);
        }
      }
    }
    return removed.size() > removedBefore;
  }
}
