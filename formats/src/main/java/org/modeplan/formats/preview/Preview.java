package org.modeplan.formats.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.json.JsonCursor;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.InputFile;

/** A spreadsheet's cells as text, each where it stands. */
public final class Preview {
  /** The first rows of a sheet, from row 1 and column A. A CSV file's name is empty. */
  public record Page(String name, List<List<String>> rows) {}

  private Preview() {}

  /** The sheets that have cells. There are none if the file is no table, or cannot be opened. */
  public static List<Page> of(InputFile file, ReadOptions options, int mostRows) {
    Source source = new Source(file, options, note -> {});
    try {
      return source.read(bytes -> sheets(bytes, source)).stream()
          .filter(rows -> !rows.isEmpty())
          .map(rows -> page(rows, mostRows))
          .toList();
    } catch (FileException toldByReadingIt) {
      return List.of();
    }
  }

  private static List<List<Row>> sheets(byte[] bytes, Source source) {
    if (PlanningTools.recognises(bytes, source)) {
      return List.of();
    }
    if (Decoder.isWorkbook(bytes)) {
      return Workbooks.read(bytes, source).sheets();
    }
    String text = Decoder.text(bytes, source);
    return JsonCursor.recognises(text, source) ? List.of() : CsvReader.read(text, source).sheets();
  }

  private static Page page(List<Row> filled, int mostRows) {
    List<List<String>> rows = new ArrayList<>();
    for (Row row : filled.stream().takeWhile(it -> it.number() <= mostRows).toList()) {
      while (rows.size() < row.number() - 1) {
        rows.add(List.of());
      }
      List<String> texts = new ArrayList<>();
      for (Cell cell : row.cells()) {
        while (texts.size() < cell.column()) {
          texts.add("");
        }
        texts.add(cell.text());
      }
      rows.add(texts);
    }
    return new Page(filled.get(0).first().sheet(), rows);
  }

  /** What {@link ReadOptions#columns} may say that a column holds. */
  public static List<String> meanings() {
    return Stream.of(Column.values()).map(Column::header).toList();
  }

  /**
   * A file's bytes, within the readers' size limit.
   *
   * @throws FileException if it cannot be read
   */
  public static byte[] bytesOf(Path file) {
    return new Source(file, warning -> {}).bytes();
  }
}
