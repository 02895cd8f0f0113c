package org.modeplan.network.constraint;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.model.Slack;

/** What the activities that have been placed leave of one constraint. */
public interface Room {
  /** What holds an activity back, with a few words for people. */
  record Wait(Slack.Hold hold, String text) {}

  /**
   * The first start from {@code first} on at which a mode fits; above {@code last} if there is
   * none. The mode works in both periods, and its activity holds nothing.
   */
  int firstStart(int mode, int first, int last);

  /** Takes what a mode holds with a sign of 1, and gives it back with -1. */
  void take(int mode, int start, int sign);

  /** Whether a mode that fits nowhere may fit once others are placed, since they add to it. */
  default boolean isReplenished() {
    return false;
  }

  /** What rules out an earlier start for a mode that is held at a start, if it is replenished. */
  default @Nullable Wait waitsFor(int mode, int start, int earlier) {
    return null;
  }

  /**
   * Says that the schedule is whole, and when it is completed. It comes before any {@link #take}.
   */
  default void complete(int time) {}

  /** Whether the whole schedule may be completed at a time, which is not before its last finish. */
  default boolean allowsCompletion(int time) {
    return true;
  }

  /** How far a mode would go past its activity's fair part; infinite if it cannot be afforded. */
  default double extravagance(int mode) {
    return 0;
  }

  /** A resource that has too little left for a mode in one period, if there is any. */
  default @Nullable Resource lackingFor(int mode, int period) {
    return null;
  }
}
