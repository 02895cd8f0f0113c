package org.modeplan.model;

/** Paid at completion if that is no later than {@code by}. A negative amount is a penalty. */
public record BonusStep(int by, double amount) {
  public BonusStep {
    by = Ranges.time("by", by);
    amount = Ranges.amount("amount", amount);
  }
}
