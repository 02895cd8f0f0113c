package org.modeplan.search.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.modeplan.preprocess.Problem;

/** The capacities of all renewables over time, in steps. The last step lasts for ever. */
public final class CapacitySteps {
  /** 1 if no capacity ever changes. */
  public final int count;

  /** When each step begins; the first at 0. */
  public final int[] begins;

  /** By step, then word of the {@link Packing}, with the guards set. */
  public final long[] packed;

  private final Packing packing;

  CapacitySteps(Problem problem, Packing packing) {
    this.packing = packing;
    BitSet changes = new BitSet();
    changes.set(0);
    for (int renewable = 0; renewable < problem.renewableCount(); renewable++) {
      for (int period : problem.capacityChanges(renewable)) {
        changes.set(period);
      }
    }
    count = changes.cardinality();
    begins = new int[count];
    packed = new long[count * packing.words];
    for (int step = 0; step < count; step++) {
      begins[step] = step == 0 ? 0 : changes.nextSetBit(begins[step - 1] + 1);
      System.arraycopy(packing.guards, 0, packed, step * packing.words, packing.words);
      for (int renewable = 0; renewable < problem.renewableCount(); renewable++) {
        packed[step * packing.words + packing.wordOf(renewable)] |=
            packing.pack(problem.renewableCapacityAt(renewable, begins[step]), renewable);
      }
    }
  }

  private CapacitySteps(Packing packing, int[] begins, long[] packed) {
    this.packing = packing;
    this.begins = begins;
    this.packed = packed;
    count = begins.length;
  }

  /** The periods before a horizon, in reverse. */
  CapacitySteps mirrored(int horizon) {
    int last = stepAt(horizon - 1);
    int words = packing.words;
    int[] itsBegins = new int[last + 1];
    long[] itsPacked = new long[itsBegins.length * words];
    for (int step = 0; step <= last; step++) {
      itsBegins[last - step] = horizon - end(step, horizon);
      System.arraycopy(packed, step * words, itsPacked, (last - step) * words, words);
    }
    return new CapacitySteps(packing, itsBegins, itsPacked);
  }

  public int stepAt(int period) {
    int found = Arrays.binarySearch(begins, period);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** When a step ends, or {@code limit} if that is sooner. */
  public int end(int step, int limit) {
    return step + 1 < count ? Math.min(limit, begins[step + 1]) : limit;
  }

  public int units(int step, int renewable) {
    return packing.amount(packed[step * packing.words + packing.wordOf(renewable)], renewable);
  }

  public int at(int renewable, int period) {
    return units(stepAt(period), renewable);
  }

  /** Writes the packed capacities of the periods before {@code end}, by period, then word. */
  public void fill(long[] free, int end) {
    int words = packing.words;
    for (int step = 0; step < count && begins[step] < end; step++) {
      if (words == 1) {
        Arrays.fill(free, begins[step], end(step, end), packed[step]);
        continue;
      }
      for (int period = begins[step], stop = end(step, end); period < stop; period++) {
        System.arraycopy(packed, step * words, free, period * words, words);
      }
    }
  }
}
