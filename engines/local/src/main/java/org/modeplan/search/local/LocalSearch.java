package org.modeplan.search.local;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.kernel.portfolio.MethodPool;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.kernel.portfolio.Slices;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.list.CostAnnealing;
import org.modeplan.search.local.list.GeneticAlgorithm;
import org.modeplan.search.local.list.MakespanAnnealing;
import org.modeplan.search.local.neighbourhood.LargeNeighbourhoodSearch;
import org.modeplan.search.local.neighbourhood.Metaheuristic;
import org.modeplan.search.local.overload.OverloadAnnealing;

/**
 * Looks for better schedules, or for a first one, and offers them to a search. It proves nothing.
 * One instance serves one thread. The same seed and calls give the same schedules, unless others
 * offer some in between.
 */
public final class LocalSearch extends Slices {
  /** Up to this many activities, packing the whole project for each move is cheap. */
  private static final int SMALL = 64;

  /** Past this many it is too dear. */
  private static final int LARGE = 400;

  /** More effort than this, about 30 years' worth, could overflow the meter. */
  private static final long MOST_EFFORT = 1L << 50;

  /** The ticks of a turn for each activity: shorter turns pass schedules on sooner, at a cost. */
  private static final int TURN = 2000;

  /** The latest finder's share grows by this, since no rule tells in advance which will suit. */
  private static final int REWARD = 2;

  private enum Kind {
    MAKESPAN_ANNEALING,
    MAKESPAN_EVOLUTION,
    NEIGHBOURHOODS,
    COST_ANNEALING,
    OVERLOAD_ANNEALING
  }

  private final Context context;
  private final Meter meter;
  private final Portfolio portfolio;
  private @Nullable Kind finder;

  /** The ticks granted so far. A turn that overshoots is paid for by the next call. */
  private long allowance;

  /** Different seeds take different paths. */
  public LocalSearch(Search search, long seed) {
    context = new Context(search, seed);
    meter = context.meter;
    portfolio = new Portfolio(search);
    int size = context.landscape.size;
    add(Kind.MAKESPAN_ANNEALING, 1);
    if (GeneticAlgorithm.suits(context.landscape)) {
      add(Kind.MAKESPAN_EVOLUTION, 1);
    }
    // Lists suit small projects and costs that never fall; moves in place suit the others.
    add(Kind.NEIGHBOURHOODS, search.problem().isRegular() || size <= SMALL ? 3 : 10);
    if (size <= LARGE) {
      add(Kind.COST_ANNEALING, 3);
    }
    if (size > SMALL && OverloadAnnealing.suits(context.instance)) {
      add(Kind.OVERLOAD_ANNEALING, 20);
    }
  }

  private void add(Kind kind, int weight) {
    portfolio.add(new Pool(kind, weight));
  }

  @Override
  public void work(long effort) {
    allowance =
        Math.min(allowance, meter.ticks()) + Math.min(effort, MOST_EFFORT) * Meter.TICKS_PER_EFFORT;
    boolean goesOn = context.landscape.size > 0;
    if (!goesOn) {
      FirstSchedule.find(context.search);
    }
    while (goesOn && meter.ticks() < allowance) {
      goesOn = portfolio.takeTurn();
    }
  }

  private final class Pool extends MethodPool {
    private final Kind kind;
    private final int weight;

    Pool(Kind kind, int weight) {
      super(null, false);
      this.kind = kind;
      this.weight = weight;
    }

    @Override
    protected Method create(int number) {
      return new Turns(
          kind,
          switch (kind) {
            case MAKESPAN_ANNEALING -> new MakespanAnnealing(context);
            case MAKESPAN_EVOLUTION -> new GeneticAlgorithm(context);
            case NEIGHBOURHOODS -> new LargeNeighbourhoodSearch(context);
            case OVERLOAD_ANNEALING -> new OverloadAnnealing(context);
            case COST_ANNEALING -> new CostAnnealing(context);
          });
    }

    @Override
    protected double share() {
      return finder == kind ? REWARD * weight : weight;
    }

    /** Until there is a schedule, only a shorter one can meet the deadlines. */
    @Override
    protected boolean isReady() {
      Search search = context.search;
      return (kind == Kind.MAKESPAN_ANNEALING || kind == Kind.MAKESPAN_EVOLUTION)
          == (search.problem().isCompletionOnly() || search.best().isEmpty());
    }
  }

  private final class Turns implements Method {
    private final Kind kind;
    private final Metaheuristic heuristic;
    private @Nullable Plan known;

    Turns(Kind kind, Metaheuristic heuristic) {
      this.kind = kind;
      this.heuristic = heuristic;
    }

    @Override
    public void step() {
      long end = meter.ticks() + (long) TURN * context.landscape.size;
      Plan best = context.search.best().orElse(null);
      if (best != null && !best.equals(known)) {
        known = best;
        heuristic.hear(best);
      }
      Plan found = context.lastFind();
      while (meter.ticks() < end && !meter.isOver()) {
        heuristic.step();
      }
      if (!Objects.equals(context.lastFind(), found)) {
        finder = kind;
        known = context.lastFind();
      }
    }

    @Override
    public long work() {
      return meter.ticks();
    }
  }
}
