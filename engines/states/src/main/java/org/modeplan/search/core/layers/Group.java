package org.modeplan.search.core.layers;

import java.util.Arrays;
import java.util.BitSet;

/** The states of a layer that have started the same activities, and what they share. */
final class Group {
  /** A group's own bytes and those of its share of rates, roughly. */
  static final int BYTES = 400;

  /** The activities that have not started, as bits. */
  final long[] toStart;

  /** Those of them whose predecessors all have. */
  final int[] eligible;

  /** By budget, what the activities to start spend together at the least, and at the most. */
  final long[] leastSpend;

  final long[] mostSpend;

  /** Its states are those from {@code first} to before {@code end} in its layer. */
  int first;

  int end;

  /** The rates that bound its states best, and by each the worth of the activities to start. */
  Rates[] rates = {};

  double[] worth = {};

  /** The states that have passed through it and its ancestors since they last got new rates. */
  double credit;

  /** The group in which nothing has started. */
  Group(Outlook outlook, Rates root) {
    BitSet all = outlook.everything();
    toStart = all.toLongArray();
    eligible = all.stream().filter(each -> outlook.earlier[each].length == 0).toArray();
    leastSpend = new long[outlook.budgets];
    mostSpend = new long[outlook.budgets];
    for (int at = 0; at < outlook.leastSpend.length; at++) {
      leastSpend[at % outlook.budgets] += outlook.leastSpend[at];
      mostSpend[at % outlook.budgets] += outlook.mostSpend[at];
    }
    rates = new Rates[] {root};
    worth = new double[] {root.worthOf(all)};
  }

  /** An empty group that has started one more activity. */
  Group(Outlook outlook, Group parent, int activity) {
    toStart = parent.toStart.clone();
    toStart[activity >> 6] ^= 1L << activity;
    int[] successors = outlook.later[activity];
    int[] found = new int[parent.eligible.length + successors.length];
    int count = 0;
    for (int other : parent.eligible) {
      found[count] = other;
      count += other == activity ? 0 : 1;
    }
    for (int next : successors) {
      found[count] = next;
      count += haveStarted(outlook.earlier[next]) ? 1 : 0;
    }
    eligible = Arrays.copyOf(found, count);
    leastSpend = outlook.budgets == 0 ? parent.leastSpend : parent.leastSpend.clone();
    mostSpend = outlook.budgets == 0 ? parent.mostSpend : parent.mostSpend.clone();
    for (int budget = 0; budget < outlook.budgets; budget++) {
      leastSpend[budget] -= outlook.leastSpend[activity * outlook.budgets + budget];
      mostSpend[budget] -= outlook.mostSpend[activity * outlook.budgets + budget];
    }
  }

  private boolean haveStarted(int[] activities) {
    for (int activity : activities) {
      if ((toStart[activity >> 6] & 1L << activity) != 0) {
        return false;
      }
    }
    return true;
  }

  int size() {
    return end - first;
  }
}
