package org.modeplan.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.modeplan.formats.FileException;
import org.modeplan.model.disk.Drafts;

/** A file that is replaced only once its new content is complete, and is never an input. */
public final class OutputFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** Links followed before the chain counts as a loop; Linux stops at the same number. */
  private static final int MAX_LINKS = 40;

  private final Path file;

  private OutputFile(Path file) {
    this.file = file;
  }

  /**
   * Checks the destination without touching it, so that a mistake shows before a long solve.
   *
   * @throws FileException if it cannot be written, or is one of the inputs under any name
   */
  public static OutputFile of(Path file, Path... inputs) {
    OutputFile output = new OutputFile(file);
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw output.refusal("This would overwrite the input " + input + ". Give another name.");
        }
      }
      output.requireWritable();
    } catch (IOException e) {
      throw output.failure(e);
    }
    return output;
  }

  private void requireWritable() throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal("This is a folder. Give the name of a file.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal("The file is read-only. Allow writing to it, or give another name.");
    }
    if (!isDevice()) {
      Path folder = requireNonNull(destination().getParent());
      if (!Files.isDirectory(folder)) {
        throw refusal("The folder " + folder + " does not exist. Create it, or choose another.");
      }
      if (!Files.isWritable(folder)) {
        throw refusal("The folder " + folder + " is read-only. Choose another.");
      }
    }
  }

  /** Writes text in UTF-8. */
  public void writeText(Content<Writer> content) {
    write(
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  /** Writes bytes. If the content throws, the file stays as it was. */
  public void write(Content<OutputStream> content) {
    try {
      if (isDevice()) {
        fill(file, content);
      } else {
        replace(destination(), content);
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path destination, Content<OutputStream> content) throws IOException {
    Path draft = Drafts.beside(destination);
    boolean onlyCopy = false;
    try {
      boolean sameOwner = copyAccess(destination, draft);
      fill(draft, content);
      // Without this, a power cut after the move could leave an empty file in place of the old one.
      sync(draft);
      if (sameOwner) {
        Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
      } else {
        // Only the administrator may give a file away, so another's file is filled in place.
        onlyCopy = true;
        fillFrom(draft, destination);
        onlyCopy = false;
      }
      Drafts.removeAbandoned(destination);
    } finally {
      if (!onlyCopy) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void fillFrom(Path draft, Path destination) throws IOException {
    try (InputStream in = new FileInputStream(draft.toFile())) {
      fill(destination, in::transferTo);
      sync(destination);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; the whole new content is in " + draft, e);
    }
  }

  /** Gives a copy the access of its original, and says whether the owner and group went too. */
  private static boolean copyAccess(Path original, Path copy) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (view == null || !Files.exists(original)) {
      return true;
    }
    PosixFileAttributes old = Files.readAttributes(original, PosixFileAttributes.class);
    PosixFileAttributes own = view.readAttributes();
    try {
      if (!own.group().equals(old.group())) {
        view.setGroup(old.group());
      }
      if (!own.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException notPermitted) {
      view.setPermissions(PosixFilePermissions.fromString("rw-------"));
      return false;
    }
    view.setPermissions(old.permissions());
    return true;
  }

  private static void sync(Path path) throws IOException {
    try (RandomAccessFile written = new RandomAccessFile(path.toFile(), "rw")) {
      written.getFD().sync();
    }
  }

  /** Copies the file beside itself, as plan.backup.xlsx or plan.backup2.xlsx, and returns that. */
  public Path backUp() throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path copy =
          file.resolveSibling(
              name.substring(0, dot)
                  + ".backup"
                  + (number == 1 ? "" : number)
                  + name.substring(dot));
      if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
        return Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  private static void fill(Path path, Content<OutputStream> content) throws IOException {
    // Unlike a channel, this stream still writes on a thread that was interrupted to stop a solve.
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(path.toFile()))) {
      content.writeTo(out);
    }
  }

  /** A pipe or terminal has no content to protect, and must not be replaced by a file. */
  private boolean isDevice() {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** The end of a chain of links, which need not exist yet. The links themselves stay. */
  private Path destination() throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw refusal("This link leads back to itself. Remove it, or give another name.");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private FileException refusal(String problem) {
    return new FileException(file, "", problem);
  }

  private FileException failure(IOException cause) {
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    FileException failure =
        refusal(
            "The file could not be written"
                + (reason == null ? "" : " (" + reason + ")")
                + ". Close any program that has it open, and check permissions and free space.");
    failure.initCause(cause);
    return failure;
  }
}
