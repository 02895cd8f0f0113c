package org.modeplan.bench;

import java.util.function.Consumer;

/** CP-SAT's last reported bound. Its native code needs {@code accept(Double)}, so no lambda. */
final class LatestBound implements Consumer<Double> {
  private volatile double cost = Double.NaN;

  @Override
  public void accept(Double bound) {
    cost = bound;
  }

  double cost() {
    return cost;
  }
}
