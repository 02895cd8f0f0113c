package org.modeplan.model.aim;

import org.modeplan.model.Objective;

/** What a value can tell of the people who are picked for a mode's needs, from least to most. */
public enum Picks {
  /** Only when the mode works. */
  TIMES,
  /** Also what they are paid and when, and less pay is never worse. */
  PAY,
  /** Perhaps who they are. */
  ANYTHING;

  /** Nothing is known of a plugin's objective. */
  public static Picks of(Objective objective) {
    return objective instanceof BuiltIn known ? known.picks() : ANYTHING;
  }

  /** For two values together. */
  public Picks and(Picks other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** For the same value, taken the other way round: more pay is then better. */
  public Picks reversed() {
    return this == TIMES ? TIMES : ANYTHING;
  }
}
