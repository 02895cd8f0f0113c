package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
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

  private record Choice(Schedule.Entry entry, Map<String, Map<String, Integer>> team) {}

  private final Project project;
  private final int deadline;
  private final List<List<Choice>> choices = new ArrayList<>();
  private final List<Choice> placed = new ArrayList<>();
  private final List<Schedule> all = new ArrayList<>();

  private Schedules(Project project) {
    this.project = project;
    deadline =
        project
            .deadline()
            .orElseThrow(() -> new IllegalArgumentException("Give the project a deadline."));
    for (Activity activity : project.activities()) {
      choices.add(choices(activity).filter(choice -> mayGoOn(List.of(choice))).toList());
    }
  }

  /** Every mode, team, start and completion up to the deadline. Started work must name its team. */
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
  private Stream<Choice> choices(Activity activity) {
    Activity.Started past = activity.started().orElse(null);
    Stream.Builder<Choice> all = Stream.builder();
    for (Mode mode : past == null ? activity.modes() : List.of(past.mode())) {
      for (Map<String, Map<String, Integer>> team :
          past == null ? EveryTeam.teamsFor(project, mode) : List.of(past.assigned())) {
        Mode staffed = project.staffed(activity, mode, team);
        for (int time = 0; time <= deadline; time++) {
          int finish = past == null ? staffed.finish(time) : time;
          all.add(
              new Choice(
                  new Schedule.Entry(
                      activity.id(), mode.id(), past == null ? time : past.at(), finish),
                  team));
        }
      }
    }
    return all.build();
  }

  private boolean mayGoOn(List<Choice> part) {
    return ScheduleChecker.check(project, schedule(part, deadline)).stream()
        .noneMatch(violation -> FINAL.contains(violation.rule()));
  }

  private void extend() {
    if (placed.size() == choices.size()) {
      int last = placed.stream().mapToInt(choice -> choice.entry.finish()).max().orElse(0);
      IntStream.rangeClosed(last, deadline)
          .mapToObj(completion -> schedule(placed, completion))
          .filter(schedule -> ScheduleChecker.check(project, schedule).isEmpty())
          .forEach(all::add);
      return;
    }
    for (Choice choice : choices.get(placed.size())) {
      placed.add(choice);
      if (mayGoOn(placed)) {
        extend();
      }
      placed.remove(placed.size() - 1);
    }
  }

  private static Schedule schedule(List<Choice> part, int completion) {
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    for (Choice choice : part) {
      Schedule.Entry entry = choice.entry;
      schedule.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
      schedule.assign(entry.activity(), choice.team);
    }
    return schedule.build();
  }
}
