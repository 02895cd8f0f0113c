package org.modeplan.preprocess;

import org.modeplan.model.Note;

/** A valid project that lacks what the objective needs, or is past a size limit. */
public final class UnsuitableProjectException extends IllegalArgumentException {
  private final Note note;

  public UnsuitableProjectException(String message) {
    this(Note.of(message));
  }

  public UnsuitableProjectException(Note note) {
    super(note.toString());
    this.note = note;
  }

  /** The message, with its remedies as data. */
  public Note note() {
    return note;
  }
}
