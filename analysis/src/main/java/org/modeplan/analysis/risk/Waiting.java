package org.modeplan.analysis.risk;

/**
 * The steps of a batch that are not placed yet, by the start that is known for each, and of equals
 * by their places. Batches are short, so a sorted list beats a heap.
 */
final class Waiting {
  /** Descending from 1: a start, above a place. Entry 0 is later than all. */
  private final long[] entries;

  private int count;

  Waiting(int most) {
    entries = new long[most + 1];
    entries[0] = Long.MAX_VALUE;
  }

  void add(int place, int start) {
    long entry = (long) start << Integer.SIZE | place;
    int at = count++;
    for (; entries[at] < entry; at--) {
      entries[at + 1] = entries[at];
    }
    entries[at + 1] = entry;
  }

  /** The largest int if nobody waits. */
  int firstStart() {
    return (int) (entries[count] >> Integer.SIZE);
  }

  /** Gives its place. */
  int removeFirst() {
    return (int) entries[count--];
  }
}
