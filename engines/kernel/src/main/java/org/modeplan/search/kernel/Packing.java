package org.modeplan.search.kernel;

/**
 * Renewable amounts side by side in longs, each under a guard bit, so that one subtraction compares
 * several resources: a guard survives exactly if its field did not borrow.
 */
public final class Packing {
  /** {@link #firstFit} reads this many entries at once, to avoid hard-to-predict branches. */
  public static final int LEAST_ENTRIES = 3;

  /** Longs for one set of amounts; at least 1. */
  public final int words;

  public final long[] guards;

  /** The capacities, with the guards set. */
  public final long[] capacity;

  /** By mode, then word. */
  public final long[] use;

  /** By renewable: the word that holds its field, the field's lowest bit, and its bits. */
  private final int[] word;

  private final int[] shift;
  private final int[] width;

  /** By word, then guard bit: the renewable. */
  private final int[] guarded;

  /** Packs the uses, which are by mode, then renewable, and within the capacities. */
  public Packing(int[] capacities, int[] uses, int modes) {
    int count = capacities.length;
    word = new int[count];
    shift = new int[count];
    width = new int[count];
    int lastWord = 0;
    int taken = 0;
    for (int renewable = 0; renewable < count; renewable++) {
      width[renewable] = Integer.SIZE - Integer.numberOfLeadingZeros(capacities[renewable]);
      if (taken + width[renewable] + 1 > Long.SIZE) {
        lastWord++;
        taken = 0;
      }
      word[renewable] = lastWord;
      shift[renewable] = taken;
      taken += width[renewable] + 1;
    }
    words = lastWord + 1;
    guards = new long[words];
    capacity = new long[words];
    use = new long[modes * words];
    guarded = new int[words * Long.SIZE];
    for (int renewable = 0; renewable < count; renewable++) {
      long guard = 1L << (shift[renewable] + width[renewable]);
      guards[word[renewable]] |= guard;
      guarded[word[renewable] * Long.SIZE + shift[renewable] + width[renewable]] = renewable;
      capacity[word[renewable]] |= guard | ((long) capacities[renewable] << shift[renewable]);
      for (int mode = 0; mode < modes; mode++) {
        use[mode * words + word[renewable]] |=
            (long) uses[mode * count + renewable] << shift[renewable];
      }
    }
  }

  public int wordOf(int renewable) {
    return word[renewable];
  }

  /** A renewable's amount in the word that holds it. */
  public int amount(long packed, int renewable) {
    return (int) (packed >>> shift[renewable] & ((1L << width[renewable]) - 1));
  }

  /** An amount of a renewable, at its place in its word. */
  public long pack(int amount, int renewable) {
    return (long) amount << shift[renewable];
  }

  /** Every bit of a renewable's field. */
  public long field(int renewable) {
    return ((1L << width[renewable]) - 1) << shift[renewable];
  }

  /** The first renewable of a word in which amounts that do not fit exceed what is free. */
  public int overdrawn(int at, long free, long amounts) {
    return guarded[at * Long.SIZE + Long.numberOfTrailingZeros(~(free - amounts) & guards[at])];
  }

  /** The lesser of two amounts, without guards, in every field of a word. */
  public long least(int at, long one, long other) {
    long least = one;
    for (long noLess = ((one | guards[at]) - other) & guards[at]; noLess != 0; ) {
      int renewable = guarded[at * Long.SIZE + Long.numberOfTrailingZeros(noLess)];
      long field = Long.lowestOneBit(noLess) - (1L << shift[renewable]);
      least = (least & ~field) | (other & field);
      noLess &= noLess - 1;
    }
    return least;
  }

  /** Whether two modes fit into the capacities side by side. */
  public boolean fitTogether(int mode, int other) {
    for (int at = 0; at < words; at++) {
      if ((~(capacity[at] - use[mode * words + at] - use[other * words + at]) & guards[at]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a mode holds any renewable. */
  public boolean holdsAny(int mode) {
    if (words == 1) {
      return use[mode] != 0;
    }
    for (int at = 0; at < words; at++) {
      if (use[mode * words + at] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a mode fits into entry {@code step} of a list of free amounts, guards set. */
  public boolean fits(long[] free, int step, int mode) {
    if (words == 1) {
      return (~(free[step] - use[mode]) & guards[0]) == 0;
    }
    for (int at = 0; at < words; at++) {
      if ((~(free[step * words + at] - use[mode * words + at]) & guards[at]) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The first entry that a mode fits into, of a list that only grows and ends at the capacities.
   */
  public int firstFit(long[] free, int mode) {
    int step = 0;
    if (words == 1) {
      long amounts = use[mode];
      long guard = guards[0];
      step =
          misses(free[0], amounts, guard)
              + misses(free[1], amounts, guard)
              + misses(free[2], amounts, guard);
    }
    while (!fits(free, step, mode)) {
      step++;
    }
    return step;
  }

  /** 1 if the amounts do not fit, and 0 if they do. */
  private static int misses(long free, long amounts, long guard) {
    long borrowed = ~(free - amounts) & guard;
    return (int) ((borrowed | -borrowed) >>> 63);
  }

  /** Sets entry {@code step} to the full capacities. */
  public void fill(long[] free, int step) {
    free[step * words] = capacity[0];
    for (int at = 1; at < words; at++) {
      free[step * words + at] = capacity[at];
    }
  }

  /** Sets entry {@code to} to entry {@code from} less a mode that fits there. */
  public void take(long[] free, int from, int to, int mode) {
    if (words == 1) {
      free[to] = free[from] - use[mode];
      return;
    }
    for (int at = 0; at < words; at++) {
      free[to * words + at] = free[from * words + at] - use[mode * words + at];
    }
  }

  /** Whether one entry has at least as much free of everything as another. */
  public boolean covers(long[] free, int step, long[] other, int otherStep) {
    if (words == 1) {
      return (~(free[step] - (other[otherStep] & ~guards[0])) & guards[0]) == 0;
    }
    for (int at = 0; at < words; at++) {
      long amounts = other[otherStep * words + at] & ~guards[at];
      if ((~(free[step * words + at] - amounts) & guards[at]) != 0) {
        return false;
      }
    }
    return true;
  }
}
