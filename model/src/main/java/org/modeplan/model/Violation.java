package org.modeplan.model;

/**
 * A rule that a schedule breaks, and where.
 *
 * @param subject the id of the activity, or of the resource for a capacity; otherwise empty
 * @param from the activity's start, or where the excess begins; 0 if no time is concerned
 * @param to the activity's finish, or where the excess ends
 * @param sentence all of that for people, in the project's dates
 */
public record Violation(Rule rule, String subject, long from, long to, String sentence) {
  /** The kinds of rule. Later versions may add some. */
  public enum Rule {
    /** Each activity is scheduled once, in one of its modes. */
    LISTING,
    /** A finish follows from the start and the mode, and is not after the completion. */
    FINISH,
    /** Work that has started stays where it is. */
    STARTED,
    /** An activity keeps its own dates and calendars, and starts no earlier than now. */
    WINDOW,
    LINK,
    DEADLINE,
    /** Each need is filled, by people who have the skill. */
    NEEDS,
    CAPACITY,
    /** From now on the balance keeps the limit. The times are that of its lowest point. */
    OVERDRAFT,
    /** The value under each of the project's {@link Limit}s keeps its bound. */
    LIMIT
  }
}
