package org.modeplan.network.constraint.link;

import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Infeasible;

/** Every activity keeps its own dates, and its distances to those that it is linked with. */
public final class LinkConstraint implements Constraint {
  private final Candidates candidates;
  private final ProjectNetwork network;

  public LinkConstraint(Candidates candidates) {
    this.candidates = candidates;
    network = candidates.network;
  }

  @Override
  public void screen(Runnable checkpoint) throws Infeasible {
    LagCycles.requireNone(candidates, checkpoint);
  }

  /** Finds each mode's first and last start, and drops the modes that are left without one. */
  @Override
  public void narrow(boolean reduces, Runnable checkpoint) throws Infeasible {
    if (network.historyEnd > candidates.horizon) {
      Timeline timeline = network.project.timeline();
      throw new Infeasible(
          "The work that has started goes on until "
              + timeline.asFinish(network.historyEnd)
              + ", but all must finish by "
              + timeline.asFinish(candidates.horizon)
              + ".");
    }
    TimeWindows windows = network.windows(candidates.horizon);
    for (Candidates.Dropped dropped : candidates.dropped) {
      windows.close(dropped.mode());
    }
    if (!windows.sweep(true, checkpoint) || !windows.sweep(false, checkpoint)) {
      throw noStart(windows, windows.stuck);
    }
    int[] modes = candidates.all();
    for (int i = modes.length - 1; i >= 0; i--) {
      candidates.firstStart[modes[i]] = windows.firstStart[modes[i]];
      candidates.lastStart[modes[i]] = windows.lastStart[modes[i]];
      if (!windows.isOpen(modes[i])) {
        candidates.drop(modes[i], Candidates.Cause.TOO_LONG);
      }
    }
  }

  /** A mode may finish earlier than the one that it replaces only if no link holds that back. */
  @Override
  public boolean allowsInPlaceOf(int stronger, int weaker) {
    for (Precedence lag : network.lagsInto[network.activityOf[weaker]]) {
      if (lag.toFinish && network.duration[stronger] < network.duration[weaker]) {
        return false;
      }
    }
    return candidates.firstStart[stronger] <= candidates.firstStart[weaker]
        && candidates.lastStart[stronger] >= candidates.lastStart[weaker];
  }

  @Override
  public int lastChange() {
    int last = network.historyEnd;
    for (int time : network.earliest) {
      last = Math.max(last, time);
    }
    return last;
  }

  private Infeasible noStart(TimeWindows windows, int activity) {
    int start = WorkingTime.NEVER;
    int finish = WorkingTime.NEVER;
    for (int mode : candidates.of(activity)) {
      start = Math.min(start, windows.firstStart[mode]);
      finish = Math.min(finish, network.finish(mode, windows.firstStart[mode]));
    }
    int lastStart = windows.latest[Network.end(activity, false)];
    int lastFinish = windows.latest[Network.end(activity, true)];
    Timeline timeline = network.project.timeline();
    String fault;
    if (finish >= WorkingTime.NEVER) {
      fault = " cannot finish: its calendars, or those of its links, run out of working days.";
    } else if (start > lastStart) {
      fault =
          " cannot start before "
              + timeline.asStart(start)
              + (lastStart < 0
                  ? ", but must start before the project does."
                  : ", but must start by " + timeline.asStart(lastStart) + ".");
    } else if (finish > lastFinish) {
      fault =
          " cannot finish before "
              + timeline.asFinish(finish)
              + (lastFinish <= 0 && timeline.isDated()
                  ? ", but must finish before the project starts."
                  : ", but must finish by " + timeline.asFinish(lastFinish) + ".");
    } else {
      fault = " has no mode that meets the limits on its start and on its finish together.";
    }
    return new Infeasible(network.label(activity) + fault);
  }
}
