package org.modeplan.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Valuation;
import org.modeplan.search.aim.Lexicographic;

/** The outcome of a solve. Any schedule in it has passed the checker. */
public final class Result {
  /** What one step of an objective such as {@code makespan then npv} reached. */
  public record Step(String objective, Status status, double value, OptionalDouble bound) {}

  /**
   * One of the best schedules.
   *
   * @param values each step's value, in its objective's own sign
   */
  public record Alternative(Schedule schedule, List<Double> values) {
    /** The last step's value. */
    public double value() {
      return values.get(values.size() - 1);
    }
  }

  private final Project project;
  private final Objective objective;
  private final String strategy;
  private final Status status;
  private final Progress reached;
  private final List<Step> steps;
  private final @Nullable Schedule schedule;
  private final @Nullable String message;
  private final Statistics statistics;
  private final @Nullable Trace trace;
  private volatile @Nullable List<Slack> floats;
  private volatile List<Alternative> plans = List.of();

  Result(
      Project project,
      Objective objective,
      String strategy,
      Status status,
      Progress reached,
      List<Step> steps,
      @Nullable Schedule schedule,
      @Nullable String message,
      Statistics statistics,
      @Nullable Trace trace) {
    this.project = project;
    this.objective = objective;
    this.strategy = strategy;
    this.status = status;
    this.reached = reached;
    this.steps = List.copyOf(steps);
    this.schedule = schedule;
    this.message = message;
    this.statistics = statistics;
    this.trace = trace;
  }

  /**
   * A schedule that no search found, as a feasible result without a bound.
   *
   * @throws IllegalArgumentException if it is not valid
   */
  public static Result of(Project project, Objective objective, Schedule schedule) {
    List<Slack> floats = Floats.of(project, objective, schedule);
    OptionalDouble none = OptionalDouble.empty();
    List<Step> steps =
        Lexicographic.stepsOf(objective).stream()
            .map(
                step ->
                    new Step(
                        step.name(),
                        Status.FEASIBLE,
                        Valuation.of(project, step).value(schedule),
                        none))
            .toList();
    Progress reached =
        new Progress(0, OptionalDouble.of(steps.get(steps.size() - 1).value()), none);
    Result result =
        new Result(
            project,
            objective,
            "given",
            Status.FEASIBLE,
            reached,
            steps,
            schedule,
            null,
            new Statistics(),
            null);
    result.floats = floats;
    return result;
  }

  /** The same verdict, for a project whose schedules are this one's in other terms. */
  Result restated(Project other, Objective its, @Nullable Schedule found) {
    return new Result(
        other, its, strategy, status, reached, steps, found, message, statistics, trace);
  }

  /** Only before the result is handed out. */
  Result withPlans(List<Alternative> best) {
    plans = List.copyOf(best);
    return this;
  }

  /** What {@link Solver#withPlans} asked for, best first. The first has {@link #schedule}. */
  public List<Alternative> plans() {
    return plans;
  }

  /** The name of the objective used. */
  public String objective() {
    return objective.name();
  }

  /** The name of the strategy used. */
  public String strategy() {
    return strategy;
  }

  public Status status() {
    return status;
  }

  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** The schedule's value, in the objective's own sign. */
  public OptionalDouble value() {
    return reached.value();
  }

  /** Each step's value, of which {@link #value} is the last. Empty without a schedule. */
  public List<Double> values() {
    return steps.stream().map(Step::value).toList();
  }

  /** One step for most objectives. Each bound holds among the schedules kept by those before. */
  public List<Step> steps() {
    return steps;
  }

  /** The objective of each step, whether or not there is a schedule. */
  public List<Objective> objectives() {
    return Lexicographic.stepsOf(objective);
  }

  /** Each activity's float and what holds it, in the schedule's order. Empty without one. */
  public List<Slack> floats() {
    List<Slack> known = floats;
    if (known == null) {
      known = schedule == null ? List.of() : Floats.ofValid(project, objective, schedule);
      floats = known;
    }
    return known;
  }

  /** No schedule is better than this. */
  public OptionalDouble bound() {
    return reached.bound();
  }

  /** See {@link Progress#gap}. */
  public OptionalDouble gap() {
    return reached.gap();
  }

  /** Wall time, preprocessing included. */
  public double seconds() {
    return reached.seconds();
  }

  /** Why there is no schedule, or what ended the search before a proof. */
  public Optional<String> message() {
    return Optional.ofNullable(message);
  }

  /** What was assumed, rounded or left out, as sentences. */
  public List<String> notes() {
    return project.notes();
  }

  public Statistics statistics() {
    return statistics;
  }

  /** The states of the search, if {@link SearchOptions#withTrace} asked for them. */
  public Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }

  @Override
  public String toString() {
    return status
        + (value().isPresent() ? ", " + objective() + " " + value().getAsDouble() : "")
        + (message == null ? "" : ": " + message);
  }
}
