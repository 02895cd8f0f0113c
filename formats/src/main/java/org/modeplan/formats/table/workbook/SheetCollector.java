package org.modeplan.formats.table.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.TextPool;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;

/** Gathers the cells of a workbook of any kind, within the limits, and spells their values. */
final class SheetCollector {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** Day 0 of the usual date system, which counts a 29 February 1900. */
  private static final LocalDateTime EPOCH_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();

  private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();

  /** Up to this day, both systems stay within the year 9999. */
  private static final int LAST_DAY = 2_957_000;

  private final Source source;
  private final TextPool texts = new TextPool();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final List<Cell> results = new ArrayList<>();
  private final List<MergedCells.Area> merged = new ArrayList<>();
  private LocalDateTime epoch = EPOCH_1900;
  private String name = "";
  private long count;

  SheetCollector(Source source) {
    this.source = source;
  }

  void countDaysFrom1904(boolean from1904) {
    epoch = from1904 ? EPOCH_1904 : EPOCH_1900;
  }

  void begin(String sheetName) {
    name = sheetName.isEmpty() ? Integer.toString(sheets.size() + 1) : sheetName;
  }

  /** Refuses a workbook that holds more than the limit of anything. */
  void require(long amount) {
    Limit.CELLS.check(amount, source);
  }

  /** Counts work against the limit of cells. */
  void spend(long amount) {
    count += amount;
    require(count);
  }

  /** Adds a cell, unless it is null for a blank. */
  void add(@Nullable Cell cell, boolean formula) {
    if (cell != null) {
      spend(1);
      if (cell.row() < 1 || cell.column() < 0) {
        throw new IllegalArgumentException("A cell lies outside the sheet");
      }
      (formula ? results : cells).add(cell);
    }
  }

  void merge(int top, int left, int bottom, int right) {
    spend(1);
    merged.add(new MergedCells.Area(top, left, bottom, right));
  }

  @Nullable Cell text(int row, int column, String text, CellStyle style) {
    Cell cell = Cell.ofText(name, row, column, texts.share(text));
    return cell == null ? null : cell.indented(style.indent());
  }

  Cell number(int row, int column, double value, CellStyle style) {
    if (!Double.isFinite(value)
        || (style.kind() != Cell.Kind.NUMBER && Math.abs(value) > LAST_DAY)) {
      return error(row, column, "#NUM!");
    }
    if (style.kind() == Cell.Kind.NUMBER) {
      String text = texts.share(CellText.number(value));
      return new Cell(name, row, column, Cell.Kind.NUMBER, text, style.indent(), style.suffix());
    }
    long minutes = Math.round(value * MINUTES_A_DAY);
    return style.kind() == Cell.Kind.TIME || (value >= 0 && value < 1)
        ? time(row, column, minutes)
        : date(row, column, epoch.plusMinutes(minutes));
  }

  /** A date, a date with a time, or a time alone, as ISO 8601 spells them. */
  Cell iso(int row, int column, String text) {
    String local = text.replaceFirst("(?<=:\\d\\d)(\\.\\d++)?(Z|[+-]\\d\\d:\\d\\d)?$", "");
    if (local.contains("P")) {
      return time(row, column, Duration.parse(local).plusSeconds(30).toMinutes());
    }
    if (!local.contains("-")) {
      return time(row, column, LocalTime.parse(local.replace("T", "")).toSecondOfDay() / 60);
    }
    LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
    return date(row, column, moment.plusSeconds(30).withSecond(0));
  }

  private Cell date(int row, int column, LocalDateTime moment) {
    boolean wholeDay = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    String text = wholeDay ? moment.toLocalDate().toString() : moment.toString();
    return new Cell(name, row, column, Cell.Kind.DATE, texts.share(text));
  }

  private Cell time(int row, int column, long minutes) {
    long size = Math.abs(minutes);
    String text = (minutes < 0 ? "-" : "") + size / 60 + (size % 60 < 10 ? ":0" : ":") + size % 60;
    return new Cell(name, row, column, Cell.Kind.TIME, texts.share(text));
  }

  Cell error(int row, int column, String text) {
    return new Cell(name, row, column, Cell.Kind.ERROR, text);
  }

  Cell uncalculated(int row, int column) {
    return new Cell(name, row, column, Cell.Kind.UNCALCULATED, "=");
  }

  /**
   * Ends a sheet.
   *
   * @param stale whether it asks to be calculated on opening. Scripts that cannot calculate ask for
   *     that, and store 0 for each result.
   */
  void end(boolean stale) {
    Cell doubted = null;
    for (Cell result : results) {
      boolean zero =
          result.kind() == Cell.Kind.UNCALCULATED
              || result.text().equals("0")
              || result.text().equals("0:00");
      cells.add(stale && zero ? uncalculated(result.row(), result.column()) : result);
      doubted = stale && !zero && doubted == null ? result : doubted;
    }
    if (doubted != null) {
      source.warn(
          doubted.place(),
          "The workbook asks for its formulas to be calculated again; their stored values were used. To be sure of them, open and save it in a spreadsheet program.");
    }
    cells.sort(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
    List<Row> rows = rows();
    sheets.add(
        new Sheet(
            name, merged.isEmpty() ? rows : new MergedCells(rows, this, source).fill(merged)));
    cells.clear();
    results.clear();
    merged.clear();
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= cells.size(); to++) {
      if (to == cells.size() || cells.get(to).row() != cells.get(from).row()) {
        rows.add(new Row(cells.subList(from, to), Integer.MAX_VALUE));
        from = to;
      } else if (cells.get(to).column() == cells.get(to - 1).column()) {
        throw new IllegalArgumentException("Two cells have one address");
      }
    }
    return rows;
  }

  List<Sheet> sheets() {
    return sheets;
  }
}
