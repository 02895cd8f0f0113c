package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.Headings;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** Recognises header rows that are in other people's words. */
public final class HeaderRows {
  /** A header's meaning shows within this many cells; a chart's days may follow. */
  private static final int LOOKED_AT = 200;

  /** A header stands under no more rows than this. */
  private static final int MOST_TITLES = 30;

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
    return Transposition.columns(
        row.cells().subList(0, Math.min(LOOKED_AT, row.cells().size())), option, 0);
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
    if (needsDurations
        && Assignments.isHeader(row)
        && !columns.contains(Column.DURATION)
        && columns.stream().noneMatch(Column::isLink)) {
      return Table.Kind.ASSIGNMENTS;
    }
    if (DeliveryTable.isHeader(row) && !Headings.hasDurations(columns) && !namesTasks(row)) {
      return Table.Kind.DELIVERIES;
    }
    boolean ofTasks = columns.stream().anyMatch(Column::isLink) || namesTasks(row);
    if (!ofTasks && People.isSureHeader(row) && !timesTasks(row)) {
      return Table.Kind.PEOPLE;
    }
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
    if (!ofTasks && ProjectTable.isHeader(row, needsDurations)) {
      return Table.Kind.PROJECTS;
    }
    if (!ofTasks && People.isHeader(row) && !dates) {
      return Table.Kind.PEOPLE;
    }
    boolean holidays =
        columns.contains(Column.HOLIDAYS)
            && row.cells().size() <= 4
            && row.cells().stream().noneMatch(Dates::isDate);
    boolean both = columns.containsAll(EnumSet.of(Column.PREDECESSORS, Column.SUCCESSORS));
    if (!needsDurations && key && !holidays && row.cells().size() > 1) {
      return Table.Kind.ACTIVITIES;
    }
    if (both
        || (key
            && (columns.contains(Column.PREDECESSORS) || columns.contains(Column.SUCCESSORS)))) {
      // In a long list, some row has such words by chance: "PR, Process, Labor, 1".
      return row.cells().stream().anyMatch(Cell::isNumeric) ? null : Table.Kind.LINKS;
    }
    if (columns.containsAll(EnumSet.of(Column.FROM, Column.TO))) {
      return dates ? Table.Kind.ACTIVITIES : Table.Kind.LINKS;
    }
    return holidays ? Table.Kind.HOLIDAYS : null;
  }

  private boolean namesTasks(Row row) {
    return row.cells().stream()
        .limit(LOOKED_AT)
        .map(option::headingByName)
        .anyMatch(one -> one != null && one.column() == Column.ACTIVITY && !one.isDoubtful());
  }

  /** People's working days, and the dates on which they join and leave, are no durations. */
  private boolean timesTasks(Row row) {
    List<Cell> others = row.cells().stream().filter(cell -> !People.isColumn(cell)).toList();
    Set<Column> columns = others.isEmpty() ? Set.of() : columns(new Row(others, row.width()));
    return People.hasFte(row)
        ? columns.contains(Column.DURATION) || columns.contains(Column.WORK)
        : Headings.hasDurations(columns);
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
    // Only a header that is broken over two lines has other words under its first.
    boolean broken = under != null && !under.text().equals(upper.first().text());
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
    boolean better =
        !broken || columns(row).size() > Math.max(columns(upper).size(), columns(lower).size());
    return understood > 1 && better && kind(row) == Table.Kind.ACTIVITIES ? row : null;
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

  /**
   * The header of rows in which none is understood: of those above the data, the one with the most
   * known words, or else the most cells. Null if the data has none.
   */
  @Nullable Row likeliest(List<Row> rows) {
    Comparator<Row> merit =
        Comparator.<Row>comparingInt(row -> Math.max(1, columns(row).size()))
            .thenComparingInt(row -> row.cells().size());
    Row best = null;
    int data = 0;
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_TITLES))) {
      int words = (int) row.cells().stream().takeWhile(cell -> !isMeasure(cell)).count();
      if (words < row.cells().size() && (words < 3 || columns(row).size() < 2)) {
        // A chart's dates and a title's figures stand further right, or fill fewer cells.
        data =
            best == null || row.first().column() <= best.first().column()
                ? Math.max(data, row.cells().size())
                : data;
      } else if (words > 1
          && (words > data + 1 || columns(row).size() > 2)
          && (best == null || merit.compare(row, best) > 0)) {
        best = row;
      }
    }
    return best;
  }

  private static boolean isMeasure(Cell cell) {
    return Dates.isDate(cell) || cell.text().matches("(?s)[.,]?\\d.*");
  }

  /** The columns of a header that a repeated one shares. Those of a chart may differ. */
  List<String> layout(Row header, boolean whole) {
    return header.cells().stream()
        .filter(
            cell ->
                whole
                    || (cell.text().length() > 2
                        && cell.text().chars().noneMatch(Character::isDigit)))
        .map(
            cell ->
                cell.sheet()
                    + "/"
                    + cell.column()
                    + "/"
                    + (whole ? Spelling.key(cell.text()) : meaning(cell)))
        .toList();
  }

  private String meaning(Cell header) {
    Heading heading = option.headingByName(header);
    return heading == null
        ? Spelling.key(header.text())
        : heading.column() + " " + (heading.unit() == Unit.DAY ? null : heading.unit());
  }
}
