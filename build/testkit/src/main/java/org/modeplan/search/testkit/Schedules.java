package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.Violation;

/** Lists every schedule that the checker accepts. That is feasible for three or four activities. */
public final class Schedules {
  /** A part of a schedule that breaks one of these cannot be made good by the rest. */
  private static final Set<Violation.Rule> FINAL =
      EnumSet.of(
          Violation.Rule.FINISH,
          Violation.Rule.STARTED,
          Violation.Rule.WINDOW,
          Violation.Rule.LINK);

  private final Project project;
  private final int deadline;
  private final List<List<Schedule.Entry>> choices = new ArrayList<>();
  private final List<Schedule.Entry> placed = new ArrayList<>();
  private final List<Schedule> all = new ArrayList<>();

  private Schedules(Project project) {
    this.project = project;
    deadline =
        project
            .deadline()
            .orElseThrow(() -> new IllegalArgumentException("Give the project a deadline."));
    for (Activity activity : project.activities()) {
      choices.add(entries(activity).filter(entry -> mayGoOn(List.of(entry))).toList());
    }
  }

  /** Every mode, start and completion up to the project's deadline. */
  public static List<Schedule> of(Project project) {
    Schedules schedules = new Schedules(project);
    schedules.extend();
    return schedules.all;
  }

  /** The best of their values, in the objective's own sign; empty if there are none. */
  public static OptionalDouble best(
      Project project, Objective objective, List<Schedule> schedules) {
    DoubleStream values = schedules.stream().mapToDouble(Valuation.of(project, objective)::value);
    return objective.direction() == Objective.Direction.MAXIMIZE ? values.max() : values.min();
  }

  /** Work that has started has one start, and under retained logic many finishes. */
  private Stream<Schedule.Entry> entries(Activity activity) {
    Stream.Builder<Schedule.Entry> entries = Stream.builder();
    for (Mode mode : activity.modes()) {
      for (int time = 0; time <= deadline; time++) {
        int start = activity.started().map(Activity.Started::at).orElse(time);
        int finish = activity.started().isPresent() ? time : mode.finish(time);
        entries.add(new Schedule.Entry(activity.id(), mode.id(), start, finish));
      }
    }
    return entries.build();
  }

  private boolean mayGoOn(List<Schedule.Entry> part) {
    return ScheduleChecker.check(project, schedule(part, deadline)).stream()
        .noneMatch(violation -> FINAL.contains(violation.rule()));
  }

  private void extend() {
    if (placed.size() == choices.size()) {
      int last = placed.stream().mapToInt(Schedule.Entry::finish).max().orElse(0);
      IntStream.rangeClosed(last, deadline)
          .mapToObj(completion -> schedule(placed, completion))
          .filter(schedule -> ScheduleChecker.check(project, schedule).isEmpty())
          .forEach(all::add);
      return;
    }
    for (Schedule.Entry entry : choices.get(placed.size())) {
      placed.add(entry);
      if (mayGoOn(placed)) {
        extend();
      }
      placed.remove(placed.size() - 1);
    }
  }

  private static Schedule schedule(List<Schedule.Entry> entries, int completion) {
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    entries.forEach(it -> schedule.add(it.activity(), it.mode(), it.start(), it.finish()));
    return schedule.build();
  }
}
