package org.modeplan.preprocess;

import java.util.Arrays;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Schedule;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.preprocess.cost.Handover;

/** Translates between a problem's numbers and its project's ids. */
final class WayBack {
  final ProjectNetwork network;
  private final Handover handover;

  /** By the problem's mode, the network's. */
  private final int[] kept;

  /** By the network's mode: one that dominates it, or itself. */
  private final int[] replacement;

  WayBack(Candidates candidates, int[] replacement, Handover handover) {
    network = candidates.network;
    kept = candidates.all();
    this.replacement = replacement;
    this.handover = handover;
  }

  String modeId(int mode) {
    return network.mode[kept[mode]].id();
  }

  Schedule toSchedule(Problem problem, Plan plan) {
    Schedule.Builder schedule = Schedule.builder();
    for (Activity activity : network.project.activities()) {
      if (activity.started().isPresent()) {
        Activity.Started past = activity.started().get();
        schedule.add(activity.id(), past.mode().id(), past.at(), past.mode().finish(past.at()));
      } else {
        int number = network.numberOf(activity.id());
        int mode = plan.mode(number);
        int start = plan.start(number);
        schedule.add(activity.id(), modeId(mode), start, problem.finish(mode, start));
      }
    }
    return schedule.completion(handover.completion(plan.lastFinish())).build();
  }

  Optional<Plan> toPlan(Problem problem, Schedule schedule) {
    int[] chosen = new int[problem.sink()];
    int[] starts = new int[problem.sink()];
    for (Schedule.Entry entry : schedule.entries()) {
      int activity = network.numberOf(entry.activity());
      if (network.hasStarted(activity)) {
        continue;
      }
      int mode = network.modeOf(activity, entry.mode());
      while (replacement[mode] != mode) {
        mode = replacement[mode];
      }
      chosen[activity] = Arrays.binarySearch(kept, mode);
      starts[activity] = entry.start();
      if (entry.finish() > problem.latestFinish(activity)
          || !problem.allows(activity, chosen[activity], entry.start())) {
        return Optional.empty();
      }
    }
    Plan plan = problem.plan(chosen, starts);
    return Double.isFinite(plan.cost()) ? Optional.of(plan) : Optional.empty();
  }
}
