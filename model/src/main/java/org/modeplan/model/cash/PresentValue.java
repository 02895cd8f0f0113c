package org.modeplan.model.cash;

import org.modeplan.model.Discount;
import org.modeplan.model.WorkingTime;

/** Every receipt less every payment, discounted to time 0. */
public final class PresentValue extends CashBook {
  private final Discount discount;

  /** Of the two zeros, only this one leaves whatever is added to it as it is. */
  private double total = -0.0;

  public PresentValue(Discount discount) {
    this.discount = discount;
  }

  @Override
  protected void once(int time, double cash, double cost) {
    total += (cash - cost) * discount.factor(time);
  }

  @Override
  protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
    if (cash != cost) {
      total += (cash - cost) * discount.annuity(time, start, periods);
    }
  }

  @Override
  protected void onTerms(WorkingTime time, int start, int periods, double amount, Terms terms) {
    total += amount * discount.annuity(time, start, periods, terms);
  }

  /** Gives the total, and begins a new one. */
  public double close() {
    double closed = total;
    total = -0.0;
    return closed;
  }

  public double total() {
    return total;
  }
}
