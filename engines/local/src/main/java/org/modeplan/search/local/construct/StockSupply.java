package org.modeplan.search.local.construct;

import org.modeplan.network.constraint.stock.StockLevels;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Profile;

/** A problem's stocks, with the work on them counted. */
final class StockSupply implements Supply {
  private final StockLevels levels;
  private final Meter meter;
  private final int count;

  StockSupply(Instance instance, Meter meter) {
    this.meter = meter;
    levels = new StockLevels(instance, instance.stocks);
    count = instance.stocks.count;
  }

  @Override
  public void clear() {
    levels.clear();
  }

  @Override
  public void add(int mode, int start) {
    levels.take(mode, start, 1);
    meter.charge(2 * levels.takeWork() + 4L * count);
  }

  @Override
  public void remove(int mode, int start) {
    levels.take(mode, start, -1);
  }

  @Override
  public int earliest(int mode, int from, int to, boolean isLast) {
    int start = levels.firstStart(mode, from, to, isLast);
    return start <= to ? start : Profile.NONE;
  }

  @Override
  public int latest(int mode, int from, int to, boolean isLast) {
    int start = levels.lastStart(mode, from, to, isLast);
    return start >= from ? start : Profile.NONE;
  }

  @Override
  public double drain(int mode) {
    meter.charge(2L * count);
    return levels.drain(mode);
  }
}
