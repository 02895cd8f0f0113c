package org.modeplan.search.aim;

import java.util.List;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.aim.BuiltIn;

/**
 * Each step among the schedules that are best for those before it. Its values are the last step's.
 * A step's result is kept by a cap: a {@link Bottleneck}'s own, a deadline, or a {@link Limit}.
 */
public final class Lexicographic extends BuiltIn implements NonAdditive {
  private static final String MAKESPAN = "makespan";

  private final List<Objective> steps;
  private final Objective last;

  public Lexicographic(List<Objective> steps) {
    this(steps, steps.get(steps.size() - 1));
  }

  private Lexicographic(List<Objective> steps, Objective last) {
    super(
        String.join(" then ", steps.stream().map(Objective::name).toList()),
        last.direction(),
        last.quantity(),
        "Each step among the schedules that are best for those before it");
    this.steps = List.copyOf(steps);
    this.last = last;
  }

  /** The steps of any objective: most have one. */
  public static List<Objective> stepsOf(Objective objective) {
    return objective instanceof Lexicographic several ? several.steps : List.of(objective);
  }

  /** The project whose schedules are those that are no worse than a valid one in one step. */
  public static Project keeping(Project project, Objective step, Schedule schedule) {
    if (step instanceof Bottleneck worst) {
      return worst.capped(project, worst.level(project, schedule));
    }
    if (step.name().equals(MAKESPAN)) {
      return project.toBuilder().deadline(schedule.completion()).build();
    }
    double value = Valuation.of(project, step).value(schedule);
    boolean isLowest = step.direction() == Direction.MINIMIZE;
    Limit limit = isLowest ? Limit.atMost(step, value) : Limit.atLeast(step, value);
    return project.toBuilder().limit(limit.named(step.name())).build();
  }

  @Override
  public Optional<String> resource() {
    return last.resource();
  }

  @Override
  public double value(Project project, Schedule schedule) {
    return Valuation.of(project, last).value(schedule);
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return last.activityValue(project, activity, mode, start);
  }

  @Override
  public double completionValue(Project project, int completion) {
    return last.completionValue(project, completion);
  }

  /** The steps say whether there must be a deadline. A settled makespan is one for later steps. */
  @Override
  public Optional<Note> need(Project project) {
    Project seen = project;
    for (Objective step : steps) {
      Optional<Note> need = step.need(seen);
      if (need.isPresent()) {
        return need;
      }
      if (seen.deadline().isEmpty() && step.noGainAfter(seen).isEmpty()) {
        return Optional.of(
            Note.of(
                step.name() + " needs a project deadline, since waiting may always pay. Give ",
                Remedy.of("deadline"),
                ", or put \"makespan then\" before it."));
      }
      if (seen.deadline().isEmpty() && step.name().equals(MAKESPAN)) {
        seen = project.toBuilder().deadline(project.now()).build();
      }
    }
    return Optional.empty();
  }
}
