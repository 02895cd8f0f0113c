package org.modeplan.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * An objective over the whole schedule: one that is no sum over activities, such as how even a load
 * is. Local search improves it, and a small project is searched out. A result is optimal only then,
 * or when it meets the {@link #bound}.
 *
 * <p>{@link #activityValue} and {@link #completionValue} play no part. A project needs a deadline
 * unless {@link #noGainAfter} gives a time from which no value gets worse when an idle period is
 * closed, or when the completion is brought forward.
 */
public interface NonAdditive extends Objective {
  /** The value of a valid schedule. It must be finite and depend on the arguments alone. */
  double value(Project project, Schedule schedule);

  /**
   * A value that no valid schedule with these entries beats, wherever it puts the other activities.
   * With no entries, it bounds every schedule. The closer it is, the larger the projects that are
   * searched out. By default, empty: nothing is known.
   */
  default OptionalDouble bound(Project project, List<Schedule.Entry> placed) {
    return OptionalDouble.empty();
  }
}
