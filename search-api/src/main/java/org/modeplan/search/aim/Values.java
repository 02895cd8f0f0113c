package org.modeplan.search.aim;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;

/** A plugin's values for one mode, or for the completion, at ascending times. */
final class Values {
  private final Objective objective;
  private final double sign;
  private final String what;
  private final IntToDoubleFunction source;
  private final int[] times;
  private final double[] values;
  private int size;

  /** A time at which the source throws or gives no finite number is left out. */
  Values(Objective objective, String what, int[] asked, IntToDoubleFunction source) {
    this.objective = objective;
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    this.what = what;
    this.source = source;
    times = new int[asked.length];
    values = new double[asked.length];
    for (int time : asked) {
      times[size] = time;
      values[size] = valueAt(time);
      size += Double.isFinite(values[size]) ? 1 : 0;
    }
  }

  private double valueAt(int time) {
    return ask(() -> source.applyAsDouble(time)).orElse(Double.NaN);
  }

  void requireRepeatable() {
    if (size == 0) {
      return;
    }
    double again = valueAt(times[0]);
    if (differ(again, values[0])) {
      throw new ObjectiveException(
          objective,
          "gave %s %s and then %s, but a value must depend on the arguments alone"
              .formatted(what, at(0), again),
          null);
    }
  }

  void requireConstant() {
    for (int i = 1; i < size; i++) {
      if (differ(values[i], values[0])) {
        throw refuted("dependsOnStarts is false", at(0) + " and " + at(i));
      }
    }
  }

  void requireNoGain(int settled) {
    int worst = -1;
    for (int i = 0; i < size; i++) {
      if (times[i] >= settled && (worst < 0 || sign * values[i] > sign * values[worst])) {
        worst = i;
      } else if (worst >= 0 && beats(values[i], values[worst])) {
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
        double share = (double) (mode.finish(times[i]) - from) / (mode.finish(times[last]) - from);
        double onTheLine = values[first] + share * (values[last] - values[first]);
        double scale = Math.max(Math.abs(values[first]), Math.abs(values[last]));
        if (Math.abs(onTheLine - values[i]) > Limit.tolerance(scale)) {
          throw refuted(
              "bends gives " + sorted,
              at(first) + ", " + at(i) + " and " + at(last) + ", which is no straight line");
        }
      }
    }
  }

  void requireWithinBest(Project project, Activity activity, Mode mode) {
    if (size > 0) {
      requireWithinBest(project, activity, mode, 0, size - 1);
    }
  }

  /** Tries this range, then its halves. */
  private void requireWithinBest(
      Project project, Activity activity, Mode mode, int first, int last) {
    OptionalDouble claim =
        ask(() -> objective.bestValue(project, activity, mode, times[first], times[last]))
            .orElse(OptionalDouble.empty());
    if (claim.isEmpty()) {
      return;
    }
    for (int i = first; i <= last; i++) {
      if (beats(values[i], claim.getAsDouble())) {
        throw refuted(
            "bestValue from %s to %s is %s"
                .formatted(times[first], times[last], claim.getAsDouble()),
            at(i));
      }
    }
    if (first < last) {
      requireWithinBest(project, activity, mode, first, (first + last) / 2);
      requireWithinBest(project, activity, mode, (first + last) / 2 + 1, last);
    }
  }

  /** By more than their own rounding, so that one huge value hides no fault among the others. */
  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > Limit.tolerance(Math.max(Math.abs(one), Math.abs(other)));
  }

  private boolean beats(double value, double other) {
    return sign * value < sign * other && differ(value, other);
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

  /**
   * Empty if it throws. Some of these starts are out of every search's reach, and where one is not,
   * the search reports the fault.
   */
  static <T> Optional<T> ask(Supplier<@Nullable T> question) {
    try {
      return Optional.ofNullable(question.get());
    } catch (RuntimeException | LinkageError | AssertionError unanswered) {
      return Optional.empty();
    }
  }
}
