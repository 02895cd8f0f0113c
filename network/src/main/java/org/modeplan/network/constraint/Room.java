package org.modeplan.network.constraint;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;

/** What the activities that have been placed leave of one constraint. */
public interface Room {
  /**
   * The first start from {@code first} on at which a mode fits; above {@code last} if there is
   * none. The mode works in both periods, and its activity holds nothing.
   */
  int firstStart(int mode, int first, int last);

  /** Takes what a mode holds with a sign of 1, and gives it back with -1. */
  void take(int mode, int start, int sign);

  /** How far a mode would go past its activity's fair part; infinite if it cannot be afforded. */
  default double extravagance(int mode) {
    return 0;
  }

  /** A resource that has too little left for a mode in one period, if there is any. */
  default @Nullable Resource lackingFor(int mode, int period) {
    return null;
  }
}
