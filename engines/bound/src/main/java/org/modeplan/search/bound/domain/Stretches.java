package org.modeplan.search.bound.domain;

import java.util.Arrays;
import org.modeplan.search.kernel.CapacitySteps;
import org.modeplan.search.kernel.Instance;

/**
 * The horizon in stretches of periods that share their prices. A rule that holds in each period
 * holds for their average, so the bound stays true, and its cost no longer grows with the periods.
 */
public final class Stretches {
  /** The periods in a whole stretch. One ends early where a capacity changes. */
  public final int length;

  public final int count;

  /** Each stretch's first period, and one more entry for the horizon. */
  public final int[] begin;

  /** By period: its stretch. */
  public final int[] of;

  Stretches(Instance instance, int length) {
    this.length = length;
    of = new int[instance.span];
    int[] begins = new int[instance.span];
    int made = 0;
    CapacitySteps steps = instance.capacitySteps;
    for (int step = 0; step < steps.count; step++) {
      int end = steps.end(step, instance.horizon);
      for (int period = steps.begins[step]; period < end; ) {
        // An image has its short stretches first, so that they are those of its original.
        int next =
            instance.isImage()
                ? period + (end - period - 1) % length + 1
                : Math.min(end, period + length);
        Arrays.fill(of, period, next, made);
        begins[made++] = period;
        period = next;
      }
    }
    count = made;
    begins[count] = instance.horizon;
    begin = Arrays.copyOf(begins, count + 1);
  }

  public int periods(int stretch) {
    return begin[stretch + 1] - begin[stretch];
  }
}
