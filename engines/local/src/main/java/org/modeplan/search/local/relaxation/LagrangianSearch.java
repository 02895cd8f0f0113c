package org.modeplan.search.local.relaxation;

import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.neighbourhood.LargeNeighbourhoodSearch;

/**
 * Raises the bound of a large project in rounds of doubling length. Each ends with a schedule that
 * follows the prices, which is annealed apart from the best one, since it starts out worse.
 */
public final class LagrangianSearch extends Component implements Method {
  /**
   * The most table entries. Java copies them as the heap grows, and more would pause it too long.
   */
  private static final long MOST_CELLS = 50_000_000;

  /** The same where the objective is asked for each entry, which takes ten times as long. */
  private static final long MOST_RANGED_CELLS = 15_000_000;

  /** The most starts that are valued one by one to fill the tables. */
  private static final long MOST_STARTS = 100_000_000;

  /** A mean duration of this many samples loses little of the bound. */
  private static final int SAMPLES_PER_DURATION = 16;

  // The first step of the prices, and the iterations after which it has halved.
  private static final double FIRST_STEP = 0.3;
  private static final double HALF_STEP = 20;

  /** The bound takes about as long as a pass, so it is not worked out after each. */
  private static final int ITERATIONS_PER_BOUND = 4;

  private static final int FIRST_ROUND = 8;

  /** A round that closes less than this share of the gap is the last to double. */
  private static final double LEAST_GAIN = 0.02;

  // In ticks: a table entry in one iteration, a move of annealing, and a slice of moves.
  private static final int CELL_TICKS = 3;
  private static final int MOVE_TICKS = 1500;
  private static final int SLICE_TICKS = 5_000_000;

  // The moves for each activity below which annealing is of no use, and at which this method ends.
  private static final int FEWEST_MOVES = 150;
  private static final int MOST_MOVES = 20_000;

  private final Search search;
  private final long cells;
  private final ResourcePrices prices;
  private final MessagePassing messages;
  private final LagrangianHeuristic heuristic;
  private int iterations;
  private int roundEnd = FIRST_ROUND;
  private double bound = Double.NEGATIVE_INFINITY;
  private double earlierBound = Double.NEGATIVE_INFINITY;
  private boolean hasSettled;
  private @Nullable LargeNeighbourhoodSearch annealing;
  private long moves;
  private long movesLeft;

  LagrangianSearch(Context context, int stride) {
    super(context);
    search = context.search;
    cells = cells(instance) / stride;
    SampledProblem sampled = new SampledProblem(search, instance, stride);
    prices = new ResourcePrices(sampled, landscape);
    messages = new MessagePassing(search, sampled, prices);
    heuristic = new LagrangianHeuristic(context, sampled, prices, messages);
    messages.backward();
  }

  /** A new one, or null if its tables would take too long or too much memory. */
  public static @Nullable LagrangianSearch create(Search search) {
    Context context = new Context(search, 0);
    Instance instance = context.instance;
    ProblemTables tables = ProblemTables.of(instance.problem);
    long starts = 0;
    for (int mode = 0; mode < instance.modes; mode++) {
      starts += tables.scannedStarts(mode);
      if (Math.abs(instance.problem.leastCost(mode)) > SampledProblem.MOST_COST) {
        return null;
      }
    }
    long cells = cells(instance);
    long meanDuration = instance.totalDuration / instance.modes;
    long mostCells = tables.hasRangedCosts() ? MOST_RANGED_CELLS : MOST_CELLS;
    long stride = Math.max(1 + cells / mostCells, meanDuration / SAMPLES_PER_DURATION);
    return context.landscape.size > 0
            && starts <= MOST_STARTS
            && search.reserveMemory(Float.BYTES * cells / stride + 200L * instance.modes)
        ? new LagrangianSearch(context, (int) stride)
        : null;
  }

  private static long cells(Instance instance) {
    long rows = instance.lags.length + (instance.hasPauses ? 16L : 1L) * instance.renewables;
    for (int[] before : instance.predecessors) {
      rows += before.length;
    }
    long cells = rows * (instance.horizon + 1);
    for (int mode = 0; mode < instance.modes; mode++) {
      cells += (instance.calendar[mode].isContinuous() ? 1 : 2) * window(instance, mode);
    }
    return cells;
  }

  private static long window(Instance instance, int mode) {
    return instance.lastStart[mode] + 1L - instance.firstStart[mode];
  }

  @Override
  public void step() {
    if (annealing == null || movesLeft < 0) {
      iterate();
      return;
    }
    long end = work() + SLICE_TICKS;
    for (; movesLeft >= 0 && work() < end && !meter.isOver(); movesLeft--) {
      annealing.step();
    }
  }

  private void iterate() {
    messages.forward();
    if (iterations++ % ITERATIONS_PER_BOUND == 0) {
      bound = Math.max(bound, messages.bound());
      search.raiseBound(bound);
    }
    heuristic.observe(Math.min(1, 4.0 / iterations));
    prices.adjust(messages.modes, messages.starts, FIRST_STEP / (1 + iterations / HALF_STEP));
    messages.backward();
    meter.charge(CELL_TICKS * cells + 500L * instance.modes);
    if (iterations == roundEnd) {
      endRound();
    }
  }

  private void endRound() {
    double gap = search.best().isPresent() ? search.cutoff() - bound : Math.abs(bound);
    hasSettled |= !(bound - earlierBound > LEAST_GAIN * gap) && iterations > 4 * FIRST_ROUND;
    earlierBound = bound;
    roundEnd += hasSettled ? FIRST_ROUND : iterations;
    // While the bound still rises, annealing gets about a quarter of the work.
    moves = hasSettled ? 2 * moves + size : cells * iterations * CELL_TICKS / (6 * MOVE_TICKS);
    Plan plan = search.options().uses(SearchOptions.Rule.HEURISTICS) ? heuristic.build() : null;
    if (plan == null) {
      return;
    }
    context.offer(plan.modes(), plan.starts());
    if (moves >= (long) FEWEST_MOVES * size && !isSpent()) {
      annealing = new LargeNeighbourhoodSearch(context, moves);
      annealing.hear(plan);
      movesLeft = moves;
    }
  }

  @Override
  public long work() {
    return meter.ticks();
  }

  @Override
  public boolean isSpent() {
    return hasSettled && moves > (long) MOST_MOVES * size;
  }

  /** Whether more steps would raise the bound but little. */
  public boolean hasSettled() {
    return hasSettled;
  }
}
