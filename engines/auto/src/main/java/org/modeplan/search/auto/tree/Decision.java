package org.modeplan.search.auto.tree;

import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.kernel.Instance;

/**
 * One side of a split, in the problem's numbers: whether an activity takes a mode, or whether it
 * starts by a time.
 *
 * @param mode the mode, or {@link #BY_TIME}
 */
public record Decision(int activity, int mode, int time, boolean holds) {
  public static final int BY_TIME = -1;

  /** Removes from a domain what lies on the other side. */
  void apply(Instance instance, Domain domain) {
    if (mode == BY_TIME) {
      for (int each = instance.firstMode[activity]; each < instance.endMode(activity); each++) {
        domain.remove(each, holds ? time + 1 : 0, holds ? Domain.NEVER : time);
      }
    } else if (holds) {
      domain.choose(mode);
    } else {
      domain.remove(mode);
    }
  }
}
