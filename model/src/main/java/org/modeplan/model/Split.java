package org.modeplan.model;

/**
 * A break of fixed length in a mode's work, in which it holds and pays nothing.
 *
 * @param after the periods worked before it
 * @param gap its length, in periods that the mode's calendars work
 */
public record Split(int after, int gap) {
  public Split {
    Ranges.time("after", after);
    if (Ranges.time("gap", gap) == 0) {
      throw Ranges.invalid("gap", "gap is 0. Give 1 or more periods, or remove the split.");
    }
  }
}
