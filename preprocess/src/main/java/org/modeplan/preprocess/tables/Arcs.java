package org.modeplan.preprocess.tables;

import java.util.Arrays;
import java.util.BitSet;

/** The precedence arcs of a problem, with a sink added and implied arcs left out. */
final class Arcs {
  /** Finding implied arcs takes quadratic memory, so larger networks keep them. */
  private static final int LARGEST_REDUCED = 4096;

  final int[][] predecessors;
  final int[][] successors;

  Arcs(int[][] given) {
    int sink = given.length;
    predecessors = Arrays.copyOf(given, sink + 1);
    if (sink <= LARGEST_REDUCED) {
      dropImplied(sink);
    }
    int[] counts = new int[sink + 1];
    for (int activity = 0; activity < sink; activity++) {
      for (int before : predecessors[activity]) {
        counts[before]++;
      }
    }
    int[] last = new int[sink];
    int lastCount = 0;
    successors = new int[sink + 1][];
    for (int activity = 0; activity <= sink; activity++) {
      if (activity < sink && counts[activity] == 0) {
        last[lastCount++] = activity;
        counts[activity] = 1;
      }
      successors[activity] = new int[counts[activity]];
    }
    predecessors[sink] = Arrays.copyOf(last, lastCount);
    for (int activity = sink; activity >= 0; activity--) {
      for (int before : predecessors[activity]) {
        successors[before][--counts[before]] = activity;
      }
    }
  }

  private void dropImplied(int count) {
    BitSet[] ancestors = new BitSet[count];
    for (int activity = 0; activity < count; activity++) {
      int[] before = predecessors[activity].clone();
      Arrays.sort(before);
      BitSet reached = new BitSet(activity);
      int firstKept = before.length;
      for (int i = before.length - 1; i >= 0; i--) {
        int predecessor = before[i];
        if (!reached.get(predecessor)) {
          reached.set(predecessor);
          reached.or(ancestors[predecessor]);
          before[--firstKept] = predecessor;
        }
      }
      ancestors[activity] = reached;
      predecessors[activity] = Arrays.copyOfRange(before, firstKept, before.length);
    }
  }
}
