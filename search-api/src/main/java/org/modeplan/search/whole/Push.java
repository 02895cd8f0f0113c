package org.modeplan.search.whole;

import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.placing.Layout;

/**
 * One change of a schedule, as an ejection chain. An activity goes where it is sent, and those
 * whose links or resources it disturbs are lifted and settle again as near as they can to where
 * they were. None is lifted twice. It can be undone.
 */
final class Push {
  /** A chain that lifts more than this is given up: it would seldom be kept. */
  private static final int LONGEST = 24;

  /** How far back a fitting start is looked for, one period at a time. */
  private static final int LOOK_BACK = 16;

  private final Board board;
  private final ProjectNetwork network;
  private final Layout layout;
  private final Candidates candidates;

  /** The activities that were lifted, where each was, and the mode and start that it is to get. */
  private final int[] lifted = new int[LONGEST];

  private final int[] oldModes = new int[LONGEST];
  private final int[] oldStarts = new int[LONGEST];
  private final int[] modes = new int[LONGEST];
  private final int[] wishes = new int[LONGEST];
  private final boolean[] isLifted;
  private int count;

  Push(Board board) {
    this.board = board;
    network = board.network;
    layout = board.layout;
    candidates = board.space.candidates;
    isLifted = new boolean[network.activities];
  }

  /** Lifts an activity, which is to settle in this mode near this start; false if it cannot. */
  boolean send(int mode, int wish) {
    int activity = network.activityOf[mode];
    if (isLifted[activity] || count == LONGEST) {
      return false;
    }
    isLifted[activity] = true;
    lifted[count] = activity;
    oldModes[count] = layout.modes[activity];
    oldStarts[count] = layout.starts[activity];
    modes[count] = mode;
    wishes[count++] = wish;
    board.lift(activity);
    return true;
  }

  /**
   * Places all that is lifted, the first that was sent first, and then outwards in time from it.
   */
  boolean settle() {
    while (true) {
      int next = -1;
      for (int i = 0; i < count; i++) {
        if (!board.isPlaced(lifted[i]) && (next < 0 || distance(i) < distance(next))) {
          next = i;
        }
      }
      if (next < 0 || !settle(lifted[next], modes[next], wishes[next])) {
        return next < 0;
      }
    }
  }

  private int distance(int place) {
    return Math.abs(oldStarts[place] - oldStarts[0]);
  }

  private boolean settle(int activity, int mode, int wish) {
    int first = candidates.firstStart[mode];
    int last = candidates.lastStart[mode];
    for (Precedence lag : network.lagsInto[activity]) {
      first = hasSettled(lag.from) ? Math.max(first, firstAfter(lag, mode)) : first;
    }
    for (Precedence lag : network.lagsFrom[activity]) {
      last = hasSettled(lag.to) ? Math.min(last, lastBefore(lag, mode)) : last;
    }
    int wanted = Math.max(first, Math.min(last, wish));
    // Those that must give way anyway should not keep it from the start that it wants.
    if (first > last || !liftLinked(activity, mode, wanted)) {
      return false;
    }
    int start = board.firstFit(mode, wanted, last);
    int reach =
        Math.min(wanted - first, start > last ? LOOK_BACK : Math.min(LOOK_BACK, start - wanted));
    for (int earlier = wanted - 1; earlier >= wanted - reach; earlier--) {
      if (board.firstFit(mode, earlier, earlier) == earlier) {
        start = earlier;
        break;
      }
    }
    if (start > last || (start != wanted && !liftLinked(activity, mode, start))) {
      return false;
    }
    board.place(mode, start);
    return true;
  }

  private boolean hasSettled(int activity) {
    return isLifted[activity] && board.isPlaced(activity);
  }

  private boolean liftLinked(int activity, int mode, int start) {
    for (Precedence lag : network.lagsInto[activity]) {
      if (board.isPlaced(lag.from) && start < firstAfter(lag, mode) && !giveWay(lag.from)) {
        return false;
      }
    }
    for (Precedence lag : network.lagsFrom[activity]) {
      if (board.isPlaced(lag.to) && start > lastBefore(lag, mode) && !giveWay(lag.to)) {
        return false;
      }
    }
    return true;
  }

  private boolean giveWay(int activity) {
    return send(layout.modes[activity], layout.starts[activity]);
  }

  private int firstAfter(Precedence lag, int mode) {
    return network.startAfter(lag, layout.starts[lag.from], layout.finishes[lag.from], mode);
  }

  private int lastBefore(Precedence lag, int mode) {
    return network.startBefore(lag, layout.starts[lag.to], layout.finishes[lag.to], mode);
  }

  /** How many activities have been lifted. */
  int length() {
    return count;
  }

  void keep() {
    for (; count > 0; count--) {
      isLifted[lifted[count - 1]] = false;
    }
  }

  void undo() {
    for (int i = 0; i < count; i++) {
      board.lift(lifted[i]);
      board.place(oldModes[i], oldStarts[i]);
    }
    keep();
  }
}
