package org.modeplan.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.schedule.ScheduleGrids;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.workbook.Sheet;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;

/** Finds what a user has added to a spreadsheet that is about to be replaced. */
final class UsersContent {
  private UsersContent() {}

  /** Names the first sheet or column of the old file that the new tables would not bring back. */
  static Optional<String> in(Path file, OutputFormat format, List<Grid> grids) {
    Source old = new Source(file, warning -> {});
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      return Optional.empty();
    }
    try {
      return format == OutputFormat.XLSX ? inWorkbook(old, grids) : inCsv(old, grids);
    } catch (FileException | OutOfMemoryError unreadable) {
      return format == OutputFormat.XLSX
          ? Optional.of("content that modeplan cannot read")
          : Optional.empty();
    }
  }

  private static Optional<String> inWorkbook(Source old, List<Grid> grids) {
    byte[] bytes = old.bytes();
    for (Sheet sheet :
        Decoder.isWorkbook(bytes) ? Workbooks.sheets(bytes, old) : List.<Sheet>of()) {
      Optional<Grid> grid =
          grids.stream().filter(own -> own.title().equals(sheet.name())).findAny();
      if (grid.isEmpty() && !ScheduleGrids.isOwn(sheet.name(), "note")) {
        return Optional.of("the sheet " + Source.quote(sheet.name()));
      }
      Optional<String> column =
          column(sheet.rows(), grid.isEmpty() ? List.of() : grid.get().rows().get(0));
      if (column.isPresent()) {
        return column;
      }
    }
    return Optional.empty();
  }

  /** Only a file that starts as the new one does is one of ours that was added to. */
  private static Optional<String> inCsv(Source old, List<Grid> grids) {
    List<Row> rows = CsvReader.read(Decoder.text(old.bytes(), old), old).sheets().get(0);
    List<@Nullable Object> headers = grids.get(0).rows().get(0);
    boolean ours =
        grids.size() == 1
            && !rows.isEmpty()
            && rows.get(0).cells().stream().filter(cell -> headers.contains(cell.text())).count()
                > 1;
    return ours ? column(rows, headers) : Optional.empty();
  }

  private static Optional<String> column(List<Row> rows, List<? extends @Nullable Object> headers) {
    Set<Integer> own = new HashSet<>();
    for (Cell header : rows.isEmpty() ? List.<Cell>of() : rows.get(0).cells()) {
      if (!headers.contains(header.text())
          && !headers.contains(CellText.MARK + header.text())
          && !ScheduleGrids.isOwn(header.sheet(), header.text())) {
        return Optional.of("the column " + Source.quote(header.text()));
      }
      own.add(header.column());
    }
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> !own.contains(cell.column()))
        .findFirst()
        .map(cell -> cell.place().toString());
  }
}
