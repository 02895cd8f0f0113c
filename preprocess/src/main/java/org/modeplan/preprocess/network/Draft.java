package org.modeplan.preprocess.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.Lag;

/**
 * One pass of serial schedule generation that needs no cost and no table: the most urgent activity
 * next, in the mode that finishes first. It shows how long a schedule need be. The result may break
 * a deadline, or a maximum lag that a few tries did not meet.
 */
public final class Draft {
  /** How often the activities of one cycle of lags are unscheduled and placed later. */
  private static final int MOST_TRIES = 200;

  private final Network network;
  private final Runnable checkpoint;
  private final DraftLoads loads;
  private final @Nullable Candidate[] chosen;
  private final int[] starts;

  /** The earliest start and finish of each activity, as far as broken lags have pushed them. */
  private final int[][] pushed;

  private Draft(Network network, Runnable checkpoint) {
    this.network = network;
    this.checkpoint = checkpoint;
    loads = new DraftLoads(network);
    chosen = new Candidate[network.size()];
    starts = new int[network.size()];
    pushed = new int[network.size()][2];
  }

  /** Empty if some activity finds no place. */
  public static Optional<Schedule> of(Network network, Runnable checkpoint) {
    Draft draft = new Draft(network, checkpoint);
    for (List<Integer> cycle : mostUrgentFirst(network)) {
      if (!draft.placeTogether(cycle)) {
        return Optional.empty();
      }
    }
    return Optional.of(draft.schedule());
  }

  /** The strongly connected components, each after those that link to it. Most are one activity. */
  private static List<List<Integer>> mostUrgentFirst(Network network) {
    int[] component = LinkOrder.components(network.outgoing);
    List<List<Integer>> members = new ArrayList<>();
    for (int activity = 0; activity < component.length; activity++) {
      while (members.size() <= component[activity]) {
        members.add(new ArrayList<>());
      }
      members.get(component[activity]).add(activity);
    }
    int[] waiting = new int[members.size()];
    int[] urgency = new int[members.size()];
    for (int own = 0; own < urgency.length; own++) {
      urgency[own] = Integer.MAX_VALUE;
      for (int activity : members.get(own)) {
        int due = network.activities.get(activity).due().orElse(Integer.MAX_VALUE);
        urgency[own] = Math.min(urgency[own], Math.min(due, network.latestFinish(activity)));
        for (Lag lag : network.outgoing.get(activity)) {
          waiting[component[lag.to()]] += component[lag.to()] == own ? 0 : 1;
          urgency[own] = Math.min(urgency[own], urgency[component[lag.to()]]);
        }
      }
    }
    PriorityQueue<Integer> eligible =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(each -> urgency[each])
                .thenComparing(each -> members.get(each).get(0)));
    for (int own = 0; own < waiting.length; own++) {
      if (waiting[own] == 0) {
        eligible.add(own);
      }
    }
    List<List<Integer>> order = new ArrayList<>();
    while (!eligible.isEmpty()) {
      int own = eligible.remove();
      order.add(members.get(own));
      for (int activity : members.get(own)) {
        for (Lag lag : network.outgoing.get(activity)) {
          if (component[lag.to()] != own && --waiting[component[lag.to()]] == 0) {
            eligible.add(component[lag.to()]);
          }
        }
      }
    }
    return order;
  }

  private boolean placeTogether(List<Integer> cycle) {
    for (int tries = 1; ; tries++) {
      for (int activity : cycle) {
        checkpoint.run();
        if (!place(activity)) {
          return false;
        }
      }
      if (!pushBrokenLags(cycle)
          || tries == MOST_TRIES
          || (long) tries * cycle.size() > 10L * network.size()) {
        return true;
      }
      for (int activity : cycle) {
        loads.take(activity, requireNonNull(chosen[activity]), starts[activity], -1);
        chosen[activity] = null;
      }
    }
  }

  private boolean pushBrokenLags(List<Integer> cycle) {
    boolean broken = false;
    for (int activity : cycle) {
      for (Lag lag : network.incoming.get(activity)) {
        int earliest = lag.earliest(end(lag.from(), lag.fromFinish()));
        if (end(activity, lag.toFinish()) < earliest) {
          int side = lag.toFinish() ? 1 : 0;
          pushed[activity][side] = Math.max(pushed[activity][side], earliest);
          broken = true;
        }
      }
    }
    return broken;
  }

  private int end(int activity, boolean finish) {
    return finish
        ? requireNonNull(chosen[activity]).mode.finish(starts[activity])
        : starts[activity];
  }

  private boolean place(int activity) {
    int[] earliest = pushed[activity].clone();
    for (Lag lag : network.incoming.get(activity)) {
      if (chosen[lag.from()] != null) {
        int side = lag.toFinish() ? 1 : 0;
        earliest[side] = Math.max(earliest[side], lag.earliest(end(lag.from(), lag.fromFinish())));
      }
    }
    Candidate best = null;
    double bestExtravagance = Double.MAX_VALUE;
    int tooLate = Math.min(WorkingTime.NEVER, 2 * network.horizon + 1);
    int bestFinish = tooLate;
    for (Candidate mode : network.candidates.get(activity)) {
      double extravagance = loads.extravagance(activity, mode);
      if (extravagance <= bestExtravagance) {
        int toBeat = extravagance < bestExtravagance ? tooLate : bestFinish;
        int from = mode.firstStartFor(Math.max(mode.firstStart, earliest[0]), earliest[1]);
        int start = loads.firstFit(mode, from, toBeat);
        if (mode.mode.finish(start) < toBeat) {
          best = mode;
          bestExtravagance = extravagance;
          bestFinish = mode.mode.finish(start);
          starts[activity] = start;
        }
      }
    }
    chosen[activity] = best;
    if (best != null) {
      loads.take(activity, best, starts[activity], 1);
    }
    return best != null;
  }

  private Schedule schedule() {
    Map<String, Integer> numbers = new HashMap<>();
    for (Activity activity : network.activities) {
      numbers.put(activity.id(), numbers.size());
    }
    Schedule.Builder schedule = Schedule.builder();
    for (Activity activity : network.project.activities()) {
      Integer number = numbers.get(activity.id());
      if (number != null) {
        String mode = requireNonNull(chosen[number]).mode.id();
        schedule.add(activity.id(), mode, starts[number], end(number, true));
      } else {
        Activity.Started past = activity.started().orElseThrow();
        schedule.add(activity.id(), past.mode().id(), past.at(), past.mode().finish(past.at()));
      }
    }
    return schedule.build();
  }
}
