package org.modeplan.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.modeplan.model.Project;

/**
 * Reads and writes projects. Safe to call from many threads.
 *
 * <p>Every method reports a fault as a {@link FileException}.
 */
public final class ProjectFiles {
  private ProjectFiles() {}

  /** Reads a project as {@link #read(Path, Consumer)} does, and drops the warnings. */
  public static Project read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads modeplan/1 JSON, CSV, .xlsx, PSPLIB, MMLIB or Patterson, recognised by content.
   *
   * @param warnings gets a located sentence for each thing that was skipped or assumed
   */
  public static Project read(Path file, Consumer<String> warnings) {
    Source source = new Source(file, warnings);
    try {
      return read(source.bytes(), source);
    } catch (OutOfMemoryError e) {
      throw source.outOfMemory();
    }
  }

  static Project read(byte[] bytes, Source source) {
    if (Decoder.isZip(bytes)) {
      return SheetProjectReader.read(XlsxReader.read(bytes, source), source);
    }
    String text = Decoder.text(bytes, source);
    if (JsonCursor.recognises(text, source)) {
      JsonCensus.check(text, source);
      return new JsonProjectReader(text, source).read();
    }
    if (PsplibReader.recognises(text, source)) {
      return new PsplibReader(text, source).read();
    }
    if (PattersonReader.recognises(text, source)) {
      return PattersonReader.read(text, source);
    }
    return SheetProjectReader.read(CsvReader.read(text, source), source);
  }

  /** Writes .json, .csv or .xlsx, by the file's name. An old file stays until the new is whole. */
  public static void write(Project project, Path file) {
    OutputFormat.write(
        file,
        () -> JsonProjectWriter.text(project),
        target -> SheetProjectWriter.grids(project, target));
  }

  /** Writes modeplan/1 JSON. The caller flushes and closes {@code out}. */
  public static void writeJson(Project project, Writer out) throws IOException {
    out.write(JsonProjectWriter.text(project));
  }
}
