package org.modeplan.network.constraint.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;

/** The starts that an activity's dates and links allow, given where the others are placed. */
public final class LinkRoom {
  /** The start and finish of an activity that holds no other back yet. */
  public static final int UNPLACED = Integer.MIN_VALUE;

  /** By activity: the lags that hold it back, and those by which it holds others back. */
  public final Precedence[][] into;

  public final Precedence[][] from;
  private final ProjectNetwork network;
  private final int[] starts;
  private final int[] finishes;

  /**
   * Reads the times from the two arrays whenever it is asked.
   *
   * @param order the activities, in the order in which their links are to be listed
   */
  public LinkRoom(ProjectNetwork network, int[] order, int[] starts, int[] finishes) {
    this.network = network;
    this.starts = starts;
    this.finishes = finishes;
    List<Precedence> all = new ArrayList<>();
    for (int activity : order) {
      if (!network.hasStarted(activity)) {
        Collections.addAll(all, network.stated[activity]);
      }
    }
    Precedence[] lags = all.toArray(new Precedence[0]);
    into = Precedence.group(lags, starts.length, false);
    from = Precedence.group(lags, starts.length, true);
  }

  /** The first start of a mode that its activity's dates and the lags into it allow. */
  public int earliestStart(int mode) {
    int activity = network.activityOf[mode];
    int end = Network.end(activity, false);
    int start = network.firstStartFor(mode, network.earliest[end], network.earliest[end + 1]);
    for (Precedence lag : into[activity]) {
      start = starts[lag.from] == UNPLACED ? start : Math.max(start, earliestStartBy(lag, mode));
    }
    return network.nextStart(mode, start);
  }

  /** The time from which one lag lets a mode start. It need not be worked. */
  public int earliestStartBy(Precedence lag, int mode) {
    int time = lag.earliest(lag.fromFinish ? finishes[lag.from] : starts[lag.from]);
    return lag.toFinish ? network.mode[mode].firstStartFor(time) : time;
  }

  /** The last start that finishes by a time, keeps the activity's dates, and moves no other. */
  public int latestStart(int activity, int mode, int lastFinish) {
    int start = lastFinish;
    int finish = lastFinish;
    if (!network.hasStarted(activity)) {
      start = Math.min(start, network.latest[Network.end(activity, false)]);
      finish = Math.min(finish, network.latest[Network.end(activity, true)]);
    }
    for (Precedence lag : from[activity]) {
      int time = lag.latest(lag.toFinish ? finishes[lag.to] : starts[lag.to]);
      if (lag.fromFinish) {
        finish = Math.min(finish, time);
      } else {
        start = Math.min(start, time);
      }
    }
    WorkingTime time = network.mode[mode].workingTime();
    int duration = network.mode[mode].duration();
    return Math.min(time.latestStart(start + 1, 1), time.latestStart(finish, duration));
  }
}
