package org.modeplan.search.baseline;

/**
 * An activity that is behind its baseline of its own accord, and not because another pushed it.
 *
 * @param periods by how much: the added work if it takes longer, and else the delay of its start
 * @param pushed how many other activities start later because of it, directly or in a chain
 */
public record Slip(String activity, Kind kind, int periods, int pushed) {
  /** What happened to it. */
  public enum Kind {
    LATE_START,
    LONGER,
    NOT_BEGUN,
    /** A date of its own holds it back. */
    DATE,
    /** The baseline does not have it. */
    NEW
  }
}
