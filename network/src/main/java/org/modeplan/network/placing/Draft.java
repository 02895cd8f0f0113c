package org.modeplan.network.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.LinkOrder;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.link.LinkRoom;

/**
 * One pass of serial schedule generation that needs no cost and no table: the most urgent activity
 * next, in the mode that finishes first. It shows how long a schedule need be. The result may break
 * a deadline, or a maximum lag that a few tries did not meet.
 */
public final class Draft {
  /** How often the activities of one cycle of lags are unscheduled and placed later. */
  private static final int MOST_TRIES = 200;

  private final Candidates candidates;
  private final ProjectNetwork network;
  private final Runnable checkpoint;
  private final Layout layout;
  private final Rooms rooms;

  /** By {@link Network#end}, how far broken lags have pushed it. */
  private final int[] pushed;

  private Draft(Candidates candidates, Runnable checkpoint) {
    this.candidates = candidates;
    network = candidates.network;
    this.checkpoint = checkpoint;
    layout = new Layout(network, null);
    rooms = new Rooms(layout, candidates);
    pushed = new int[2 * network.activities];
  }

  /** Empty if some activity finds no place. */
  public static Optional<Schedule> of(Candidates candidates, Runnable checkpoint) {
    Draft draft = new Draft(candidates, checkpoint);
    for (List<Integer> cycle : draft.mostUrgentFirst()) {
      if (!draft.placeTogether(cycle)) {
        return Optional.empty();
      }
    }
    draft.layout.completion = draft.layout.lastFinish();
    return Optional.of(draft.layout.toSchedule());
  }

  /** The strongly connected components, each after those that link to it. Most are one activity. */
  private List<List<Integer>> mostUrgentFirst() {
    int[] component = LinkOrder.components(network);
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
        int due = network.activity[activity].due().orElse(Integer.MAX_VALUE);
        urgency[own] = Math.min(urgency[own], Math.min(due, latestFinish(activity)));
        for (Precedence lag : network.lagsFrom[activity]) {
          waiting[component[lag.to]] += component[lag.to] == own ? 0 : 1;
          urgency[own] = Math.min(urgency[own], urgency[component[lag.to]]);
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
        for (Precedence lag : network.lagsFrom[activity]) {
          if (component[lag.to] != own && --waiting[component[lag.to]] == 0) {
            eligible.add(component[lag.to]);
          }
        }
      }
    }
    return order;
  }

  private int latestFinish(int activity) {
    int finish = 0;
    for (int mode : candidates.of(activity)) {
      finish = Math.max(finish, network.finish(mode, candidates.lastStart[mode]));
    }
    return finish;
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
          || (long) tries * cycle.size() > 10L * network.activities) {
        return true;
      }
      for (int activity : cycle) {
        rooms.release(activity);
        layout.starts[activity] = LinkRoom.UNPLACED;
      }
    }
  }

  private boolean pushBrokenLags(List<Integer> cycle) {
    boolean broken = false;
    for (int activity : cycle) {
      for (Precedence lag : network.lagsInto[activity]) {
        int earliest = lag.earliest((lag.fromFinish ? layout.finishes : layout.starts)[lag.from]);
        if ((lag.toFinish ? layout.finishes : layout.starts)[activity] < earliest) {
          pushed[lag.head()] = Math.max(pushed[lag.head()], earliest);
          broken = true;
        }
      }
    }
    return broken;
  }

  private boolean place(int activity) {
    int end = Network.end(activity, false);
    double leastExtravagance = Double.MAX_VALUE;
    int tooLate = Math.min(WorkingTime.NEVER, 2 * candidates.horizon + 1);
    for (int mode : candidates.of(activity)) {
      double extravagance = rooms.extravagance(mode);
      if (extravagance <= leastExtravagance) {
        int toBeat = extravagance < leastExtravagance ? tooLate : layout.finishes[activity];
        int first = Math.max(candidates.firstStart[mode], layout.links.earliestStart(mode));
        first = network.firstStartFor(mode, Math.max(first, pushed[end]), pushed[end + 1]);
        int last = network.startToFinishBy(mode, toBeat - 1);
        int start = rooms.firstFit(mode, first, last);
        if (start <= last) {
          leastExtravagance = extravagance;
          layout.place(activity, mode, start);
        }
      }
    }
    boolean isPlaced = leastExtravagance < Double.MAX_VALUE;
    if (isPlaced) {
      rooms.hold(activity);
    }
    return isPlaced;
  }
}
