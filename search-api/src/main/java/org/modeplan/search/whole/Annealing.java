package org.modeplan.search.whole;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.placing.Layout;

/**
 * Simulated annealing on modes and starts. It cools again and again from the best schedule, each
 * time for twice as long, so that it suits any time limit.
 */
final class Annealing {
  /** Moves for each activity in the first cooling, and in the longest. */
  private static final int FIRST_MOVES = 50;

  private static final int MOST_MOVES = 100_000;

  /**
   * Temperatures, as shares of what a bad move typically loses. Coolings take the first in turn.
   */
  private static final double[] HOT = {0.5, 0.1};

  private static final double COLD = 0.01;

  /** How many activities are drawn in looking for one that runs at a given time. */
  private static final int DRAWS = 24;

  private final Board board;
  private final ProjectNetwork network;
  private final Layout layout;
  private final Candidates candidates;
  private final Incumbent best;
  private final Push push;
  private final SplittableRandom random;

  /** The best layout of this thread, until it has been offered. */
  private final Layout kept;

  private double keptCost = Double.POSITIVE_INFINITY;

  /** The completion waits until this time. */
  private int handover;

  private double cost;
  private double temperature;
  private double cooling;
  private long movesLeft;
  private int coolings;
  private int fruitless;
  private double costBeforeCooling = Double.POSITIVE_INFINITY;

  /** Of the logarithms of the losses, whose mean a few huge ones do not sway. */
  private double lossSum;

  private int losses;

  Annealing(Board board, Incumbent best, long seed) {
    this.board = board;
    this.best = best;
    network = board.network;
    layout = board.layout;
    candidates = board.space.candidates;
    push = new Push(board);
    kept = new Layout(network, null);
    random = new SplittableRandom(seed);
  }

  /** How many coolings in a row have gained nothing. */
  int fruitlessCoolings() {
    return fruitless;
  }

  /** Makes so many moves, and offers the best that it has seen. Returns how many it made. */
  long run(long moves, BooleanSupplier isOver) {
    long made = 0;
    for (; made < moves && (made % 16 != 0 || !isOver.getAsBoolean()); made++) {
      if (movesLeft-- == 0) {
        reheat();
      }
      temperature *= cooling;
      move();
    }
    offer();
    return made;
  }

  private void offer() {
    if (keptCost <= best.cutoff()) {
      best.offer(board.space.scheduleOf(kept));
    }
    keptCost = Double.POSITIVE_INFINITY;
  }

  /** The first cooling is a plain descent, and measures the losses. */
  private void reheat() {
    offer();
    fruitless = best.cost() < costBeforeCooling ? 0 : fruitless + 1;
    costBeforeCooling = best.cost();
    board.copy(board.space.layoutOf(best.schedule()));
    handover = layout.completion > layout.lastFinish() ? layout.completion : 0;
    cost = board.cost();
    double hot = HOT[coolings % HOT.length];
    movesLeft =
        (long)
            (network.activities
                * Math.min(MOST_MOVES, Math.scalb(FIRST_MOVES, coolings / HOT.length)));
    temperature = losses == 0 ? 0 : hot * Math.exp(lossSum / losses);
    cooling = Math.pow(COLD / hot, 1.0 / movesLeft);
    coolings++;
  }

  private void move() {
    int waited = handover;
    if (board.readsCompletion() && random.nextInt(8 + network.activities) == 0) {
      handover =
          random.nextBoolean()
              ? 0
              : Math.min(candidates.horizon, layout.completion + step(candidates.horizon));
    } else {
      propose();
    }
    if (push.settle() && isAccepted()) {
      push.keep();
    } else {
      push.undo();
      handover = waited;
    }
  }

  private boolean isAccepted() {
    layout.completion = Math.max(handover, layout.lastFinish());
    double changed = board.cost();
    double loss = changed - cost;
    if (loss > Aim.tolerance(cost) && Double.isFinite(loss) && losses < 10_000) {
      lossSum += Math.log(loss);
      losses++;
    }
    if (Double.isInfinite(changed)
        || (loss > 0 && loss > -temperature * Math.log(1 - random.nextDouble()))
        || !(board.space.isPlain || board.space.isValid(board.space.scheduleOf(layout)))) {
      return false;
    }
    cost = changed;
    if (cost < keptCost && cost <= best.cutoff()) {
      keptCost = cost;
      System.arraycopy(layout.modes, 0, kept.modes, 0, layout.size);
      System.arraycopy(layout.starts, 0, kept.starts, 0, layout.size);
      System.arraycopy(layout.finishes, 0, kept.finishes, 0, layout.size);
      kept.completion = layout.completion;
    }
    return true;
  }

  /**
   * Sends one activity elsewhere, and now and then some that may have to make room or pay for it.
   */
  private void propose() {
    int activity = random.nextInt(network.activities);
    int old = layout.starts[activity];
    int mode = someMode(activity, 3);
    boolean changesMode = mode != layout.modes[activity];
    int wish = wish(activity, mode);
    push.send(mode, wish);
    while (random.nextInt(5) < 2) {
      boolean pays = changesMode && random.nextBoolean();
      int other =
          pays
              ? random.nextInt(network.activities)
              : runningNear(wish, wish + network.duration[mode]);
      if (board.isPlaced(other)) {
        push.send(
            someMode(other, pays ? 1 : 3),
            pays || random.nextBoolean() ? layout.starts[other] : old);
      }
    }
  }

  /** Its own mode, or once in so many times any. */
  private int someMode(int activity, int times) {
    int[] modes = candidates.of(activity);
    return random.nextInt(times) == 0
        ? modes[random.nextInt(modes.length)]
        : layout.modes[activity];
  }

  /** A start nearby, anywhere, or edge to edge with an activity: loads are even where ends meet. */
  private int wish(int activity, int mode) {
    int first = candidates.firstStart[mode];
    int width = candidates.lastStart[mode] - first + 1;
    int old = layout.starts[activity];
    int kind = random.nextInt(8);
    if (kind < 2 && mode != layout.modes[activity]) {
      return kind == 0 ? old : network.startToFinishBy(mode, layout.finishes[activity]);
    }
    int near = kind == 2 ? first + random.nextInt(width) : old + step(width);
    if (kind < 6) {
      return near;
    }
    int other = runningNear(near, near + network.duration[mode]);
    return kind == 6 ? layout.finishes[other] : network.startToFinishBy(mode, layout.starts[other]);
  }

  /** Either way, and as often from 1 to 10 as from 10 to 100. */
  private int step(int most) {
    int length = (int) Math.pow(most + 1.0, random.nextDouble());
    return random.nextBoolean() ? length : -length;
  }

  private int runningNear(int from, int to) {
    int other = random.nextInt(network.activities);
    for (int draw = 1; draw < DRAWS; draw++) {
      if (board.isPlaced(other) && layout.starts[other] <= to && layout.finishes[other] >= from) {
        break;
      }
      other = random.nextInt(network.activities);
    }
    return other;
  }
}
