package org.modeplan.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What is known of started work beyond its start. Work has finished or some remains, never both.
 */
record Actuals(Optional<Time> finished, OptionalInt remaining, boolean retainsLogic) {
  static final Actuals NONE = new Actuals(Optional.empty(), OptionalInt.empty(), false);

  static Actuals finishedAt(Time time) {
    return new Actuals(Optional.of(Ranges.time("finished", time)), OptionalInt.empty(), false);
  }

  Actuals withRemaining(int periods) {
    OptionalInt left = OptionalInt.of(Ranges.time("remaining", periods));
    return periods > 0
        ? new Actuals(Optional.empty(), left, retainsLogic)
        : new Actuals(finished, left, false);
  }

  Actuals retaining(boolean retains) {
    return new Actuals(finished, remaining, retains);
  }

  void check(String activity, @Nullable Time start) {
    Time end = finished.orElse(null);
    String fault;
    if (start == null && (end != null || remaining.isPresent())) {
      fault = "has an actual finish or remaining work, but no start. Give the actual start.";
    } else if (start != null && end != null && end.isNoLaterThan(start) && !end.equals(start)) {
      fault =
          "finished at " + end + ", before it started at " + start + ". Correct one of the two.";
    } else if (retainsLogic && remaining.orElse(0) == 0) {
      fault = "has retained logic, but no work for it to hold back. Give \"remaining\".";
    } else {
      return;
    }
    throw new InvalidProjectException(activity, "started", "\"" + activity + "\" " + fault);
  }

  /** The started mode, with the remaining work waiting for as long as an entry has it wait. */
  Mode waiting(Mode mode, Schedule.Entry entry) {
    WorkingTime time = mode.workingTime();
    long span = (long) time.workedBefore(entry.finish()) - time.workedBefore(entry.start());
    int done = mode.duration() - remaining.orElseThrow();
    return span <= mode.span() || span > Project.MAX_TIME || done < 0
        ? mode
        : mode.waiting(done, (int) span - mode.span());
  }
}
