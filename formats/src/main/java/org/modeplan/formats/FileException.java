package org.modeplan.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;

/** A file cannot be read or written. The message gives the file, the place, the cause and a fix. */
public final class FileException extends RuntimeException {
  private final Note note;
  private final transient List<ReadingEntry> reading;

  /**
   * Describes a fault.
   *
   * @param place a line, a JSON path or a cell; empty if the fault is the whole file's
   * @param problem the cause and a fix
   */
  public FileException(Path file, String place, String problem) {
    this(Note.of(problem).at(Place.named(place).in(file.toString())));
  }

  public FileException(Note note) {
    this(note, List.of());
  }

  public FileException(Note note, List<ReadingEntry> reading) {
    super(note.toString());
    this.note = note;
    this.reading = List.copyOf(reading);
  }

  /** How a spreadsheet was read up to the fault. */
  public List<ReadingEntry> reading() {
    return reading == null ? List.of() : reading;
  }

  /** The fault as data. */
  public Note note() {
    return note;
  }

  /** The file's path, as it was given. */
  public String file() {
    return note.place().file();
  }

  /** The line, JSON path or cell at fault, unless it is the whole file. */
  public Optional<String> place() {
    return Optional.of(note.place().withinFile()).filter(place -> !place.isEmpty());
  }

  /** The cause and a fix, without the file and the place. */
  public String problem() {
    return note.text(Remedy::toString);
  }
}
