package org.modeplan.search.core.layers;

import java.util.List;

/** Every way from a group of one layer to a group of the next, listed by the group reached. */
final class Descents {
  static final int NONE = -1;
  static final int BYTES_EACH = 40;

  /** By descent: where it comes from, what it starts, and the next one to the same group. */
  final Group[] from;

  final int[] activity;
  final int[] next;

  /** By group reached, its first descent. */
  final int[] first;

  int groups;

  Descents(List<Group> layer) {
    int count = countFrom(layer);
    from = new Group[count];
    activity = new int[count];
    next = new int[count];
    first = new int[count];
    int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(count);
    // Open addressing, of each group's number plus 1.
    int[] table = new int[1 << bits];
    int descent = 0;
    for (Group parent : layer) {
      for (int started : parent.eligible) {
        from[descent] = parent;
        activity[descent] = started;
        long hash = 0;
        for (int word = 0; word < parent.toStart.length; word++) {
          hash = (hash + toStart(descent, word)) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> (Long.SIZE - bits));
        while (table[slot] != 0 && !reachTheSame(first[table[slot] - 1], descent)) {
          slot = (slot + 1) & (table.length - 1);
        }
        next[descent] = table[slot] == 0 ? NONE : first[table[slot] - 1];
        table[slot] = table[slot] == 0 ? ++groups : table[slot];
        first[table[slot] - 1] = descent++;
      }
    }
  }

  static int countFrom(List<Group> layer) {
    int count = 0;
    for (Group group : layer) {
      count += group.eligible.length;
    }
    return count;
  }

  private boolean reachTheSame(int descent, int other) {
    for (int word = 0; word < from[descent].toStart.length; word++) {
      if (toStart(descent, word) != toStart(other, word)) {
        return false;
      }
    }
    return true;
  }

  private long toStart(int descent, int word) {
    int started = activity[descent];
    return from[descent].toStart[word] ^ (started >> 6 == word ? 1L << started : 0);
  }
}
