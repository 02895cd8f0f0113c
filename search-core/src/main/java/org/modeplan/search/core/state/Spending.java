package org.modeplan.search.core.state;

import org.modeplan.search.core.domain.Domain;
import org.modeplan.search.core.domain.Instance;

/** Budget use counted from each activity's least, so that a state only tracks what is spare. */
final class Spending {
  /** By mode, then budget. */
  final int[] extra;

  /** By activity, then budget: the largest {@link #extra}. */
  final int[] most;

  /** By budget: what is left when every activity takes its least. */
  final int[] spare;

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
        for (int mode = instance.firstMode[activity];
            mode < instance.firstMode[activity + 1];
            mode++) {
          if (domain.has(mode)) {
            int beyond = instance.spend[mode * budgets + account] - least;
            extra[mode * budgets + account] = beyond;
            most[activity * budgets + account] =
                Math.max(most[activity * budgets + account], beyond);
          }
        }
      }
      spare[account] = (int) Math.max(-1, left);
    }
  }
}
