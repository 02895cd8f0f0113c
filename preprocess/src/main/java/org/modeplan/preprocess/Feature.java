package org.modeplan.preprocess;

/**
 * What a {@link Problem} may have beyond finish-to-start arcs and constant capacities. The list is
 * closed, since strategies claim all of it; other rules are among {@link Problem#constraints}.
 */
public enum Feature {
  /** {@link Problem#lags}, or modes whose windows are narrower than their activity's. */
  LAGS("links with lags, or start and finish windows"),
  /** Modes that pause, so that a finish is not the start plus the duration. */
  PAUSES("several calendars"),
  /** A renewable's capacity differs between periods. */
  CAPACITY_CHANGES("capacity that changes over time");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** A few words for people. */
  public String description() {
    return description;
  }
}
