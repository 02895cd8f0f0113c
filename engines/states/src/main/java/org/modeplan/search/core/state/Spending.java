package org.modeplan.search.core.state;

import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.kernel.Instance;

/** Budget use counted from each activity's least, so that a state only tracks what is spare. */
final class Spending {
  /** By mode, then budget. */
  final int[] extra;

  /** By activity, then budget: the largest {@link #extra}. */
  final int[] most;

  /** By budget: what is left when every activity takes its least. */
  final int[] spare;

  /** By mode: the first two of its {@link #extra}, as a {@link #pair}. */
  final long[] extraPair;

  Spending(Instance instance, Domain domain) {
    int budgets = instance.budgets;
    extra = new int[instance.modes * budgets];
    most = new int[instance.activities * budgets];
    spare = new int[budgets];
    for (int account = 0; account < budgets; account++) {
      long left = instance.budget[account];
      for (int activity = 0; activity < instance.activities; activity++) {
        int least = domain.leastSpend(activity, account);
        left -= least;
        for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
          if (domain.has(mode)) {
            int beyond = instance.spend(mode, account) - least;
            extra[mode * budgets + account] = beyond;
            most[activity * budgets + account] =
                Math.max(most[activity * budgets + account], beyond);
          }
        }
      }
      spare[account] = (int) Math.max(-1, left);
    }
    extraPair = new long[instance.modes];
    for (int mode = 0; mode < instance.modes; mode++) {
      extraPair[mode] = pair(extra, mode * budgets, budgets);
    }
  }

  /** Whether neither amount of one pair is less than that of another. */
  static boolean covers(long pair, long other) {
    return ((pair - other) & 0x8000_0000_8000_0000L) == 0;
  }

  /** Up to two amounts of 0 or more in one word. Few projects have more budgets. */
  static long pair(int[] amounts, int from, int count) {
    return (count > 0 ? amounts[from] : 0) | (count > 1 ? (long) amounts[from + 1] << 32 : 0);
  }
}
