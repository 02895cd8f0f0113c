package org.modeplan.network.constraint.sum;

import java.util.function.IntPredicate;
import org.modeplan.network.Network;

/**
 * Looks for a start that keeps the sums. They may allow any scattered starts, and each costs a pass
 * over its cash, so after the first few the steps grow with the distance.
 */
public final class Starts {
  /** So many starts are tried one by one. */
  private static final int CLOSE = 48;

  private Starts() {}

  /** A start from {@code first} on that a mode works and that is allowed; else above the last. */
  public static int first(Network network, int mode, int first, int last, IntPredicate allows) {
    int start = first;
    while (start <= last && !allows.test(start)) {
      start = network.nextStart(mode, start + 1 + (start - first) / CLOSE);
    }
    return start;
  }

  /** The same from the other end; below the first if there is none. */
  public static int last(Network network, int mode, int first, int last, IntPredicate allows) {
    int start = last;
    while (start >= first && !allows.test(start)) {
      start = network.previousStart(mode, start - 1 - (last - start) / CLOSE);
    }
    return start;
  }
}
