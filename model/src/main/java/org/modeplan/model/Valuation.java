package org.modeplan.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Values schedules of one project under one objective, and catches a faulty objective. */
public final class Valuation {
  /**
   * A value of a greater size counts as this one. Plugins shun a start by {@code Double.MAX_VALUE},
   * and two of those add up to infinity.
   */
  private static final double LARGEST = 1e290;

  private final Project project;
  private final Objective objective;

  private Valuation(Project project, Objective objective) {
    this.project = project;
    this.objective = objective;
  }

  public static Valuation of(Project project, Objective objective) {
    return new Valuation(project, objective);
  }

  /** The value of a schedule that {@link ScheduleChecker} accepts. */
  public double value(Schedule schedule) {
    if (objective instanceof NonAdditive whole) {
      return finite(() -> OptionalDouble.of(whole.value(project, schedule)), "a schedule")
          .orElseThrow();
    }
    double sum = completionValue(schedule.completion());
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      sum += activityValue(activity, project.asRun(schedule, entry), entry.start());
    }
    return sum;
  }

  /** A {@link NonAdditive#bound}, or an {@link ObjectiveException}. */
  public OptionalDouble bound(List<Schedule.Entry> placed) {
    return objective instanceof NonAdditive whole
        ? finite(() -> whole.bound(project, placed), "a bound")
        : OptionalDouble.empty();
  }

  private OptionalDouble finite(Supplier<OptionalDouble> question, String place) {
    OptionalDouble value;
    try {
      value = Objects.requireNonNull(question.get(), "it returned null");
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw threw(fault, place);
    }
    if (!Double.isFinite(value.orElse(0))) {
      throw notFinite(value.orElseThrow(), place);
    }
    return summable(value);
  }

  /** What one entry adds to the value, leaving out anyone who is picked for it. */
  public double share(Schedule.Entry entry) {
    Activity activity = project.activity(entry.activity()).orElseThrow();
    return activityValue(activity, activity.asRun(entry), entry.start());
  }

  /** The objective's value for an activity, or an {@link ObjectiveException}. */
  public double activityValue(Activity activity, Mode mode, int start) {
    double value;
    try {
      value = objective.activityValue(project, activity, mode, start);
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw threw(fault, place(activity, mode, start));
    }
    if (!Double.isFinite(value)) {
      throw notFinite(value, place(activity, mode, start));
    }
    return summable(value);
  }

  /** The objective's {@link Objective#bestValue}, or an {@link ObjectiveException}. */
  public OptionalDouble bestValue(Activity activity, Mode mode, int first, int last) {
    OptionalDouble value;
    try {
      value = objective.bestValue(project, activity, mode, first, last);
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw threw(fault, place(activity, mode, first));
    }
    if (!Double.isFinite(value.orElse(0))) {
      throw notFinite(value.orElseThrow(), place(activity, mode, first));
    }
    return summable(value);
  }

  /** The objective's value for a completion, or an {@link ObjectiveException}. */
  public double completionValue(int completion) {
    double value;
    try {
      value = objective.completionValue(project, completion);
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw threw(fault, "completion at " + completion);
    }
    if (!Double.isFinite(value)) {
      throw notFinite(value, "completion at " + completion);
    }
    return summable(value);
  }

  private static double summable(double value) {
    return Math.abs(value) <= LARGEST ? value : Math.copySign(LARGEST, value);
  }

  private static OptionalDouble summable(OptionalDouble value) {
    return value.isPresent() ? OptionalDouble.of(summable(value.getAsDouble())) : value;
  }

  private static String place(Activity activity, Mode mode, int start) {
    return "\"" + activity.id() + "\" in mode \"" + mode.id() + "\" at start " + start;
  }

  /** A fault that already names a plugin within this objective stays that one's. */
  private RuntimeException threw(Throwable fault, String place) {
    return fault instanceof ObjectiveException || fault instanceof ConstraintException
        ? (RuntimeException) fault
        : new ObjectiveException(objective, "threw " + fault + " for " + place, fault);
  }

  private ObjectiveException notFinite(double value, String place) {
    return new ObjectiveException(
        objective, "gave " + value + " for " + place + ", but values must be finite", null);
  }
}
