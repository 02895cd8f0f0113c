package org.modeplan.search.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.modeplan.model.Project;
import org.modeplan.model.disk.Drafts;
import org.modeplan.preprocess.UnsuitableProjectException;

/**
 * The snapshots of one solve on disk, one for each problem that it has searched: a first line with
 * the version, the project's fingerprint, the objective, the snapshots, and a checksum.
 */
public final class CheckpointFile {
  private static final String KIND = "modeplan checkpoint ";

  /** Raise it whenever the bytes of a problem, a snapshot or a strategy's parts change meaning. */
  private static final byte[] FIRST_LINE = (KIND + "1\n").getBytes(UTF_8);

  private static final String START_AGAIN =
      " Give another file, or delete this one to start again.";

  private final Path file;
  private final String project;
  private final String objective;
  private final Map<String, Snapshot> snapshots = new LinkedHashMap<>();

  private CheckpointFile(Path file, String project, String objective) {
    this.file = file;
    this.project = project;
    this.objective = objective;
  }

  /**
   * Reads the file if it is there, and writes it, so that a fault shows before any search.
   *
   * @throws IllegalArgumentException if it cannot be used, with the cause and a fix
   */
  public static CheckpointFile open(Path file, Project project, String objective) {
    String fingerprint = Bytes.fingerprint(out -> out.write(project.toString().getBytes(UTF_8)));
    try {
      boolean exists = Files.exists(file);
      CheckpointFile opened =
          new CheckpointFile(exists ? file.toRealPath() : file, fingerprint, objective);
      if (exists && (!Files.isRegularFile(file) || Files.size(file) > 0)) {
        opened.load();
      }
      opened.save();
      Drafts.removeAbandoned(opened.file);
      return opened;
    } catch (IOException fault) {
      throw new UnsuitableProjectException(
          file + ": The checkpoint cannot be kept there: " + cause(fault) + ". Give another file.");
    }
  }

  /** Why a file could not be read or written, in a few words. */
  public static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return fault instanceof AccessDeniedException
        ? "permission is denied"
        : "" + fault.getMessage();
  }

  public synchronized Optional<Snapshot> get(String problem) {
    return Optional.ofNullable(snapshots.get(problem));
  }

  public synchronized void put(String problem, Snapshot snapshot) throws IOException {
    snapshots.put(problem, snapshot);
    save();
  }

  private void load() throws IOException {
    boolean readable = Files.isRegularFile(file) && Files.size(file) < Integer.MAX_VALUE - 8;
    byte[] bytes = readable ? Files.readAllBytes(file) : new byte[0];
    if (!begins(bytes, KIND.length())) {
      throw refusal("This is no checkpoint, so it is left alone. Give another file.");
    }
    if (bytes.length >= FIRST_LINE.length && !begins(bytes, FIRST_LINE.length)) {
      throw refusal("The checkpoint is from another version of modeplan." + START_AGAIN);
    }
    int end = bytes.length - Integer.BYTES;
    if (end < FIRST_LINE.length || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw refusal("The checkpoint is damaged." + START_AGAIN);
    }
    snapshots.putAll(Bytes.read(bytes, this::readSnapshots));
  }

  private static boolean begins(byte[] bytes, int length) {
    return bytes.length >= length && Arrays.equals(bytes, 0, length, FIRST_LINE, 0, length);
  }

  private Map<String, Snapshot> readSnapshots(DataInput in) throws IOException {
    in.readFully(new byte[FIRST_LINE.length]);
    if (!in.readUTF().equals(project)) {
      throw refusal(
          "The checkpoint is for another project, or for this one before a change." + START_AGAIN);
    }
    String saved = in.readUTF();
    if (!saved.equals(objective)) {
      throw refusal(
          "The checkpoint is for the objective \"%s\", not \"%s\".%s"
              .formatted(saved, objective, START_AGAIN));
    }
    Map<String, Snapshot> read = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      read.put(in.readUTF(), Snapshot.read(in));
    }
    return read;
  }

  private void write(DataOutput out) throws IOException {
    out.write(FIRST_LINE);
    out.writeUTF(project);
    out.writeUTF(objective);
    out.writeInt(snapshots.size());
    for (Map.Entry<String, Snapshot> entry : snapshots.entrySet()) {
      out.writeUTF(entry.getKey());
      entry.getValue().write(out);
    }
    out.writeInt(0);
  }

  /** The old file stays whole until the new one is on the disk. */
  private void save() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Bytes.of(this::write));
    int end = bytes.limit() - Integer.BYTES;
    bytes.putInt(end, checksum(bytes.array(), end));
    Path draft = Drafts.beside(file);
    // An interrupt stops a search, but would also close the channel under its last save.
    boolean interrupted = Thread.interrupted();
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  private IllegalArgumentException refusal(String cause) {
    return new UnsuitableProjectException(file + ": " + cause);
  }
}
