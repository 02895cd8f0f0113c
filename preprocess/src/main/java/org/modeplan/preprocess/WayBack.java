package org.modeplan.preprocess;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.cost.Handover;
import org.modeplan.preprocess.network.Candidate;
import org.modeplan.preprocess.network.Network;

/** Translates between a problem's numbers and its project's ids. */
final class WayBack {
  private final Project project;
  private final Map<String, Integer> numbers;
  private final Handover handover;

  /** By the problem's mode. */
  final Candidate[] modes;

  WayBack(Network network, Candidate[] modes, Handover handover) {
    project = network.project;
    numbers = network.positions;
    this.modes = modes;
    this.handover = handover;
  }

  Schedule toSchedule(Problem problem, Plan plan) {
    Schedule.Builder schedule = Schedule.builder();
    for (Activity activity : project.activities()) {
      if (activity.started().isPresent()) {
        Activity.Started past = activity.started().get();
        schedule.add(activity.id(), past.mode().id(), past.at(), past.mode().finish(past.at()));
      } else {
        int number = requireNonNull(numbers.get(activity.id()));
        int mode = plan.mode(number);
        int start = plan.start(number);
        schedule.add(activity.id(), modes[mode].mode.id(), start, problem.finish(mode, start));
      }
    }
    return schedule.completion(handover.completion(plan.lastFinish())).build();
  }

  Optional<Plan> toPlan(Problem problem, Schedule schedule) {
    int[] chosen = new int[problem.sink()];
    int[] starts = new int[problem.sink()];
    for (Schedule.Entry entry : schedule.entries()) {
      int activity = numbers.getOrDefault(entry.activity(), -1);
      if (activity < 0) {
        continue;
      }
      int mode = problem.firstMode(activity);
      while (mode < problem.endMode(activity) && !modes[mode].standsFor.contains(entry.mode())) {
        mode++;
      }
      if (entry.finish() > problem.latestFinish(activity)
          || !problem.allows(activity, mode, entry.start())) {
        return Optional.empty();
      }
      chosen[activity] = mode;
      starts[activity] = entry.start();
    }
    return Optional.of(problem.plan(chosen, starts));
  }
}
