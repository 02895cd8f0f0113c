package org.modeplan.formats;

import java.nio.file.Path;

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
}
