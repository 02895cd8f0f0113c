package org.modeplan.model.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files in which new content is made before it replaces the old. A process that is killed
 * cannot remove its draft, so the name says whose it is and for which file, and the next one does.
 */
public final class Drafts {
  private Drafts() {}

  /** A new, empty file in the same folder. */
  public static Path beside(Path file) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(
        file.resolveSibling(prefix(file) + ProcessHandle.current().pid() + "-" + unique + ".tmp"));
  }

  /** Call it once the file is written: until then, a draft may be the only whole copy. */
  public static void removeAbandoned(Path file) {
    Pattern ours = Pattern.compile(Pattern.quote(prefix(file)) + "(\\d{1,18})-\\p{XDigit}+\\.tmp");
    File folder = file.toAbsolutePath().toFile().getParentFile();
    for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
      Matcher draft = ours.matcher(name);
      if (draft.matches() && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
        // One that is not ours to delete does no harm.
        new File(folder, name).delete();
      }
    }
  }

  /** The name itself could make the draft's too long. */
  private static String prefix(Path file) {
    return ".modeplan-" + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "-";
  }
}
