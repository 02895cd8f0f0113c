package org.modeplan.search.whole;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/**
 * Improves a valid schedule under any objective, and proves it best if it can. One thread gives
 * {@link Exhaustion} and {@link Annealing} turns by counts, and the others anneal.
 */
public final class WholeSearch {
  /** What the search tells its caller, and asks. Any of its threads may call. */
  public interface Watcher {
    boolean isOver();

    /** Whether even the shifts that follow the search must end. */
    boolean isOverdue();

    /** One call at a time. */
    void reached(Schedule best, double cost, double bound);

    /** Between two turns, on the calling thread. */
    void paused(Schedule best);
  }

  /** The bound is negative infinity if there is none, and the cost if that is proved least. */
  public record Outcome(Schedule schedule, double cost, double bound, long moves, long branches) {}

  /** With more activities, no branch and bound ends. */
  private static final int MOST_TO_EXHAUST = 60;

  /** A tree that seems to have more branches than this gets few turns. */
  private static final double HOPELESS = 1e10;

  /** Moves for each activity in a turn of annealing: beside a tree that may end, and otherwise. */
  private static final int SHORT_TURN = 50;

  private static final int LONG_TURN = 1_000;

  /** A turn is cut to this, so that the listener of a large project hears often. */
  private static final int LONGEST_TURN = 100_000;

  /** Without a clock, a search that can prove nothing ends after so many coolings in vain. */
  private static final int PATIENCE = 10;

  /** Nor before so many branches, since the first forecasts are far too high. */
  private static final int LEAST_BRANCHES = 200_000;

  private final Space space;
  private final Watcher watcher;
  private final Incumbent best;
  private final AtomicLong moves = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean closed;

  /**
   * Prepares to improve a schedule of the project.
   *
   * @param earlier the steps before this one that no limit of the project keeps
   */
  public WholeSearch(Project project, Aim aim, List<Aim> earlier, Schedule known, Watcher watcher) {
    this.watcher = watcher;
    space = new Space(project, aim, earlier, known);
    best = new Incumbent(space, watcher);
  }

  /** Keeps a schedule if it is valid and no worse, such as one from a checkpoint. */
  public void offer(Schedule schedule) {
    best.offer(schedule);
  }

  /** Searches until there is a proof or the watcher ends it. No thread outlives the call. */
  public Outcome run(int threads, long seed, boolean hasTimeLimit) {
    Board board = new Board(space);
    double bound = board.bound(space.windows(), best.cutoff());
    Annealing annealing = new Annealing(board, best, seed);
    // The bound waits for this turn, which gives a false one the chance to be beaten.
    anneal(annealing, 4 * SHORT_TURN);
    best.raiseBound(space.isComplete ? bound : Double.NEGATIVE_INFINITY);
    boolean isSmall = space.isComplete && space.network.activities <= MOST_TO_EXHAUST;
    Exhaustion tree = isSmall ? new Exhaustion(new Board(space), best) : null;
    List<Thread> helpers = new ArrayList<>();
    BooleanSupplier turn =
        () -> {
          while (helpers.size() < threads - 1) {
            helpers.add(startHelper(seed + 1_000_003L * (helpers.size() + 1)));
          }
          boolean isHopeless = tree == null || tree.forecast() > HOPELESS;
          anneal(annealing, isHopeless ? LONG_TURN : threads == 1 ? SHORT_TURN : 0);
          watcher.paused(best.schedule());
          boolean hasTried =
              annealing.fruitlessCoolings() >= PATIENCE
                  && (tree == null || tree.branches() >= LEAST_BRANCHES);
          return !isOver() && (hasTimeLimit || !isHopeless || !hasTried);
        };
    try {
      for (boolean goesOn = tree == null; goesOn; ) {
        goesOn = turn.getAsBoolean();
      }
      if (tree != null && !isOver() && tree.run(turn)) {
        best.raiseBound(Double.POSITIVE_INFINITY);
      }
    } finally {
      closed = true;
      helpers.forEach(Uninterruptibles::joinUninterruptibly);
    }
    Throwable fault = failure.get();
    if (fault != null) {
      Throwables.throwIfUnchecked(fault);
    }
    board.copy(space.layoutOf(best.schedule()));
    LeftShifts.apply(board, watcher::isOverdue);
    best.offer(space.scheduleOf(board.layout));
    return new Outcome(
        best.schedule(),
        best.cost(),
        best.bound(),
        moves.get(),
        tree == null ? 0 : tree.branches());
  }

  private boolean isOver() {
    return closed || best.isDecided() || watcher.isOver();
  }

  private void anneal(Annealing annealing, int movesEach) {
    long turn = Math.min(LONGEST_TURN, (long) movesEach * space.network.activities);
    moves.addAndGet(annealing.run(turn, this::isOver));
  }

  private Thread startHelper(long seed) {
    Runnable task =
        () -> {
          try {
            Annealing annealing = new Annealing(new Board(space), best, seed);
            while (!isOver()) {
              anneal(annealing, LONG_TURN);
            }
          } catch (RuntimeException | Error fault) {
            failure.compareAndSet(null, fault);
            closed = true;
          }
        };
    Thread thread = new Thread(task, "modeplan-search");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
