package org.modeplan.search.kernel.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;

/**
 * Gives each pool of methods its share of the work, by stride scheduling. Threads take turns from
 * one rota, so the mix is the same for any number of them.
 */
public class Portfolio {
  private static final long IDLE_NANOS = 50_000;

  protected final Search search;
  private final List<MethodPool> pools = new ArrayList<>();
  private long work;
  private long workAtLastGain;
  private double cutoff = Double.MAX_VALUE;

  /** How far the rota has got; a pool that was not ready joins here, not at 0. */
  private double turn;

  private @Nullable Partners invited;
  private long invitedAfter;

  public Portfolio(Search search) {
    this.search = search;
  }

  /** Of two pools that are equally far behind, the one added first goes first. */
  public final synchronized void add(MethodPool pool) {
    pool.charged = turn;
    pools.add(pool);
  }

  /** Lets partners join after some work, so that easy problems need not even load them. */
  public final synchronized void invite(@Nullable Partners partners, long afterWork) {
    invited = partners;
    invitedAfter = afterWork;
  }

  /** The work of all turns so far, in about nanoseconds. */
  public final synchronized long work() {
    return work;
  }

  /** The work at the end of the last turn that saw a better schedule. */
  public final synchronized long workAtLastGain() {
    return workAtLastGain;
  }

  /** Whether to stop although the search is not over. Asked under the lock before each turn. */
  protected boolean isHopeless() {
    return !hasReadyPool();
  }

  protected final synchronized boolean hasReadyPool() {
    for (MethodPool pool : pools) {
      if (pool.working > 0 || (pool.hasHands() && pool.isReady())) {
        return true;
      }
    }
    return false;
  }

  /** Takes turns to the end, and after {@code workAlone} on all of the search's threads. */
  public final void run(long workAlone) {
    boolean alone = search.threads() > 1;
    while (takeTurn()) {
      if (alone && work() >= workAlone) {
        alone = false;
        for (int thread = 1; thread < search.threads(); thread++) {
          search.fork(() -> run(Long.MAX_VALUE));
        }
      }
    }
    report();
  }

  /** Takes one step of the method that is furthest behind; false once the search should end. */
  public final boolean takeTurn() {
    MethodPool pool;
    Method method;
    int number;
    synchronized (this) {
      if (search.isOver() || isHopeless()) {
        return false;
      }
      if (invited != null && work >= invitedAfter) {
        invited.poolsFor(search).forEach(this::add);
        invited = null;
      }
      pool = nextPool();
      method = pool == null ? null : pool.take();
      number = pool == null ? 0 : pool.members;
    }
    if (pool == null) {
      LockSupport.parkNanos(IDLE_NANOS);
      return true;
    }
    long began = System.nanoTime();
    long before = method == null ? 0 : method.work();
    try {
      method = method != null ? method : pool.create(number);
      if (method != null) {
        method.step();
      }
    } catch (SearchOver over) {
      // No step follows, but the method still reports its counts.
    }
    giveBack(pool, method, method == null ? 0 : method.work() - before, System.nanoTime() - began);
    return true;
  }

  private @Nullable MethodPool nextPool() {
    MethodPool next = null;
    for (MethodPool pool : pools) {
      if (!pool.hasHands() || !pool.isReady()) {
        pool.charged = Math.max(pool.charged, pool.working > 0 ? 0 : turn);
      } else if (next == null || pool.charged < next.charged) {
        next = pool;
      }
    }
    turn = next == null ? turn : next.charged;
    return next;
  }

  private synchronized void giveBack(
      MethodPool pool, @Nullable Method method, long done, long nanos) {
    pool.working--;
    pool.nanos += nanos;
    work += done;
    if (search.cutoff() < cutoff) {
      cutoff = search.cutoff();
      workAtLastGain = work;
    }
    pool.charged += (done + 1) / Math.max(Double.MIN_NORMAL, pool.share());
    if (method == null || method.isSpent()) {
      pool.isFull = true;
      if (method != null) {
        method.report();
      }
    } else {
      pool.idle.add(method);
    }
  }

  /** Each thread reports what is idle when it leaves, so the last one reports the rest. */
  public final synchronized void report() {
    for (MethodPool pool : pools) {
      for (Method method : pool.idle) {
        method.report();
      }
      if (pool.phase != null && pool.nanos > 0) {
        search.addTime(pool.phase, pool.nanos);
        pool.nanos = 0;
      }
    }
  }
}
