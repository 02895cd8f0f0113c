package org.modeplan.network.placing;

import java.util.List;
import java.util.Optional;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.link.LinkRoom;

/**
 * One pass of serial schedule generation that needs no cost and no table: the most urgent activity
 * next, in the mode that finishes first. It shows how long a schedule need be. The result may break
 * a deadline, a maximum lag that a few tries did not meet, or a stock that its order ran dry.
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

  private int notBefore;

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
    Agenda agenda = new Agenda(candidates);
    while (!agenda.isDone()) {
      List<Integer> cycle = agenda.next();
      if (cycle == null && !draft.assumeSupplies()) {
        return Optional.empty();
      }
      if (cycle == null) {
        agenda.retryPostponed();
      } else if (draft.placeTogether(cycle)) {
        agenda.markPlaced();
      } else {
        agenda.postpone();
      }
    }
    draft.layout.completion = draft.layout.lastFinish();
    return Optional.of(draft.layout.toSchedule());
  }

  /**
   * Where this order has left too little of what is replenished, another may not. So the rest goes
   * on as if there were enough once all has arrived. False if nothing is replenished.
   */
  private boolean assumeSupplies() {
    for (Constraint constraint : candidates.constraints) {
      notBefore = Math.max(notBefore, constraint.lastChange());
    }
    return rooms.ignoreReplenished();
  }

  private boolean placeTogether(List<Integer> cycle) {
    for (int tries = 1; ; tries++) {
      for (int activity : cycle) {
        checkpoint.run();
        if (!place(activity)) {
          takeOut(cycle);
          return false;
        }
      }
      if (!pushBrokenLags(cycle)
          || tries == MOST_TRIES
          || (long) tries * cycle.size() > 10L * network.activities) {
        return true;
      }
      takeOut(cycle);
    }
  }

  private void takeOut(List<Integer> cycle) {
    for (int activity : cycle) {
      if (layout.starts[activity] != LinkRoom.UNPLACED) {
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
        first = Math.max(first, Math.max(notBefore, pushed[end]));
        first = network.firstStartFor(mode, first, pushed[end + 1]);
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
