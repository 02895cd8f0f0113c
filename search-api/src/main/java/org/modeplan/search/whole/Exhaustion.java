package org.modeplan.search.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.placing.Layout;

/**
 * Depth-first branch and bound over every mode, start and completion. Each choice narrows the other
 * activities' windows along the links. Nothing is assumed of the objective but its bound.
 */
final class Exhaustion {
  /** Branches between two pauses. */
  static final int SLICE = 512;

  private final Board board;
  private final ProjectNetwork network;
  private final Incumbent best;
  private final int[] order;

  /** By depth. */
  private final TimeWindows[] windows;

  /** By depth: the share of the branches there that lie behind, and the share that one has. */
  private final double[] behind;

  private final double[] share;
  private BooleanSupplier pause = () -> true;
  private long branches;
  private int depthAtPause;

  Exhaustion(Board board, Incumbent best) {
    this.board = board;
    this.best = best;
    network = board.network;
    order =
        IntStream.range(0, network.activities)
            .boxed()
            .sorted(Comparator.comparingDouble(this::stake).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    windows = new TimeWindows[order.length + 1];
    Arrays.setAll(windows, depth -> board.space.windows());
    behind = new double[order.length];
    share = new double[order.length];
  }

  private double stake(int activity) {
    return Arrays.stream(board.space.candidates.of(activity))
        .mapToDouble(board.aim::stake)
        .average()
        .orElseThrow();
  }

  /**
   * Says whether every schedule has been tried or ruled out.
   *
   * @param between runs after each slice, and says whether to go on
   */
  boolean run(BooleanSupplier between) {
    pause = between;
    return descend(0);
  }

  long branches() {
    return branches;
  }

  /** How many branches there are in all, if the rest are like those so far. */
  double forecast() {
    double done = 0;
    double part = 1;
    for (int depth = 0; depth < depthAtPause; depth++) {
      done += part * behind[depth];
      part *= share[depth];
    }
    return branches / (done + part);
  }

  private boolean descend(int depth) {
    if (depth == order.length) {
      return complete();
    }
    int activity = order[depth];
    TimeWindows open = windows[depth];
    double starts = 0;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      starts += Math.max(0, open.lastStart[mode] - open.firstStart[mode] + 1);
    }
    share[depth] = 1 / starts;
    double passed = 0;
    for (int mode = network.firstMode[activity]; mode < network.endMode(activity); mode++) {
      int first = open.firstStart[mode];
      int last = open.lastStart[mode];
      for (int start = board.firstFit(mode, first, last);
          start <= last;
          start = board.firstFit(mode, start + 1, last)) {
        behind[depth] = (passed + start - first) / starts;
        if (!count(depth + 1) || !branch(depth, mode, start)) {
          return false;
        }
      }
      passed += Math.max(0, last - first + 1);
    }
    return true;
  }

  private boolean count(int depth) {
    depthAtPause = depth;
    return ++branches % SLICE != 0 || pause.getAsBoolean();
  }

  private boolean branch(int depth, int mode, int start) {
    TimeWindows next = windows[depth + 1];
    System.arraycopy(windows[depth].firstStart, 0, next.firstStart, 0, network.modes);
    System.arraycopy(windows[depth].lastStart, 0, next.lastStart, 0, network.modes);
    System.arraycopy(windows[depth].earliest, 0, next.earliest, 0, next.earliest.length);
    System.arraycopy(windows[depth].latest, 0, next.latest, 0, next.latest.length);
    next.keepOnly(mode);
    next.firstStart[mode] = start;
    next.lastStart[mode] = start;
    board.place(mode, start);
    boolean isOpen =
        next.propagate() && narrow(depth + 1) && board.bound(next, best.cutoff()) <= best.cutoff();
    boolean goesOn = !isOpen || descend(depth + 1);
    board.lift(order[depth]);
    return goesOn;
  }

  /**
   * Begins each open window where its mode first fits; false if an activity is left without one.
   */
  private boolean narrow(int depth) {
    TimeWindows open = windows[depth];
    boolean changed = false;
    for (int place = depth; place < order.length; place++) {
      for (int mode : board.space.candidates.of(order[place])) {
        int first = open.firstStart[mode];
        int fit = board.firstFit(mode, first, open.lastStart[mode]);
        changed |= fit > first;
        if (fit > open.lastStart[mode]) {
          open.close(mode);
        } else {
          open.firstStart[mode] = fit;
        }
      }
    }
    return !changed || open.propagate();
  }

  private boolean complete() {
    Layout layout = board.layout;
    int first = layout.lastFinish();
    for (int time = first; time <= board.lastUsefulCompletion(first); time++) {
      layout.completion = time;
      if (board.cost() <= best.cutoff()) {
        best.offer(board.space.scheduleOf(layout));
      }
      if (!count(order.length)) {
        return false;
      }
    }
    return true;
  }
}
