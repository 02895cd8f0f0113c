package org.modeplan.search.core.price;

import java.util.Arrays;

/**
 * Raises the bound with the volume algorithm (Barahona and Anbil): steps from the best prices so
 * far, along a running average of the relaxed schedules' violations.
 */
final class Volume {
  private static final double FIRST_STRIDE = Tune.of("stride", 0.1);
  private static final double LONGEST_STRIDE = Tune.of("maxstride", 2);
  private static final double SHORTEST_STRIDE = Tune.of("minstride", 1e-4);
  private static final double GROWTH = Tune.of("grow", 1.1);
  private static final double SHRINKAGE = Tune.of("shrink", 0.66);
  private static final int PATIENCE = (int) Tune.of("patience", 7);

  /** A lower weight steadies the direction, but lets it follow the prices more slowly. */
  private static final double LEAST_WEIGHT = Tune.of("alpha", 0.05);

  /** Aiming past the cutoff lets the bound cross it rather than creep up to it. */
  private static final double OVERSHOOT = Tune.of("over", 1.2);

  /** With no costs, capacities keep this price, so that thrift with them orders the states. */
  private static final double STAND_IN_PRICE = 1;

  private final Relaxation relaxation;
  private final Rows rows;
  final Blend blend;
  private double[] best = {};
  private double[] trial = {};
  private double[] direction = {};
  private double[] excess = {};
  private double[] floor = {};
  private double stride;
  private double squaredLength;
  private int steps;
  private int failures;
  private boolean tablesAreAtBest;
  double bound;

  Volume(Relaxation relaxation) {
    this.relaxation = relaxation;
    rows = relaxation.rows;
    blend = new Blend(relaxation.instance);
  }

  /** Starts afresh from the loaded prices. */
  void begin() {
    stride = FIRST_STRIDE;
    steps = 0;
    failures = 0;
    adopt();
    rows.violations(relaxation.modes, relaxation.starts, excess);
    Arrays.fill(direction, 0);
    average(1);
  }

  /** Goes on after a load that began with the layout {@code earlier}. */
  void resume(Prices earlier) {
    double[] before = direction.clone();
    adopt();
    rows.carry(earlier, before, direction);
    rows.violations(relaxation.modes, relaxation.starts, excess);
    average(LEAST_WEIGHT);
  }

  Prices prices() {
    return rows.layout.with(best);
  }

  /** Makes the relaxation's tables those of the best prices. */
  void settle() {
    if (!tablesAreAtBest) {
      relaxation.evaluate(best);
      tablesAreAtBest = true;
    }
  }

  void step(double cutoff) {
    double gap =
        relaxation.goal.hasIncumbent()
            ? cutoff - bound
            : Math.min(cutoff - bound, 0.1 * Math.abs(bound)) + 1;
    double length = stride * OVERSHOOT * gap / Math.max(squaredLength, 1e-4);
    int count = rows.count();
    for (int row = 0; row < count; row++) {
      trial[row] = Math.max(floor[row], best[row] + length * direction[row]);
    }
    double reached = relaxation.evaluate(trial);
    rows.violations(relaxation.modes, relaxation.starts, excess);
    tablesAreAtBest = reached > bound;
    if (tablesAreAtBest) {
      bound = reached;
      double[] spare = best;
      best = trial;
      trial = spare;
      stride = Math.min(LONGEST_STRIDE, stride * GROWTH);
      failures = 0;
    } else if (++failures == PATIENCE) {
      stride = Math.max(SHORTEST_STRIDE, stride * SHRINKAGE);
      failures = 0;
    }
    average(Math.max(LEAST_WEIGHT, 1.0 / (++steps + 2)));
  }

  private void average(double weight) {
    int count = rows.count();
    double squares = 0;
    for (int row = 0; row < count; row++) {
      double averaged = direction[row] + weight * (excess[row] - direction[row]);
      direction[row] = averaged;
      // A price at its floor cannot follow a negative direction, so that part has no length.
      double followed = Math.max(averaged, (floor[row] - best[row]) * 1e30);
      squares += followed * followed;
    }
    squaredLength = squares;
    blend.add(relaxation.modes, relaxation.starts, weight);
  }

  private void adopt() {
    int count = rows.count();
    if (best.length < count) {
      int room = count + count / 4;
      best = new double[room];
      trial = new double[room];
      direction = new double[room];
      excess = new double[room];
      floor = new double[room];
    }
    Prices layout = rows.layout;
    if (relaxation.goal.wantsAnySchedule()) {
      Arrays.fill(floor, 0);
      for (int cut = 0; cut < layout.cuts.length; cut++) {
        floor[layout.firstCutRow() + cut] = layout.cuts[cut].isCapacity ? STAND_IN_PRICE : 0;
      }
    }
    for (int row = 0; row < count; row++) {
      best[row] = Math.max(floor[row], layout.values[row]);
    }
    bound = relaxation.evaluate(best);
    tablesAreAtBest = true;
  }
}
