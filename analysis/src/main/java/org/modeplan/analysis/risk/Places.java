package org.modeplan.analysis.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few places in an array, four to a node, with the last one repeated to fill it. Most lists are
 * one node, so the processor foresees the end of a loop over them, as it cannot that of a short
 * array.
 */
record Places(int first, int second, int third, int fourth, @Nullable Places more) {
  /** Null stands for none. */
  static @Nullable Places of(List<Integer> places) {
    Places node = null;
    int last = places.size() - 1;
    for (int at = 0; at <= last; at += 4) {
      node =
          new Places(
              places.get(at),
              places.get(Math.min(last, at + 1)),
              places.get(Math.min(last, at + 2)),
              places.get(Math.min(last, at + 3)),
              node);
    }
    return node;
  }

  int greatest(int[] values) {
    return Math.max(
        Math.max(values[first], values[second]), Math.max(values[third], values[fourth]));
  }

  /** Of values that are not negative. */
  long greatest(long[] values) {
    return greater(greater(values[first], values[second]), greater(values[third], values[fourth]));
  }

  /** Without the branch that {@link Math#max(long, long)} takes on Java 17. */
  static long greater(long one, long other) {
    long lead = one - other;
    return one - (lead & (lead >> (Long.SIZE - 1)));
  }

  void fill(long[] values, long value) {
    values[first] = value;
    values[second] = value;
    values[third] = value;
    values[fourth] = value;
  }
}
