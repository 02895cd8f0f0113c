package org.modeplan.search.core.layers;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.kernel.portfolio.MethodPool;

/** Runs layered sweeps one after another, in steps, and earns its share of the time by results. */
abstract class Sweeper implements Method {
  private static final long STEP = 2_000_000;

  /** The share of a method that has long gained nothing. */
  private static final double IDLE_SHARE = 0.04;

  final LayeredSearch whole;
  final Search search;
  final Meter meter;
  private final MemoryReservation memory;
  private @Nullable LayeredSweep sweep;
  private long ticksAtStart;
  private boolean isSpent;

  /** The work at the last gain. */
  long gainedAt;

  /** Written at the end of each step, since the portfolio asks from any thread. */
  private volatile double share = 1;

  Sweeper(LayeredSearch whole) {
    this.whole = whole;
    search = whole.search;
    meter = new Meter(search);
    memory = new MemoryReservation(search);
  }

  final MethodPool pool(String phase) {
    return new MethodPool(phase, false) {
      @Override
      protected Method create(int number) {
        return Sweeper.this;
      }

      @Override
      protected double share() {
        return Math.max(IDLE_SHARE, share);
      }

      @Override
      protected boolean isReady() {
        return isOfUse();
      }
    };
  }

  abstract boolean isOfUse();

  /** The share that its gains so far deserve. */
  abstract double deserved();

  /** Starts the next sweep, or does some other short piece of work. */
  abstract void plan();

  /** Whether to go on with a sweep that has taken so many ticks. */
  abstract boolean isWorthFinishing(LayeredSweep given, long ticks);

  /** Takes note of a sweep that has ended or been given up, and says whether to go on. */
  abstract boolean learnFrom(LayeredSweep given, long ticks);

  final void start(int direction, int deadline, int width) {
    ticksAtStart = meter.ticks();
    sweep =
        new LayeredSweep(
            whole.directions.get(direction), deadline, width, whole.rules, memory, meter);
  }

  @Override
  public final void step() {
    if (sweep == null) {
      plan();
    }
    LayeredSweep current = sweep;
    if (current != null) {
      current.advance(meter.ticks() + STEP);
      // A sweep that the end of the search cut short has proved nothing, and is not done.
      if (current.isDone() || !isWorthFinishing(current, meter.ticks() - ticksAtStart)) {
        finish(current);
      }
    }
    share = deserved();
  }

  private void finish(LayeredSweep done) {
    boolean gained = false;
    if (done.hasSchedule()) {
      gained = done.direction.offer(done, search);
      // Later sweeps would find the same, since they do not see the lag that it breaks.
      isSpent = !gained;
    } else if (done.isDone() && done.isExhaustive) {
      gained = whole.ruleOut(done.deadline);
    }
    gainedAt = gained ? meter.ticks() : gainedAt;
    isSpent |= !learnFrom(done, meter.ticks() - ticksAtStart);
    report();
    memory.giveBack();
  }

  @Override
  public final long work() {
    return meter.ticks();
  }

  @Override
  public final boolean isSpent() {
    return isSpent;
  }

  @Override
  public final void report() {
    if (sweep != null) {
      search.count("states made", sweep.extension.made);
      search.count("states kept", sweep.kept);
      search.count("peak states", sweep.mostInALayer);
    }
    sweep = null;
  }
}
