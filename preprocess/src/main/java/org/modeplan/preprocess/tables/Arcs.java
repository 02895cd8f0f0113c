package org.modeplan.preprocess.tables;

import java.util.Arrays;
import java.util.BitSet;
import org.modeplan.network.Network;

/** The precedence arcs of a problem, with a sink added and implied arcs left out. */
final class Arcs {
  /** Finding implied arcs takes quadratic memory, so larger networks keep them. */
  private static final int LARGEST_REDUCED = 4096;

  private Arcs() {}

  /** Each activity's predecessors, and then the sink's. */
  static int[][] withSink(int[][] given) {
    int sink = given.length;
    int[][] predecessors = Arrays.copyOf(given, sink + 1);
    if (sink <= LARGEST_REDUCED) {
      dropImplied(predecessors, sink);
    }
    predecessors[sink] = new int[0];
    int[][] successors = Network.reverse(predecessors);
    int[] last = new int[sink];
    int count = 0;
    for (int activity = 0; activity < sink; activity++) {
      if (successors[activity].length == 0) {
        last[count++] = activity;
      }
    }
    predecessors[sink] = Arrays.copyOf(last, count);
    return predecessors;
  }

  private static void dropImplied(int[][] predecessors, int count) {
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
