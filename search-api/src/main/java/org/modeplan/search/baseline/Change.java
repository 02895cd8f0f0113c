package org.modeplan.search.baseline;

/**
 * How one activity differs from its baseline, and why. Times are periods, and later is positive.
 *
 * @param isMoved whether it counts in the objective {@code moved}, as started work does not
 * @param via the id of the activity that it follows or waits for; empty if there is none
 * @param resource the id of the renewable that it waits for, or a few words on a stock or a limit
 * @param root the id of the {@link Slip} at the head of that chain, which may be its own; or empty
 */
public record Change(
    String activity,
    int baselineStart,
    int baselineFinish,
    int movedBy,
    int finishBy,
    boolean isMoved,
    Cause cause,
    String via,
    String resource,
    String root) {

  /** What keeps an activity from its baseline start. */
  public enum Cause {
    /** It is where it was. */
    NONE,
    /** It began at another time. */
    STARTED,
    /** It was due before now. */
    NOT_BEGUN,
    /** A release, an earliest finish or a day off. */
    DATE,
    LINK,
    RESOURCE,
    /** It keeps its start, in another mode. */
    MODE,
    /** It is earlier, or would still fit where it was: the objective or the search put it there. */
    CHOICE
  }
}
