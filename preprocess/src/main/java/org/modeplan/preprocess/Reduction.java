package org.modeplan.preprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;

/** What preprocessing made of a project: a problem, or the proof that there is no schedule. */
public final class Reduction {
  /** Why a mode was removed. */
  public enum Reason {
    OVER_CAPACITY,
    OVER_BUDGET,
    TOO_LONG,
    DOMINATED
  }

  /** A mode that no best schedule needs. */
  public record RemovedMode(String activity, String mode, Reason reason) {}

  /** The times between which an activity runs. */
  public record Window(int earliestStart, int latestFinish) {}

  private final @Nullable Problem problem;
  private final @Nullable String infeasibility;
  private final double costBeyond;
  private final List<RemovedMode> removedModes = new ArrayList<>();
  private final List<String> removedResources = new ArrayList<>();

  Reduction(Candidates candidates, @Nullable Problem problem, @Nullable String infeasibility) {
    this.problem = problem;
    this.infeasibility = infeasibility;
    costBeyond = candidates.costBeyond;
    ProjectNetwork network = candidates.network;
    for (Candidates.Dropped dropped : candidates.dropped) {
      removedModes.add(
          new RemovedMode(
              network.activity[network.activityOf[dropped.mode()]].id(),
              network.mode[dropped.mode()].id(),
              Reason.valueOf(dropped.cause().name())));
    }
    for (int resource = 0; resource < candidates.ample.length(); resource++) {
      if (candidates.ample.get(resource)) {
        removedResources.add(network.project.resources().get(resource).id());
      }
    }
  }

  /** The problem to search; empty if there is no schedule or preprocessing was stopped. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  /** Why no schedule exists, if preprocessing alone shows it. */
  public Optional<String> infeasibility() {
    return Optional.ofNullable(infeasibility);
  }

  /**
   * No schedule that the problem leaves out is better than both its best and this cost. It is
   * infinite unless {@link Preprocessor#nearADraft} or {@link Preprocessor#toImproveOn} was used.
   */
  public double costBeyond() {
    return costBeyond;
  }

  public List<RemovedMode> removedModes() {
    return Collections.unmodifiableList(removedModes);
  }

  /** The ids of the resources that cannot run out. */
  public List<String> removedResources() {
    return Collections.unmodifiableList(removedResources);
  }

  /** Each activity's window by id, in precedence order; empty without a problem. */
  public Map<String, Window> windows() {
    Map<String, Window> windows = new LinkedHashMap<>();
    for (int activity = 0; problem != null && activity < problem.sink(); activity++) {
      windows.put(
          problem.activityId(activity),
          new Window(problem.earliestStart(activity), problem.latestFinish(activity)));
    }
    return Collections.unmodifiableMap(windows);
  }
}
