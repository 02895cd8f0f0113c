package org.modeplan.model.aim;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;

/** The starts at which a plugin's hints are tried. */
public final class Starts {
  private Starts() {}

  /**
   * The deadline. Without one, well past where a search that trusts a hint would stop.
   *
   * @param settled the time from which the hint says that nothing changes
   */
  public static int horizon(Project project, int settled) {
    if (project.deadline().isPresent()) {
      return project.deadline().getAsInt();
    }
    long reach = Math.max(project.now(), settled);
    int release = 0;
    for (Activity activity : project.activities()) {
      reach += activity.modes().stream().mapToInt(Mode::span).max().orElse(0);
      release = Math.max(release, activity.release());
    }
    // A year of days more shows whatever comes round with the seasons.
    return (int) Math.min(Project.MAX_TIME, 3 * reach + release + 366);
  }

  /** Those that an activity's own dates allow a mode, if it has not started. */
  public static int[] sample(
      Project project,
      Activity activity,
      Mode mode,
      int horizon,
      int most,
      SplittableRandom random) {
    if (activity.started().isPresent()) {
      return new int[0];
    }
    WorkingTime time = mode.workingTime();
    int finish = Math.min(horizon, activity.deadline().orElse(horizon));
    int first = Math.max(project.now(), activity.release());
    first = Math.max(first, mode.firstStartFor(activity.earliestFinish().orElse(0)));
    int last =
        Math.min(time.latestStart(finish, mode.span()), activity.latestStart().orElse(finish));
    return sample(time, first, last, most, random);
  }

  /** The worked periods of a range, ascending: all, or the two ends and some at random. */
  public static int[] sample(
      WorkingTime time, int first, int last, int most, SplittableRandom random) {
    int from = time.workedBefore(first);
    int to = last < first ? from : time.workedBefore(last + 1);
    IntStream worked =
        to - from <= most
            ? IntStream.range(from, to)
            : IntStream.concat(IntStream.of(from, to - 1), random.ints(most - 2, from, to));
    return worked.sorted().distinct().map(time::period).toArray();
  }
}
