package org.modeplan.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project, or a part of one, breaks a rule. The message gives the cause and a fix. */
public final class InvalidProjectException extends IllegalArgumentException {
  private final @Nullable String activity;
  private final String field;
  private final Note note;

  /** Takes the message as the parts of a {@link Note}. */
  InvalidProjectException(@Nullable String activity, String field, Object... message) {
    super(Note.of(message).toString());
    this.activity = activity;
    this.field = field;
    note = Note.of(message);
  }

  /** The message, with its remedies as data. */
  public Note note() {
    return note;
  }

  /** The id of the activity at fault, if there is one, so that a reader can point to it. */
  public Optional<String> activity() {
    return Optional.ofNullable(activity);
  }

  /** The field at fault, as the project file names it. */
  public String field() {
    return field;
  }
}
