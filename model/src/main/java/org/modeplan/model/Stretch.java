package org.modeplan.model;

import java.util.Map;

/**
 * Periods of a mode that are worked one after another with the same use.
 *
 * @param offset the periods of the mode's working time before it, splits included
 * @param use units by resource id. A nonrenewable is in every stretch, but is spent once
 */
public record Stretch(int offset, int length, Map<String, Integer> use) {
  /** Its first period, for a mode that starts at {@code start}. */
  public int start(Mode mode, int start) {
    WorkingTime time = mode.workingTime();
    return time.period(time.workedBefore(start) + offset);
  }

  /** The end of its last period. */
  public int finish(Mode mode, int start) {
    return mode.workingTime().finish(start, offset + length);
  }
}
