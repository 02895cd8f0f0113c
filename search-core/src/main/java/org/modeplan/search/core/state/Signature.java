package org.modeplan.search.core.state;

import org.modeplan.search.core.domain.Instance;

/**
 * A few amounts of a state, packed into lanes, none of which is larger in a state that dominates.
 * One subtraction compares all the lanes of a word, and so rejects nearly every pair.
 */
final class Signature {
  private static final long WIDE_GUARDS = 0x8000_8000_8000_8000L;
  private static final long NARROW_GUARDS = 0x8080_8080_8080_8080L;
  private static final int WIDE_MOST = 0x7FFF;
  private static final int NARROW_MOST = 0x7F;

  private Signature() {}

  static boolean mayBeat(long amounts, long times, long otherAmounts, long otherTimes) {
    return ((~((otherAmounts | WIDE_GUARDS) - amounts) & WIDE_GUARDS)
            | (~((otherTimes | NARROW_GUARDS) - times) & NARROW_GUARDS))
        == 0;
  }

  /** For two budgets, what is no longer spare; for two renewables, the capacity gone or taken. */
  static long amounts(Space space, Outlook outlook) {
    Instance instance = space.instance;
    long lanes = 0;
    for (int account = 0; account < Math.min(2, instance.budgets); account++) {
      int all = space.spending.spare[account];
      lanes = (lanes << 16) | ((all - outlook.spare[account]) >> shiftToFit(all, WIDE_MOST));
    }
    for (int renewable = 0; renewable < Math.min(2, instance.renewables); renewable++) {
      long capacity = instance.capacity[renewable];
      long area = capacity * outlook.time;
      for (int i = outlook.from; i < outlook.count; i++) {
        area +=
            (long) instance.use[outlook.mode[i] * instance.renewables + renewable]
                * (outlook.finish[i] - outlook.time);
      }
      lanes = (lanes << 16) | (area >> shiftToFit(capacity * instance.span, WIDE_MOST));
    }
    return lanes;
  }

  /** For eight classes of activities, the latest time at which a running one holds a member up. */
  static long times(Space space, Outlook outlook) {
    Instance instance = space.instance;
    int[] earliestStart = space.estimates.windows.earliestStart;
    int shift = shiftToFit(instance.span, NARROW_MOST);
    long lanes = (outlook.time >> shift) * 0x0101_0101_0101_0101L;
    for (int i = outlook.from; i < outlook.count; i++) {
      int finish = outlook.finish[i];
      for (int after : instance.successors[instance.activityOf[outlook.mode[i]]]) {
        if (finish > earliestStart[after]) {
          int lane = (after & 7) << 3;
          lanes = (lanes & ~(0xFFL << lane)) | ((long) (finish >> shift) << lane);
        }
      }
    }
    return lanes;
  }

  private static int shiftToFit(long largest, int most) {
    return Math.max(0, Long.numberOfLeadingZeros(most) - Long.numberOfLeadingZeros(largest));
  }
}
