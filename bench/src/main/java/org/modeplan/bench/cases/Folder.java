package org.modeplan.bench.cases;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.modeplan.formats.ProjectFiles;

/** Lists a folder's cases: the rows of its {@code expected.csv}, or else its project files. */
public final class Folder {
  private static final Pattern PROJECT_FILE = Pattern.compile("(?i).*\\.(json|mm|sm|rcp|sch|dzn)");

  private Folder() {}

  public static List<Case> cases(Path folder) throws IOException {
    Path expected = folder.resolve("expected.csv");
    if (Files.exists(expected)) {
      return Csv.read(expected, row -> listed(folder, row));
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> PROJECT_FILE.matcher(file.toString()).matches())
          .sorted()
          .map(file -> Case.unknown("" + file.getFileName(), file, ProjectFiles.read(file)))
          .toList();
    }
  }

  private static Case listed(Path folder, CSVRecord row) {
    Path file = folder.resolve(row.get("file"));
    checkArgument(Files.isRegularFile(file), "%s does not exist.", file);
    return new Case(
        row.get("file"),
        file,
        Case.CATALOG.objective(row.get("objective")),
        Csv.number(row, "value"),
        Csv.number(row, "bound"),
        row.get("status").equals("infeasible"));
  }
}
