package org.modeplan.network;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;

/**
 * Each mode's first and last start, which a caller narrows and a sweep then passes along all links,
 * whatever the resources. A mode whose window is empty is closed.
 */
public final class TimeWindows {
  public final int[] firstStart;
  public final int[] lastStart;

  /** By {@link Network#end}: the limits that bind every mode once its activity is visited. */
  public final int[] earliest;

  public final int[] latest;

  /** The activity that a failed sweep left without a mode. */
  public int stuck;

  private final Network network;
  private final int[][] predecessors;
  private final int[][] successors;
  private final int[] order;
  private final int[] placeInOrder;

  /** By place in the order, the activities whose limits have not been passed on. */
  private final BitSet due = new BitSet();

  private boolean hasClosed;

  public TimeWindows(Network network) {
    this(network, network.predecessors, network.successors, Network.inOrder(network.activities));
  }

  /**
   * Windows along other arcs, which must imply the network's own.
   *
   * @param order all activities; one pass is enough if no link points against it
   */
  public TimeWindows(Network network, int[][] successors, int[] order) {
    this(network, Network.reverse(successors), successors, order);
  }

  private TimeWindows(Network network, int[][] predecessors, int[][] successors, int[] order) {
    this.network = network;
    this.predecessors = predecessors;
    this.successors = successors;
    this.order = order;
    placeInOrder = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      placeInOrder[order[place]] = place;
    }
    firstStart = network.firstStart.clone();
    lastStart = network.lastStart.clone();
    earliest = new int[2 * order.length];
    latest = new int[earliest.length];
    Arrays.fill(latest, WorkingTime.NEVER);
  }

  public boolean isOpen(int mode) {
    return firstStart[mode] <= lastStart[mode];
  }

  public void close(int mode) {
    lastStart[mode] = -1;
  }

  /** Closes the other modes of this one's activity. */
  public void keepOnly(int kept) {
    int activity = network.activityOf[kept];
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      if (mode != kept) {
        close(mode);
      }
    }
  }

  public void finishBy(int activity, int time) {
    lower(Network.end(activity, true), time);
  }

  /** Narrows the windows until no link narrows them further; false if an activity has none left. */
  public boolean propagate() {
    do {
      if (!sweep(true, null)) {
        return false;
      }
      hasClosed = false;
      if (!sweep(false, null)) {
        return false;
      }
    } while (hasClosed);
    return true;
  }

  /**
   * Passes the first starts forward, or the last starts back, along all links. False if that leaves
   * an activity without a mode.
   *
   * @param checkpoint run before each pass, since cycles of lags may need very many; it may throw
   */
  public boolean sweep(boolean forward, @Nullable Runnable checkpoint) {
    due.set(0, order.length);
    while (!due.isEmpty()) {
      if (checkpoint != null) {
        checkpoint.run();
      }
      int place = forward ? due.nextSetBit(0) : due.length() - 1;
      for (; place >= 0; place = forward ? due.nextSetBit(place) : due.previousSetBit(place)) {
        due.clear(place);
        if (!(forward ? push(order[place]) : pull(order[place]))) {
          stuck = order[place];
          return false;
        }
      }
    }
    return true;
  }

  /** The modes that are open, in order. */
  public int[] openModes() {
    int[] open = new int[network.modes];
    int count = 0;
    for (int mode = 0; mode < network.modes; mode++) {
      if (isOpen(mode)) {
        open[count++] = mode;
      }
    }
    return Arrays.copyOf(open, count);
  }

  /** The network of the {@link #openModes}, within these windows and on these arcs. */
  public Network narrowed() {
    int[] open = openModes();
    ModeList list = new ModeList(network.activities, open.length);
    for (int mode : open) {
      list.add(
          network.activityOf[mode],
          network.duration[mode],
          network.calendar[mode],
          firstStart[mode],
          lastStart[mode]);
    }
    // A part is searched in the same way as the whole.
    list.hasPauses = network.hasPauses;
    return new Network(list, predecessors, successors, network.lags);
  }

  /** Passes one activity's first start on to those that follow it; false if it has no mode. */
  public boolean push(int activity) {
    int start = Integer.MAX_VALUE;
    int finish = Integer.MAX_VALUE;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      if (confine(mode, activity)) {
        start = Math.min(start, firstStart[mode]);
        finish = Math.min(finish, network.finish(mode, firstStart[mode]));
      }
    }
    if (start == Integer.MAX_VALUE) {
      return false;
    }
    for (int next : successors[activity]) {
      raise(Network.end(next, false), finish);
    }
    for (Precedence lag : network.lagsFrom[activity]) {
      raise(lag.head(), lag.earliest(lag.fromFinish ? finish : start));
    }
    return true;
  }

  /** Passes one activity's last start back to those that it follows; false if it has no mode. */
  public boolean pull(int activity) {
    int start = -1;
    int finish = -1;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      if (confine(mode, activity)) {
        start = Math.max(start, lastStart[mode]);
        finish = Math.max(finish, network.finish(mode, lastStart[mode]));
      }
    }
    if (start < 0) {
      return false;
    }
    for (int before : predecessors[activity]) {
      finishBy(before, start);
    }
    for (Precedence lag : network.lagsInto[activity]) {
      lower(lag.tail(), lag.latest(lag.toFinish ? finish : start));
    }
    return true;
  }

  /** Narrows a mode's window to its activity's limits, and says whether it is still open. */
  private boolean confine(int mode, int activity) {
    boolean wasOpen = isOpen(mode);
    int start = Network.end(activity, false);
    int first = network.firstStartFor(mode, earliest[start], earliest[start + 1]);
    int last = network.lastStartFor(mode, latest[start], latest[start + 1]);
    firstStart[mode] = Math.max(firstStart[mode], first);
    lastStart[mode] = Math.min(lastStart[mode], last);
    hasClosed |= wasOpen && !isOpen(mode);
    return isOpen(mode);
  }

  private void raise(int end, int time) {
    if (time > earliest[end]) {
      earliest[end] = time;
      due.set(placeInOrder[end / 2]);
    }
  }

  private void lower(int end, int time) {
    if (time < latest[end]) {
      latest[end] = time;
      due.set(placeInOrder[end / 2]);
    }
  }
}
