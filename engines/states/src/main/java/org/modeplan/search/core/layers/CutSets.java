package org.modeplan.search.core.layers;

import java.util.Arrays;
import org.modeplan.preprocess.Problem;

/**
 * A list of states. Each is a partial schedule as far as it matters to the rest: a record of its
 * clock, what is left of each budget, and the running modes by finish.
 */
final class CutSets {
  /** No activity starts before this. */
  static final int CLOCK = 0;

  /** No activity need start at or after this, since another would fit in before it. */
  static final int GAP = 1;

  /** The record's length. */
  static final int LENGTH = 2;

  /** Where the budgets begin. The running modes and timers follow, each packed with its finish. */
  static final int LEFT = 3;

  /** The bytes of a state beside its record. */
  private static final int OVERHEAD = 17;

  final int firstRunning;
  final int modeBits;
  final int modeMask;
  int[] records = new int[256];

  /** By state, where its record begins; one more entry says where the next will. */
  int[] at = new int[16];

  /** By state: its parent in the layer before, and the mode added, packed with its start. */
  int[] parent = new int[at.length];

  int[] move = new int[at.length];

  /** By state, the most by which any rates say that it is short of time; 0 or less. */
  float[] excess = new float[at.length];

  /** By state: whether it stands in for one of the layer before. */
  boolean[] isStandIn = new boolean[at.length];

  int size;

  CutSets(Outlook outlook) {
    firstRunning = LEFT + outlook.budgets;
    modeBits = modeBits(outlook.ownerOf.length);
    modeMask = (1 << modeBits) - 1;
  }

  /** Whether every time can be packed with every mode. */
  static boolean suits(Problem problem) {
    return (problem.horizon() + 2L) << modeBits(problem.modeCount() + problem.activityCount())
        < Integer.MAX_VALUE;
  }

  private static int modeBits(int modes) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(modes);
  }

  /** Where the next record goes, with room for this many entries. */
  int open(int length) {
    if (at[size] + length > records.length) {
      records = Arrays.copyOf(records, records.length + records.length / 2 + length);
    }
    if (size + 2 > at.length) {
      at = Arrays.copyOf(at, size + size / 2 + 2);
      parent = Arrays.copyOf(parent, at.length);
      move = Arrays.copyOf(move, at.length);
      excess = Arrays.copyOf(excess, at.length);
      isStandIn = Arrays.copyOf(isStandIn, at.length);
    }
    return at[size];
  }

  /** Makes the open record a state. */
  void close(int parentState, int madeBy) {
    parent[size] = parentState;
    move[size] = madeBy;
    excess[size] = -Float.MAX_VALUE;
    isStandIn[size] = false;
    at[size + 1] = at[size] + records[at[size] + LENGTH];
    size++;
  }

  void add(CutSets other, int state) {
    int length = other.records[other.at[state] + LENGTH];
    int begin = open(length);
    System.arraycopy(other.records, other.at[state], records, begin, length);
    close(other.parent[state], other.move[state]);
  }

  /** Moves a state down to a place whose predecessors are final, while some are being dropped. */
  void keep(int state, int place) {
    if (state != place) {
      int from = at[state];
      int length = records[from + LENGTH];
      System.arraycopy(records, from, records, at[place], length);
      at[place + 1] = at[place] + length;
      parent[place] = parent[state];
      move[place] = move[state];
      excess[place] = excess[state];
      isStandIn[place] = isStandIn[state];
    }
  }

  /** What it takes now, or will while it next grows. */
  long bytes() {
    long used = (long) Integer.BYTES * at[size] + (long) OVERHEAD * size;
    return Math.max((long) Integer.BYTES * records.length + (long) OVERHEAD * at.length, 3 * used);
  }
}
