package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

class CashSheetTest {
  /** Four days' work from Thursday 27 January: the cost of the first two falls in that month. */
  private static final Project PROJECT =
      Tables.open(
              """
              setting,value
              start,2028-01-27
              billing,monthly
              paid after,14 days
              retention,10%
              retention after,70 days
              overdraft,500

              activity,duration,cost,price
              lay,4,400,1000
              """)
          .project();

  private static final Schedule SCHEDULE = Schedule.builder().add("lay", "1", 0, 4).build();

  @TempDir private Path folder;

  private Path save(Schedule schedule) {
    Path file = folder.resolve("plan.xlsx");
    ScheduleFiles.write(PROJECT, schedule, file);
    return file;
  }

  private static List<String> cashRows(Path file) throws IOException {
    return Workbooks.sheets(Files.readAllBytes(file), new Source(file, warning -> {})).stream()
        .filter(sheet -> sheet.name().equals("Cash"))
        .flatMap(sheet -> sheet.rows().stream())
        .map(row -> String.join(" ", row.cells().stream().map(Cell::text).toList()))
        .toList();
  }

  @Test
  void hasARowForEachMonthWithTheValuesOfItsFormulas() throws IOException {
    assertEquals(
        List.of(
            "month receipts payments net balance deepest dip lowest balance overdraft headroom",
            "2028-01-01 0 200 -200 -200 200 -200 500 300",
            "2028-02-01 675 200 475 275 200 -400 500 100",
            "2028-03-01 225 0 225 500 0 275 500 775",
            "2028-04-01 100 0 100 600 0 500 500 1000"),
        cashRows(save(SCHEDULE)));
  }

  @Test
  void theBalanceIsALiveFormula() throws IOException {
    try (ZipFile zip = new ZipFile(save(SCHEDULE).toFile())) {
      byte[] bytes = zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes();
      String xml = new String(bytes, StandardCharsets.UTF_8);
      for (String formula : List.of("B3-C3", "E2+D3", "MIN(E2-F3,E3)", "H3+G3")) {
        assertTrue(xml.contains("<f>" + formula + "</f>"), formula);
      }
    }
  }

  @Test
  void theWorkbookReadsBackAndIsReplacedWithoutAWord() {
    save(SCHEDULE);
    List<String> warnings = new ArrayList<>();
    assertEquals(SCHEDULE, ScheduleFiles.read(save(SCHEDULE), PROJECT, warnings::add));
    assertEquals(List.of(), warnings);
    assertFalse(Files.exists(folder.resolve("plan.backup.xlsx")));
  }

  @Test
  void aScheduleWithAnUnknownModeHasNoCash() throws IOException {
    assertEquals(List.of(), cashRows(save(Schedule.builder().add("lay", "x", 0, 4).build())));
  }
}
