package org.modeplan.model;

/**
 * An activity's float in a schedule, and why it starts no earlier.
 *
 * @param periods how far it could slip without delaying the completion, breaking a window, passing
 *     a due date or raising a peak that is the objective, pushing others as needed but keeping
 *     their order on each resource; 0 once it has started
 * @param critical whether it is on the critical chain: unfinished, and any slip is too much
 * @param heldBy a few words for people, such as {@code dig SS+2} or {@code crew, held by pipe}
 */
public record Slack(String activity, int periods, boolean critical, Hold hold, String heldBy) {
  /** What rules out an earlier start. */
  public enum Hold {
    LINK,
    RESOURCE,
    /** A release, an earliest finish, now, or the project's start. */
    DATE,
    /** The objective's value would be worse. */
    VALUE,
    STARTED,
    /** It could start earlier. */
    NOTHING
  }
}
