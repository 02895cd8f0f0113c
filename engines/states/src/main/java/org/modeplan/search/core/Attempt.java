package org.modeplan.search.core;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.meeting.Meeting;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.sweep.Sweep;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.local.LocalSearch;

/** One goal within one domain, and the steps that a strategy can take towards deciding it. */
public final class Attempt {
  /** Few steps at first, since an easy project is closed by a rough bound. */
  private static final int FIRST_STEPS = 60;

  /** The bound has settled by then. */
  private static final int MOST_STEPS = 1500;

  /**
   * Until the sweeps have done this much work, the next is likely to end it sooner than a meeting.
   */
  private static final long WORK_BEFORE_MEETING = 10_000_000;

  /** A meeting's turn is this share of the plain sweeps' work. Many ties can make it useless. */
  private static final double MEETING_TURN = 0.5;

  /** It gets more turns while its forecast, which runs high, is under this many of them. */
  private static final double PROMISING = 200;

  private static final int MOST_TURNS = 40;

  /** The layered search gets this many times the work of the plain sweeps. */
  private static final int LAYERS_TURN = 4;

  private final Goal goal;
  private final Search search;
  private final Pricer pricer;
  private final StateSpace space;
  private final Sweep sweep;
  private final LocalSearch localSearch;
  private final SweepThreads threads;
  private final Portfolio layers;
  private boolean mayMeet;
  private @Nullable Meeting meeting;
  private int steps = FIRST_STEPS;
  private long sweepWorkSeen;
  private double bound = Double.NEGATIVE_INFINITY;
  private boolean outOfMemory;

  Attempt(
      Goal goal, Domain domain, SweepThreads threads, LocalSearch localSearch, Portfolio layers) {
    this.layers = layers;
    this.goal = goal;
    this.localSearch = localSearch;
    this.threads = threads;
    search = goal.search;
    mayMeet = !goal.wantsAnySchedule() && usesEveryIdea(search.options());
    Prices prices = Prices.zero(goal, domain);
    pricer = new Pricer(goal, domain, prices, search.options().uses(SearchOptions.Rule.FIXING));
    pricer.load(domain, prices);
    space = new StateSpace(goal, search.options(), domain);
    sweep = new Sweep(space, threads);
    record(pricer.bound());
  }

  /** Whether the goal is decided, a limit is reached, or there is no memory to search wider. */
  public boolean isOver() {
    return isExhausted() || outOfMemory || goal.isOver();
  }

  /** Whether schedules may be sought by means that prove nothing. */
  public boolean usesHeuristics() {
    return search.options().uses(SearchOptions.Rule.HEURISTICS);
  }

  /** Improves the schedule, raises the bound and shrinks the domain; each call tries harder. */
  public void tighten() {
    long began = System.nanoTime();
    if (usesHeuristics()) {
      localSearch.work((sweep.work() - sweepWorkSeen) / 4000);
    }
    sweepWorkSeen = sweep.work();
    long improved = System.nanoTime();
    search.addTime("local search", improved - began);
    if (search.options().bound() == SearchOptions.Bound.PRICED) {
      pricer.raise(steps);
      steps = Math.min(MOST_STEPS, 2 * steps);
    } else {
      pricer.fix();
    }
    record(pricer.bound());
    search.addTime("pricing", System.nanoTime() - improved);
  }

  /** Searches breadth-first, keeping at most this many states at each level. */
  public void sweep(int width) {
    if (!isOver()) {
      long began = System.nanoTime();
      space.load(pricer);
      sweep.run(width);
      record(sweep.bound());
      outOfMemory = sweep.wasNarrowed();
      search.addTime("sweeps", System.nanoTime() - began);
    }
  }

  /** Searches breadth-first in one pass, which drops a state only if memory runs out. */
  public void sweepWhole() {
    explore(
        "sweeps",
        loaded -> {
          sweep.runWhole();
          return sweep.bound();
        });
  }

  /** Whether a sweep may keep only the best states of each level. */
  public boolean usesWidth() {
    return search.options().uses(SearchOptions.Rule.WIDTH);
  }

  /**
   * Goes on with sweeps that meet: briefly, or at length if they promise a proof, or to the end if
   * plain sweeps have no memory to widen. It does nothing unless the options are the defaults.
   */
  public void meet() {
    if (mayMeet && sweep.work() >= WORK_BEFORE_MEETING && !isExhausted() && !goal.isOver()) {
      mayMeet = false;
      meeting =
          Meeting.reserve(search, 3) ? new Meeting(goal, pricer.domain(), pricer.prices()) : null;
    }
    if (meeting != null && !isExhausted()) {
      long began = System.nanoTime();
      double turn = outOfMemory ? Double.POSITIVE_INFINITY : MEETING_TURN * sweep.work();
      int turns = 0;
      do {
        meeting.run(threads, turn);
      } while (++turns < MOST_TURNS && meeting.forecast() < PROMISING * turn);
      record(meeting.bound());
      search.addTime("meeting sweeps", System.nanoTime() - began);
    }
  }

  /** Goes on with the layered search, where it suits and the options are the defaults. */
  public void sweepLayers() {
    long until = outOfMemory ? Long.MAX_VALUE : layers.work() + LAYERS_TURN * sweep.work();
    boolean goesOn = sweep.work() >= WORK_BEFORE_MEETING || outOfMemory;
    while (goesOn && !isExhausted() && layers.work() < until) {
      goesOn = layers.takeTurn();
    }
  }

  static boolean usesEveryIdea(SearchOptions options) {
    boolean all =
        options.branching() == SearchOptions.Branching.SINGLE
            && options.bound() == SearchOptions.Bound.PRICED;
    for (SearchOptions.Rule rule : SearchOptions.Rule.values()) {
      all &= rule == SearchOptions.Rule.PREPROCESSING || options.uses(rule);
    }
    return all;
  }

  /** Runs a strategy's own search of the states, which returns the bound that it proved. */
  public void explore(String phase, ToDoubleFunction<StateSpace> explorer) {
    if (!isOver()) {
      long began = System.nanoTime();
      space.load(pricer);
      record(explorer.applyAsDouble(space));
      search.addTime(phase, System.nanoTime() - began);
    }
  }

  /** Whether it is proved that nothing within the goal's cutoff is left. */
  boolean isExhausted() {
    return bound > goal.cutoff();
  }

  void report() {
    sweep.report();
    search.count("starts removed by fixing", pricer.removed());
  }

  private void record(double proved) {
    bound = Math.max(bound, proved);
    goal.raiseBound(bound);
  }
}
