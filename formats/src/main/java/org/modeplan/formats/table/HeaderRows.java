package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.Headings;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Remedy;

/** Recognises header rows that are in other people's words. */
public final class HeaderRows {
  /** A header's meaning shows within this many cells; a chart's days may follow. */
  private static final int LOOKED_AT = 200;

  private final ColumnOption option;
  private final boolean needsDurations;

  HeaderRows(ColumnOption option, boolean needsDurations) {
    this.option = option;
    this.needsDurations = needsDurations;
  }

  /** Whether texts would be the header row of a task table. */
  public static boolean isHeader(List<String> texts, Source source) {
    List<Cell> cells = new ArrayList<>();
    for (String text : texts) {
      Cell cell = Cell.ofText("", 1, cells.size(), text);
      if (cell != null) {
        cells.add(cell);
      }
    }
    return cells.size() > 1
        && new HeaderRows(new ColumnOption(source), true).kind(new Row(cells, cells.size()))
            == Table.Kind.ACTIVITIES;
  }

  Set<Column> columns(Row row) {
    Set<Column> columns = EnumSet.noneOf(Column.class);
    for (Cell cell : row.cells().subList(0, Math.min(LOOKED_AT, row.cells().size()))) {
      Heading heading = cell.kind() == Cell.Kind.TEXT ? option.headingByName(cell) : null;
      if (heading != null) {
        columns.add(heading.column());
      }
    }
    Headings.completeEstimates(columns);
    return columns;
  }

  /** Data has its numbers among the first cells, and a header only after its words. */
  static boolean hasEarlyNumber(Row row) {
    int words = 0;
    for (Cell cell : row.cells()) {
      if (Character.isDigit(cell.text().isEmpty() ? ' ' : cell.text().charAt(0))) {
        if (words < 3) {
          return true;
        }
      } else {
        words++;
      }
    }
    return false;
  }

  Table.@Nullable Kind kind(Row row) {
    if (hasEarlyNumber(row)) {
      return null;
    }
    if (CalendarTable.isHeader(row)) {
      return Table.Kind.CALENDARS;
    }
    Set<Column> columns = columns(row);
    boolean key = Headings.hasKey(columns);
    boolean dates =
        columns.containsAll(EnumSet.of(Column.FROM, Column.TO))
            && columns.stream().anyMatch(Column::isKey);
    boolean linked = columns.containsAll(EnumSet.of(Column.DURATION, Column.PREDECESSORS));
    if ((key || linked) && Headings.hasDurations(columns) && !isMostlyData(row, columns)) {
      return Table.Kind.ACTIVITIES;
    }
    Set<String> ofResources = new HashSet<>();
    row.cells().forEach(cell -> ofResources.add(Vocabulary.meaning("resource", cell.text())));
    if (ofResources.contains("resource") && ofResources.contains("capacity")) {
      return Table.Kind.RESOURCES;
    }
    boolean both = columns.containsAll(EnumSet.of(Column.PREDECESSORS, Column.SUCCESSORS));
    if (!needsDurations && key && row.cells().size() > 1) {
      return Table.Kind.ACTIVITIES;
    }
    if (both
        || (key
            && (columns.contains(Column.PREDECESSORS) || columns.contains(Column.SUCCESSORS)))) {
      return Table.Kind.LINKS;
    }
    if (columns.containsAll(EnumSet.of(Column.FROM, Column.TO))) {
      return dates ? Table.Kind.ACTIVITIES : Table.Kind.LINKS;
    }
    return columns.contains(Column.HOLIDAYS)
            && row.cells().size() <= 4
            && row.cells().stream().noneMatch(Dates::isDate)
        ? Table.Kind.HOLIDAYS
        : null;
  }

  /** A row such as "Task 1, D" or "Title, My plan, Days, 12" only happens to hold known words. */
  private static boolean isMostlyData(Row row, Set<Column> columns) {
    return columns.size() == 2
        && row.cells().size() <= 6
        && row.cells().stream().anyMatch(Cell::isNumeric);
  }

  /** Whether a row is the header of a table that is no use, such as a list of people. */
  boolean isOtherHeader(Row row) {
    Set<Column> columns = hasEarlyNumber(row) ? Set.of() : columns(row);
    Heading first = option.headingByName(row.first());
    return columns.size() > 1
        && first != null
        && first.column().isKey()
        && !first.isDoubtful()
        && row.first().text().length() > 1
        && row.cells().stream().noneMatch(cell -> cell.isNumeric() || Dates.isDate(cell));
  }

  /**
   * A header in two rows, such as "Time" over "Normal" and "Crash", as one; null if the lower row
   * is not part of it.
   */
  @Nullable Row joined(Row upper, Row lower) {
    if (lower.number() != upper.number() + 1 || lower.cells().size() < 2 || hasEarlyNumber(lower)) {
      return null;
    }
    if (upper.first().column() > lower.first().column()) {
      return qualified(lower, upper);
    }
    Cell under = lower.get(upper.first().column());
    if (under != null && !under.text().equals(upper.first().text())) {
      return null;
    }
    TreeMap<Integer, Cell> cells = new TreeMap<>();
    upper.cells().forEach(cell -> cells.put(cell.column(), cell));
    TreeMap<Integer, Cell> above = new TreeMap<>(cells);
    int understood = 0;
    for (Cell cell : lower.cells()) {
      Cell over =
          above.floorKey(cell.column()) == null ? null : above.floorEntry(cell.column()).getValue();
      if (over == null || !over.text().equals(cell.text())) {
        Cell both = Values.part(cell, (over == null ? "" : over.text()) + " " + cell.text());
        Heading alone = option.headingByName(cell);
        boolean complete =
            alone != null
                && (option.headingByName(both) == null || Headings.isEstimate(alone.column()));
        Cell chosen = complete ? cell : both;
        understood += option.headingByName(chosen) == null ? 0 : 1;
        cells.put(cell.column(), chosen);
      }
    }
    Row row = new Row(new ArrayList<>(cells.values()), Math.max(upper.width(), lower.width()));
    return understood > 1 && kind(row) == Table.Kind.ACTIVITIES ? row : null;
  }

  /** A header whose unclear or repeated words the row above explains; null if it explains none. */
  private @Nullable Row qualified(Row header, Row upper) {
    if (header.cells().size() > LOOKED_AT) {
      return null;
    }
    List<Cell> cells = new ArrayList<>();
    boolean explained = false;
    Cell over = null;
    for (Cell cell : header.cells()) {
      over = upper.get(cell.column()) == null ? over : upper.get(cell.column());
      Cell both = over == null ? cell : Values.part(cell, over.text() + " " + cell.text());
      Heading alone = option.headingByName(cell);
      Heading together = option.headingByName(both);
      boolean unclear =
          alone == null
              || alone.isDoubtful()
              || header.cells().stream().filter(c -> c.text().equals(cell.text())).count() > 1;
      boolean better = over != null && unclear && together != null && !together.isDoubtful();
      explained |= better;
      cells.add(better ? both : cell);
    }
    Row row = new Row(cells, header.width());
    return explained && kind(row) == Table.Kind.ACTIVITIES ? row : null;
  }

  /** The error for a file without a task table: what its first row holds, and what to try. */
  FileException notUnderstood(List<List<Row>> sheets, Source source) {
    Row best = null;
    List<Row> below = List.of();
    int most = -1;
    for (List<Row> rows : sheets) {
      for (Row row : rows.subList(0, Math.min(rows.size(), 30))) {
        int known = hasEarlyNumber(row) ? 0 : columns(row).size();
        if (row.cells().size() > 1 && (known > Math.max(most, 1) || best == null)) {
          best = row;
          below = rows.subList(rows.indexOf(row) + 1, Math.min(rows.size(), 40));
          most = known;
        }
      }
    }
    if (best == null) {
      return source.error(
          "No table of activities was found. Add a header row with the columns "
              + Table.Kind.ACTIVITIES.describe()
              + ", or give a modeplan/1 JSON, PSPLIB, MMLIB or Patterson file.");
    }
    for (List<Row> rows : sheets) {
      if (isHeader(rows.stream().limit(30).map(row -> row.first().text()).toList(), source)) {
        return source.error(
            rows.get(0).place(),
            "The tasks seem to run across the columns. Give each a row: copy the table, and paste it transposed.");
      }
    }
    return source.error(
        best.place(),
        "No table of activities was found: it needs a header for the tasks and one for their"
            + " durations, but this row holds "
            + ColumnOption.list(best.cells())
            + ". Say what each column is, with - for one to skip, as in ",
        new Remedy("columns", guess(best, below)),
        ".");
  }

  private String guess(Row row, List<Row> below) {
    List<String> wanted = new ArrayList<>(List.of("activity", "duration", "predecessors"));
    List<@Nullable String> meanings = new ArrayList<>();
    for (int column = 0; column < Math.min(row.width(), 16); column++) {
      Cell cell = row.get(column);
      Heading heading = cell == null ? null : option.headingByName(cell);
      String meaning = heading == null || heading.isDoubtful() ? null : heading.column().header();
      meanings.add(meaning);
      wanted.remove(
          heading != null && meaning != null && heading.column().isKey() ? "activity" : meaning);
    }
    List<String> guess = new ArrayList<>();
    for (String meaning : meanings) {
      boolean fits =
          !wanted.isEmpty()
              && (!wanted.get(0).equals("duration") || hasLengths(below, guess.size()));
      guess.add(meaning != null ? meaning.replace(' ', '-') : fits ? wanted.remove(0) : "-");
    }
    return String.join(",", guess);
  }

  private static boolean hasLengths(List<Row> rows, int column) {
    return rows.isEmpty()
        || rows.stream()
            .map(row -> row.get(column))
            .anyMatch(cell -> cell != null && cell.text().matches("(?s)\\d.*"));
  }
}
