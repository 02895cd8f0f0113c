package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.task.Totals;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Remedy;

/** Finds the tables of a spreadsheet among its titles, notes and totals. */
public final class TableFinder {
  private final List<Table.Kind> kinds;
  private final Source source;
  private final ColumnOption option;

  /** Null when only modeplan's own headers count. */
  private final @Nullable HeaderRows others;

  private final Map<Table.Kind, Table> tables = new EnumMap<>(Table.Kind.class);
  private final List<Row> loose = new ArrayList<>();
  private final List<List<Row>> skipped = new ArrayList<>();
  private final Set<Table.Kind> own = new HashSet<>();

  private TableFinder(
      List<Table.Kind> kinds, ColumnOption option, @Nullable HeaderRows others, Source source) {
    this.kinds = kinds;
    this.option = option;
    this.others = others;
    this.source = source;
  }

  /** The tables of these kinds, under modeplan's own headers. */
  public static Map<Table.Kind, Table> find(
      Spreadsheet spreadsheet, List<Table.Kind> kinds, Source source) {
    ColumnOption none =
        new ColumnOption(new Source(source.input(), ReadOptions.DEFAULT, source.notes()));
    TableFinder finder = new TableFinder(kinds, none, null, source);
    spreadsheet.sheets().forEach(finder::scan);
    finder.skipped.forEach(finder::skipOutside);
    return finder.tables;
  }

  /** The tables of a project, in anyone's words. Those laid over a plan need no durations. */
  static TableFinder ofProject(
      Spreadsheet spreadsheet, ColumnOption option, boolean whole, Source source) {
    List<Table.Kind> kinds =
        List.of(Table.Kind.SETTINGS, Table.Kind.RESOURCES, Table.Kind.ACTIVITIES);
    HeaderRows others = new HeaderRows(option, whole);
    TableFinder finder = new TableFinder(kinds, option, others, source);
    for (List<Row> rows : spreadsheet.sheets()) {
      for (Row row : rows) {
        Table.Kind kind = finder.ownKind(row);
        if (kind != null) {
          finder.own.add(kind);
        }
      }
    }
    boolean asGiven = finder.own.contains(Table.Kind.ACTIVITIES) || !option.byPosition().isEmpty();
    for (List<Row> rows : spreadsheet.sheets()) {
      finder.scan(asGiven || !whole ? rows : Transposition.upright(rows, option));
    }
    if (!finder.tables.containsKey(Table.Kind.ACTIVITIES) && !option.byPosition().isEmpty()) {
      finder.tables.remove(Table.Kind.LINKS);
      finder.loose.clear();
      finder.skipped.clear();
      finder.takeByPosition(spreadsheet);
    }
    if (whole ? !finder.tables.containsKey(Table.Kind.ACTIVITIES) : finder.tables.isEmpty()) {
      throw others.notUnderstood(spreadsheet.sheets(), source);
    }
    finder.skipped.forEach(finder::skipOutside);
    return finder;
  }

  @Nullable Table get(Table.Kind kind) {
    return tables.get(kind);
  }

  /** The rows above the first table of a sheet that has one. */
  List<Row> loose() {
    return loose;
  }

  private void scan(List<Row> rows) {
    List<Row> outside = new ArrayList<>();
    Table table = null;
    boolean ours = false;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Table.Kind kind = ownKind(row);
      boolean ownHeader = kind != null;
      boolean fresh = table == null || follows(rows, i, table);
      Row joined =
          others != null
                  && (fresh || ownHeader)
                  && i + 1 < rows.size()
                  && !HeaderRows.hasEarlyNumber(row)
              ? others.joined(row, rows.get(i + 1))
              : null;
      // A header with modeplan's words in either of its rows is the project's, however it joins.
      boolean ownWords = ownHeader || (joined != null && ownKind(rows.get(i + 1)) != null);
      if (joined != null) {
        row = joined;
        kind = Table.Kind.ACTIVITIES;
        ownHeader = ownKind(row) != null;
        i++;
      } else if (kind == null
          && others != null
          && (fresh || (table != null && repeats(row, table)))) {
        kind = others.kind(row);
      }
      if (kind != null) {
        table = open(kind, row, ownHeader || ownWords);
        ours = ownHeader;
      } else if (table == null) {
        outside.add(row);
      } else if (others != null
          && afterGap(rows, i)
          && !table.rows().isEmpty()
          && others.isOtherHeader(row)) {
        table = aside(table.kind(), row);
        ours = false;
      } else if (others != null && !ours && afterGap(rows, i) && SettingsTable.isOverhead(row)) {
        source.warn(
            row.place(),
            "This row was skipped. To count an overhead, give ",
            Remedy.of("overhead"),
            ".");
      } else if (ours ? isData(rows, i, table) : !isTitleOrRule(rows, i)) {
        table.rows().add(row);
        if (table.rows().size() > Limit.MODES.most() && table.kind() == Table.Kind.ACTIVITIES) {
          throw source.error(row.place(), Limit.MODES.problem());
        }
      }
    }
    skipped.add(outside);
    loose.addAll(table == null ? List.of() : outside);
  }

  /** Whether another table may begin here. Elsewhere a row of known words is data. */
  private boolean follows(List<Row> rows, int index, Table table) {
    boolean foreign = !own.contains(Table.Kind.ACTIVITIES);
    return afterGap(rows, index)
        || rows.get(index - 1).cells().size() == 1
        || CalendarTable.isHeader(rows.get(index))
        || (foreign && (table.kind() != Table.Kind.ACTIVITIES || table.rows().isEmpty()));
  }

  private static boolean repeats(Row row, Table table) {
    return row.first().text().equals(table.header().first().text());
  }

  private static boolean afterGap(List<Row> rows, int index) {
    return rows.get(index - 1).number() < rows.get(index).number() - 1;
  }

  private Table.@Nullable Kind ownKind(Row row) {
    Set<String> keys = new HashSet<>();
    for (Cell cell : row.cells()) {
      if (cell.kind() == Cell.Kind.TEXT && Character.isLetter(cell.text().charAt(0))) {
        keys.add(Labels.key(cell.text()));
      }
    }
    List<Table.Kind> found = kinds.stream().filter(kind -> kind.matches(keys)).toList();
    if (found.size() > 1) {
      throw source.error(
          row.place(),
          "This row is the header of two tables. Put them one under the other, or on two sheets.");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private Table open(Table.Kind kind, Row header, boolean ownHeader) {
    Limit.COLUMNS.check(header.cells().size(), source, header.place());
    Table earlier = tables.get(kind);
    boolean people =
        kind == Table.Kind.RESOURCES
            && own.contains(Table.Kind.ACTIVITIES)
            && !Labels.key(header.first().text()).startsWith("resource");
    if (!ownHeader && (own.contains(kind) || people)) {
      return aside(kind, header);
    }
    // Primavera puts its labels under a row of field names.
    if (earlier == null || (!ownHeader && earlier.rows().isEmpty())) {
      Table table = new Table(kind, header, new ArrayList<>());
      tables.put(kind, table);
      return table;
    }
    // A header that is repeated, as on each printed page, continues its table.
    if (layout(header).equals(layout(earlier.header())) || kind == Table.Kind.HOLIDAYS) {
      return earlier;
    }
    if (!ownHeader && kind == Table.Kind.ACTIVITIES) {
      int merit = merit(header) - merit(earlier.header());
      if (merit < 0) {
        return aside(kind, header);
      }
      if (merit > 0) {
        aside(kind, earlier.header());
        tables.remove(kind);
        return open(kind, header, false);
      }
    }
    throw source.error(
        header.place(),
        "This is a second "
            + kind.first()
            + " table; the first is at "
            + earlier.header().place()
            + ". Merge them, or remove one.");
  }

  /** Of two task tables, the plan is the one with links, or else with durations. */
  private int merit(Row header) {
    Set<Column> columns = others == null ? Set.of() : others.columns(header);
    return (columns.stream().anyMatch(Column::isLink) ? 2 : 0)
        + (columns.contains(Column.DURATION) ? 1 : 0);
  }

  /** A table that takes the rows under a header and is not kept. */
  private Table aside(Table.Kind kind, Row header) {
    source.warn(
        header.place(), "The table under this header is not the project's, and was skipped.");
    return new Table(kind, header, new ArrayList<>());
  }

  private static List<String> layout(Row header) {
    return header.cells().stream()
        .map(cell -> cell.sheet() + "/" + cell.column() + "/" + Spelling.key(cell.text()))
        .toList();
  }

  /** Takes the rows outside the other tables as tasks, under the names that --columns gives. */
  private void takeByPosition(Spreadsheet spreadsheet) {
    Set<Row> taken = new HashSet<>();
    for (Table table : tables.values()) {
      taken.add(table.header());
      taken.addAll(table.rows());
    }
    for (List<Row> sheet : spreadsheet.sheets()) {
      List<Row> rows = new ArrayList<>(sheet);
      rows.removeIf(taken::contains);
      int first = 0;
      while (first < rows.size() && rows.get(first).cells().size() < 2) {
        first++;
      }
      if (first == rows.size() || tables.containsKey(Table.Kind.ACTIVITIES)) {
        skipped.add(rows);
        continue;
      }
      Row top = rows.get(first);
      boolean isHeader = top.cells().stream().noneMatch(this::isMeasure);
      TreeMap<Integer, Cell> cells = new TreeMap<>();
      if (isHeader) {
        top.cells().forEach(cell -> cells.put(cell.column(), cell));
        source.warn(top.place(), "This row was taken as the header.");
      }
      List<String> names = option.byPosition();
      for (int column = 0; column < names.size(); column++) {
        cells.putIfAbsent(
            column,
            new Cell(top.first().sheet(), top.number(), column, Cell.Kind.TEXT, names.get(column)));
      }
      Row header = new Row(new ArrayList<>(cells.values()), Math.max(names.size(), top.width()));
      List<Row> data = new ArrayList<>(rows.subList(first + (isHeader ? 1 : 0), rows.size()));
      Limit.MODES.check(data.size(), source, top.place());
      tables.put(Table.Kind.ACTIVITIES, new Table(Table.Kind.ACTIVITIES, header, data));
    }
  }

  private boolean isMeasure(Cell cell) {
    return cell.column() < option.byPosition().size()
        && (Dates.isDate(cell) || cell.text().matches("(?s)[.,]?\\d.*"));
  }

  /** The title of the next table, or a line such as Markdown draws under a header. */
  private boolean isTitleOrRule(List<Row> rows, int index) {
    Row row = rows.get(index);
    return row.isRule()
        || (row.cells().size() == 1 && afterGap(rows, index) && isTitle(rows, index));
  }

  private boolean isTitle(List<Row> rows, int index) {
    Row next = index + 1 < rows.size() ? rows.get(index + 1) : null;
    return next != null && (ownKind(next) != null || (others != null && others.kind(next) != null));
  }

  private boolean isData(List<Row> rows, int index, Table table) {
    Row row = rows.get(index);
    if (Totals.isLabelled(row, table.idColumn())) {
      if (row.cells().size() > 1 && table.kind() == Table.Kind.ACTIVITIES) {
        source.warn(
            row.place(),
            "This row was skipped as a row of totals. If it is an activity, give it a name or a mode.");
      }
      return false;
    }
    if (isNote(rows, index, table.idColumn())
        || (table.rows().isEmpty()
            && row.cells().size() > 1
            && row.first().text().contains("--")
            && isTitleOrRule(rows, index))) {
      return false;
    }
    if (table.kind() == Table.Kind.RESOURCES || table.kind() == Table.Kind.SCHEDULE) {
      Cell last = row.cells().get(row.cells().size() - 1);
      if (last.column() >= table.header().width()) {
        throw Row.beyondHeader(last, source);
      }
    }
    return true;
  }

  /** Whether a row is a line of text set apart from the data, such as the next table's title. */
  private boolean isNote(List<Row> rows, int index, int idColumn) {
    Row row = rows.get(index);
    if (row.cells().size() > 1 || row.first().kind() != Cell.Kind.TEXT || row.first().isNumeric()) {
      return false;
    }
    Row next = index + 1 < rows.size() ? rows.get(index + 1) : null;
    boolean title = isTitle(rows, index);
    boolean continued = next != null && next.cells().size() > 1 && next.get(idColumn) == null;
    if (!title && (!afterGap(rows, index) || continued)) {
      return false;
    }
    if (!title || !Labels.beginsTable(row.first().text())) {
      source.warn(row.place(), Source.quote(row.first().text()) + " was skipped as a note.");
    }
    return true;
  }

  /** A title may be skipped, but a table whose header has a slip would take its rules with it. */
  private void skipOutside(List<Row> rows) {
    Row data = null;
    for (Row row : rows) {
      if (row.cells().size() > 1) {
        refuseBrokenHeader(row);
        data = data == null ? row : data;
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    String sheet = rows.get(0).first().sheet();
    boolean wholeSheet =
        tables.values().stream().noneMatch(table -> table.header().first().sheet().equals(sheet));
    if (wholeSheet && !sheet.isEmpty()) {
      source.warn(rows.get(0).place(), "This sheet has no table's header row, and was skipped.");
    } else if (!wholeSheet && data != null) {
      source.warn(data.place(), "The rows above the first header row were skipped.");
    }
  }

  private void refuseBrokenHeader(Row row) {
    for (Table.Kind kind : kinds) {
      boolean named = kind.startsWith(Labels.key(row.first().text()));
      boolean exact = named && !row.cells().get(1).isNumeric();
      boolean missing = !tables.containsKey(kind) || own.contains(kind);
      if (missing && (exact || (hasNear(row, kind.first()) && hasNear(row, kind.second())))) {
        throw source.error(
            row.place(),
            "This looks like a header row, but it needs the columns "
                + kind.describe()
                + ". Correct their names.");
      }
    }
    if (kinds.contains(Table.Kind.SETTINGS) && SettingsTable.looksLikeRule(row)) {
      throw source.error(
          row.place(),
          "This setting stands outside any table. Put it under a header row with the columns "
              + Table.Kind.SETTINGS.describe()
              + ".");
    }
  }

  private static boolean hasNear(Row row, String word) {
    return row.cells().stream()
        .anyMatch(cell -> Spelling.nearMiss(Labels.key(cell.text()), List.of(word)).isPresent());
  }
}
