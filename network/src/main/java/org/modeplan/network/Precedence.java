package org.modeplan.network;

import java.util.List;
import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;

/**
 * A generalised precedence relation: a least distance from one end of an activity to one end of
 * another. A maximum lag is such a distance too, against its link's direction. Both directions
 * never fall, so bounds pass along it as they do along an arc.
 */
public final class Precedence {
  private static final WorkTable CONTINUOUS = new WorkTable(WorkingTime.ALWAYS, 0);
  private static final Link ARC = Link.of("", Link.Type.FS, 0);
  private static final Precedence[] NONE = {};

  /** Its position among a problem's lags, or -1. */
  public final int number;

  public final int from;

  /** Whether it counts from the finish of {@link #from}, rather than its start. */
  public final boolean fromFinish;

  public final int to;

  /** Whether it holds back the finish of {@link #to}, rather than its start. */
  public final boolean toFinish;

  /** In worked periods of {@link #calendar}; it may be negative. */
  public final int distance;

  public final WorkTable calendar;
  public final Link link;

  /** Whether it is its link's maximum lag. */
  public final boolean isMaximum;

  /** A finish-to-start arc, for code that treats all links alike. */
  public Precedence(int from, int to) {
    this(-1, from, to, ARC, false, CONTINUOUS);
  }

  public Precedence(
      int number, int from, int to, Link link, boolean isMaximum, WorkTable calendar) {
    this.number = number;
    this.from = from;
    this.to = to;
    this.link = link;
    this.isMaximum = isMaximum;
    this.calendar = calendar;
    fromFinish = isMaximum ? link.type().toFinish() : link.type().fromFinish();
    toFinish = isMaximum ? link.type().fromFinish() : link.type().toFinish();
    distance = isMaximum ? -link.maxLag().getAsInt() : link.lag();
  }

  private Precedence(int number, int from, int to, WorkTable calendar, Precedence opposite) {
    this.number = number;
    this.from = from;
    this.to = to;
    this.calendar = calendar;
    link = opposite.link;
    isMaximum = opposite.isMaximum;
    fromFinish = !opposite.toFinish;
    toFinish = !opposite.fromFinish;
    distance = opposite.distance;
  }

  /**
   * The same distance when time runs backwards: from the head to the tail, a finish for a start.
   */
  public Precedence reversed(int itsNumber, int itsFrom, int itsTo, WorkTable itsCalendar) {
    return new Precedence(itsNumber, itsFrom, itsTo, itsCalendar, this);
  }

  /** Adds what a link says between two activities so numbered: its lag, and any maximum lag. */
  public static void state(
      Link link, int predecessor, int activity, WorkTable calendar, List<Precedence> lags) {
    // A lag of 0 keeps the order in every period, whatever its calendar.
    WorkTable counted = link.lag() == 0 ? CONTINUOUS : calendar;
    lags.add(new Precedence(-1, predecessor, activity, link, false, counted));
    if (link.maxLag().isPresent()) {
      lags.add(new Precedence(-1, activity, predecessor, link, true, calendar));
    }
  }

  /** The lags from each activity, or else into each, in their given order. */
  public static Precedence[][] group(Precedence[] lags, int activities, boolean byFrom) {
    int[] count = new int[activities];
    for (Precedence lag : lags) {
      count[byFrom ? lag.from : lag.to]++;
    }
    Precedence[][] groups = new Precedence[activities][];
    for (int activity = 0; activity < activities; activity++) {
      groups[activity] = count[activity] == 0 ? NONE : new Precedence[count[activity]];
    }
    for (int i = lags.length - 1; i >= 0; i--) {
      int activity = byFrom ? lags[i].from : lags[i].to;
      groups[activity][--count[activity]] = lags[i];
    }
    return groups;
  }

  /** Whether it says no more than that one activity follows another. */
  public boolean isArc() {
    return !isMaximum && fromFinish && !toFinish && distance == 0;
  }

  /** The {@link Network#end} that it counts from. */
  public int tail() {
    return Network.end(from, fromFinish);
  }

  /** The {@link Network#end} that it holds back. */
  public int head() {
    return Network.end(to, toFinish);
  }

  /** The earliest time for the end of {@link #to}; 0 or less is no limit. */
  public int earliest(int fromTime) {
    if (calendar.isContinuous()) {
      return fromTime + distance;
    }
    int worked = calendar.workedBefore(fromTime) + distance;
    return worked <= 0 ? 0 : calendar.finish(0, worked);
  }

  /** The inverse of {@link #earliest}: the latest time for the end of {@link #from}, or below 0. */
  public int latest(int toTime) {
    if (calendar.isContinuous()) {
      return toTime - distance;
    }
    int worked = calendar.workedBefore(toTime) - distance;
    return worked < 0 ? -1 : calendar.period(worked);
  }
}
