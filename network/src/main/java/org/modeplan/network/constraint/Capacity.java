package org.modeplan.network.constraint;

import java.util.Arrays;

/**
 * What started work leaves of a resource, in steps. The first step also covers all earlier time.
 */
public final class Capacity {
  public final int[] from;
  public final int[] units;
  public final int least;
  public final int most;

  public Capacity(int[] from, int[] units) {
    this.from = from;
    this.units = units;
    int low = units[0];
    int high = units[0];
    for (int step : units) {
      low = Math.min(low, step);
      high = Math.max(high, step);
    }
    least = low;
    most = high;
  }

  public static Capacity constant(int units) {
    return new Capacity(new int[1], new int[] {units});
  }

  /** Only the steps that differ from {@code first} to {@code end}, none above {@code enough}. */
  public Capacity between(int first, int end, long enough) {
    if (from.length == 1) {
      return this;
    }
    int[] keptFrom = new int[from.length];
    int[] keptUnits = new int[from.length];
    keptUnits[0] = (int) Math.min(enough, at(first));
    int kept = 1;
    for (int step = 0; step < from.length && from[step] < end; step++) {
      int capped = (int) Math.min(enough, units[step]);
      if (from[step] > first && capped != keptUnits[kept - 1]) {
        keptFrom[kept] = from[step];
        keptUnits[kept++] = capped;
      }
    }
    return new Capacity(Arrays.copyOf(keptFrom, kept), Arrays.copyOf(keptUnits, kept));
  }

  public int at(int period) {
    int found = Arrays.binarySearch(from, period);
    return units[found >= 0 ? found : Math.max(0, -found - 2)];
  }

  public int lastChange() {
    return from[from.length - 1];
  }
}
