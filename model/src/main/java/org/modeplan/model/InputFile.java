package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named bytes for a reader: a file on the disk, or one that was sent. Immutable. */
public final class InputFile {
  private final String name;
  private final Optional<Path> path;
  private final byte @Nullable [] bytes;

  private InputFile(String name, Optional<Path> path, byte @Nullable [] bytes) {
    this.name = name;
    this.path = path;
    this.bytes = bytes;
  }

  /** A file that is read when it is needed. */
  public static InputFile of(Path path) {
    return new InputFile(path.toString(), Optional.of(path), null);
  }

  /** A copy of these bytes. The name is for messages and for its ending, and is never opened. */
  public static InputFile of(String name, byte[] bytes) {
    return new InputFile(name, Optional.empty(), bytes.clone());
  }

  public String name() {
    return name;
  }

  /** Where it is, if it is on the disk. */
  public Optional<Path> path() {
    return path;
  }

  /** How the name ends, in lower case and without the dot. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    boolean inFolder = dot < Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return dot < 0 || inFolder ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** In bytes. A pipe has no size until it is read. */
  public long size() throws IOException {
    return path.isPresent() ? Files.size(path.get()) : requireNonNull(bytes).length;
  }

  public InputStream open() throws IOException {
    return path.isPresent()
        ? Files.newInputStream(path.get())
        : new ByteArrayInputStream(requireNonNull(bytes));
  }

  @Override
  public String toString() {
    return name;
  }
}
