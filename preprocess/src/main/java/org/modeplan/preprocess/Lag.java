package org.modeplan.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Link;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Precedence;
import org.modeplan.network.WorkTable;

/**
 * A least distance from one end of an activity to one end of another, counted in worked periods. It
 * may be negative: a maximum lag is such a distance, against its link's direction.
 */
public final class Lag {
  private final Precedence lag;

  Lag(Precedence lag) {
    this.lag = lag;
  }

  /** What a link says between two activities so numbered: its lag, and any maximum lag. */
  public static List<Lag> of(int predecessor, int activity, Link link, Timeline timeline) {
    List<Precedence> stated = new ArrayList<>();
    WorkTable calendar = new WorkTable(timeline.workingTime(link), 0);
    Precedence.state(link, predecessor, activity, calendar, stated);
    return stated.stream().map(Lag::new).toList();
  }

  /** The link that it comes from. */
  public Link link() {
    return lag.link;
  }

  /** Whether it is its link's maximum lag. */
  public boolean isMaximum() {
    return lag.isMaximum;
  }

  public int from() {
    return lag.from;
  }

  /** Whether it counts from the finish of {@link #from}, rather than its start. */
  public boolean fromFinish() {
    return lag.fromFinish;
  }

  public int to() {
    return lag.to;
  }

  /** Whether it holds back the finish of {@link #to}, rather than its start. */
  public boolean toFinish() {
    return lag.toFinish;
  }

  public int distance() {
    return lag.distance;
  }

  /** The periods that {@link #distance} counts. */
  public WorkingTime workingTime() {
    return lag.calendar.time;
  }

  /**
   * The earliest time for the end of {@link #to}, given the time of the end of {@link #from}. It
   * never falls; it may be 0 or less for no limit, or {@link WorkingTime#NEVER}.
   */
  public int earliest(int fromTime) {
    return lag.earliest(fromTime);
  }

  /** The inverse of {@link #earliest}: the latest time for the end of {@link #from}, or below 0. */
  public int latest(int toTime) {
    return lag.latest(toTime);
  }
}
