package org.modeplan.search.learn;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Deadlines;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.Slices;
import org.modeplan.search.learn.cube.Cube;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.Exchange;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.learn.propagator.Knapsack;
import org.modeplan.search.learn.propagator.Knapsacks;
import org.modeplan.search.learn.propagator.PreemptiveBound;
import org.modeplan.search.learn.search.ClauseSearch;
import org.modeplan.search.learn.search.Footprint;
import org.modeplan.search.learn.search.Session;

/**
 * A complete search by clause learning that works in instalments, under any objective. It offers
 * schedules and bounds, takes up those that others offer, and marks the search exhausted once it
 * has a proof. One instance serves one thread. The same seed and calls give the same results,
 * unless others offer something in between.
 */
public final class Learner extends Slices {
  /** From below, one try covers this fraction of the gap, or one period if that is more. */
  private static final int STRIDES = 32;

  final Scope scope;
  private final Search search;
  private final Tuning tuning;
  private final Deadlines deadlines;

  /** Held at work. It is fair, so that a checkpoint waits for one instalment only. */
  private final ReentrantLock working = new ReentrantLock(true);

  private int encodedDeadline;
  private @Nullable Encoding encoding;
  private @Nullable Exchange exchange;
  private @Nullable Session session;
  private @Nullable PreemptiveBound preemptiveBound;
  private boolean hasGivenUp;
  private double cutoff = Double.POSITIVE_INFINITY;

  /** Does nothing until the first {@link #work}. Different seeds take different paths. */
  public Learner(Search search, long seed) {
    this(search, new Tuning().varied(seed), new Scope(search, null, Double.POSITIVE_INFINITY));
  }

  Learner(Search search, Tuning tuning, Scope scope) {
    this.scope = scope;
    this.search = search;
    this.tuning = tuning;
    deadlines = new Deadlines(search.problem());
  }

  @Override
  public void work(long effort) {
    work(effort, false);
  }

  /** Whether work is useless, because the project is too large or memory has run short. */
  @Override
  public boolean isSpent() {
    return hasGivenUp;
  }

  /** A learner for another thread that trades short nogoods with this one. */
  Learner partner(Tuning partnerTuning) {
    Learner partner = new Learner(search, partnerTuning, scope);
    if (session != null) {
      if (exchange == null) {
        exchange = new Exchange();
        session.engine.share(exchange);
      }
      partner.encoding = encoding;
      partner.exchange = exchange;
    }
    return partner;
  }

  /**
   * Like {@link #work}, but tries the earliest finish not yet ruled out, which raises the bound.
   */
  void workFromBelow(long effort) {
    work(effort, true);
  }

  /** Works on the {@link PreemptiveBound}, and returns whether there is more to do. */
  boolean workOnPreemptiveBound(long effort) {
    if (session == null || encoding == null || !PreemptiveBound.suits(encoding.instance)) {
      return false;
    }
    if (preemptiveBound == null) {
      if (!search.reserveMemory(PreemptiveBound.bytes(encoding.instance))) {
        return false;
      }
      preemptiveBound = new PreemptiveBound(encoding.instance, session.engine.openModes());
    }
    long stepLimit = preemptiveBound.steps() + effort * Session.STEPS_PER_EFFORT;
    while (!preemptiveBound.isFinished && preemptiveBound.steps() < stepLimit && !scope.isOver()) {
      Knapsack row = preemptiveBound.advance();
      if (row != null) {
        working.lock();
        try {
          session.engine.add(row);
        } finally {
          working.unlock();
        }
      }
    }
    return !preemptiveBound.isFinished;
  }

  /** Its scope with all that it has learned, or null if it is not under way. Any thread may ask. */
  @Nullable Cube learned() {
    working.lock();
    try {
      return session == null ? null : session.engine.toCube(encodedDeadline);
    } finally {
      working.unlock();
    }
  }

  /** Gives its memory back. */
  void close() {
    working.lock();
    try {
      if (session != null) {
        session.close();
      }
      session = null;
      hasGivenUp = true;
    } finally {
      working.unlock();
    }
  }

  private void work(long effort, boolean fromBelow) {
    working.lock();
    try {
      advance(effort, fromBelow);
    } finally {
      working.unlock();
    }
  }

  private void advance(long effort, boolean fromBelow) {
    Session open = session != null || hasGivenUp || scope.isOver() ? session : open();
    if (open == null) {
      return;
    }
    ClauseSearch engine = open.engine;
    long failuresBefore = engine.failures;
    long stepLimit = engine.steps() + Math.min(effort, 1L << 50) * Session.STEPS_PER_EFFORT;
    while ((engine.steps() < stepLimit || engine.isProbing())
        && !open.isStarved
        && !scope.isOver()) {
      catchUp(engine);
      engine.aimAt(fromBelow ? aim(engine) : Integer.MAX_VALUE);
      ClauseSearch.Outcome outcome = open.runSlice(engine.isProbing() ? Long.MAX_VALUE : stepLimit);
      if (outcome == ClauseSearch.Outcome.FOUND) {
        search.offer(engine.modes, engine.starts);
      } else if (outcome == ClauseSearch.Outcome.EXHAUSTED) {
        scope.raiseBound(Double.POSITIVE_INFINITY);
      } else {
        scope.raiseBound(
            Math.max(engine.leastCost(), deadlines.leastCost(engine.earliestFinish())));
      }
    }
    search.count("conflicts", engine.failures - failuresBefore);
    if (open.isStarved || scope.isClosed()) {
      close();
    }
  }

  /** A little above the bound while the gap is wide, so that the bound climbs in long strides. */
  private int aim(ClauseSearch engine) {
    int earliest = engine.earliestFinish();
    return earliest + (deadlines.latestWithin(cutoff) - earliest) / STRIDES;
  }

  private @Nullable Session open() {
    hasGivenUp = true;
    Cube cube = scope.cube;
    if (encoding == null) {
      encodedDeadline = cube == null ? deadlines.latestWithin(search.cutoff()) : cube.deadline();
      Instance instance = Instance.of(search.problem()).narrow(encodedDeadline);
      if (instance == null) {
        scope.raiseBound(Double.POSITIVE_INFINITY);
        return null;
      }
      scope.raiseBound(deadlines.leastCost(Knapsacks.earliestFinish(instance)));
      if (!Footprint.suits(instance) || scope.isOver()) {
        return null;
      }
      encoding = new Encoding(instance, tuning);
    }
    session = Session.open(search, encoding, tuning);
    // A cube that does not suit is widened to the whole problem, which costs only time.
    if (session != null && cube != null && cube.suits(encoding)) {
      session.engine.enter(cube);
    }
    if (session != null && exchange != null) {
      session.engine.share(exchange);
    }
    if (session != null && encoding.isFine && exchange == null) {
      session.engine.probeFinish();
    }
    hasGivenUp = session == null;
    return session;
  }

  /** Takes up the best schedule, whoever found it. */
  private void catchUp(ClauseSearch engine) {
    double latest = search.cutoff();
    if (latest < cutoff) {
      cutoff = latest;
      engine.finishBy(deadlines.latestWithin(cutoff));
      engine.costAtMost(cutoff);
      Plan best = search.best().orElse(null);
      if (best != null) {
        engine.brancher.follow(best.modes(), best.starts());
      }
    }
  }
}
