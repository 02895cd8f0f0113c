package org.modeplan.analysis.risk;

import org.jspecify.annotations.Nullable;

/**
 * In one run, the renewables that one word of a {@link org.modeplan.search.kernel.Packing} holds.
 * They are the same at all times to all their users, and nobody overtakes on them. So what is free
 * only grows from a step's turn on, and it is enough to know who ends when.
 */
final class Crews {
  /**
   * The layout of a word.
   *
   * @param capacity with the guards set
   */
  record Word(long capacity, long guards, int mostHolders) {}

  /**
   * What one step holds of a word.
   *
   * @param fields every bit of the renewables that it uses
   * @param more what it holds of other words
   */
  record Demand(int word, long amounts, long fields, @Nullable Demand more) {}

  private final long capacity;
  private final long guards;

  /** Ascending from place 1: each holder's end, above its step's number. Place 0 stops a walk. */
  private final long[] holders;

  private final long[] amounts;
  private int count;

  /** The step whose end the last {@link #earliest} waited for, if any. */
  int cause;

  Crews(Word word) {
    capacity = word.capacity;
    guards = word.guards;
    holders = new long[word.mostHolders + 1];
    amounts = new long[holders.length];
    holders[0] = Long.MIN_VALUE;
  }

  void reset() {
    count = 0;
  }

  /**
   * The end that makes room for a demand, or {@link Run#AT_ONCE} if that is before {@code from}.
   * Everyone who shares a renewable with it must have started by then.
   */
  int earliest(Demand demand, int from) {
    long free = capacity - demand.amounts;
    long first = (long) from << Integer.SIZE;
    for (int at = count; holders[at] >= first; at--) {
      free -= amounts[at] & demand.fields;
      if ((~free & guards) != 0) {
        cause = (int) holders[at];
        return (int) (holders[at] >> Integer.SIZE);
      }
    }
    return Run.AT_ONCE;
  }

  void hold(Demand demand, int end, int step) {
    long holder = (long) end << Integer.SIZE | step;
    int at = count++;
    for (; holders[at] > holder; at--) {
      holders[at + 1] = holders[at];
      amounts[at + 1] = amounts[at];
    }
    holders[at + 1] = holder;
    amounts[at + 1] = demand.amounts;
  }
}
