package org.modeplan.search.aim;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.modeplan.model.Activity;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.Starts;

/**
 * Tries a plugin's objective over the whole schedule on one schedule, and on copies of it that
 * stand idle for a while. The search tries its bound.
 */
final class WholeHints {
  /** The entries of all copies together, since each copy is checked and valued whole. */
  private static final int MOST_ENTRIES = 8_000;

  /** The times at which a schedule is made to stand idle, besides its completion. */
  private static final int MOST_BREAKS = 3;

  private final Project project;
  private final NonAdditive objective;
  private final Schedule found;

  WholeHints(Project project, NonAdditive objective, Schedule found) {
    this.project = project;
    this.objective = objective;
    this.found = found;
  }

  /**
   * Tries that it gives one value, and that waiting past {@code settled} gains nothing.
   *
   * @throws ObjectiveException with two values that refute either
   */
  void check(int settled, int horizon) {
    int[] asItIs = {found.completion()};
    new Values(objective, "the completion", asItIs, time -> objective.value(project, found))
        .requireRepeatable();
    if (settled > horizon) {
      return;
    }
    List<Integer> breaks = breaks();
    int each = Math.max(4, MOST_ENTRIES / breaks.size() / Math.max(1, found.entries().size()));
    SplittableRandom random = new SplittableRandom(0);
    for (int from : breaks) {
      int last = horizon - (found.completion() - from);
      int[] ends = Starts.sample(WorkingTime.ALWAYS, Math.max(from, settled), last, each, random);
      new Values(
              objective,
              "a schedule that stops at " + from + " and goes on later",
              ends,
              end -> idle(from, end).map(it -> objective.value(project, it)).orElse(Double.NaN))
          .requireNoGain(settled);
    }
  }

  /** The first few starts at which nothing is under way, and the completion. */
  private List<Integer> breaks() {
    TreeSet<Integer> times = new TreeSet<>();
    for (Schedule.Entry entry : found.entries()) {
      if (!hasStarted(entry)) {
        times.add(entry.start());
      }
    }
    for (Schedule.Entry entry : found.entries()) {
      int from = hasStarted(entry) ? -1 : entry.start();
      times.subSet(from, false, entry.finish(), false).clear();
    }
    while (times.size() > MOST_BREAKS) {
      times.pollLast();
    }
    times.add(found.completion());
    return List.copyOf(times);
  }

  /** The schedule with all that begins from one time put off until another, if that is valid. */
  private Optional<Schedule> idle(int from, int until) {
    Schedule.Builder later = Schedule.builder().completion(found.completion() + until - from);
    for (Schedule.Entry entry : found.entries()) {
      int delay = entry.start() < from || hasStarted(entry) ? 0 : until - from;
      later.add(entry.activity(), entry.mode(), entry.start() + delay, entry.finish() + delay);
      later.assign(entry.activity(), found.assigned(entry.activity()));
    }
    return Optional.of(later.build()).filter(it -> ScheduleChecker.check(project, it).isEmpty());
  }

  private boolean hasStarted(Schedule.Entry entry) {
    return project.activity(entry.activity()).flatMap(Activity::started).isPresent();
  }
}
