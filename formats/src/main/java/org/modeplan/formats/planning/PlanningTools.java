package org.modeplan.formats.planning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.modeplan.formats.text.Source;

/** Tells a planning tool's file from others without loading its reader, and finds that reader. */
public final class PlanningTools {
  /** Formats that their first bytes do not give away. */
  private static final List<String> EXTENSIONS =
      List.of(
          "mpp",
          "mpt",
          "mpd",
          "pp",
          "ppx",
          "pod",
          "prx",
          "stx",
          "pep",
          "gnt",
          "cdpx",
          "cdpz",
          "sp",
          "fts",
          "sdef",
          "pc",
          "bk3",
          "schedule_grid");

  /** Formats that are XML, which need not declare itself. */
  private static final List<String> XML_EXTENSIONS = List.of("xml", "pmxml", "gan", "planner");

  private static final List<String> STARTS =
      List.of("<?xml", "ERMHDR", "MPX,", "MPX;", "SQLite format");

  /** Enough for any of the starts, in UTF-16 and after a byte-order mark. */
  private static final int HEAD = 64;

  private PlanningTools() {}

  public static boolean recognises(byte[] bytes, Source source) {
    String extension = source.input().extension();
    String head = ascii(bytes);
    for (String start : STARTS) {
      if (head.startsWith(start)) {
        return true;
      }
    }
    return EXTENSIONS.contains(extension)
        || (XML_EXTENSIONS.contains(extension) && head.startsWith("<"))
        || isProjectDocument(bytes);
  }

  /** The first visible ASCII characters, whichever Unicode encoding holds them. */
  private static String ascii(byte[] bytes) {
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < Math.min(bytes.length, HEAD); i++) {
      if (bytes[i] > 0) {
        head.append((char) bytes[i]);
      }
    }
    return head.toString().stripLeading();
  }

  /** An .mpp file shares its container with .xls, and names its program inside. */
  private static boolean isProjectDocument(byte[] bytes) {
    return bytes.length > 1
        && bytes[0] == (byte) 0xD0
        && bytes[1] == (byte) 0xCF
        && new String(bytes, ISO_8859_1).contains("MSProject.MP");
  }

  /** The installed format, for the sake of the file that needs it. */
  public static PlanningToolFormat format(Source source) {
    Class<PlanningToolFormat> service = PlanningToolFormat.class;
    try {
      Optional<PlanningToolFormat> found = ServiceLoader.load(service).findFirst();
      return found
          .or(() -> ServiceLoader.load(service, service.getClassLoader()).findFirst())
          .orElseThrow(() -> missing(source, "is not installed"));
    } catch (ServiceConfigurationError e) {
      throw missing(source, "could not be loaded (" + e.getMessage() + ")");
    }
  }

  private static RuntimeException missing(Source source, String fault) {
    return source.error(
        "The files of planning tools need modeplan-plans, which "
            + fault
            + ". Add it with its libraries, or use JSON, CSV or .xlsx.");
  }
}
