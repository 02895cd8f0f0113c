package org.modeplan.preprocess.pieces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.constraint.sum.SumConstraint;

/**
 * A project without splits, part uses and retained logic, whose schedules are those of a project
 * with them, one for one and at the same values. {@link Cutting} says how.
 */
public final class Lowering {
  private final Project given;
  private final Cutting cutting;
  private final Project plain;

  private Lowering(Project given) {
    this.given = given;
    cutting = new Cutting(given);
    plain = SumConstraint.isNeeded(given) ? withSums(cutting.project()) : cutting.project();
  }

  /** The pieces have no cash and no values, so the sums are taken over what they stand for. */
  private Project withSums(Project cut) {
    List<Limit> limits = new ArrayList<>();
    given.limits().forEach(limit -> limits.add(limit.on(objective(limit.objective()))));
    if (given.overdraft().isPresent()) {
      Limit overdraft =
          Limit.atMost(new LoweredOutlay(given, this::raise), given.overdraft().getAsDouble());
      limits.add(overdraft.named(SumConstraint.OVERDRAFT_LABEL));
    }
    return cut.toBuilder().noOverdraft().limits(limits).build();
  }

  public static Lowering of(Project project) {
    return new Lowering(project);
  }

  public static boolean isNeeded(Project project) {
    for (Activity activity : project.activities()) {
      if (isNeeded(activity)) {
        return true;
      }
    }
    return false;
  }

  static boolean isNeeded(Activity activity) {
    for (Mode mode : activity.modes()) {
      if (mode.isInPieces()) {
        return true;
      }
    }
    return activity.retainsLogic();
  }

  /** The plain project. Each given activity has its id there. */
  public Project project() {
    return plain;
  }

  /** The plain project with its pieces free to move alone, to see what else holds each. */
  public Project untied() {
    List<Activity> activities = new ArrayList<>(plain.activities());
    activities.replaceAll(
        it -> given.activity(it.id()).isPresent() ? it : it.toBuilder().links(List.of()).build());
    return plain.toBuilder().activities(activities).build();
  }

  /** The ids of the activities that were added for this one's layers. */
  public List<String> piecesOf(String activity) {
    return cutting.pieces.getOrDefault(activity, List.of()).stream()
        .map(Cutting.Piece::id)
        .toList();
  }

  /** An objective that adds up, for the plain project. */
  public Objective objective(Objective objective) {
    return new LoweredObjective(objective, given);
  }

  /** A valid schedule of the given project, for the plain one. */
  public Schedule lower(Schedule schedule) {
    Schedule.Builder lowered = Schedule.builder().completion(schedule.completion());
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = given.activity(entry.activity()).orElseThrow();
      Mode mode = activity.asRun(entry);
      int start = entry.start();
      if (activity.retainsLogic()) {
        lowered.add(
            requireNonNull(cutting.actualStarts.get(activity.id())), mode.id(), start, start);
        start = activity.started().orElseThrow().resumes(mode);
      }
      lowered.add(activity.id(), mode.id(), start, entry.finish());
      WorkingTime time = mode.workingTime();
      for (Cutting.Piece piece : cutting.pieces.getOrDefault(activity.id(), List.of())) {
        int from =
            time.period(time.workedBefore(start) + requireNonNull(piece.offsets().get(mode.id())));
        Mode part = plain.activity(piece.id()).orElseThrow().mode(mode.id()).orElseThrow();
        lowered.add(piece.id(), mode.id(), from, part.finish(from));
      }
    }
    return lowered.build();
  }

  /** A schedule with at least the given activities of the plain project, for the given one. */
  public Schedule raise(Schedule schedule) {
    Map<String, Schedule.Entry> entries = new HashMap<>();
    schedule.entries().forEach(entry -> entries.put(entry.activity(), entry));
    Schedule.Builder raised = Schedule.builder().completion(schedule.completion());
    for (Activity activity : given.activities()) {
      Schedule.Entry entry = requireNonNull(entries.get(activity.id()));
      int start = activity.started().map(Activity.Started::at).orElse(entry.start());
      raised.add(activity.id(), entry.mode(), start, entry.finish());
    }
    return raised.build();
  }
}
