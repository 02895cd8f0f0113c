package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.modeplan.model.InputFile;

/** Tables as text, as grids and as workbooks. */
final class Tables {
  private Tables() {}

  static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(UTF_8));
  }

  static OpenedProject open(String text) {
    return ProjectFiles.open(file("plan.csv", text), ReadOptions.DEFAULT);
  }

  static OpenedProject amend(InputFile plan, String table) {
    return ProjectFiles.open(plan, ReadOptions.builder().with(file("with.csv", table)).build());
  }

  static List<List<String>> grid(String text) {
    try {
      return CSVFormat.RFC4180.parse(new StringReader(text)).stream()
          .map(row -> (List<String>) new ArrayList<>(row.toList()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(List<List<String>> grid) {
    return grid.stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.contains(",") || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** A workbook from each sheet's name and its text. */
  static InputFile workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      for (int i = 0; i < sheets.length; i += 2) {
        Worksheet sheet = workbook.newWorksheet(sheets[i]);
        List<List<String>> grid = grid(sheets[i + 1]);
        for (int row = 0; row < grid.size(); row++) {
          for (int column = 0; column < grid.get(row).size(); column++) {
            sheet.value(row, column, grid.get(row).get(column));
          }
        }
      }
    }
    return InputFile.of("plan.xlsx", bytes.toByteArray());
  }
}
