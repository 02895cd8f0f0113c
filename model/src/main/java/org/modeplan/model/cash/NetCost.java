package org.modeplan.model.cash;

import org.modeplan.model.WorkingTime;

/** Every payment less every receipt. */
public final class NetCost extends CashBook {
  private double paid;
  private double received;

  @Override
  protected void once(int time, double cash, double cost) {
    received += cash;
    paid += cost;
  }

  @Override
  protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
    once(start, cash * periods, cost * periods);
  }

  public double total() {
    return paid - received;
  }
}
