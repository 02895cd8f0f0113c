package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.modeplan.formats.output.OutputFile;

/**
 * The projects under {@code --data}. Each is a folder with a copy of the user's file, which never
 * changes, and a {@link Kept} record, which is replaced whole. A folder without one is no project.
 */
final class Store {
  private interface Work<T> {
    T run() throws IOException;
  }

  private static final String ORIGINAL = "original";
  private static final String RECORD = "project.json";
  private static final int ID_BYTES = 8;
  private static final String ID = "[0-9a-f]{" + 2 * ID_BYTES + "}";

  private final Path folder;

  Store(Path data) {
    folder = data.resolve("projects");
  }

  /** Each project as JSON: the latest first, and last those that cannot be opened, with why. */
  List<String> list() {
    List<Kept> kept = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (Path home : Files.isDirectory(folder) ? locked(this::folders) : List.<Path>of()) {
      String id = String.valueOf(home.getFileName());
      try {
        kept.add(get(id));
      } catch (Refusal unreadable) {
        if (unreadable.status() == HttpStatus.CONFLICT_409) {
          refused.add(describe(id, unreadable));
        }
      }
    }
    kept.sort(Comparator.comparing(Kept::changed).reversed());
    return Stream.concat(kept.stream().map(Kept::summary), refused.stream()).toList();
  }

  private String describe(String id, Refusal refusal) {
    String name = Kept.fields(reading(home(id).resolve(RECORD))).getOrDefault("name", id);
    return Json.object(
        json ->
            json.writeStringProperty("id", id)
                .writeStringProperty("name", name)
                .writeStringProperty("refusal", refusal.getMessage()));
  }

  private List<Path> folders() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  Kept get(String id) {
    Path record = home(id).resolve(RECORD);
    return Kept.parse(id, reading(record), record.toString());
  }

  byte[] original(String id) {
    return reading(home(id).resolve(ORIGINAL));
  }

  Kept create(String name, byte[] bytes) {
    return locked(() -> write(Guard.randomHex(ID_BYTES), name, bytes));
  }

  /** The id of the project with this name and content, which is made unless it is there. */
  String adopt(String name, byte[] bytes) {
    String hash =
        Hashing.sha256().newHasher().putString(name + "/", UTF_8).putBytes(bytes).hash().toString();
    String id = hash.substring(0, 2 * ID_BYTES);
    return locked(() -> exists(id) ? id : write(id, name, bytes).id());
  }

  /** Replaces the state, unless it has changed since the revision that the caller has. */
  Kept update(String id, long revision, String state) {
    return locked(
        () -> {
          Kept old = get(id);
          if (old.revision() != revision) {
            throw new Refusal(
                HttpStatus.CONFLICT_409,
                "The project was changed elsewhere, as in another tab. Load it again.");
          }
          return save(old.next(state));
        });
  }

  /** Refuses one that it cannot open, since that may hold more than it knows of. */
  void delete(String id) {
    locked(
        () -> {
          Path home = home(get(id).id());
          // The record goes first, so that being killed leaves no project without its file.
          Files.delete(home.resolve(RECORD));
          MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
          return id;
        });
  }

  private Kept write(String id, String name, byte[] bytes) throws IOException {
    Path home = Files.createDirectories(folder.resolve(id));
    OutputFile.of(home.resolve(ORIGINAL)).write(out -> out.write(bytes));
    return save(Kept.first(id, name));
  }

  private Kept save(Kept project) {
    OutputFile.of(folder.resolve(project.id()).resolve(RECORD))
        .writeText(out -> out.write(project.json()));
    return project;
  }

  private boolean exists(String id) {
    return id.matches(ID) && Files.isRegularFile(folder.resolve(id).resolve(RECORD));
  }

  private Path home(String id) {
    if (!exists(id)) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "There is no such project. It may be deleted.");
    }
    return folder.resolve(id);
  }

  private byte[] reading(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException fault) {
      throw unusable(fault);
    }
  }

  /**
   * Two servers may share the folder. A file's lock is the process's, so threads take turns too.
   */
  private <T> T locked(Work<T> work) {
    synchronized (Store.class) {
      try (FileChannel lock =
          FileChannel.open(Files.createDirectories(folder).resolve(".lock"), CREATE, WRITE)) {
        lock.lock();
        return work.run();
      } catch (IOException fault) {
        throw unusable(fault);
      }
    }
  }

  private Refusal unusable(IOException fault) {
    return new Refusal(
        HttpStatus.INTERNAL_SERVER_ERROR_500,
        "Projects cannot be kept in %s (%s). Check that folder, or give another as --data."
            .formatted(folder, fault.getMessage()));
  }
}
