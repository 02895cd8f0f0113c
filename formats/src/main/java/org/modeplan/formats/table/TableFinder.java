package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.task.Totals;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;

/** Finds the tables of a spreadsheet among its titles, notes and totals. */
public final class TableFinder {
  private final List<Table.Kind> kinds;
  private final Source source;
  private final Findings findings;

  /** Null when only modeplan's own headers count. */
  private final @Nullable HeaderRows others;

  private final Map<Table.Kind, Table> tables = new EnumMap<>(Table.Kind.class);
  private final List<Row> loose = new ArrayList<>();
  private final List<List<Row>> skipped = new ArrayList<>();
  private final Set<Table.Kind> own = new HashSet<>();

  private TableFinder(
      List<Table.Kind> kinds, @Nullable HeaderRows others, Findings findings, Source source) {
    this.kinds = kinds;
    this.others = others;
    this.findings = findings;
    this.source = source;
  }

  /** The tables of these kinds, under modeplan's own headers. */
  public static Map<Table.Kind, Table> find(
      Spreadsheet spreadsheet, List<Table.Kind> kinds, Source source) {
    TableFinder finder = new TableFinder(kinds, null, new Findings(source), source);
    spreadsheet.sheets().forEach(finder::scan);
    finder.skipped.forEach(finder::skipOutside);
    return finder.tables;
  }

  /** The tables of a project, in anyone's words. Those that amend a plan need no durations. */
  static TableFinder ofProject(
      Spreadsheet spreadsheet, ColumnOption option, boolean whole, Values values) {
    List<Table.Kind> kinds =
        List.of(Table.Kind.SETTINGS, Table.Kind.RESOURCES, Table.Kind.ACTIVITIES);
    HeaderRows others = new HeaderRows(option, whole);
    TableFinder finder = new TableFinder(kinds, others, values.findings(), values.source());
    List<List<Row>> sheets = finder.chosen(spreadsheet, others);
    sheets.stream()
        .flatMap(List::stream)
        .map(finder::ownKind)
        .filter(Objects::nonNull)
        .forEach(finder.own::add);
    boolean positional = !option.byPosition().isEmpty();
    boolean asGiven = finder.own.contains(Table.Kind.ACTIVITIES) || positional || !whole;
    sheets.forEach(rows -> finder.scan(asGiven ? rows : Transposition.upright(rows, option)));
    if (!finder.tables.containsKey(Table.Kind.ACTIVITIES)
        && (whole || positional || finder.tables.isEmpty())) {
      finder.takeLikeliest(sheets, others, option);
    }
    finder.skipped.forEach(finder::skipOutside);
    finder.tables.forEach(
        (kind, table) ->
            finder.findings.take(
                table.header().place(),
                "",
                kind.plural(),
                table.rows().size() + (table.rows().size() == 1 ? " row" : " rows")));
    return finder;
  }

  /** The sheets, without the other task tables if the user has named one's. */
  private List<List<Row>> chosen(Spreadsheet spreadsheet, HeaderRows headers) {
    List<List<Row>> sheets = new ArrayList<>(spreadsheet.sheets());
    sheets.removeIf(List::isEmpty);
    List<String> names = sheets.stream().map(TableFinder::name).toList();
    String wanted = source.options().sheet().orElse(null);
    if (wanted == null || names.contains("")) {
      return sheets;
    }
    String found =
        names.contains(wanted)
            ? wanted
            : names.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        source.error(
                            "No sheet %q has any cells.%s",
                            wanted, Spelling.suggest(wanted, names)));
    List<List<Row>> chosen = new ArrayList<>();
    for (List<Row> rows : sheets) {
      if (name(rows).equals(found)) {
        chosen.add(0, rows);
      } else if (rows.stream()
          .anyMatch(
              row ->
                  ownKind(row) == Table.Kind.ACTIVITIES
                      || headers.kind(row) == Table.Kind.ACTIVITIES)) {
        findings.take(rows.get(0).place(), "", null, "another sheet was chosen");
      } else {
        chosen.add(rows);
      }
    }
    return chosen;
  }

  private static String name(List<Row> sheet) {
    return sheet.get(0).first().sheet();
  }

  Map<Table.Kind, Table> tables() {
    return Collections.unmodifiableMap(tables);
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
        findings.skip(
            row,
            "an overhead",
            "This row was skipped. To count an overhead, give %s.",
            Remedy.of("overhead"));
      } else if (ours ? isData(rows, i, table) : !isTitleOrRule(rows, i)) {
        table.rows().add(row);
        if (table.rows().size() > Limit.MODES.most() && table.kind() == Table.Kind.ACTIVITIES) {
          throw source.error(row.place(), Limit.MODES.problem());
        }
      } else if (!row.isRule()) {
        findings.take(row.place(), row.first().text(), null, "a title, a note or totals");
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
    HeaderRows headers = others == null ? new HeaderRows(new ColumnOption(source), true) : others;
    if (headers.layout(header, ownHeader).equals(headers.layout(earlier.header(), ownHeader))
        || kind == Table.Kind.HOLIDAYS) {
      return earlier;
    }
    if (Set.of(Table.Kind.PEOPLE, Table.Kind.PROJECTS, Table.Kind.ASSIGNMENTS).contains(kind)) {
      return aside(kind, header);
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
    FileException second =
        source.error(
            header.place(),
            "This is a second %s table; the first is at %s. Merge them, or remove one.",
            kind.first(),
            earlier.header().place());
    boolean apart = !header.first().sheet().equals(earlier.header().first().sheet());
    throw findings.doubt(
        second,
        apart
            ? List.of(
                sheet("For the first, give %s.", earlier.header()),
                sheet("For this one, give %s.", header))
            : List.of());
  }

  private static Findings.Advice sheet(String words, Row row) {
    return new Findings.Advice(words, new Remedy("sheet", row.first().sheet()));
  }

  /** Of two task tables, the plan is the one with links, or else with durations. */
  private int merit(Row header) {
    Set<Column> columns = others == null ? Set.of() : others.columns(header);
    return (columns.stream().anyMatch(Column::isLink) ? 2 : 0)
        + (columns.contains(Column.DURATION) ? 1 : 0);
  }

  /** A table that takes the rows under a header and is not kept. */
  private Table aside(Table.Kind kind, Row header) {
    findings.take(header.place(), "", null, "not the project's table");
    Note note = Note.of("The table under this header is not the project's, and was skipped.");
    if (kind == Table.Kind.ACTIVITIES && !header.first().sheet().isEmpty() && merit(header) > 0) {
      findings.advise(header.place(), note, sheet("To plan its sheet instead, give %s.", header));
    } else {
      source.warn(header.place(), note);
    }
    return new Table(kind, header, new ArrayList<>());
  }

  /** Takes for tasks the rows outside the other tables, on the sheet whose header says the most. */
  private void takeLikeliest(List<List<Row>> sheets, HeaderRows headers, ColumnOption option) {
    tables.remove(Table.Kind.LINKS);
    tables.remove(Table.Kind.ASSIGNMENTS);
    tables.remove(Table.Kind.PROJECTS);
    loose.clear();
    skipped.clear();
    Set<Row> taken = new HashSet<>();
    tables
        .values()
        .forEach(
            table -> {
              taken.add(table.header());
              taken.addAll(table.rows());
            });
    sheets.forEach(
        sheet ->
            skipped.add(
                new ArrayList<>(
                    sheet.stream().filter(row -> !taken.contains(row) && !row.isRule()).toList())));
    boolean first = !option.byPosition().isEmpty() || source.options().sheet().isPresent();
    List<Row> rows =
        skipped.stream()
            .filter(sheet -> sheet.stream().anyMatch(row -> row.cells().size() > 1))
            .max(
                Comparator.comparingInt(
                    sheet ->
                        first
                            ? 0
                            : Stream.ofNullable(headers.likeliest(sheet))
                                .mapToInt(row -> headers.columns(row).size())
                                .sum()))
            .orElseThrow(
                () ->
                    source.error(
                        "No table of activities was found. Add a header row with the columns %s, or give a"
                            + " modeplan/1 JSON, PSPLIB, MMLIB or Patterson file.",
                        Table.Kind.ACTIVITIES.describe()));
    if (option.byPosition().isEmpty() && Transposition.runsAcross(rows, option)) {
      throw source.error(
          rows.get(0).place(),
          "The tasks seem to run across the columns. Give each a row: copy the table, and paste it"
              + " transposed.");
    }
    Row header = headers.likeliest(rows);
    int from =
        header != null
            ? rows.indexOf(header) + 1
            : (int) rows.stream().takeWhile(row -> row.cells().size() < 2).count();
    List<Row> data = List.copyOf(rows.subList(from, rows.size()));
    Limit.MODES.check(data.size(), source, rows.get(0).place());
    if (header == null) {
      Row top = data.get(0);
      int width =
          option.byPosition().isEmpty()
              ? Integer.MAX_VALUE
              : Math.max(option.byPosition().size(), top.width());
      header = new Row(List.of(ColumnOption.address(top, top.first().column())), width);
    } else {
      source.warn(header.place(), "This row was taken as the header.");
      rows.remove(--from);
    }
    rows.subList(from, rows.size()).clear();
    loose.addAll(rows);
    tables.put(Table.Kind.ACTIVITIES, new Table(Table.Kind.ACTIVITIES, header, data));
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
      source.warn(row.place(), "%q was skipped as a note.", row.first());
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
    for (Row row : wholeSheet ? rows.subList(0, 1) : rows) {
      findings.take(
          row.place(),
          wholeSheet ? "" : row.first().text(),
          null,
          wholeSheet ? "no table on this sheet" : "above the header");
    }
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
            "This looks like a header row, but it needs the columns %s. Correct their names.",
            kind.describe());
      }
    }
    if (kinds.contains(Table.Kind.SETTINGS) && SettingsTable.looksLikeRule(row)) {
      throw source.error(
          row.place(),
          "This setting stands outside any table. Put it under a header row with the columns %s.",
          Table.Kind.SETTINGS.describe());
    }
  }

  private static boolean hasNear(Row row, String word) {
    return row.cells().stream()
        .anyMatch(cell -> Spelling.nearMiss(Labels.key(cell.text()), List.of(word)).isPresent());
  }
}
