package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Starts;

/**
 * Counts the activities whose mode and start a {@link Constraint} forbids. A limit of 0 on that
 * count is the constraint, so no engine needs to know of plugins.
 */
final class Forbidden extends BuiltIn {
  /** The starts at which the hint is tried, over all modes. */
  private static final int SAMPLES = 40_000;

  private final Project given;
  private final Constraint constraint;
  private final OptionalInt sameFrom;

  private Forbidden(Project given, Constraint constraint) {
    super(constraint.name(), Direction.MINIMIZE, Quantity.NUMBER, "");
    this.given = given;
    this.constraint = constraint;
    sameFrom = ask("sameFrom", () -> constraint.sameFrom(given));
  }

  static Project impose(Project project, Constraint constraint) {
    Forbidden count = new Forbidden(project, constraint);
    Optional<String> need = count.ask("unmetNeed", () -> constraint.unmetNeed(project));
    if (need.isPresent()) {
      throw Ranges.invalid("constraint", "For " + count.label() + ": " + need.get());
    }
    count.sameFrom.ifPresent(count::tryHint);
    count.requireRepeatable();
    Project.Builder imposed =
        project.toBuilder().limit(Limit.atMost(count, 0).named(count.label()));
    for (Limit limit : count.ask("limits", () -> List.copyOf(constraint.limits(project)))) {
      imposed.limit(limit.named(limit + " of " + count.label()));
    }
    return imposed.build();
  }

  private String label() {
    return "the constraint \"" + name() + "\"";
  }

  private <T> T ask(String method, Supplier<T> question) {
    try {
      return requireNonNull(question.get(), "it returned null");
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw new ConstraintException(constraint, "threw " + fault + " in " + method, fault);
    }
  }

  private void tryHint(int settled) {
    int horizon = Starts.horizon(given, settled);
    int each =
        Math.max(
            4,
            SAMPLES
                / Math.max(1, given.activities().stream().mapToInt(it -> it.modes().size()).sum()));
    SplittableRandom random = new SplittableRandom(0);
    for (Activity activity : given.activities()) {
      for (Mode mode : activity.modes()) {
        int[] starts =
            Arrays.stream(Starts.sample(given, activity, mode, horizon, each, random))
                .filter(start -> start >= settled)
                .toArray();
        for (int i = 1; i < starts.length; i++) {
          if (forbids(activity, mode, starts[i - 1]) != forbids(activity, mode, starts[i])) {
            throw new ConstraintException(
                constraint,
                "has a false hint: its sameFrom is %s, but it allows %s only one of the starts %s and %s"
                    .formatted(settled, place(activity, mode), starts[i - 1], starts[i]),
                null);
          }
        }
      }
    }
  }

  /** Asks twice about each mode's first start. */
  private void requireRepeatable() {
    int horizon = Starts.horizon(given, 0);
    SplittableRandom random = new SplittableRandom(0);
    for (Activity activity : given.activities()) {
      for (Mode mode : activity.modes()) {
        int[] ends = Starts.sample(given, activity, mode, horizon, 2, random);
        if (ends.length == 0) {
          continue;
        }
        boolean answer = forbids(activity, mode, ends[0]);
        if (answer != forbids(activity, mode, ends[0])) {
          throw new ConstraintException(
              constraint,
              "both allowed and forbade %s at start %s, but an answer must depend on the arguments alone"
                  .formatted(place(activity, mode), ends[0]),
              null);
        }
      }
    }
  }

  private boolean forbids(Activity activity, Mode mode, int start) {
    try {
      return activity.started().isEmpty() && !constraint.allows(given, activity, mode, start);
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      String where = place(activity, mode) + " at start " + start;
      throw new ConstraintException(constraint, "threw " + fault + " for " + where, fault);
    }
  }

  private static String place(Activity activity, Mode mode) {
    return "\"" + activity.id() + "\" in mode \"" + mode.id() + "\"";
  }

  /** One for each activity of a schedule that runs as it may not. */
  List<Violation> violations(Project project, Schedule schedule) {
    List<Violation> violations = new ArrayList<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      if (forbids(activity, project.asRun(schedule, entry), entry.start())) {
        String sentence =
            "%s starts at %s%s, which %s forbids."
                .formatted(
                    ScheduleChecker.label(project, activity),
                    project.timeline().asStart(entry.start(), entry.finish()),
                    activity.modes().size() > 1 ? " in mode \"" + entry.mode() + "\"" : "",
                    label());
        violations.add(
            new Violation(
                Violation.Rule.LIMIT, activity.id(), entry.start(), entry.finish(), sentence));
      }
    }
    return violations;
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    return forbids(activity, mode, start) ? 1 : 0;
  }

  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    return OptionalDouble.of(0);
  }

  @Override
  public Optional<Note> need(Project project) {
    return sameFrom.isPresent() || project.deadline().isPresent()
        ? Optional.empty()
        : Optional.of(
            Note.of(
                "The constraint \""
                    + name()
                    + "\" needs a project deadline, since it does not say from when its answers stay the same. Give ",
                Remedy.of("deadline"),
                "."));
  }

  @Override
  public OptionalInt noGainAfter(Project project) {
    return sameFrom;
  }

  @Override
  public boolean dependsOnStarts() {
    return sameFrom.orElse(Integer.MAX_VALUE) > 0;
  }
}
