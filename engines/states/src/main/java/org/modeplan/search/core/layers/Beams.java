package org.modeplan.search.core.layers;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.kernel.Instance;

/** Prepares both directions, and then looks for a shorter schedule in ever wider beams. */
final class Beams extends Sweeper {
  private static final int FIRST_WIDTH = 40;

  /** Faster growth repeats less work, and overshoots the width that is needed by more. */
  private static final int GROWTH = 4;

  /** Up to this width, both directions are tried. */
  private static final int BOTH_WAYS = 1000;

  private static final double SHARE = 0.7;

  /** Its share falls after this work, and a few times that which led to its last gain. */
  private static final long PATIENCE = 100_000_000;

  private final List<Direction> preparing = new ArrayList<>();
  private int width = FIRST_WIDTH;
  private int direction;
  private int failures;

  Beams(LayeredSearch whole) {
    super(whole);
  }

  @Override
  boolean isOfUse() {
    return true;
  }

  @Override
  double deserved() {
    return SHARE
        * Math.min(1, Math.pow((PATIENCE + (GROWTH + 1.0) * gainedAt) / (meter.ticks() + 1), 2));
  }

  @Override
  void plan() {
    if (whole.directions.isEmpty()) {
      prepare();
    } else {
      start(width > BOTH_WAYS ? whole.quicker : direction, whole.deadline(), width);
    }
  }

  private void prepare() {
    if (preparing.isEmpty()) {
      Instance instance = Instance.of(search.problem()).narrow(whole.deadline());
      if (instance == null) {
        search.markExhausted();
        return;
      }
      preparing.add(new Direction(instance, false));
      preparing.add(new Direction(instance, true));
      meter.charge(50L * instance.activities * instance.activities);
    }
    Direction next = preparing.get(preparing.get(0).isReady() ? 1 : 0);
    next.prepare(meter);
    // A better bound earns the time to finish preparing, and no more.
    gainedAt = whole.ruleOut(next.leastLength() - 1) ? meter.ticks() / GROWTH : gainedAt;
    if (preparing.get(1).isReady()) {
      whole.directions = List.copyOf(preparing);
    }
  }

  @Override
  boolean isWorthFinishing(LayeredSweep given, long ticks) {
    return given.deadline <= whole.deadline();
  }

  @Override
  boolean learnFrom(LayeredSweep given, long ticks) {
    if (given.isDone() && !given.hasSchedule()) {
      direction = 1 - direction;
      if (++failures % 2 == 0 || width > BOTH_WAYS) {
        width = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * width);
      }
      return !given.ranShortOfMemory;
    }
    return true;
  }
}
