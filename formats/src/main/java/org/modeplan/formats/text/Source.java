package org.modeplan.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.InputFile;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Note;
import org.modeplan.model.Place;

/** A file being read, and the way to tell its owner what is wrong with it. */
public record Source(InputFile input, ReadOptions options, Consumer<Note> notes) {
  private static final Pattern SLOT = Pattern.compile("%[sq]");

  public Source(Path file, Consumer<String> warnings) {
    this(InputFile.of(file), ReadOptions.DEFAULT, note -> warnings.accept(note.toString()));
  }

  public static String quote(String text) {
    return Note.quote(text);
  }

  /** The path of a file that is being written. */
  public Path file() {
    return input.path().orElseThrow();
  }

  /**
   * The words of a note. Each {@code %s} in the text takes the next part, and each {@code %q} takes
   * it in quotes. Any other parts follow the text, as in {@link Note#of}.
   */
  public static Note words(Object text, Object... parts) {
    List<Object> all = new ArrayList<>();
    int used = 0;
    int from = 0;
    Matcher slot = SLOT.matcher(text instanceof String template ? template : "");
    for (; used < parts.length && slot.find(); used++, from = slot.end()) {
      all.add(text.toString().substring(from, slot.start()));
      all.add(slot.group().equals("%q") ? quote(parts[used].toString()) : parts[used]);
    }
    all.add(from == 0 ? text : text.toString().substring(from));
    all.addAll(List.of(parts).subList(used, parts.length));
    return Note.of(all.toArray());
  }

  /** The {@link #words} at a place in this file. */
  public Note note(Place place, Object text, Object... parts) {
    return words(text, parts).at(place.in(input.name()));
  }

  /** A fault, in {@link #words}. */
  public FileException error(Place place, Object text, Object... parts) {
    return new FileException(note(place, text, parts));
  }

  public FileException error(String text, Object... parts) {
    return error(Place.NONE, text, parts);
  }

  /** What the model builds, or its refusal as a fault at this place. */
  public <T> T at(Place place, Supplier<T> building) {
    try {
      return building.get();
    } catch (InvalidProjectException e) {
      throw error(place, e.note());
    }
  }

  /** Says what was assumed, rounded or left out. It becomes one of the project's notes. */
  public void warn(Place place, Object text, Object... parts) {
    notes.accept(note(place, text, parts));
  }

  public void warn(String text, Object... parts) {
    warn(Place.NONE, text, parts);
  }

  /** What a reader makes of the bytes, unless that does not fit in memory. */
  public <T> T read(Function<byte[], T> reader) {
    try {
      return reader.apply(bytes());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String fix = " MB. Give Java more, for example with -Xmx2g.";
      throw error("The file does not fit in Java's memory of " + megabytes + fix);
    }
  }

  public byte[] bytes() {
    if (input.path().filter(Files::isDirectory).isPresent()) {
      throw error("This is a folder. Give the name of a file.");
    }
    try (InputStream in = input.open()) {
      Limit.FILE_BYTES.check(input.size(), this);
      // A pipe has no size until it is read.
      byte[] bytes = in.readNBytes(Limit.FILE_BYTES.most() + 1);
      Limit.FILE_BYTES.check(bytes.length, this);
      return bytes;
    } catch (NoSuchFileException e) {
      throw error("There is no such file. Check the name and the folder.");
    } catch (AccessDeniedException e) {
      throw error("You may not read this file. Check its permissions.");
    } catch (IOException e) {
      throw error("The file could not be read (" + e.getMessage() + "). Check the name.");
    }
  }
}
