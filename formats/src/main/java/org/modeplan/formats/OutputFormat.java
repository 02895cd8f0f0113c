package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modeplan.formats.output.OutputFile;

/** The formats that projects and schedules are written in. */
enum OutputFormat {
  JSON,
  CSV,
  XLSX;

  static OutputFormat of(Path file) {
    OutputFormat format = Spelling.choose(Source.extension(file), values());
    if (format == null) {
      throw new FileException(
          file, "", "The name does not say which format to write. End it in .json, .csv or .xlsx.");
    }
    return format;
  }

  /** Writes whichever form the file's name asks for, unless it would be too large to read back. */
  static void write(Path file, Supplier<String> json, Function<Source, List<Grid>> grids) {
    OutputFormat format = of(file);
    Source target = new Source(file, warning -> {});
    OutputFile.of(file)
        .write(
            out -> {
              byte[] bytes =
                  switch (format) {
                    case JSON -> json.get().getBytes(UTF_8);
                    case CSV -> csv(grids.apply(target), target);
                    case XLSX -> XlsxWriter.bytes(grids.apply(target), target);
                  };
              Limit.FILE_BYTES.check(bytes.length, target, "");
              out.write(bytes);
            });
  }

  private static byte[] csv(List<Grid> grids, Source target) throws IOException {
    StringBuilder text = new StringBuilder();
    Grid.writeCsv(grids, text);
    if (text.indexOf("\0") >= 0) {
      throw target.error(
          "CSV cannot hold the NUL character in an id or a name. Remove it, or write .json or .xlsx.");
    }
    // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
    boolean ascii = text.chars().allMatch(c -> c <= Byte.MAX_VALUE);
    return ((ascii ? "" : "\uFEFF") + text).getBytes(UTF_8);
  }
}
