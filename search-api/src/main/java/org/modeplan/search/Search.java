package org.modeplan.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;

/**
 * What a strategy works with: the problem, the limits, and the best schedule and bound so far. All
 * numbers are costs to minimise. Every method may be called from any thread.
 */
public final class Search {
  private final Problem problem;
  private final double costBeyond;
  private final Solver.Settings settings;
  private final double sign;
  private final StopSignal stop;
  private final Statistics statistics;
  private final @Nullable Trace trace;
  private final MemoryAccount memory;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile @Nullable Plan best;
  private volatile double cutoff = Double.MAX_VALUE;
  private volatile double bound;
  private volatile boolean closed;
  private volatile @Nullable String explanation;

  /** Hears of each better plan of a relaxation, and says whether the project allows it. */
  private @Nullable Predicate<Plan> judge;

  private boolean hasStrayed;

  Search(
      Problem problem,
      double costBeyond,
      Solver.Settings settings,
      double sign,
      StopSignal stop,
      Statistics statistics,
      @Nullable Trace trace) {
    this.problem = problem;
    this.costBeyond = costBeyond;
    this.settings = settings;
    this.sign = sign;
    this.stop = stop;
    this.statistics = statistics;
    this.trace = trace;
    memory = new MemoryAccount(settings.limits());
    bound = problem.leastTotalCost();
  }

  public Problem problem() {
    return problem;
  }

  public SearchOptions options() {
    return settings.options();
  }

  /** What a strategy mixes into its random choices; 0 unless the user varies it. */
  public long seed() {
    return settings.seed();
  }

  /** Whether a clock will end the search. If not, one that can prove nothing must end itself. */
  public boolean hasTimeLimit() {
    return settings.limits().time().isPresent();
  }

  /** Until the time limit; a century if there is none. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, stop.allowedNanos() - stop.elapsedNanos()));
  }

  /** Gives the result a sentence on why there is no proof, should there be none. */
  public void explainNoProof(String sentence) {
    explanation = sentence;
  }

  Optional<String> explanation() {
    return Optional.ofNullable(explanation);
  }

  /** How many threads may work at once, the calling one included. */
  public int threads() {
    return settings.limits().threads();
  }

  /** Whether to return: the search is decided, or a limit has ended it. It reads the clock. */
  public boolean isOver() {
    return closed || isDecided() || stop.isRaised();
  }

  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }

  /**
   * The most that a schedule may cost and still count as better than the best; {@link
   * Double#MAX_VALUE} while there is none. Whatever is bounded above this may be pruned.
   */
  public double cutoff() {
    return cutoff;
  }

  /** The highest bound so far. */
  public double bound() {
    return bound;
  }

  /**
   * Offers a valid schedule, as {@link Problem#plan} takes it. The arrays are copied. One that
   * breaks an overdraft or a limit is not taken.
   *
   * @return whether it is the new best
   */
  public boolean offer(int[] modes, int[] starts) {
    Plan plan = problem.plan(modes, starts);
    synchronized (this) {
      Plan previous = best;
      if ((previous == null ? Double.POSITIVE_INFINITY : previous.cost()) <= plan.cost()) {
        return false;
      }
      best = plan;
      if (judge != null && (hasStrayed || !judge.test(plan))) {
        hasStrayed = true;
        closed = true;
      } else {
        stop.keepReserve();
      }
      cutoff = Math.min(cutoff, plan.cost() - leastImprovement(plan.cost()));
      report();
      return true;
    }
  }

  /** States that no schedule within the cutoff costs less than {@code cost}. */
  public synchronized void raiseBound(double cost) {
    double raised =
        problem.hasWholeCosts() && Double.isFinite(cost)
            ? Math.ceil(cost - roundingNoise(cost))
            : cost;
    if (raised > bound) {
      bound = raised;
      report();
    }
  }

  /** States that no schedule is within the cutoff: the best is optimal, or there is none. */
  public void markExhausted() {
    raiseBound(Double.POSITIVE_INFINITY);
  }

  /**
   * Runs a task on a new thread. Once the strategy returns, the search is over and the solver waits
   * for the task. If the task throws, the search ends as if the strategy had.
   */
  public void fork(Runnable task) {
    Thread thread = new Thread(() -> guard(task), "modeplan-search");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  /** Asks before a large allocation. If the answer is no, make do with less or stop. */
  public boolean reserveMemory(long bytes) {
    boolean granted = memory.reserve(bytes);
    if (!granted) {
      count("memory requests refused", 1);
    }
    return granted;
  }

  /** The bytes that could be reserved now. Another search may take them first. */
  public long memoryLeft() {
    return memory.left();
  }

  /** Gives reserved memory back. Whatever is still reserved at the end is given back then. */
  public void releaseMemory(long bytes) {
    memory.release(bytes);
  }

  /** Adds to a count in the result's {@link Statistics}. One named "peak ..." keeps the largest. */
  public void count(String name, long amount) {
    statistics.count(name, amount);
  }

  /** Adds to a phase's time in the result's {@link Statistics}. */
  public void addTime(String phase, long nanos) {
    statistics.addTime(phase, nanos);
  }

  /** Where to record states, if the options ask for that. */
  public Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }

  /** A cost as a value in the objective's own sign. */
  public double toValue(double cost) {
    return sign * cost + 0.0;
  }

  /** Has the search end at the first better plan that a judge refuses. Call it before the run. */
  void endUnless(Predicate<Plan> accepts) {
    judge = accepts;
  }

  /** Whether that happened. Its best plan and its bound are then only the relaxation's. */
  synchronized boolean hasStrayed() {
    return hasStrayed;
  }

  boolean isDecided() {
    return bound > cutoff;
  }

  boolean ranShortOfMemory() {
    return memory.ranShort();
  }

  /** Runs the strategy and waits for its threads; returns what any of them threw. */
  Optional<Throwable> run(Runnable strategy) {
    memory.reserve(problem.tableBytes());
    guard(
        () -> {
          if (problem.sink() == 0) {
            // All work has started, so there is nothing to choose.
            offer(new int[0], new int[0]);
            markExhausted();
          } else if (!isOver()) {
            strategy.run();
          }
        });
    closed = true;
    boolean interrupted = false;
    // By index, since a thread may still fork another.
    for (int i = 0; i < threads.size(); i++) {
      while (threads.get(i).isAlive()) {
        try {
          threads.get(i).join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (memory.peak() > problem.tableBytes()) {
      count("peak memory in bytes", memory.peak());
    }
    memory.releaseAll();
    return Optional.ofNullable(failure.get());
  }

  private void guard(Runnable task) {
    try {
      task.run();
    } catch (OutOfMemoryError full) {
      // The budget cannot see what else fills the heap. The best and the bound are still valid.
      closed = true;
      memory.markShort();
    } catch (RuntimeException | Error fault) {
      failure.compareAndSet(null, fault);
      closed = true;
    }
  }

  /** Half the promised tolerance, which leaves the other half for rounding. */
  static double tolerance(double cost) {
    return 0.5 * (1e-6 + 1e-9 * Math.abs(cost));
  }

  private double leastImprovement(double cost) {
    return problem.hasWholeCosts()
        ? Math.max(tolerance(cost), 1 - roundingNoise(cost))
        : tolerance(cost);
  }

  private static double roundingNoise(double cost) {
    return 1e-5 + 1e-10 * Math.abs(cost);
  }

  private void report() {
    SearchListener listener = settings.listener();
    double goodEnough = settings.limits().gap();
    if (hasStrayed || (listener == null && goodEnough == 0)) {
      return;
    }
    Plan plan = best;
    double least = Math.min(costBeyond, plan != null && isDecided() ? plan.cost() : bound);
    Progress progress =
        new Progress(
            stop.elapsedNanos() / 1e9,
            plan == null ? OptionalDouble.empty() : OptionalDouble.of(toValue(plan.cost())),
            Double.isFinite(least) ? OptionalDouble.of(toValue(least)) : OptionalDouble.empty());
    if (goodEnough > 0 && progress.gap().orElse(Double.POSITIVE_INFINITY) <= goodEnough) {
      stop.raise(StopSignal.GAP_NOTE);
    }
    try {
      if (listener != null) {
        listener.onProgress(plan == null ? progress : progress.withLater(new Best(problem, plan)));
      }
    } catch (RuntimeException fault) {
      throw new ListenerFault(fault);
    }
  }

  private record Best(Problem problem, Plan plan) implements Supplier<Schedule> {
    @Override
    public Schedule get() {
      return problem.toSchedule(plan);
    }
  }

  /** Carries a listener's exception past the strategy, which is not to blame for it. */
  static final class ListenerFault extends RuntimeException {
    final RuntimeException original;

    ListenerFault(RuntimeException original) {
      super(original);
      this.original = original;
    }
  }
}
