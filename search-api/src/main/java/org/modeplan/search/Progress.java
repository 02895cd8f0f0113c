package org.modeplan.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;

/** Where a search stands. Values are in the objective's own sign. */
public final class Progress {
  private final double seconds;
  private final OptionalDouble value;
  private final OptionalDouble bound;
  private final @Nullable Supplier<Schedule> best;

  Progress(double seconds, OptionalDouble value, OptionalDouble bound) {
    this(seconds, value, bound, null);
  }

  private Progress(
      double seconds,
      OptionalDouble value,
      OptionalDouble bound,
      @Nullable Supplier<Schedule> best) {
    this.best = best;
    this.seconds = seconds;
    this.value = value;
    this.bound = bound;
  }

  /** A class of its own, since a fresh JVM takes milliseconds to link a lambda. */
  private record Known(Schedule get) implements Supplier<Schedule> {}

  Progress with(@Nullable Schedule found) {
    return found == null ? this : withLater(new Known(found));
  }

  /** Making a schedule takes time, which is spent only if a listener asks for it. */
  Progress withLater(Supplier<Schedule> found) {
    return new Progress(seconds, value, bound, found);
  }

  /** The same, for a project whose schedules are this one's in other terms. */
  Progress restated(UnaryOperator<Schedule> raise) {
    Supplier<Schedule> own = best;
    return own == null ? this : withLater(() -> raise.apply(own.get()));
  }

  /** The same, for a search that began so many seconds earlier. */
  Progress after(double earlier) {
    return new Progress(earlier + seconds, value, bound, best);
  }

  public double seconds() {
    return seconds;
  }

  /** The value of the best schedule so far. */
  public OptionalDouble value() {
    return value;
  }

  /**
   * The schedule that has that value, not yet tidied. Each call may take time in proportion to the
   * project, so keep this object and ask on another thread: the search waits for its listener.
   */
  public Optional<Schedule> schedule() {
    return best == null ? Optional.empty() : Optional.of(best.get());
  }

  /** No schedule is better than this. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The distance from value to bound, as a share of the larger in size; 0.05 is 5%. */
  public OptionalDouble gap() {
    if (value.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    double distance = Math.abs(value.getAsDouble() - bound.getAsDouble());
    double size = Math.max(Math.abs(value.getAsDouble()), Math.abs(bound.getAsDouble()));
    return OptionalDouble.of(distance == 0 ? 0 : distance / size);
  }
}
