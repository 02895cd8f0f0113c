package org.modeplan.formats.text;

import org.modeplan.model.Note;

/**
 * An estimate whose low end is above its high end. Tables have always opened with one, so it is
 * only a note until durations are drawn.
 */
public final class ReversedEstimate {
  public static final String NOTE =
      "The optimistic duration is above the pessimistic one, so risk cannot use this estimate. Give the shorter one first.";

  private ReversedEstimate() {}

  public static boolean isNamedIn(Note note) {
    return note.toString().contains(NOTE);
  }
}
