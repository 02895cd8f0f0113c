package org.modeplan.search.learn.propagator;

/**
 * A limit on the choice of modes: their weights sum to at most {@code fixed + perPeriod} times the
 * last finish. Budgets are rows, and so is the work that a renewable can do.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Knapsack(long[] weight, long fixed, long perPeriod) {

  public long limit(int lastFinish) {
    return fixed + perPeriod * lastFinish;
  }
}
