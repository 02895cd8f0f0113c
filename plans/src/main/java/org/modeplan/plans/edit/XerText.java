package org.modeplan.plans.edit;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The tables of an XER file, whose cells can be changed where they stand. */
public final class XerText {
  private final Splices splices;
  private final String markup;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<String> header;

  /** Where the last line, %E, begins. */
  private int trailer;

  /** Takes a file, and the code page of its text. */
  public XerText(byte[] bytes, Charset charset) {
    splices = new Splices(bytes, charset);
    markup = splices.markup();
    header = Splitter.on('\t').trimResults().splitToList(markup.substring(0, endOfLine(0)));
    Table table = null;
    for (int at = 0; at < markup.length() && !markup.startsWith("%E", at); ) {
      int end = endOfLine(at);
      if (markup.startsWith("%T\t", at)) {
        table = new Table(markup.substring(at + 3, end).strip().toUpperCase(Locale.ROOT), at);
        tables.put(table.name, table);
      } else if (table != null && markup.startsWith("%F\t", at)) {
        String names = markup.substring(at + 3, end).stripTrailing().toLowerCase(Locale.ROOT);
        table.columns.addAll(Splitter.on('\t').splitToList(names));
        table.given = table.columns.size();
        table.endOfColumns = at + 3 + names.length();
      } else if (table != null && markup.startsWith("%R\t", at)) {
        table.rows.add(new Row(table, at, end));
      }
      at = nextLine(end);
      trailer = Math.min(at, markup.length());
      if (table != null) {
        table.end = trailer;
      }
    }
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < markup.length() && markup.charAt(end) != '\n' && markup.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private int nextLine(int end) {
    return end + (markup.startsWith("\r\n", end) ? 2 : 1);
  }

  /** A table's rows; none if the file lacks it. */
  public List<Row> rows(String table) {
    return tables.containsKey(table) ? tables.get(table).rows : List.of();
  }

  /** The names of the tables, in the file's order. */
  public List<String> tableNames() {
    return List.copyOf(tables.keySet());
  }

  /** All numbers are written as amounts of the currency that the first line names. */
  public char decimalSymbol() {
    String currency = header.get(header.size() - 1);
    return rows("CURRTYPE").stream()
        .filter(row -> row.get("curr_short_name").equalsIgnoreCase(currency))
        .map(row -> row.get("decimal_symbol"))
        .filter(symbol -> !symbol.isEmpty())
        .findFirst()
        .orElse(".")
        .charAt(0);
  }

  /**
   * Adds a row with those cells that the table has columns for. A table that the file lacks goes
   * before the first of {@code later} that it has, since Primavera imports in one pass.
   */
  void add(String name, Map<String, String> cells, List<String> later) {
    Table table = tables.get(name);
    if (table == null) {
      int at =
          later.stream()
              .filter(tables::containsKey)
              .mapToInt(next -> Objects.requireNonNull(tables.get(next)).start)
              .min()
              .orElse(trailer);
      table = new Table(name, at);
      table.columns.addAll(cells.keySet());
      tables.put(name, table);
    }
    table.added.add(cells);
  }

  /** The file with its changes. To be asked once. */
  public byte[] bytes() {
    // At one place, the new rows of a table come before a new table.
    tables.values().stream().filter(table -> table.given > 0).forEach(Table::flush);
    tables.values().stream().filter(table -> table.given == 0).forEach(Table::flush);
    return splices.bytes();
  }

  private final class Table {
    final String name;
    final int start;
    final List<String> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Map<String, String>> added = new ArrayList<>();

    /** How many of the columns the file has. */
    int given;

    int endOfColumns;
    int end;

    Table(String name, int start) {
      this.name = name;
      this.start = start;
      end = start;
    }

    void flush() {
      String lineEnd = splices.lineEnd();
      String more = String.join("\t", columns.subList(given, columns.size()));
      if (given == 0 && !added.isEmpty()) {
        splices.insert(start, "%T\t" + name + lineEnd + "%F\t" + more + lineEnd);
      } else if (!more.isEmpty()) {
        splices.insert(endOfColumns, "\t" + more);
      }
      rows.forEach(Row::flush);
      for (Map<String, String> cells : added) {
        List<String> line = columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
        splices.insert(end, "%R\t" + String.join("\t", line) + lineEnd);
      }
    }
  }

  /** One line of a table. It gives its cells as the file has them, whatever has been set. */
  public final class Row {
    private final Table table;
    private final int start;
    private final int end;
    private final TreeMap<Integer, String> changes = new TreeMap<>();

    private Row(Table table, int start, int end) {
      this.table = table;
      this.start = start;
      this.end = end;
    }

    /** The tab before each cell, and last the end of the line. */
    private List<Integer> borders() {
      List<Integer> borders = new ArrayList<>();
      for (int at = start; at < end; at++) {
        if (markup.charAt(at) == '\t') {
          borders.add(at);
        }
      }
      borders.add(end);
      return borders;
    }

    private String cell(List<Integer> borders, int index) {
      return index < 0 || index >= table.given || index + 1 >= borders.size()
          ? ""
          : splices.text(borders.get(index) + 1, borders.get(index + 1));
    }

    /** A cell, without the blanks around it; empty if there is none. */
    public String get(String column) {
      return cell(borders(), table.columns.indexOf(column)).strip();
    }

    Map<String, String> cells() {
      List<Integer> borders = borders();
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < table.given; i++) {
        cells.put(table.columns.get(i), cell(borders, i));
      }
      return cells;
    }

    boolean has(String column) {
      return table.columns.contains(column);
    }

    /** Sets a cell. If the table lacks the column, all its rows get it. */
    public void set(String column, String value) {
      if (!has(column) && !value.isEmpty()) {
        table.columns.add(column);
      }
      if (has(column)) {
        changes.put(table.columns.indexOf(column), value);
      }
    }

    void remove() {
      splices.replace(start, nextLine(end), "");
      changes.clear();
    }

    private void flush() {
      boolean grew = table.columns.size() > table.given;
      if (changes.isEmpty() && !grew) {
        return;
      }
      List<Integer> borders = borders();
      int present = Math.min(table.given, borders.size() - 1);
      changes
          .headMap(present)
          .forEach((at, value) -> splices.replace(borders.get(at) + 1, borders.get(at + 1), value));
      // A row may stop short of its last columns.
      int wanted = grew ? table.columns.size() : changes.lastKey() + 1;
      for (int at = present; at < wanted; at++) {
        splices.insert(borders.get(present), "\t" + changes.getOrDefault(at, ""));
      }
    }
  }
}
