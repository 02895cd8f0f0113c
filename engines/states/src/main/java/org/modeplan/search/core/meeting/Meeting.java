package org.modeplan.search.core.meeting;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Pace;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.sweep.SweepThreads;

/**
 * Proves a bound by rounds of two sweeps that meet, under a ceiling that rises to the cutoff. The
 * states of a sweep grow with a high power of its gap, so two halves are far cheaper than one
 * whole. Any number of threads may take {@link #step}s at once.
 */
public final class Meeting {
  /** A sweep's work grows with about this power of its gap. */
  private static final double POWER = 4.5;

  /** Each round is aimed at this many times the work of the last. */
  private static final double GROWTH = 4;

  /** A round goes all the way to the cutoff if that takes no more than this many times its work. */
  private static final double LAST_STRETCH = 2.5;

  /** Each direction's share of the gap in the first round. */
  private static final double FIRST_SHARE = 0.1;

  /** Less work than this says little about the next round's. */
  private static final long LEAST_WORK = 500_000;

  /**
   * A sweep is given up for one with less of the gap once it takes this many times its round's
   * plan.
   */
  private static final double OVERRUN = 3;

  private static final double FIRST_ALLOWANCE = 4e7;
  private static final double RETREAT = 0.6;

  /** Steps of pricing in one step of this method. */
  private static final int STEPS = 20;

  /** The work of pricing before the first round. */
  private static final double FIRST_PRICING = 1.5e7;

  /** Later it may cost twice the next round, while so many steps gain such a share of the gap. */
  private static final int TRIAL_STEPS = 200;

  private static final double LEAST_GAIN = 0.01;

  private static final long IDLE_NANOS = 20_000;

  private final Goal goal;
  private final Pricer pricer;
  private final BothWays states;

  /** Whether a thread is between sweeps, where only one can work. */
  private boolean isPlanning;

  private volatile @Nullable Round round;
  private volatile @Nullable HalfSweep sweep;
  private volatile boolean isSpent;
  private volatile double bound = Double.NEGATIVE_INFINITY;

  /** The pricer's bound, and the gap above it that the present or the next round covers. */
  private volatile double pricedBound;

  private volatile double covered;
  private double forwardGap;
  private double backwardGap;
  private volatile double nextWork = LEAST_WORK;
  private double allowedWork = FIRST_ALLOWANCE;
  private int steps;
  private double trialBound;
  private double trialGain = Double.POSITIVE_INFINITY;

  /** Starts from a domain, which it does not change, and from prices for it. */
  public Meeting(Goal goal, Domain domain, Prices prices) {
    this.goal = goal;
    pricer = new Pricer(goal, domain, prices, true, Pace.PATIENT);
    pricer.load(domain.copy(), prices);
    pricer.setThorough(true);
    trialBound = pricer.bound();
    states = new BothWays(goal, domain);
  }

  /** Reserves memory for its tables, as two pricers that make a search's {@code number}. */
  public static boolean reserve(Search search, int number) {
    return Pricer.reserve(search, number - 1) && Pricer.reserve(search, number);
  }

  /** No schedule in the domain and within the cutoff costs less. Above the cutoff after a proof. */
  public double bound() {
    return bound;
  }

  /** Whether it has a proof, or too little memory for the next round. */
  public boolean isSpent() {
    return isSpent;
  }

  /** Whether a step would do anything just now. */
  public synchronized boolean hasStep() {
    return !isSpent && !isPlanning && (sweep == null || sweep.hasStep() || sweep.isOver());
  }

  /** The work, in about nanoseconds, that is left to do up to the cutoff; 0 before any round. */
  public double forecast() {
    Round current = round;
    double done = current == null ? 0 : current.backward.work() + current.forward.work();
    if (covered == 0) {
      return 0;
    }
    // A round that outlasts its plan says so at once.
    double planned = Math.max(nextWork, done);
    return planned * Math.pow(Math.max(1, (goal.cutoff() - pricedBound) / covered), POWER);
  }

  /**
   * What its rule of growth would forecast for a method that has reached a bound with some work.
   */
  public double extrapolate(double work, double reached) {
    return work * Math.pow((goal.cutoff() - pricedBound) / (reached - pricedBound), POWER);
  }

  /** Does about a millisecond of work, if there is any for this thread, and returns how much. */
  public long step() {
    HalfSweep current;
    synchronized (this) {
      if (isSpent || isPlanning) {
        return 0;
      }
      current = sweep == null || sweep.isOver() ? null : sweep;
      isPlanning = current == null;
    }
    if (current != null) {
      return current.step();
    }
    long before = pricer.work() + states.work();
    plan();
    long done = pricer.work() + states.work() - before;
    synchronized (this) {
      isPlanning = false;
    }
    return done;
  }

  /**
   * Takes steps on all these threads until they have done about this much work, or none is left.
   */
  public void run(SweepThreads threads, double work) {
    AtomicLong done = new AtomicLong();
    AtomicBoolean ended = new AtomicBoolean();
    threads.run(
        threads.size(),
        true,
        (member, task) -> {
          try {
            while (!ended.get() && done.get() < work && !isSpent && !goal.isOver()) {
              done.addAndGet(step());
              if (!hasStep()) {
                LockSupport.parkNanos(IDLE_NANOS);
              }
            }
          } finally {
            // A thread that fails never ends its set, so the others must not wait for it.
            ended.set(true);
          }
        });
  }

  private void plan() {
    Round current = round;
    if (goal.isOver()) {
      // A sweep that was cut short shows nothing.
      return;
    }
    if (current == null) {
      prepare();
    } else if (sweep == current.backward && !current.backward.hasFailed()) {
      current.backward.giveMemoryBack();
      begin(current.forward);
    } else {
      conclude(current);
    }
  }

  private void prepare() {
    if (!pricer.isClosed()
        && pricer.work() < Math.max(FIRST_PRICING, 2 * nextWork)
        && trialGain > LEAST_GAIN * (goal.cutoff() - pricer.bound())) {
      pricer.raise(STEPS);
      steps += STEPS;
      if (steps % TRIAL_STEPS == 0) {
        trialGain = pricer.bound() - trialBound;
        trialBound = pricer.bound();
      }
      pricedBound = pricer.bound();
      record(pricer.bound());
      return;
    }
    pricer.fix();
    if (pricer.isClosed()) {
      record(pricer.bound());
      return;
    }
    // A little more, so that rounding cannot leave the last ceiling under the cutoff.
    double gap = 1.000001 * (goal.cutoff() - pricer.bound()) + 4 * Math.ulp(goal.cutoff());
    if (forwardGap == 0) {
      // Without a schedule the cutoff is the dearest one, far above the best.
      double likely = goal.hasIncumbent() ? gap : Math.min(gap, 0.1 * Math.abs(pricer.bound()) + 1);
      forwardGap = FIRST_SHARE * likely;
      backwardGap = forwardGap;
    }
    double stretch = gap / (forwardGap + backwardGap);
    if (Math.pow(stretch, POWER) < LAST_STRETCH) {
      forwardGap *= stretch;
      backwardGap *= stretch;
    }
    covered = forwardGap + backwardGap;
    pricedBound = pricer.bound();
    Round next = states.open(pricer, forwardGap, backwardGap);
    round = next;
    if (next == null) {
      record(Double.POSITIVE_INFINITY);
    } else {
      begin(next.backward);
    }
  }

  private void begin(HalfSweep next) {
    next.begin(allowedWork);
    sweep = next;
  }

  /** The two directions' work says how to divide the next round's gap between them. */
  private void conclude(Round over) {
    round = null;
    sweep = null;
    over.giveMemoryBack();
    goal.search.count("states kept", over.forward.states() + over.backward.states());
    if (over.backward.ranOut() || over.forward.ranOut()) {
      isSpent = true;
      return;
    }
    if (over.backward.hasFailed() || over.forward.hasFailed()) {
      backwardGap *= over.backward.hasFailed() ? RETREAT : 1;
      forwardGap *= RETREAT;
      covered = forwardGap + backwardGap;
      nextWork = Math.max(nextWork, allowedWork / OVERRUN);
      allowedWork *= 2;
      return;
    }
    goal.search.count("rounds of meeting sweeps", 1);
    record(over.ceiling);
    double forwardWork = over.forward.work() + LEAST_WORK;
    double backwardWork = over.backward.work() + LEAST_WORK;
    double even = Math.sqrt(forwardWork * backwardWork);
    forwardGap *= Math.pow(GROWTH * even / forwardWork, 1 / POWER);
    backwardGap *= Math.pow(GROWTH * even / backwardWork, 1 / POWER);
    nextWork = 2 * GROWTH * even;
    allowedWork = Math.max(allowedWork, OVERRUN * LAST_STRETCH * nextWork);
    covered = forwardGap + backwardGap;
  }

  private void record(double proved) {
    bound = proved > goal.cutoff() ? Double.POSITIVE_INFINITY : Math.max(bound, proved);
    isSpent = bound > goal.cutoff();
    goal.raiseBound(bound);
  }
}
