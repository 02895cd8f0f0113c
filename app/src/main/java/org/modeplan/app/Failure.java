package org.modeplan.app;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;

/** Why a request was not answered, with a fix. */
public final class Failure extends RuntimeException {
  private final Note note;
  private final boolean isBug;

  private Failure(Note note, boolean isBug, @Nullable Throwable cause) {
    super(note.toString(), cause, false, false);
    this.note = note;
    this.isBug = isBug;
  }

  /** Takes the parts of a {@link Note}. */
  public static Failure badInput(Object... parts) {
    return of(Note.of(parts));
  }

  public static Failure of(Note badInput) {
    return new Failure(badInput, false, null);
  }

  /** A value that the option of this name cannot take. */
  public static Failure invalid(String option, Object value, Object... fix) {
    return badInput(Remedy.of(option), " cannot be \"" + value + "\". ", Note.of(fix));
  }

  /** A bug in modeplan comes with its cause; one in a plugin does not. */
  public static Failure bug(String message, @Nullable Throwable cause) {
    return new Failure(Note.of(message), true, cause);
  }

  /** The message, with its place and its remedies as data. */
  public Note note() {
    return note;
  }

  /** Whether modeplan or a plugin is at fault, and not the request. */
  public boolean isBug() {
    return isBug;
  }
}
