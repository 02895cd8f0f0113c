package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Starts;

/**
 * Tries what an objective says of itself against its own values, since a false hint gives a false
 * proof. A small project is tried at every start, and a large one at a sample. Built-in objectives
 * are left to their tests.
 */
public final class Hints {
  /** The starts that are tried, over all modes. More would rival the time of tabulating them. */
  private static final int SAMPLES = 40_000;

  /** So many are tried however slow the objective is. */
  private static final int LEAST_SAMPLES = 2_000;

  private static final long MOST_NANOS = 250_000_000;

  private final Project project;
  private final Objective objective;
  private final double sign;
  private final int settled;
  private final int horizon;
  private final SplittableRandom random = new SplittableRandom(0);

  private Hints(Project project, Objective objective) {
    this.project = project;
    this.objective = objective;
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    settled =
        ask(() -> objective.noGainAfter(project))
            .orElse(OptionalInt.empty())
            .orElse(WorkingTime.NEVER);
    horizon = Starts.horizon(project, settled == WorkingTime.NEVER ? 0 : settled);
  }

  /**
   * Checks every plugin within an objective, and within the project's limits.
   *
   * @param found a schedule whose own starts are tried, in place of a sample
   * @throws ObjectiveException that names the plugin, the hint and two values that refute it
   */
  public static void check(Project project, Objective objective, @Nullable Schedule found) {
    checkWithin(project, objective, found);
    for (Limit limit : project.limits()) {
      checkWithin(project, limit.objective(), found);
    }
  }

  private static void checkWithin(Project project, Objective objective, @Nullable Schedule found) {
    if (objective instanceof Lexicographic) {
      for (Objective step : Lexicographic.stepsOf(objective)) {
        checkWithin(project, step, found);
      }
    } else if (objective instanceof WeightedSum sum) {
      for (WeightedSum.Term term : sum.terms()) {
        checkWithin(project, term.objective(), found);
      }
    } else if (!(objective instanceof BuiltIn || objective instanceof NonAdditive)) {
      Hints hints = new Hints(project, objective);
      if (found == null) {
        hints.checkSample();
      } else {
        hints.checkAround(found);
      }
    }
  }

  private void checkSample() {
    if (settled <= horizon) {
      int[] times =
          Starts.sample(
              WorkingTime.ALWAYS, Math.max(settled, project.now()), horizon, SAMPLES / 10, random);
      Row row = new Row("the completion", times, time -> objective.completionValue(project, time));
      row.requireNoGain();
    }
    int modes = project.activities().stream().mapToInt(each -> each.modes().size()).sum();
    int each = Math.max(8, SAMPLES / Math.max(1, modes));
    List<Activity> activities = new ArrayList<>(project.activities());
    Collections.shuffle(activities, new Random(0));
    long began = System.nanoTime();
    int tried = 0;
    for (Activity activity : activities) {
      for (Mode mode : activity.modes()) {
        if (tried > SAMPLES || (tried > LEAST_SAMPLES && System.nanoTime() - began > MOST_NANOS)) {
          return;
        }
        int[] starts = Starts.sample(project, activity, mode, horizon, each, random);
        checkMode(activity, mode, starts);
        tried += starts.length;
      }
    }
  }

  private void checkAround(Schedule found) {
    for (Schedule.Entry entry : found.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Mode mode = activity.mode(entry.mode()).orElseThrow();
      int[] ends = Starts.sample(project, activity, mode, horizon, 2, random);
      if (ends.length > 0) {
        IntStream starts = IntStream.concat(Arrays.stream(ends), IntStream.of(entry.start()));
        checkMode(activity, mode, starts.sorted().distinct().toArray());
      }
    }
  }

  private void checkMode(Activity activity, Mode mode, int[] starts) {
    String what = "\"" + activity.id() + "\" in mode \"" + mode.id() + "\"";
    Row row =
        new Row(what, starts, start -> objective.activityValue(project, activity, mode, start));
    if (row.size == 0) {
      return;
    }
    row.requireRepeatable();
    if (!objective.dependsOnStarts()) {
      row.requireConstant();
      return;
    }
    row.requireNoGain();
    ask(() -> objective.bends(project, activity).orElse(null))
        .ifPresent(bends -> row.requireStraight(mode, bends));
    row.requireWithinBest(activity, mode, 0, row.size - 1);
  }

  /**
   * Empty if it throws. Some of these starts are out of every search's reach, and where one is not,
   * the search reports the fault.
   */
  private static <T> Optional<T> ask(Supplier<@Nullable T> question) {
    try {
      return Optional.ofNullable(question.get());
    } catch (RuntimeException | LinkageError | AssertionError unanswered) {
      return Optional.empty();
    }
  }

  /** The objective's values for one mode, or for the completion, at ascending times. */
  private final class Row {
    private final String what;
    private final IntToDoubleFunction source;
    private final int[] times;
    private final double[] values;
    private int size;
    private double tolerance = 1e-6;

    Row(String what, int[] asked, IntToDoubleFunction source) {
      this.what = what;
      this.source = source;
      times = new int[asked.length];
      values = new double[asked.length];
      for (int time : asked) {
        times[size] = time;
        values[size] = valueAt(time);
        if (Double.isFinite(values[size])) {
          tolerance = Math.max(tolerance, 1e-9 * Math.abs(values[size++]));
        }
      }
    }

    private double valueAt(int time) {
      return ask(() -> source.applyAsDouble(time)).orElse(Double.NaN);
    }

    void requireRepeatable() {
      double again = valueAt(times[0]);
      if (Math.abs(again - values[0]) > tolerance) {
        throw new ObjectiveException(
            objective,
            "gave %s %s and then %s, but a value must depend on the arguments alone"
                .formatted(what, at(0), again),
            null);
      }
    }

    void requireConstant() {
      for (int i = 1; i < size; i++) {
        if (Math.abs(values[i] - values[0]) > tolerance) {
          throw refuted("dependsOnStarts is false", at(0) + " and " + at(i));
        }
      }
    }

    void requireNoGain() {
      int worst = -1;
      for (int i = 0; i < size; i++) {
        if (times[i] >= settled && (worst < 0 || sign * values[i] > sign * values[worst])) {
          worst = i;
        } else if (worst >= 0 && sign * values[i] < sign * values[worst] - tolerance) {
          throw refuted("noGainAfter is " + settled, at(worst) + " and " + at(i));
        }
      }
    }

    /** From each bend to the next, both included, the values lie on the line between the ends. */
    void requireStraight(Mode mode, List<Integer> bends) {
      TreeSet<Integer> sorted = new TreeSet<>(bends);
      for (int first = 0, last; first < size - 2; first = Math.max(last, first + 1)) {
        int from = mode.finish(times[first]);
        int bend = Objects.requireNonNullElse(sorted.higher(from), WorkingTime.NEVER);
        last = first;
        while (last + 1 < size && mode.finish(times[last + 1]) <= bend) {
          last++;
        }
        for (int i = first + 1; i < last; i++) {
          double share =
              (double) (mode.finish(times[i]) - from) / (mode.finish(times[last]) - from);
          if (Math.abs(values[first] + share * (values[last] - values[first]) - values[i])
              > tolerance) {
            throw refuted(
                "bends gives " + sorted,
                at(first) + ", " + at(i) + " and " + at(last) + ", which is no straight line");
          }
        }
      }
    }

    /** Tries this range, then its halves. */
    void requireWithinBest(Activity activity, Mode mode, int first, int last) {
      OptionalDouble claim =
          ask(() -> objective.bestValue(project, activity, mode, times[first], times[last]))
              .orElse(OptionalDouble.empty());
      if (claim.isEmpty()) {
        return;
      }
      for (int i = first; i <= last; i++) {
        if (sign * values[i] < sign * claim.getAsDouble() - tolerance) {
          throw refuted(
              "bestValue from %s to %s is %s"
                  .formatted(times[first], times[last], claim.getAsDouble()),
              at(i));
        }
      }
      if (first < last) {
        requireWithinBest(activity, mode, first, (first + last) / 2);
        requireWithinBest(activity, mode, (first + last) / 2 + 1, last);
      }
    }

    private String at(int place) {
      return values[place] + " at " + times[place];
    }

    private ObjectiveException refuted(String hint, String evidence) {
      return new ObjectiveException(
          objective,
          "has a false hint: its %s, but it gives %s %s".formatted(hint, what, evidence),
          null);
    }
  }
}
