package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.formats.planning.PlanningToolFormat;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.workbook.XlsxWriter;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.InputFile;

/** The formats that projects and schedules are written in. */
enum OutputFormat {
  JSON,
  CSV,
  XLSX,
  XML,
  XER,
  PMXML;

  /** The content of a planning tool's file. */
  interface Plan {
    byte[] bytes(PlanningToolFormat format, Source target) throws IOException;
  }

  static OutputFormat of(Path file) {
    return of(InputFile.of(file));
  }

  static OutputFormat of(InputFile file) {
    OutputFormat format = Spelling.choose(file.extension(), values());
    if (format == null) {
      throw new Source(file, ReadOptions.DEFAULT, note -> {})
          .error(
              "The name does not say which format to write. End it in .json, .csv or .xlsx, or in .xml or .xer for a planning tool.");
    }
    return format;
  }

  /** Whether it is a planning tool's. */
  boolean isPlan() {
    return this != JSON && this != CSV && this != XLSX;
  }

  /** Writes whichever form the file's name asks for, unless it would be too large to read back. */
  static void write(
      Source target, Plan plan, Supplier<String> json, Function<Source, List<Grid>> grids) {
    OutputFormat format = of(target.file());
    OutputFile file = OutputFile.of(target.file());
    file.write(
        out -> {
          boolean tabular = format.isTabular();
          List<Grid> tables = tabular ? grids.apply(target) : List.of();
          byte[] bytes = format.bytes(target, plan, json, tables);
          Optional<String> added =
              tabular ? UsersContent.in(target.file(), format, tables) : Optional.empty();
          if (added.isPresent()) {
            target.warn(
                "The old file held "
                    + added.get()
                    + ", which the new one lacks, so it was kept as "
                    + file.backUp()
                    + ".");
          }
          out.write(bytes);
        });
  }

  /** What {@link #write} would put in a file of the target's name. */
  static byte[] bytes(
      Source target, Plan plan, Supplier<String> json, Function<Source, List<Grid>> grids)
      throws IOException {
    OutputFormat format = of(target.input());
    return format.bytes(target, plan, json, format.isTabular() ? grids.apply(target) : List.of());
  }

  private byte[] bytes(Source target, Plan plan, Supplier<String> json, List<Grid> tables)
      throws IOException {
    byte[] bytes =
        switch (this) {
          case JSON -> json.get().getBytes(UTF_8);
          case CSV -> csv(tables, target);
          case XLSX -> XlsxWriter.bytes(tables, target);
          case XML, XER, PMXML -> plan.bytes(PlanningTools.format(target), target);
        };
    Limit.FILE_BYTES.check(bytes.length, target);
    return bytes;
  }

  private boolean isTabular() {
    return this == CSV || this == XLSX;
  }

  /** Writes tables that have no other form. */
  static void writeTables(Source target, List<Grid> grids) {
    if (of(target.file()) != CSV && of(target.file()) != XLSX) {
      throw target.error("This is a sheet. End the name in .csv or .xlsx.");
    }
    write(target, (format, file) -> new byte[0], () -> "", file -> grids);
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
